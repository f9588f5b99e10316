using System.Diagnostics;

namespace CrProver.Sat;

/// <summary>Keeps a clause's literals, its watches and its entry in the log together.</summary>
internal sealed class GroundStore(GroundTrail trail, ClauseArena clauses, Watches watches, GroundLog? log)
{
    public GroundClause Add(ReadOnlySpan<GroundLiteral> literals, int glue, GroundSource source)
    {
        GroundClause clause = clauses.Add(literals, new ClauseHeader
        {
            Glue = (byte)Math.Min(glue, byte.MaxValue),
            Lease = GroundReducer.LeaseFor(glue),
            Entry = log?.Enter(source) ?? 0,
        });
        watches.Attach(clause);
        return clause;
    }

    /// <summary>Adds the resolvent of two clauses, of which the first has the pivot. No decision may stand.</summary>
    public GroundClause AddResolvent(
        ReadOnlySpan<GroundLiteral> resolvent, GroundClause giver, GroundLiteral pivot, GroundClause taker)
    {
        Debug.Assert(trail.Level == 0 && clauses.Literals(giver).Contains(pivot));
        if (log is null)
            return Add(resolvent, glue: 0, null);
        trail.OpenLevel();
        foreach (GroundLiteral literal in resolvent)
            trail.Assign(literal.Dual, GroundClause.None);
        trail.Assign(pivot, giver);
        GroundDerivation derivation = log.Derive(resolvent, log.Of(taker));
        trail.Backjump(0);
        return Add(resolvent, glue: 0, derivation);
    }

    /// <summary>The clause stays watched until the arena is compacted.</summary>
    public void Delete(GroundClause clause)
    {
        clauses[clause].Lease = -1;
        log?.Forget(clause);
    }
}
