namespace CrProver.Sat;

/// <summary>Why a ground clause holds.</summary>
internal class GroundDerivation(GroundLiteral[] literals, GroundDerivation[] antecedents, int origin = -1)
{
    /// <summary>Of a clause that was added, just as they were given.</summary>
    public GroundLiteral[] Literals { get; } = literals;

    /// <summary>
    /// Empty for a clause that was added. Otherwise, with the duals of <see cref="Literals"/> decided, each of these
    /// is unit in turn, and the last is false.
    /// </summary>
    public GroundDerivation[] Antecedents { get; } = antecedents;

    /// <summary>The caller's number for a clause that it added, else -1.</summary>
    public int Origin { get; } = origin;

    /// <summary>The caller's: a stronger reason for the same clause.</summary>
    public GroundDerivation? Generalization { get; set; }
}

/// <summary>A clause's derivation, or a number for which the caller will make it if a conflict ever uses it.</summary>
internal readonly record struct GroundSource(GroundDerivation? Derivation, int Origin = -1)
{
    public static implicit operator GroundSource(GroundDerivation? derivation) => new(derivation);
}

/// <summary>
/// The derivations of the stored clauses and the fixed literals. One that nothing cites any more is garbage.
/// A stored clause may lack literals of its derivation: those that were false for good when it was added.
/// </summary>
internal sealed class GroundLog(GroundTrail trail, ClauseArena clauses)
{
    private const int DerivationOverhead = 96;

    private readonly List<GroundDerivation?> entries = [];
    private readonly Stack<int> freeEntries = [];

    // By position on the trail.
    private readonly List<GroundDerivation> fixedUnits = [];
    private readonly List<int> visited = [];
    private bool[] isVisited = [];

    /// <summary>An upper bound: it cannot tell which derivations are still cited.</summary>
    public long Bytes { get; private set; }

    public void Reserve(int atoms) => Array.Resize(ref isVisited, atoms);

    /// <summary>Makes the derivation of a clause that came with only a number.</summary>
    public Func<int, GroundDerivation>? Recall { get; set; }

    public GroundDerivation Of(GroundSource source) => source.Derivation ?? Recall!(source.Origin);

    /// <summary>An entry is negative until its derivation is made.</summary>
    public int Enter(GroundSource source)
    {
        if (source.Derivation is not { } derivation)
            return ~source.Origin;
        Bytes += DerivationOverhead + (4L * derivation.Literals.Length) + (8L * derivation.Antecedents.Length);
        if (!freeEntries.TryPop(out int entry))
        {
            entry = entries.Count;
            entries.Add(null);
        }
        entries[entry] = derivation;
        return entry;
    }

    public void Forget(GroundClause clause)
    {
        if (clauses[clause].Entry < 0)
            return;
        entries[clauses[clause].Entry] = null;
        freeEntries.Push(clauses[clause].Entry);
    }

    public GroundDerivation Of(GroundClause clause)
    {
        ref int entry = ref clauses[clause].Entry;
        return entries[entry < 0 ? entry = Enter(Recall!(~entry)) : entry]!;
    }

    public GroundDerivation Of(GroundLiteral fixedLiteral)
    {
        DeriveFixed();
        return fixedUnits[trail.Of(fixedLiteral).Position];
    }

    /// <summary>Gives each fixed literal a unit clause, after which its reason may be deleted.</summary>
    public void DeriveFixed()
    {
        foreach (GroundLiteral literal in trail.Fixed[fixedUnits.Count..])
        {
            GroundDerivation reason = Of(trail.Of(literal).Reason);
            fixedUnits.Add(reason.Literals.Length == 1 ? reason : Replay([literal], reason));
        }
    }

    /// <summary>The derivation of a clause whose literals cut a conflict off from the decisions.</summary>
    public GroundDerivation Derive(ReadOnlySpan<GroundLiteral> clause, GroundDerivation conflict)
    {
        DeriveFixed();
        return conflict.Literals.Length == 0 ? conflict : Replay(clause, conflict);
    }

    private GroundDerivation Replay(ReadOnlySpan<GroundLiteral> clause, GroundDerivation conflict)
    {
        Visit(clause);
        Visit(conflict.Literals);
        for (int i = clause.Length; i < visited.Count; i++)
            Visit(ReasonAt(visited[i]).Literals);
        visited.Sort(clause.Length, visited.Count - clause.Length, null);

        var antecedents = new GroundDerivation[visited.Count - clause.Length + 1];
        for (int i = clause.Length; i < visited.Count; i++)
            antecedents[i - clause.Length] = ReasonAt(visited[i]);
        antecedents[^1] = conflict;
        foreach (int position in visited)
            isVisited[position] = false;
        visited.Clear();
        return new GroundDerivation(clause.ToArray(), antecedents);
    }

    private GroundDerivation ReasonAt(int position) =>
        position < fixedUnits.Count ? fixedUnits[position] : Of(trail.Of(trail.Literals[position]).Reason);

    private void Visit(ReadOnlySpan<GroundLiteral> literals)
    {
        foreach (GroundLiteral literal in literals)
        {
            int position = trail.Of(literal).Position;
            if (!isVisited[position])
                visited.Add(position);
            isVisited[position] = true;
        }
    }
}
