using System.Diagnostics;
using CrProver.Logic;
using CrProver.Portfolio;
using CrProver.Portfolio.Questions;
using CrProver.Tptp;

namespace CrProver.Api;

/// <summary>One call of <see cref="Prover.Prove"/>: the caller's options in, and the portfolio's outcome out.</summary>
internal sealed class ProverCall(Problem problem, ProverOptions options)
{
    private readonly Statistics statistics = new();
    private readonly Lock callbacks = new();
    private readonly long start = Stopwatch.GetTimestamp();
    private bool hasReturned;

    public ProverResult Run(CancellationToken cancellation)
    {
        try
        {
            return Worker.Run(Search, options.TimeLimit, cancellation);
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
            lock (callbacks)
                hasReturned = true;
        }
    }

    private ProverResult Search(CancellationToken stop)
    {
        Logic.Problem own = problem.ForOneRun() with { ConjecturesAreQuestions = options.ConjecturesAreQuestions };
        Outcome outcome;
        try
        {
            outcome = Portfolio.Prover.Solve(own, OptionsFor(own), stop);
        }
        finally
        {
            Report("the search has ended");
        }

        // A step that has begun is finished, so an answer can come too late. After a saturation, the rest of the work
        // went into seeking a model in its place.
        bool isLate = statistics.Work > options.WorkLimit && outcome.Solution is not Logic.Saturation;
        return outcome.Verdict switch
        {
            Verdict.Stopped => throw new OperationCanceledException(stop),
            _ when isLate => Without(Status.ResourceOut),
            Verdict.Unsatisfiable => With(own.HasConjecture ? Status.Theorem : Status.Unsatisfiable),
            Verdict.Satisfiable => With(own.HasConjecture ? Status.CounterSatisfiable : Status.Satisfiable),
            Verdict.WorkOut => Without(Status.ResourceOut),
            Verdict.MemoryOut => Without(Status.MemoryOut),
            _ => Without(Status.GaveUp),
        };

        ProverResult With(Status status)
        {
            List<Answer> answers = outcome.Solution is { } found && own.Formulas.Any(own.AsksForTerms)
                ? Answers(own, found, stop)
                : [];

            // The proof of a lone question's first answer shows the status too.
            bool hasOneGoal = answers.Count > 0 && own.Formulas.Count(input => input.IsConjecture) == 1;
            return new(problem, status, new(statistics))
            {
                Strategy = outcome.Strategy,
                Solution = hasOneGoal ? answers[0].Proof : Solution.Of(outcome.Solution, problem, own),
                Answers = answers.AsReadOnly(),
            };
        }
    }

    private List<Answer> Answers(Logic.Problem own, Logic.Solution found, CancellationToken stop)
    {
        using var enough = CancellationTokenSource.CreateLinkedTokenSource(stop);
        TimeSpan? left = (options.AnswerTimeLimit ?? options.TimeLimit * 0.9) - Stopwatch.GetElapsedTime(start);
        if (left <= TimeSpan.Zero)
            enough.Cancel();
        else if (left?.TotalMilliseconds < int.MaxValue)
            enough.CancelAfter(left.Value);
        List<Reply> replies =
            Inquiry.Run(own, () => problem.ForOneRun().Terms, found, options.MaxAnswers, OptionsFor(own), enough.Token);
        return replies.ConvertAll(reply => new Answer(
            problem.At(own.Formulas.TakeWhile(input => !ReferenceEquals(input, reply.Question)).Count()),
            reply.Proof,
            new Proof(reply.Proof, problem, reply.Problem)));
    }

    private ProverResult Without(Status status, string? reason = null) =>
        new(problem, status, new(statistics)) { Reason = reason };

    private Portfolio.ProverOptions OptionsFor(Logic.Problem own) => new()
    {
        Strategy = options.Strategy,
        Cores = options.Cores,
        WorkLimit = options.WorkLimit ?? long.MaxValue,
        LearnsGeneralClauses = options.LearnsGeneralClauses,
        Trace = options.Trace is { } trace
            ? (strategy, symbols, terms) => new TraceWriter(line => Tell(trace, line), strategy, symbols, terms)
            : null,
        Seed = options.Seed,
        MemoryBytes = options.MemoryBudget,
        BuildProof = options.BuildsSolution || own.Formulas.Any(own.IsQuestion),
        Progress = options.Progress is null ? null : Report,
        Statistics = statistics,
    };

    private void Report(string message)
    {
        if (options.Progress is { } progress)
            Tell(progress, new ProverProgress(message, new(statistics)));
    }

    private void Tell<T>(Action<T> listener, T news)
    {
        lock (callbacks)
        {
            if (!hasReturned)
                listener(news);
        }
    }
}
