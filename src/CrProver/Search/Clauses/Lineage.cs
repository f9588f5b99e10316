namespace CrProver.Search.Clauses;

/// <summary>What guidance knows of a derivation, summed as clauses are made so that it is never walked.</summary>
internal struct Lineage
{
    // A derivation written as a tree can double with each step. Past this, only the proportions are kept.
    private const float MostLeaves = 1e9f;

    /// <summary>The inputs above the generating inferences, counted as often as they are used.</summary>
    public float Leaves { get; private set; }

    /// <summary>Those of them that are the goal's.</summary>
    public float GoalLeaves { get; private set; }

    /// <summary>The sum of their distances from the goal.</summary>
    public float Distances { get; private set; }

    /// <summary>The size of the largest premise of the last generating inference.</summary>
    public byte ParentSize { get; private set; }

    /// <summary>The most literals in such a premise.</summary>
    public byte ParentLength { get; private set; }

    /// <summary>The most conclusions that such a premise had given before.</summary>
    public ushort Siblings { get; private set; }

    /// <summary>The least size, length, age and turn among those premises.</summary>
    public byte LeastSize { get; private set; }

    public byte LeastLength { get; private set; }

    public byte LeastAge { get; private set; }

    public ushort LeastTurn { get; private set; }

    /// <summary>How many of them descend from the goal, and how many are ground.</summary>
    public byte GoalParents { get; private set; }

    public byte GroundParents { get; private set; }

    /// <summary>How often it has been simplified since.</summary>
    public byte Simplifiers { get; private set; }

    public static Lineage OfInput(int distance) =>
        new() { Leaves = 1, GoalLeaves = distance == 0 ? 1 : 0, Distances = distance };

    public readonly Lineage Simplified() => this with { Simplifiers = (byte)Math.Min(Simplifiers + 1, byte.MaxValue) };

    public void Add(Clause parent)
    {
        bool isFirst = ParentLength == 0;
        LeastSize = (byte)Math.Min(parent.Size, isFirst ? byte.MaxValue : LeastSize);
        LeastLength = (byte)Math.Min(parent.Literals.Length, isFirst ? byte.MaxValue : LeastLength);
        LeastAge = (byte)Math.Min(parent.Age, isFirst ? byte.MaxValue : LeastAge);
        LeastTurn = isFirst ? parent.Turn : Math.Min(parent.Turn, LeastTurn);
        GoalParents += (byte)(parent.Distance == 0 ? 1 : 0);
        GroundParents += (byte)(parent.VariableCount == 0 ? 1 : 0);
        float scale = Leaves + parent.Lineage.Leaves > MostLeaves ? 0.5f : 1;
        Leaves = scale * (Leaves + parent.Lineage.Leaves);
        GoalLeaves = scale * (GoalLeaves + parent.Lineage.GoalLeaves);
        Distances = scale * (Distances + parent.Lineage.Distances);
        ParentSize = (byte)Math.Clamp(parent.Size, ParentSize, byte.MaxValue);
        ParentLength = (byte)Math.Clamp(parent.Literals.Length, ParentLength, byte.MaxValue);
        Siblings = Math.Max(Siblings, parent.Children);
    }
}
