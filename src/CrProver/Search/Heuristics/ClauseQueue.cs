using System.Diagnostics.CodeAnalysis;
using CrProver.Logic;
using CrProver.Search.Clauses;

namespace CrProver.Search.Heuristics;

/// <summary>
/// The clauses that wait to be activated. Three heaps take turns: by age, by size, and by cost. The first makes the
/// search fair. A heap refuses what the rest of the budget could never reach, which is the search's weight bound.
/// </summary>
internal sealed class ClauseQueue
{
    /// <summary>A small search never loses a clause.</summary>
    private const int MinRoom = 1500;

    /// <summary>Larger conclusions are of no use in practice, and one of them could use up a whole slice.</summary>
    private const int MaxSize = 100_000;

    private readonly Strategy strategy;
    private readonly Cost cost;
    private readonly Budget budget;
    private readonly Completeness completeness;
    private readonly Heap byAge, bySize, byCost;
    private readonly Heap[] round;
    private readonly long maxRoom;
    private int arrivals, turns;
    private long nextTrim = 2 * MinRoom;

    public ClauseQueue(Strategy strategy, Cost cost, Budget budget, Completeness completeness, long maxRoom)
    {
        (this.strategy, this.cost, this.budget, this.completeness, this.maxRoom) = (strategy, cost, budget, completeness, maxRoom);
        (byAge, bySize, byCost) = (new Heap(strategy.AgeTurns), new Heap(strategy.SizeTurns), new Heap(strategy.CostTurns));

        // Each heap's turns are spread evenly over the round.
        round = [.. new[] { bySize, byCost, byAge }
            .SelectMany(heap => Enumerable.Range(0, heap.Turns).Select(turn => (Heap: heap, Time: (turn + 0.5) / heap.Turns)))
            .OrderBy(each => each.Time).Select(each => each.Heap)];
    }

    /// <summary>Whether some heap would take a conclusion. If not, it counts as discarded.</summary>
    public bool Wants(Clause clause)
    {
        bool wants = clause.Size <= MaxSize && (bySize.Wants(SizeKey(clause)) || byAge.Wants(AgeKey(clause))
            || (byCost.Turns > 0 && byCost.Wants(CostKey(clause))));
        completeness.LoseIf(!wants, Gap.DiscardedClauses);
        return wants;
    }

    /// <returns>Whether some heap took it.</returns>
    public bool TryAdd(Clause clause)
    {
        budget.Charge(8);
        arrivals++;
        bool isTaken = byAge.Offer(clause, AgeKey(clause)) | bySize.Offer(clause, SizeKey(clause))
            | (byCost.Turns > 0 && byCost.Offer(clause, CostKey(clause)));
        completeness.LoseIf(!isTaken, Gap.DiscardedClauses);
        if (byAge.Count + bySize.Count + byCost.Count > nextTrim)
            Trim();
        return isTaken;
    }

    public bool TryTake([NotNullWhen(true)] out Clause? clause)
    {
        clause = round[turns++ % round.Length].Take(budget) ?? bySize.Take(budget) ?? byCost.Take(budget) ?? byAge.Take(budget);
        return clause is not null;
    }

    private long AgeKey(Clause clause) => Key(strategy.Fifo ? 0 : ((long)clause.Age << 12) + Math.Min(clause.Size, 4095));

    private long SizeKey(Clause clause) => Key((4L * clause.Size) + Math.Min(clause.Literals.Length, 3));

    private long CostKey(Clause clause) => Key(cost.Of(clause));

    private long Key(long priority) => (Math.Min(priority, int.MaxValue) << 32) + arrivals;

    private void Trim()
    {
        double turnsLeft = (double)turns * (budget.Limit - budget.Spent) / Math.Max(1, budget.Spent);
        double room = strategy.Reach == 0 ? maxRoom : Math.Min(maxRoom, MinRoom + (turnsLeft * strategy.Reach / 100));
        foreach (Heap heap in (Heap[])[byAge, bySize, byCost])
        {
            budget.Charge(2L * heap.Count);
            completeness.LoseIf(heap.Trim((int)(room * heap.Turns / round.Length) + 1, budget), Gap.DiscardedClauses);
        }
        nextTrim = 2L * Math.Max(MinRoom, byAge.Count + bySize.Count + byCost.Count);
    }

    private sealed class Heap(int turns)
    {
        private readonly PriorityQueue<Clause, long> clauses = new();
        private long bound = turns == 0 ? long.MinValue : long.MaxValue;

        public int Turns => turns;

        public int Count => clauses.Count;

        public bool Wants(long key) => key < bound;

        public bool Offer(Clause clause, long key)
        {
            if (key < bound)
                clauses.Enqueue(clause, key);
            return key < bound;
        }

        /// <summary>Passes over the clauses that another heap gave out first.</summary>
        public Clause? Take(Budget budget)
        {
            while (clauses.TryDequeue(out Clause? clause, out _))
            {
                budget.Charge(12);
                if (clause.State == ClauseState.Waiting)
                    return clause;
            }

            // A heap that has drained takes what comes, or its bound would end the search early.
            bound = turns == 0 ? bound : long.MaxValue;
            return null;
        }

        /// <returns>Whether that dropped a clause.</returns>
        public bool Trim(int room, Budget budget)
        {
            if (clauses.Count <= room)
                return false;
            (Clause Clause, long Key)[] waiting = [.. clauses.UnorderedItems.Where(item => item.Element.State == ClauseState.Waiting)];
            budget.Charge(8L * waiting.Length);
            if (waiting.Length > room)
            {
                long[] keys = Array.ConvertAll(waiting, item => item.Key);
                Array.Sort(keys);
                bound = keys[room];
            }
            clauses.Clear();
            clauses.EnqueueRange(waiting.Where(item => item.Key < bound));
            return waiting.Length > room;
        }
    }
}
