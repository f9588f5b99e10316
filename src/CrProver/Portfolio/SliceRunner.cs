using System.Collections.Concurrent;
using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Models;
using CrProver.Search;
using CrProver.Search.Heuristics;

namespace CrProver.Portfolio;

/// <summary>What came of a slice: an answer, or else whether more work on its strategy could give one.</summary>
internal sealed record SliceResult(Outcome? Answer, bool CanGoOn = false, bool ExcludesModels = false);

/// <summary>Runs slices on one clause form. They share its preprocessed forms, and model searches go on where they left off.</summary>
internal sealed class SliceRunner(ClauseForm original, ProverOptions options, CancellationToken stop)
{
    private const long PreprocessingWork = Budget.UnitsPerSecond / 5, EvaluationWork = 5 * Budget.UnitsPerSecond;

    private readonly ConcurrentDictionary<Preprocessing, Lazy<ClauseForm>> forms = new();
    private readonly ConcurrentDictionary<(ClauseForm, int), int[]> distances = new();
    private readonly ConcurrentDictionary<Preprocessing, Lazy<ModelSearch>> modelSearches = new();
    private readonly Statistics modelStatistics = new();
    private readonly Lock modelGate = new();

    /// <summary>A model search keeps its memory between slices, so it counts as one more core.</summary>
    private long MemoryShare => options.MemoryBytes / (options.Strategy == "models" ? 1 : options.Cores + 1);

    public SliceResult Run(Slice slice, Statistics statistics)
    {
        var budget = new Budget(slice.Work, stop);
        ClauseForm form = forms.GetOrAdd(slice.Strategy.Preprocessing, steps => new(() => Preprocessor.Run(original, steps, new Budget(PreprocessingWork, stop)))).Value;
        try
        {
            return slice.Strategy.Method == Method.Models ? FindModel(slice, form, budget, statistics) : Search(slice, form, budget, statistics);
        }
        catch (Exception exception) when (exception is TermLimitException or InsufficientExecutionStackException)
        {
            return new SliceResult(null, CanGoOn: budget.IsExhausted);
        }
        finally
        {
            statistics.Work += budget.Spent;
        }
    }

    private SliceResult Search(Slice slice, ClauseForm form, Budget budget, Statistics statistics)
    {
        var engine = new Engine(Assign(form, slice.Strategy), budget, statistics);
        return engine.Run() switch
        {
            Ending.Refuted => Answer(Verdict.Unsatisfiable, options.BuildProof ? engine.Explain() : null, slice),
            Ending.Dry when Evidence(engine, form, slice.Strategy) is Solution solution => Answer(Verdict.Satisfiable, solution, slice),
            Ending.Dry => new SliceResult(null, CanGoOn: engine.Completeness.Gaps.HasFlag(Gap.DiscardedClauses)),
            _ => new SliceResult(null, CanGoOn: true),
        };
    }

    private Assignment Assign(ClauseForm form, Strategy strategy)
    {
        var assignment = new Assignment(form, strategy) { KeepsLog = options.BuildProof, Seed = options.Seed, MemoryBytes = MemoryShare };
        if (strategy.Depth == 0 && !strategy.AgesByDistance)
            return assignment;
        int[] all = distances.GetOrAdd((form, strategy.Tolerance), _ => AxiomSelection.Distances(form, strategy.Tolerance / 100.0));
        int depth = strategy.Depth == 0 ? int.MaxValue : strategy.Depth;
        return assignment with { Clauses = [.. form.Clauses.Where((_, i) => all[i] <= depth)], Distances = [.. all.Where(distance => distance <= depth)] };
    }

    /// <summary>What a dry search shows: a model that its trail describes, else a saturation if it was complete.</summary>
    private Solution? Evidence(Engine engine, ClauseForm form, Strategy strategy)
    {
        if (strategy.Method == Method.Cr && engine.Census.IsFunctionFree && !engine.Completeness.Gaps.HasFlag(Gap.DroppedAxioms))
        {
            var budget = new Budget(EvaluationWork, stop);
            if (TrailModel.Build(form, engine.Terms, [.. engine.PositiveUnits], budget) is FiniteModel model)
                return ModelCompletion.Finish(model, form, stop);
            if (engine.Completeness.Holds && !budget.IsExhausted && !engine.Census.HasEquations)
                throw new InvalidOperationException("the trail of a complete search is not a model");
        }
        return engine.Completeness.Holds ? new Saturation(engine.Signature, engine.Terms, [.. engine.Clauses]) : null;
    }

    private SliceResult FindModel(Slice slice, ClauseForm form, Budget budget, Statistics statistics)
    {
        if (!modelGate.TryEnter())
            return new SliceResult(null);
        try
        {
            ModelSearch search = modelSearches.GetOrAdd(slice.Strategy.Preprocessing, _ => new(() => new ModelSearch(form, MemoryShare, modelStatistics, options.Seed))).Value;
            ModelSearchState state = search.Run(budget);
            modelStatistics.MoveTo(statistics);
            return state == ModelSearchState.Found
                ? Answer(Verdict.Satisfiable, ModelCompletion.Finish(search.Model!, form, stop), slice)
                : new SliceResult(null, state == ModelSearchState.Unfinished, state == ModelSearchState.NoModelWithinBound);
        }
        finally
        {
            modelGate.Exit();
        }
    }

    private static SliceResult Answer(Verdict verdict, Solution? solution, Slice slice) => new(new Outcome(verdict, solution, slice.Text));
}
