using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Models;

namespace CrProver.Portfolio;

/// <summary>
/// The model searches of one run. Each goes on where it left off, on whichever core has its turn. A core that finds all
/// of them busy starts another, which decides in another order and passes over hard sizes sooner.
/// </summary>
/// <param name="most">How many may hold memory at once, for each way to preprocess.</param>
internal sealed class ModelSearches(int most, long memoryBytes, int seed)
{
    private readonly List<Runner> runners = [];

    /// <param name="canGoOn">Whether a later turn may find one, as it may if all the searches are busy.</param>
    public FiniteModel? Run(ClauseForm form, Budget budget, Statistics statistics, out bool canGoOn)
    {
        canGoOn = true;
        if (Take(form) is not { } runner)
            return null;
        try
        {
            canGoOn = runner.Search.Run(budget) == ModelSearchState.Unfinished;
            return runner.Search.Model;
        }
        finally
        {
            runner.Statistics.MoveTo(statistics);
            lock (runners)
                runner.IsBusy = false;
        }
    }

    private Runner? Take(ClauseForm form)
    {
        lock (runners)
        {
            List<Runner> own = runners.FindAll(runner => ReferenceEquals(runner.Form, form));
            Runner? idle = own.Find(runner => !runner.IsBusy);
            if (idle is null && own.Count < most)
            {
                var statistics = new Statistics();
                var search = new ModelSearch(form, memoryBytes, statistics, seed) { Variant = own.Count };
                runners.Add(idle = new Runner(form, search, statistics));
            }
            idle?.IsBusy = true;
            return idle;
        }
    }

    private sealed record Runner(ClauseForm Form, ModelSearch Search, Statistics Statistics)
    {
        public bool IsBusy { get; set; }
    }
}
