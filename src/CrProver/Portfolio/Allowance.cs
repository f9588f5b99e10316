using CrProver.Logic;
using CrProver.Search;

namespace CrProver.Portfolio;

/// <summary>
/// Runs one search, and is the only place that extends its budget: to fit a large problem, for each further turn, and
/// for the headway that the search reports.
/// </summary>
/// <param name="pauses">Whether the search must get to the end of a step when its turn is over.</param>
internal sealed class Allowance(SearchKind kind, bool pauses, Budget budget, Statistics statistics)
{
    // That is 500 units for each symbol, which matters only where the problem is large beside the slice.
    private const long IntakesOfPatience = 25;

    private ISearch? search;
    private Action<ILearner>? heir;
    private long turnsEnd, mostWhileDraining;

    /// <param name="assign">It is called for the first turn only.</param>
    public SearchResult Run(long work, Func<SearchJob> assign)
    {
        if (search is not null)
            return Bequeath(search.Run(Grant(work)));
        SearchJob job = assign();
        if (!kind.AppliesTo(job.Form))
            return new SearchResult.GaveUp(Lack.Method);
        long intake = kind.Intakes == 0 ? 0 : job.LeastWork;
        SearchTurn first = Grant(Math.Max(work, kind.Intakes * intake));
        mostWhileDraining = job.Strategy.IsPatient ? IntakesOfPatience * intake : 0;
        (budget.Listener, heir) = (Reward, job.Heir);
        return Bequeath((search = kind.Start(job, budget, statistics)).Run(first));
    }

    private SearchResult Bequeath(SearchResult result)
    {
        if (result is SearchResult.Refuted or SearchResult.Model && search is ILearner learner)
            heir?.Invoke(learner);
        return result;
    }

    private SearchTurn Grant(long work)
    {
        if (!pauses)
        {
            budget.RaiseTo(budget.Spent + work);
            return SearchTurn.Endless;
        }

        // The limit stays well past the turn's end, since a step that it cuts short ends the search.
        turnsEnd = Math.Min(turnsEnd + work, Budget.LongestTurn);
        budget.RaiseTo(turnsEnd + (turnsEnd / 2));
        budget.Horizon = 3 * turnsEnd;
        return new SearchTurn(turnsEnd);
    }

    private void Reward(Headway headway, long work) => budget.RaiseTo(headway switch
    {
        Headway.Answered => budget.Spent + work,

        // One step may meet every clause so far, and so cost as much as all steps before it. A budget that has run out
        // stays so, since an inference may have been cut short.
        _ => budget.IsExhausted ? 0 : Math.Min(2 * budget.Spent, mostWhileDraining),
    });
}
