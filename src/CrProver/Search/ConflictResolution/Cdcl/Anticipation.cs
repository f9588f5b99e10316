using CrProver.Sat;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>
/// Wakes every atom that some instance could make true, without waiting for the trail, as the grounders of answer-set
/// programs do. If that comes to an end, the ground engine has the whole problem, and may eliminate atoms.
/// </summary>
internal sealed class Anticipation
{
    private const int ConflictsToElimination = 2000;

    private readonly TrailSpace space;
    private readonly Joins joins;
    private readonly Queue<GroundLiteral> possible = [];
    private readonly HashSet<int> isPossible = [];

    public Anticipation(TrailSpace space, Joins joins)
    {
        (this.space, this.joins) = (space, joins);
        space.Atoms.OnInstance += Notice;
    }

    public bool IsDone { get; private set; }

    public bool HasOverflowed => !IsDone && (joins.Wide.Count > 0 || joins.Yield > space.Settings.GroundLimit);

    public void Step()
    {
        if (!possible.TryDequeue(out GroundLiteral atom))
        {
            IsDone = true;
            space.Atoms.OnInstance -= Notice;
            space.Ground.Inprocess(ConflictsToElimination);
        }
        else if (!space.Ground.IsFixed(atom.Dual))
        {
            joins.Wake(atom);
        }
    }

    private void Notice(int entry)
    {
        foreach (GroundLiteral literal in space.Atoms.Log.LiteralsOf(entry))
        {
            if (literal.IsPositive && isPossible.Add(literal.Atom))
                possible.Enqueue(literal);
        }
    }
}
