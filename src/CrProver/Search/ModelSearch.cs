using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Sat;
using CrProver.Search.FiniteModels;
using CrProver.Search.FiniteModels.Grounding;

namespace CrProver.Search;

/// <summary>
/// Looks for a finite model: flattens the clauses, grounds them over ever more elements, and lets the ground engine
/// search, until its assignment satisfies also the instances that it has not been given.
/// </summary>
internal sealed class ModelSearch(SearchJob job, Budget budget, Statistics statistics) : ISearch
{
    // An answer is worth more than a smaller model, so shrinking gets little time.
    private const long ShrinkingWork = Budget.UnitsPerSecond / 4;

    private readonly FiniteEncoding? encoding = FiniteEncoding.IsNeededFor(job.Form) ? new(job.Form) : null;
    private IEnumerator<long>? steps;
    private long workSoFar, workLimit = long.MaxValue;
    private ModelSearchState state = ModelSearchState.Unfinished;

    /// <summary>A model of the clauses, for <see cref="ModelCompletion"/> to finish.</summary>
    public FiniteModel? Model { get; private set; }

    private ClauseForm Form => encoding?.Form ?? job.Form;

    public static bool AppliesTo(ClauseForm form) =>
        !FiniteEncoding.IsNeededFor(form) || FiniteEncoding.AppliesTo(form);

    /// <summary>The end of the budget cuts no step short, so it only pauses this search.</summary>
    public SearchResult Run(SearchTurn turn) => Advance(turn) switch
    {
        ModelSearchState.Found when encoding is null =>
            new SearchResult.Model(ModelCompletion.Finish(Model!, Form, budget.Stop)),
        ModelSearchState.Found when encoding.Decode(Model!, budget.Stop) is { } decoded =>
            new SearchResult.Model(decoded),
        ModelSearchState.Unfinished => new SearchResult.Paused(job.MemoryBytes),
        _ => new SearchResult.GaveUp(Lack.Method),
    };

    /// <summary>Goes on where the last call stopped. Once there is a result, the search's memory is free.</summary>
    public ModelSearchState Advance(SearchTurn turn)
    {
        while (state == ModelSearchState.Unfinished && !budget.IsExhausted && !turn.IsOver(budget)
            && workSoFar < workLimit)
        {
            long before = budget.Spent;
            if ((steps ??= Search().GetEnumerator()).MoveNext())
                budget.Charge(steps.Current);
            workSoFar += budget.Spent - before;
        }
        if (Model is not null)
            state = ModelSearchState.Found;
        if (state != ModelSearchState.Unfinished)
            steps = null;
        return state;
    }

    /// <summary>The whole search. It yields the work of each small step, and ends by setting the state.</summary>
    private IEnumerable<long> Search()
    {
        var problem = new FlatProblem(Form.Signature);
        foreach (long work in problem.AddClauses(Form))
        {
            state = problem.IsTooLarge ? ModelSearchState.TooLarge : state;
            yield return work;
        }

        // The copies on other cores decide in another order, and pass over hard sizes sooner.
        var engine = new GroundEngine(statistics, keepLog: false, job.Seed + job.Copy);
        var sizes = new SizeSearch(Form, problem, engine, job.MemoryBytes, haste: 1 + (4 * job.Copy * job.Copy));
        while (state == ModelSearchState.Unfinished)
        {
            (int, int) before = (sizes.Size, sizes.RuledOut);
            long work = sizes.Step(budget, workSoFar);
            if (before != (sizes.Size, sizes.RuledOut) && encoding is null)
                job.HearSizes?.Invoke(sizes.Size, sizes.RuledOut);
            if (Model is null && sizes.IsShrinking)
            {
                workLimit = workSoFar + ShrinkingWork;
                budget.Report(Headway.Answered, ShrinkingWork);
            }
            (state, Model) = (sizes.State, sizes.Model);
            yield return work;
        }
    }
}
