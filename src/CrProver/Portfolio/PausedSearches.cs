using CrProver.Logic;
using CrProver.Search;

namespace CrProver.Portfolio;

/// <summary>
/// The first-order searches that go on where they stopped. Slices that differ only in their length are turns of one
/// search, which any core may take.
/// </summary>
/// <param name="memoryBytes">For all that wait. Beyond it, those that have done the least must start anew.</param>
internal sealed class PausedSearches(long memoryBytes, CancellationToken stop)
{
    private readonly Lock gate = new();
    private readonly List<Line> waiting = [], running = [];

    /// <summary>Null if the search has paused, or runs on another core, which will take this turn too.</summary>
    /// <param name="turn">It is charged with what this core does.</param>
    public (Engine Engine, Ending Ending)? Run(
        Strategy strategy, Func<SearchJob> assign, Budget turn, Statistics statistics)
    {
        if (Claim(strategy with { Slice = 0 }, turn.Limit) is not Line line)
            return null;
        try
        {
            while (NextTurn(line) is > 0 and long work)
            {
                if (line.Take(work, assign, turn, statistics) is not Ending.Paused and Ending ending)
                    return (line.Engine!, ending);
            }
            return null;
        }
        finally
        {
            // Once it has paused, another core may be running it.
            lock (gate)
                running.RemoveAll(each => each == line && each.Thread == Thread.CurrentThread);
        }
    }

    private Line? Claim(Strategy strategy, long work)
    {
        lock (gate)
        {
            if (running.Find(line => line.Strategy == strategy) is Line busy)
            {
                busy.Owed = Math.Min(busy.Owed + work, Budget.LongestTurn);
                return null;
            }
            Line own = waiting.Find(line => line.Strategy == strategy) ?? new Line(strategy, new Budget(0, stop));
            waiting.Remove(own);
            running.Add(own);
            (own.Owed, own.Thread) = (work, Thread.CurrentThread);
            return own;
        }
    }

    /// <summary>With 0 the search waits, and is no longer this core's.</summary>
    private long NextTurn(Line line)
    {
        lock (gate)
        {
            (long work, line.Owed) = (line.Owed, 0);
            if (work > 0)
                return work;
            running.Remove(line);
            if (line.Engine!.Bytes <= memoryBytes)
                waiting.Add(line);
            while (waiting.Sum(each => each.Engine!.Bytes) > memoryBytes)
                waiting.Remove(waiting.MinBy(each => each.Spent)!);
            return 0;
        }
    }

    private sealed class Line(Strategy strategy, Budget budget)
    {
        private readonly Statistics counts = new();

        public Strategy Strategy => strategy;

        public Engine? Engine { get; private set; }

        public long Spent => budget.Spent;

        /// <summary>The work of the turns that it has been given and not yet begun.</summary>
        public long Owed { get; set; }

        public Thread? Thread { get; set; }

        public Ending Take(long work, Func<SearchJob> assign, Budget turn, Statistics statistics)
        {
            long before = budget.Spent;
            try
            {
                SearchJob? job = Engine is null ? assign() : null;
                budget.AddTurn(Math.Max(work, job?.LeastWork ?? 0));
                return job is null ? Engine!.Resume() : (Engine = new Engine(job, budget, counts)).Run();
            }
            finally
            {
                turn.Charge(budget.Spent - before);
                counts.MoveTo(statistics);
            }
        }
    }
}
