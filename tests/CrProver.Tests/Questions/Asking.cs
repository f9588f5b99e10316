using CrProver.Api;
using CrProver.Tests.Checker;

namespace CrProver.Tests.Questions;

public abstract class Asking : Desk
{
    /// <summary>The answers, which the checker has accepted.</summary>
    protected static string[] Ask(string problem, int most = 1, string strategy = "auto")
    {
        ProverResult result = Solve(problem, most, strategy);
        CheckResult verdict = result.Check();
        verdict.Holds.Should().BeTrue(verdict.Message);
        return [.. result.Answers.Select(answer => answer.ToString())];
    }

    protected static ProverResult Solve(string problem, int most, string strategy = "auto") => Prover.Prove(
        Problem.Parse(problem),
        new() { MaxAnswers = most, Strategy = strategy, WorkLimit = 500_000_000, TimeLimit = null });

    protected static string Output(string problem, int most = 1)
    {
        var text = new StringWriter();
        Solve(problem, most).Write(text);
        return text.ToString();
    }
}
