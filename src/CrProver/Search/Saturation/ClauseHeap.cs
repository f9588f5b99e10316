using CrProver.Logic;
using CrProver.Search.Clauses;

namespace CrProver.Search.Saturation;

/// <summary>Waiting clauses in one order of priority, with a bound beyond which it takes no more.</summary>
/// <param name="turns">Its share of the picks. With none, it takes nothing.</param>
/// <param name="cutoff">In percent, how many of the clauses that it keeps are within <see cref="SizeBound"/>.</param>
internal sealed class ClauseHeap(int turns, int cutoff, Budget budget)
{
    private readonly PriorityQueue<IPassive, long> clauses = new();

    public int Turns => turns;

    public int Count => clauses.Count;

    /// <summary>The least key that it refuses.</summary>
    public long Bound { get; private set; } = turns == 0 ? 0 : long.MaxValue;

    /// <summary>A larger conclusion is seldom within the bound.</summary>
    public int SizeBound { get; private set; } = turns == 0 ? 0 : int.MaxValue;

    public bool Offer(IPassive clause, long key)
    {
        if (key < Bound)
            clauses.Enqueue(clause, key);
        return key < Bound;
    }

    /// <summary>Passes over the clauses that another heap gave out first.</summary>
    public IPassive? Take()
    {
        while (clauses.TryDequeue(out IPassive? clause, out _))
        {
            budget.Charge(12);
            if (clause.IsWaiting)
                return clause;
        }

        // A heap that has drained takes what comes, or its bound would end the search early.
        Reopen();
        return null;
    }

    public void Reopen()
    {
        if (turns > 0)
            (Bound, SizeBound) = (long.MaxValue, int.MaxValue);
    }

    /// <summary>Keeps the best clauses and lowers the bound to them.</summary>
    /// <returns>Whether that dropped a clause.</returns>
    public bool Trim(int room)
    {
        if (clauses.Count <= room)
            return false;
        budget.Charge(8L * clauses.Count);
        List<(IPassive Clause, long Key)> best = new(room + 1);
        while (best.Count <= room && clauses.TryDequeue(out IPassive? clause, out long key))
        {
            if (clause.IsWaiting)
                best.Add((clause, key));
        }
        bool overflows = best.Count > room;
        if (overflows)
        {
            int[] sizes = [.. best.Select(item => item.Clause.Size).Order()];
            (Bound, SizeBound) = (best[room].Key, sizes[room - (int)((long)room * (100 - cutoff) / 100)]);
            best.RemoveAt(room);
        }
        clauses.Clear();
        clauses.EnqueueRange(best);
        return overflows;
    }
}
