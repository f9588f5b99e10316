using System.Runtime.ExceptionServices;
using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Portfolio;

/// <summary>From a problem to an answer and its evidence.</summary>
internal static class Prover
{
    /// <summary>Why a value of <see cref="ProverOptions.Strategy"/> is bad, or null if it is good.</summary>
    public static string? Reject(string strategy)
    {
        try
        {
            if (strategy != "auto")
                StrategyText.Read(strategy);
            return null;
        }
        catch (FormatException exception)
        {
            return $"'{strategy}' is neither auto nor a strategy: {exception.Message}";
        }
    }

    public static Outcome Solve(Problem problem, ProverOptions options, CancellationToken stop) => DeepStack.Run(() =>
    {
        ClauseForm form = Clausifier.Clausify(problem);
        ProblemKind kind = ProblemKinds.Of(form);
        options.Progress?.Invoke($"{form.Clauses.Count} clauses, of the kind {kind}");
        Outcome outcome = Race(form, Schedule.For(options.Strategy, kind), options, stop);

        // Without functions, the trail finds a model too large to ground, or the refutation that shows there is none.
        bool fallsBack = outcome.Verdict == Verdict.GaveUp && options.Strategy == "models";
        return fallsBack && new Search.Heuristics.SymbolCensus(form.Signature, form.Terms, form.Clauses).IsFunctionFree
            ? Race(form, Schedule.For("cr", kind), options, stop)
            : outcome;
    });

    /// <summary>Each core takes the schedule's next slice, until one of them has an answer.</summary>
    private static Outcome Race(ClauseForm form, Schedule schedule, ProverOptions options, CancellationToken stop)
    {
        using var finish = CancellationTokenSource.CreateLinkedTokenSource(stop);
        var runner = new SliceRunner(form, options, finish.Token);
        Outcome? answer = null;
        ExceptionDispatchInfo? failure = null;

        Thread[] others = [.. Enumerable.Range(1, options.Cores - 1).Select(_ => DeepStack.Start(Work))];
        Work();
        Array.ForEach(others, thread => thread.Join());
        if (answer is null)
            failure?.Throw();
        return answer ?? new Outcome(stop.IsCancellationRequested ? Verdict.Stopped : Verdict.GaveUp);

        void Work()
        {
            try
            {
                while (!finish.IsCancellationRequested && schedule.Next() is Slice slice)
                {
                    SliceResult result = Run(runner, slice, options);
                    if (!result.CanGoOn)
                        schedule.Drop(slice);
                    if (result.Answer is not null && Interlocked.CompareExchange(ref answer, result.Answer, null) is null)
                        finish.Cancel();
                }
            }
            catch (OperationCanceledException) when (finish.IsCancellationRequested)
            {
                // The run was stopped, or another core has the answer.
            }
            catch (Exception exception)
            {
                failure = ExceptionDispatchInfo.Capture(exception);
                finish.Cancel();
            }
        }
    }

    private static SliceResult Run(SliceRunner runner, Slice slice, ProverOptions options)
    {
        options.Progress?.Invoke($"{slice.Work * 1000.0 / Budget.UnitsPerSecond:0} ms of work for {slice.Text}");
        var statistics = new Statistics();
        try
        {
            return runner.Run(slice, statistics);
        }
        finally
        {
            lock (options.Statistics)
                statistics.MoveTo(options.Statistics);
        }
    }
}
