using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using CrProver.Logic;
using CrProver.Search.Clauses;

namespace CrProver.Search.Saturation;

/// <summary>
/// The clauses that wait to be activated. Four heaps take turns: by age, by size, by cost, and by a guide's rating.
/// The first makes the search fair. A heap refuses what the rest of the budget could never reach, which is Riazanov
/// and Voronkov's limited-resource strategy.
/// </summary>
internal sealed class PassiveSet
{
    /// <summary>A small search never loses a clause.</summary>
    private const int MinRoom = 1500;

    /// <summary>As good as no limit, but a heap can still count past it.</summary>
    private const int MostRoom = int.MaxValue / 2;

    /// <summary>Larger conclusions are of no use in practice, and one of them could use up a whole slice.</summary>
    private const int MaxSize = 100_000;

    /// <summary>Among clauses of one age, smaller ones come first. This many bits of a key hold the size.</summary>
    private const int SizeBits = 12;

    private readonly PassiveSettings settings;
    private readonly Cost cost;
    private readonly Budget budget;
    private readonly Completeness completeness;
    private readonly ClauseHeap byAge, bySize, byCost, byRating;
    private readonly ClauseHeap[] round;
    private readonly long maxRoom;
    private int arrivals, firstArrivals, turns;
    private long nextTrim = 2 * MinRoom;

    public PassiveSet(PassiveSettings settings, Cost cost, Budget budget, Completeness completeness, long maxRoom)
    {
        (this.settings, this.cost, this.budget) = (settings, cost, budget);
        (this.completeness, this.maxRoom) = (completeness, Math.Min(maxRoom, MostRoom));
        byAge = new ClauseHeap(settings.AgeTurns, settings.Cutoff, budget);
        bySize = new ClauseHeap(settings.SizeTurns, settings.Cutoff, budget);
        byCost = new ClauseHeap(settings.CostTurns, settings.Cutoff, budget);
        byRating = new ClauseHeap(settings.GuideTurns, settings.Cutoff, budget);

        // Each heap's turns are spread evenly over the round.
        round = [.. from heap in (ClauseHeap[])[bySize, byCost, byRating, byAge]
                    from turn in Enumerable.Range(0, heap.Turns)
                    orderby (turn + 0.5) / heap.Turns
                    select heap];
    }

    /// <summary>Whether no more clauses have come since the first turn than there have been turns.</summary>
    public bool IsDraining => turns == 0 || arrivals - firstArrivals <= turns;

    /// <summary>Whether the budget grows for as long as the set drains.</summary>
    public bool IsPatient { get; init; }

    public IGuide? Guide { get; init; }

    public CriticalPairs? Pairs { get; init; }

    public int Count => byAge.Count + bySize.Count + byCost.Count + byRating.Count;

    /// <summary>About the largest that a new clause of this age can be, and still be wanted.</summary>
    public int SizeBound(int age)
    {
        long spare = (byAge.Bound >> 32) - (settings.Fifo ? 0 : (long)age << SizeBits);
        int others = Math.Max(bySize.SizeBound, Math.Max(byCost.SizeBound, byRating.SizeBound));
        return spare >= 1 << SizeBits ? int.MaxValue : Math.Max((int)Math.Max(0, spare), others);
    }

    /// <summary>Whether some heap would take a conclusion. If not, it counts as discarded.</summary>
    /// <param name="isSimplified">If not, it is not worth rating yet.</param>
    public bool Wants(Clause clause, bool isSimplified)
    {
        bool wants = clause.Size <= MaxSize && (SizeKey(clause) < bySize.Bound || AgeKey(clause) < byAge.Bound
            || (byCost.Turns > 0 && CostKey(clause) < byCost.Bound)
            || (Guide is not null
                && (isSimplified ? RatingKey(clause) < byRating.Bound : clause.Size <= byRating.SizeBound)));
        completeness.LoseIf(!wants, Gap.DiscardedClauses);
        return wants;
    }

    /// <param name="pair">What waits in its place, if anything does.</param>
    /// <returns>Whether some heap took it.</returns>
    public bool TryAdd(Clause clause, CriticalPair? pair = null)
    {
        IPassive entry = (IPassive?)pair ?? clause;
        Debug.Assert(clause.State == ClauseState.Passive);
        budget.Charge(8);
        arrivals++;
        bool isTaken = byAge.Offer(entry, AgeKey(clause)) | bySize.Offer(entry, SizeKey(clause))
            | (byCost.Turns > 0 && byCost.Offer(entry, CostKey(clause)))
            | (Guide is not null && byRating.Offer(entry, RatingKey(clause)));
        completeness.LoseIf(!isTaken, Gap.DiscardedClauses);
        if (Count > nextTrim)
            Trim();
        return isTaken;
    }

    public bool TryTake([NotNullWhen(true)] out Clause? clause)
    {
        firstArrivals = turns == 0 ? arrivals : firstArrivals;
        IPassive? entry = round[turns++ % round.Length].Take()
            ?? byRating.Take() ?? bySize.Take() ?? byCost.Take() ?? byAge.Take();
        clause = entry is CriticalPair pair ? Pairs!.Redraw(pair) : (Clause?)entry;
        return clause is not null;
    }

    /// <summary>Takes any clause again until the next trim, since the budget now reaches further.</summary>
    public void Reopen()
    {
        foreach (ClauseHeap heap in (ClauseHeap[])[byAge, bySize, byCost, byRating])
            heap.Reopen();
    }

    private long AgeKey(Clause clause) =>
        Key(settings.Fifo ? 0 : ((long)clause.Age << SizeBits) + Math.Min(clause.Size, (1 << SizeBits) - 1));

    private long SizeKey(Clause clause) => Key((4 * cost.SizeOf(clause)) + Math.Min(clause.Literals.Length, 3));

    private long CostKey(Clause clause) => Key(cost.Of(clause));

    private long RatingKey(Clause clause) => Key(Guide!.Rate(clause));

    private long Key(long priority) => (Math.Min(priority, int.MaxValue) << 32) + arrivals;

    private void Trim()
    {
        double turnsLeft = (double)turns * Math.Max(0, budget.Horizon - budget.Spent) / Math.Max(1, budget.Spent);

        // Before the first turn, what waits is the problem itself.
        double room = turns == 0 || (IsPatient && IsDraining)
            ? MostRoom
            : Math.Min(maxRoom, MinRoom + (turnsLeft * settings.Reach / 100));
        foreach (ClauseHeap heap in (ClauseHeap[])[byAge, bySize, byCost, byRating])
            completeness.LoseIf(heap.Trim((int)(room * heap.Turns / round.Length) + 1), Gap.DiscardedClauses);
        nextTrim = 2L * Math.Max(MinRoom, Count);
    }
}
