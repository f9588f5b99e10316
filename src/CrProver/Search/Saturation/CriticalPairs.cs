using CrProver.Logic;
using CrProver.Search.Clauses;

namespace CrProver.Search.Saturation;

/// <summary>
/// Lets a superposition between units wait as just its parents and its place, as in Hillenbrand and Löchner's
/// Waldmeister and in Smallbone's Twee. Its terms are reclaimed, so the bank holds little but the active clauses and
/// stays in the processor's cache. The few pairs whose turn comes are drawn again.
/// </summary>
internal sealed class CriticalPairs(Workspace space, Inbox inbox)
{
    // A repeat of a waiting pair has no terms to be known by.
    private readonly HashSet<ulong> waiting = [];
    private readonly LiteralHasher hasher = new(space.Terms);

    /// <summary>Whether a pair waits that was simplified to a variant of the unit.</summary>
    public bool Has(Clause unit, out ulong fingerprint)
    {
        space.Budget.Charge(4 + (unit.Size / 3));
        return waiting.Contains(fingerprint = hasher.Of(unit.Literals[0]));
    }

    public CriticalPair Add(CriticalPair pair)
    {
        waiting.Add(pair.Fingerprint);
        return pair;
    }

    /// <summary>The conclusion, not yet simplified.</summary>
    public Clause Redraw(CriticalPair pair)
    {
        pair.IsWaiting = false;
        waiting.Remove(pair.Fingerprint);
        Clause clause = Superposed.Of(space, pair.Target, pair.Subterm, pair.Equation);
        inbox.IsNews(clause);
        return clause;
    }
}

internal sealed class CriticalPair(Clause target, Term subterm, Place equation, int size, ulong fingerprint) : IPassive
{
    private readonly Clause rule = equation.Clause;
    private readonly bool isFlipped = equation.Flipped;

    public Clause Target => target;

    public Term Subterm => subterm;

    public Place Equation => new(rule, 0, isFlipped);

    public int Size => size;

    public ulong Fingerprint => fingerprint;

    public bool IsWaiting { get; set; } = true;
}
