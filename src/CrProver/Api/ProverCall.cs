using System.Diagnostics;
using CrProver.Logic;
using CrProver.Output.Tptp;
using CrProver.Portfolio;
using CrProver.Portfolio.Layers;
using CrProver.Portfolio.Questions;

namespace CrProver.Api;

/// <summary>One call of <see cref="Prover.Prove"/>: the caller's options in, and the portfolio's outcome out.</summary>
internal sealed class ProverCall
{
    private readonly Problem problem;
    private readonly ProverOptions options;
    private readonly Statistics statistics = new();
    private readonly Listeners listeners;
    private readonly long start = Stopwatch.GetTimestamp();
    private int mostRuledOut;

    public ProverCall(Problem problem, ProverOptions options) =>
        (this.problem, this.options, listeners) = (problem, options, new(options, statistics));

    /// <summary>Other strategies give models only a share of the work, and that says little.</summary>
    private SizeRange? SizesWithoutModel =>
        options.Strategy.StartsWith("models", StringComparison.Ordinal) ? SizeRange.OrNone(1, mostRuledOut) : null;

    public ProverResult Run(CancellationToken cancellation)
    {
        ProverResult result = RunWithinLimit(cancellation);
        result.Time = Stopwatch.GetElapsedTime(start);
        return result;
    }

    /// <summary>With the caller's solver, on its deep stack, and with no clock. Null if the solver says so.</summary>
    /// <param name="own">What the solver searches.</param>
    /// <param name="total">Gets the counts, however the call ends.</param>
    public ProverResult? Run(
        Logic.Problem own, Func<Portfolio.ProverOptions, Outcome?> solve, Statistics total, CancellationToken stop)
    {
        try
        {
            return Search(own, solve, stop);
        }
        catch (Logic.TermLimitException limit)
        {
            return Without(Status.GaveUp, limit.Message);
        }
        finally
        {
            listeners.Close();
            lock (total)
                statistics.MoveTo(total);
        }
    }

    private ProverResult RunWithinLimit(CancellationToken cancellation)
    {
        try
        {
            if (problem.Layer is not { } layer || HasQuestion(layer))
                return Worker.Run(Search, options.TimeLimit, cancellation);
            ProverResult? early = options.Strategy == "auto" && Opening.Suits(layer.Problem)
                ? Worker.RunBriefly(stop => Search(layer, Opening.Try, stop), options.TimeLimit, cancellation)
                : null;
            TimeSpan? left = options.TimeLimit - Stopwatch.GetElapsedTime(start);
            return early ?? Worker.Run(stop => Search(layer, Portfolio.Prover.Solve, stop)!, left, cancellation);
        }
        catch (TimeUpException)
        {
            return Without(Status.Timeout);
        }
        catch (TermLimitException limit)
        {
            return Without(Status.GaveUp, limit.Message);
        }
        finally
        {
            listeners.Close();
        }
    }

    private bool HasQuestion(Layer layer)
    {
        Logic.Problem asked = layer.Problem with { ConjecturesAreQuestions = options.ConjecturesAreQuestions };
        return asked.Formulas.Any(asked.IsQuestion);
    }

    private ProverResult Search(CancellationToken stop)
    {
        Logic.Problem own = problem.ForOneRun() with { ConjecturesAreQuestions = options.ConjecturesAreQuestions };
        return Search(own, limits => Portfolio.Prover.Solve(own, limits, stop), stop)!;
    }

    private ProverResult? Search(
        Layer layer, Func<Layer, Portfolio.ProverOptions, CancellationToken, Outcome?> solve, CancellationToken stop) =>
        Search(layer.Problem, limits => solve(layer, limits, stop), stop);

