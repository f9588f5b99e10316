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

    /// <summary>What stands in for the simplified conclusion, or null if a variant of that is waiting.</summary>
    public CriticalPair? For(Clause simplified, Clause target, Term subterm, Place equation)
    {
        space.Budget.Charge(6 + (simplified.Size / 2));
        ulong fingerprint = hasher.Of(simplified.Literals[0]);
        return waiting.Add(fingerprint) ? new(target, subterm, equation, simplified.Size, fingerprint) : null;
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
