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
    // Splitting takes quadratic time, and a clause this large has too many instances anyway.
    private const int MaxVariables = 4000;

    // An answer is worth more than a smaller model, so shrinking gets little time.
    private const long ShrinkingWork = Budget.UnitsPerSecond / 4;

    private readonly ClauseForm form = job.Form;
    private IEnumerator<long>? steps;
    private long workSoFar, workLimit = long.MaxValue;
    private ModelSearchState state = ModelSearchState.Unfinished;

    /// <summary>A model of the clauses, for <see cref="ModelCompletion"/> to finish.</summary>
    public FiniteModel? Model { get; private set; }

    public static bool AppliesTo(ClauseForm form) => form.Signature is { IsPolymorphic: false, HasTheories: false };

    /// <summary>The end of the budget cuts no step short, so it only pauses this search.</summary>
    public SearchResult Run(SearchTurn turn) => Advance(turn) switch
    {
        ModelSearchState.Found => new SearchResult.Model(ModelCompletion.Finish(Model!, form, budget.Stop)),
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
        var problem = new FlatProblem(form.Signature);
        foreach (long work in Flatten(problem))
            yield return work;

        // The copies on other cores decide in another order, and pass over hard sizes sooner.
        var engine = new GroundEngine(statistics, keepLog: false, job.Seed + job.Copy);
        var sizes = new SizeSearch(form, problem, engine, job.MemoryBytes, haste: 1 + (4 * job.Copy * job.Copy));
        while (state == ModelSearchState.Unfinished)
        {
            long work = sizes.Step(budget, workSoFar);
            if (Model is null && sizes.IsShrinking)
            {
                workLimit = workSoFar + ShrinkingWork;
                budget.Report(Headway.Answered, ShrinkingWork);
            }
            (state, Model) = (sizes.State, sizes.Model);
            yield return work;
        }
    }

    private IEnumerable<long> Flatten(FlatProblem problem)
    {
        (var flattener, var splitter) = (new Flattener(form.Signature, form.Terms, problem), new Splitter(problem));
        foreach (InputClause clause in form.Clauses)
        {
            foreach ((List<FlatLiteral> literals, List<Sort> sorts) in flattener.Flatten(clause.Literals))
            {
                if (sorts.Count > MaxVariables)
                    state = ModelSearchState.TooLarge;
                yield return 60L * (literals.Count + sorts.Count);
                foreach (long work in splitter.Split(literals, sorts))
                    yield return work;
            }
        }
        problem.SettleSorts();
    }
}