    /// <summary>Null if the solver leaves the problem to another.</summary>
    private ProverResult? Search(
        Logic.Problem own, Func<Portfolio.ProverOptions, Outcome?> solve, CancellationToken stop)
    {
        Referee? referee = options is { ChecksSolution: true, BuildsSolution: true } ? new(listeners.Warn, stop) : null;
        (Outcome Outcome, ProverResult Result)? ruled = null;
        Outcome? outcome;
        bool goesOn = false;
        try
        {
            outcome = solve(OptionsFor(own) with { Accepts = Accepts });
            goesOn = outcome is null;
        }
        finally
        {
            if (!goesOn)
                Report("the search has ended");
        }
        if (outcome is null)
            return null;

        // A step that has begun is finished, so an answer can come too late. After a saturation, the rest of the work
        // went into seeking a model in its place.
        bool isLate = statistics.Work > options.WorkLimit && outcome.Solution is not Logic.Saturation;
        return outcome.Verdict switch
        {
            Verdict.Stopped => throw new OperationCanceledException(stop),
            _ when isLate => Without(Status.ResourceOut),
            Verdict.Unsatisfiable or Verdict.Satisfiable => WithAnswers(Ruled()),
            Verdict.WorkOut => Without(Status.ResourceOut),
            Verdict.MemoryOut => Without(Status.MemoryOut),
            _ => Without(Status.GaveUp, outcome.WhyGaveUp),
        };

        bool Accepts(Outcome found)
        {
            if (referee is null)
                return true;
            Report("checking the solution");
            ruled = referee.Rule(ResultOf(found, own)) is { } result ? (found, result) : null;
            return ruled is not null;
        }

        // All that the portfolio returns has been before the referee, but for a saturation with no certificate.
        ProverResult Ruled() =>
            referee is null ? ResultOf(outcome, own)
            : ruled?.Outcome == outcome ? ruled.Value.Result
            : ResultOf(outcome, own).Checked(outcome.WhyUncertified ?? throw new UnreachableException());

        ProverResult WithAnswers(ProverResult result)
        {
            if (outcome.Solution is { } found && own.Formulas.Any(own.AsksForTerms))
            {
                Status? limit = null;
                List<Answer> Seek(int most) => Answers(own, found, most, out limit, stop);
                result = referee?.Add(result, Seek, options.MaxAnswers) ?? result.With(Seek(options.MaxAnswers));
                result.AnswersCutShortBy = limit;
            }
            result.Statistics = new(statistics);
            return result;
        }
    }

    private ProverResult ResultOf(Outcome outcome, Logic.Problem own)
    {
        Status status = outcome.Verdict == Verdict.Unsatisfiable
            ? own.HasConjecture ? Status.Theorem : Status.Unsatisfiable
            : own.HasConjecture ? Status.CounterSatisfiable : Status.Satisfiable;
        return new(problem, status, ProverStatistics.None)
        {
            Strategy = outcome.Strategy,
            Solution = Solution.Of(outcome.Solution, problem, own),
        };
    }

    private List<Answer> Answers(
        Logic.Problem own, Logic.Solution found, int most, out Status? limit, CancellationToken stop)
    {
        using var enough = CancellationTokenSource.CreateLinkedTokenSource(stop);
        LimitPatience(enough);
        List<Reply> replies =
            Inquiry.Run(own, () => problem.ForOneRun().Terms, found, most, OptionsFor(own), enough.Token);
        limit = enough.IsCancellationRequested ? Status.Timeout
            : statistics.Work >= options.WorkLimit ? Status.ResourceOut
            : null;
        return replies.ConvertAll(
            reply => new Answer(problem.At(reply.Question), reply.Proof, new(reply.Proof, problem, reply.Problem)));
    }

    /// <summary>Has the source cancelled while there is still time to return what has been found.</summary>
    private void LimitPatience(CancellationTokenSource patience)
    {
        TimeSpan? left = (options.AnswerTimeLimit ?? options.TimeLimit * 0.9) - Stopwatch.GetElapsedTime(start);
        if (left <= TimeSpan.Zero)
            patience.Cancel();
        else if (left?.TotalMilliseconds < int.MaxValue)
            patience.CancelAfter(left.Value);
    }

    private ProverResult Without(Status status, string? reason = null) =>
        new(problem, status, new(statistics)) { Reason = reason, SizesWithoutModel = SizesWithoutModel };

    private Portfolio.ProverOptions OptionsFor(Logic.Problem own) => new()
    {
        Strategy = options.Strategy,
        Cores = options.Cores,
        WorkLimit = options.WorkLimit ?? long.MaxValue,
        LearnsGeneralClauses = options.LearnsGeneralClauses,
        Trace = options.Trace is { } trace
            ? (slice, form, symbols, terms) =>
                new TraceWriter(line => listeners.Tell(trace, line), slice, form, symbols, terms)
            : null,
        Seed = options.Seed,
        MemoryBytes = options.MemoryBudget,
        BuildProof = options.BuildsSolution || own.Formulas.Any(own.IsQuestion),
        Progress = options.Progress is null ? null : Report,
        HearSizes = HearSizes,
        Statistics = statistics,
        Excuses = Excuses,
        Warn = listeners.Warn,
        LimitPatience = LimitPatience,
        Tamper = options.Tamper,
    };

    /// <summary>What a listener throws ends the call, though it comes out of a search.</summary>
    private bool Excuses(string strategy, Exception fault)
    {
        if (options.IsStrict || listeners.HaveThrown)
            return false;
        listeners.Warn($"{strategy} has failed: {fault.GetType().Name}: {fault.Message}");
        return true;
    }

    private void HearSizes(int atHand, int ruledOut)
    {
        lock (statistics)
            mostRuledOut = Math.Max(mostRuledOut, ruledOut);
        listeners.ReportSize(atHand, SizesWithoutModel);
    }

    private void Report(string message) => listeners.Report(message, SizesWithoutModel);
}
