namespace CrProver.Sat;

/// <summary>
/// Deletes learned clauses that lie unused and span many levels, which is Audemard and Simon's glue, and clauses that
/// are true for good.
/// </summary>
internal sealed class GroundReducer(
    GroundTrail trail, ClauseArena clauses, Watches watches, GroundStore store, GroundLog? log)
{
    /// <summary>A clause with no more glue than this is kept.</summary>
    public const int LastingGlue = 2;

    private const int GoodGlue = 6, Interval = 500, CheapPerLearned = 8;

    private readonly List<GroundClause> learned = [];
    private long sinceReduction, reductions, period = Interval;
    private int fixedAtSweep;
    private long workAtSweep;

    public bool IsDue => sinceReduction >= period;

    public static sbyte LeaseFor(int glue) => (sbyte)(glue <= GoodGlue ? 2 : 1);

    /// <param name="isCheap">Whether it is one of so many that the next reduction would come far too soon.</param>
    public void CountLearned(GroundClause clause, bool isCheap = false)
    {
        learned.Add(clause);
        sinceReduction += !isCheap || learned.Count % CheapPerLearned == 0 ? 1 : 0;
    }

    /// <param name="workSoFar">Pays for the sweeps over all clauses, which may be millions.</param>
    /// <returns>The work.</returns>
    public long Reduce(long workSoFar)
    {
        (sinceReduction, period) = (0, (long)(Interval * Math.Sqrt(++reductions + 1)));
        log?.DeriveFixed();
        long work = 8L * learned.Count;
        GroundClause start = DeleteUseless();
        if (trail.Fixed.Length > fixedAtSweep && workSoFar - workAtSweep > 4L * clauses.End.Place)
        {
            (fixedAtSweep, workAtSweep) = (trail.Fixed.Length, workSoFar);
            DeleteSatisfied();
            start = ClauseArena.First;
        }
        return work + (clauses.End.Place - start.Place) + watches.DetachFrom(start) + Compact(start);
    }

    /// <summary>Closes all gaps that deleted clauses have left, and returns the work.</summary>
    public long Sweep() => clauses.End.Place + watches.DetachFrom(ClauseArena.First) + Compact(ClauseArena.First);

    /// <summary>Returns the first clause that it deleted, or the arena's end.</summary>
    private GroundClause DeleteUseless()
    {
        List<long> candidates = [];
        foreach (GroundClause clause in learned)
        {
            ref ClauseHeader header = ref clauses[clause];
            if (header.Lease > 0)
                header.Lease--;
            else if (header.Glue > LastingGlue && ImpliedBy(clauses, clause, clause) is null)
                candidates.Add(Rank(header, clause));
        }
        candidates.Sort();
        int first = clauses.End.Place;
        foreach (long candidate in candidates[(candidates.Count / 4)..])
        {
            store.Delete(new GroundClause((int)candidate));
            first = Math.Min(first, (int)candidate);
        }
        return new GroundClause(first);
    }

    /// <summary>Orders by glue and then by length. The low half is the clause's place.</summary>
    private static long Rank(ClauseHeader header, GroundClause clause) =>
        ((long)header.Glue << 48) | ((long)Math.Min(header.Length, ushort.MaxValue) << 32) | (uint)clause.Place;

    public void DeleteSatisfied()
    {
        log?.DeriveFixed();
        for (GroundClause clause = ClauseArena.First; clause != clauses.End; clause = clauses.After(clause))
        {
            foreach (GroundLiteral literal in clauses.Literals(clause))
            {
                if (trail.IsFixed(literal) && !clauses[clause].IsDeleted)
                    store.Delete(clause);
            }
        }
    }

    /// <summary>Closes the gaps. Given clauses go first, so that later reductions need not move them again.</summary>
    private long Compact(GroundClause start)
    {
        learned.RemoveAll(clause => clause.Place >= start.Place);
        ClauseArena tail = clauses.SplitOff(start);
        List<(GroundLiteral Implied, GroundClause Reason)> movedReasons = [];
        foreach (bool isLearned in (ReadOnlySpan<bool>)[false, true])
        {
            for (GroundClause old = ClauseArena.First; old != tail.End; old = tail.After(old))
            {
                if (tail[old].IsDeleted || tail[old].IsLearned != isLearned)
                    continue;
                GroundClause moved = clauses.Add(tail.Literals(old), tail[old]);
                watches.Attach(moved);
                if (isLearned)
                    learned.Add(moved);
                if (ImpliedBy(tail, old, new GroundClause(start.Place + old.Place - 1)) is { } implied)
                    movedReasons.Add((implied, moved));
            }
        }
        foreach ((GroundLiteral implied, GroundClause reason) in movedReasons)
            trail.Of(implied).Reason = reason;
        return tail.End.Place / 2;
    }

    /// <summary>The literal that has this clause as its reason, under the name that the trail knows it by.</summary>
    private GroundLiteral? ImpliedBy(ClauseArena arena, GroundClause clause, GroundClause name)
    {
        Span<GroundLiteral> literals = arena.Literals(clause);
        foreach (GroundLiteral literal in literals[..Math.Min(2, literals.Length)])
        {
            if (trail.IsTrue(literal) && trail.Of(literal).Reason == name)
                return literal;
        }
        return null;
    }
}
