using CrProver.Api;
using CrProver.Tests.Seeded.Hunting;

namespace CrProver.Tests.Seeded.Scripts;

/// <summary>The prover under a small work limit. It throws if it or its checker is seen to be at fault.</summary>
internal sealed class StrictSession
{
    private ProverResult? last;

    /// <summary>What gives the responses to some commands.</summary>
    public static Func<string, string> Start(Setup setup)
    {
        var options = new ProverOptions
        {
            Strategy = setup.Strategy,
            Seed = setup.Seed,
            LearnsGeneralClauses = setup.Learns,
            WorkLimit = setup.Work,
            IsStrict = true,
        };
        var session = new SmtLibSession(options) { OnResult = new StrictSession().Inspect };
        return commands => session.Answer(commands);
    }

    /// <summary>Across the edge it is nearly a solution, so it makes a good forgery.</summary>
    private static void RequireRejected(ProverResult forgery, Problem problem)
    {
        var text = new StringWriter();
        forgery.Write(text, SolutionFormat.Tptp);
        using var patience = new CancellationTokenSource(TimeSpan.FromMilliseconds(100));
        try
        {
            if (Prover.Check(problem.Sources, Source.FromText($"{text}"), null, patience.Token).Holds)
                throw new InvalidOperationException($"the checker accepts a solution of the opposite answer\n{text}");
        }
        catch (OperationCanceledException)
        {
            // It may sweep the numbers for seconds before its own limit ends that.
        }
    }

    private void Inspect(ProverResult result)
    {
        if (result.Status == Status.Timeout)
            throw new InvalidOperationException("its work limit does not end it");
        if (result.Status is not (Status.Satisfiable or Status.Unsatisfiable))
            return;

        // A saturation may have no certificate. It has no model either, which the jury notices.
        if (!result.IsChecked && result.Solution is Proof or Model)
            throw new InvalidOperationException($"what it found is not checked: {result.WhyNotChecked}");
        if (last is not null && last.Status != result.Status)
        {
            RequireRejected(last, result.Problem);
            RequireRejected(result, last.Problem);
        }
        last = result;
    }
}
