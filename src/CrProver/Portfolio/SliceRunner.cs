using System.Collections.Concurrent;
using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Sat;
using CrProver.Search;

namespace CrProver.Portfolio;

/// <summary>What came of a slice: an answer, or else whether more work on its strategy could give one.</summary>
internal sealed record SliceResult(Outcome? Answer, bool CanGoOn = false)
{
    public long Work { get; init; }
}

/// <summary>Runs slices on one problem: it sets each search its job, and reports what came of it.</summary>
internal sealed class SliceRunner(PreparedForms forms, ProverOptions options, CancellationToken stop)
{
    private const long SmallModelWork = Budget.UnitsPerSecond / 20;
    private const int MostOverflows = 3;

    private readonly ConditionalWeakTable<ClauseForm, ClauseExchange> exchanges = [];
    private readonly ConditionalWeakTable<ClauseForm, LemmaPool> pools = [];
    private readonly ConcurrentDictionary<Strategy, int> overflows = new();
    private readonly Turns turns = new(options.MemoryShare, options.Plan.Copies(options.Cores), stop);

    /// <summary>Whether some search ended for want of memory.</summary>
    public bool RanOutOfRoom { get; private set; }

    public SliceResult Run(Slice slice)
    {
        options.Progress?.Invoke($"{slice.Work * 1000.0 / Budget.UnitsPerSecond:0} ms of work for {slice.Text}");
        (Budget budget, Statistics statistics) = (new Budget(slice.Work, stop), new Statistics());
        try
        {
            return Run(slice, budget, statistics) with { Work = budget.Spent };
        }
        catch (Exception exception) when (exception is TermLimitException or InsufficientExecutionStackException)
        {
            return new SliceResult(null, CanGoOn: budget.IsExhausted) { Work = budget.Spent };
        }
        catch (Exception fault) when (fault is not (OperationCanceledException or OutOfMemoryException))
        {
            if (options.Excuses?.Invoke(slice.Text, fault) != true)
                throw;
            return new SliceResult(null) { Work = budget.Spent };
        }
        finally
        {
            statistics.Work = budget.Spent;
            lock (options.Statistics)
                statistics.MoveTo(options.Statistics);
        }
    }

    private SliceResult Run(Slice slice, Budget budget, Statistics statistics)
    {
        if (options.IsReversible && slice.Strategy.Preprocessing is not Preprocessing.None and var steps)
            slice = slice with { Strategy = slice.Strategy with { Preprocessing = steps | Preprocessing.Reversible } };
        SearchKind kind = SearchKind.Of(slice.Strategy.Method, options.Searches);
        return turns.Run(kind, slice.Strategy, copy => Assign(kind, slice, copy), budget, statistics) switch
        {
            SearchResult.Refuted(var form, var explain) =>
                Answer(Verdict.Unsatisfiable, options.BuildProof ? forms.Restore(explain(), form) : null),
            SearchResult.Model(var model) => Answer(Verdict.Satisfiable, model),
            SearchResult.Saturated(var clauses) => Answer(Verdict.Satisfiable, clauses),
            SearchResult.GaveUp(var lack) => new SliceResult(null, CanGoOn: MayRetry(slice.Strategy, lack)),
            _ => new SliceResult(null, CanGoOn: true),
        };

        SliceResult Answer(Verdict verdict, Solution? solution) => new(new Outcome(verdict, solution, slice.Text));
    }

    private bool MayRetry(Strategy strategy, Lack lack)
    {
        if (lack is Lack.Memory or Lack.PassiveRoom)
            RanOutOfRoom = true;
        return lack == Lack.PassiveRoom
            ? overflows.AddOrUpdate(strategy with { Slice = 0 }, 1, (_, before) => before + 1) < MostOverflows
            : lack == Lack.Work;
    }

    private SearchJob Assign(SearchKind kind, Slice slice, int copy)
    {
        ClauseForm form = forms.For(kind.NeedsAllAxioms ? slice.Strategy with { Focus = new() } : slice.Strategy, stop);
        Strategy strategy = options.LearnsGeneralClauses ? slice.Strategy : slice.Strategy.WithoutGeneralLearning();
        var job = new SearchJob(form, strategy)
        {
            KeepsLog = options.BuildProof || options.Trainer is not null,
            Networks = options.Networks,
            Trainer = options.Trainer,
            Heir = form.IsPartial || !options.BuildProof ? null : options.Heir,
            HearSizes = options.HearSizes,
            Seed = options.Seed,
            Copy = copy,
            MemoryBytes = options.MemoryShare,
            Exchange = exchanges.GetOrAdd(form, _ => new ClauseExchange()),
            Lemmas = strategy.Units is { Exports: 0, Imports: 0 } ? null : pools.GetOrAdd(form, _ => new LemmaPool()),
            SeekSmallModel = options.Plan.PrefersSmallModels && options.BuildProof ? () => SmallModelOf(form) : null,
            Overflows = overflows.GetValueOrDefault(slice.Strategy with { Slice = 0 }),
            Trace = options.Trace is { } trace ? (signature, terms) => trace(slice, form, signature, terms) : null,
        };
        job = options.Tamper?.Invoke(job) ?? job;
        if (strategy is { Depth: 0, Passive.AgesByDistance: false, Cost.StepCost: 0 } && !job.IsGuided)
            return job;
        int[] all = forms.DistancesIn(form, strategy);
        int depth = strategy.Depth == 0 ? int.MaxValue : strategy.Depth;
        return job with
        {
            Clauses = [.. form.Clauses.Where((_, i) => all[i] <= depth)],
            Distances = [.. all.Where(distance => distance <= depth)],
        };
    }

    private SearchResult SmallModelOf(ClauseForm form) =>
        new Allowance(SearchKind.Of(Method.Models), pauses: false, new Budget(0, stop), new Statistics()).Run(
            SmallModelWork,
            () => new(form, new(Method.Models)) { Seed = options.Seed, MemoryBytes = options.MemoryShare });
}
