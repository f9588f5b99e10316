using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Models.Grounding;
using CrProver.Sat;

namespace CrProver.Models;

internal enum ModelSearchState
{
    Found,
    Unfinished,

    /// <summary>The next sizes would not fit in memory.</summary>
    TooLarge,

    /// <summary>No size that is left to try can help. That is no refutation.</summary>
    NoModelWithinBound,
}

/// <summary>
/// Looks for a finite model: flattens the clauses, grounds them over ever more elements, and lets the ground engine
/// search, until its assignment satisfies also the instances that it has not been given.
/// The sorts' sizes are assumptions, so one engine serves them all and keeps what it has learned.
/// </summary>
internal sealed class ModelSearch(ClauseForm form, long memoryBytes, Statistics statistics, int seed)
{
    // Splitting takes quadratic time, and a clause this large has too many instances anyway.
    private const int MaxVariables = 4000;

    // Growing an array needs room for the old one beside the new.
    private const int Headroom = 2;
    private const int SolveSlice = 1_000_000;

    private IEnumerator<long>? steps;
    private long workSoFar;
    private Budget budget = new(0);
    private ModelSearchState state = ModelSearchState.Unfinished;

    /// <summary>A model of the clauses, for <see cref="ModelCompletion"/> to finish.</summary>
    public FiniteModel? Model { get; private set; }

    /// <summary>Goes on where the last call stopped. Once there is a result, the search's memory is free.</summary>
    public ModelSearchState Run(Budget slice)
    {
        budget = slice;
        while (state == ModelSearchState.Unfinished && !budget.IsExhausted)
        {
            long before = budget.Spent;
            if ((steps ??= Search().GetEnumerator()).MoveNext())
                budget.Charge(steps.Current);
            workSoFar += budget.Spent - before;
        }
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
        var growth = new Growth(problem, memoryBytes);
        var engine = new GroundEngine(statistics, keepLog: false, seed);
        var grounder = new Grounder(problem, engine);
        var instantiator = new Instantiator(problem, engine, memoryBytes);

        long conflictsBefore;
        IEnumerable<long> pending = Resized(growth.TryStart());
        while (state == ModelSearchState.Unfinished)
        {
            foreach (long work in pending)
            {
                if (Headroom * engine.Bytes > memoryBytes)
                    state = ModelSearchState.TooLarge;
                yield return work;
            }
            pending = engine.Solve(budget, SolveSlice, grounder.Limits) switch
            {
                GroundOutcome.Satisfied => RepairOrAccept(),
                GroundOutcome.AssumptionsFail => Resized(growth.TryGrow(grounder.SortsTooSmall())),
                GroundOutcome.Refuted => End(ModelSearchState.NoModelWithinBound),
                _ when growth.TrySkip(engine.Conflicts - conflictsBefore) => Resized(fits: true),
                _ => [0],
            };
        }

        IEnumerable<long> Resized(bool fits)
        {
            conflictsBefore = engine.Conflicts;
            return fits ? grounder.CatchUp().Concat(instantiator.CatchUp(workSoFar)) : End(ModelSearchState.TooLarge);
        }

        IEnumerable<long> RepairOrAccept()
        {
            foreach (long work in instantiator.Repair(workSoFar))
                yield return work;
            if (instantiator.AllHold)
                (state, Model) = (ModelSearchState.Found, Read(problem, engine, growth.DomainSize));
            yield return 0;
        }
    }

    private IEnumerable<long> Flatten(FlatProblem problem)
    {
        (var flattener, var splitter) = (new Flattener(form.Terms, problem), new Splitter(problem));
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

    private long[] End(ModelSearchState result)
    {
        state = result;
        return [];
    }

    private FiniteModel Read(FlatProblem problem, GroundEngine engine, int size)
    {
        var model = new FiniteModel(form.Signature, form.Terms, size);
        foreach (Relation relation in problem.Relations)
        {
            if (relation.Symbol is { } symbol)
                model.Values[symbol] = relation.Read(engine);
        }
        return model;
    }
}
