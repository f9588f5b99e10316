using CrProver.Api;

namespace CrProver.Tests.Quantifiers;

internal static class Verdicts
{
    /// <summary>What a strategy finds within a second of work. The checker must have accepted it.</summary>
    public static ProverResult Checked(string problem, string strategy = "auto", Action<string> trace = null)
    {
        var options = new ProverOptions { Strategy = strategy, Cores = 1, WorkLimit = 50_000_000, Trace = trace };
        ProverResult result = Prover.Prove(Problem.Parse(problem), options);
        result.IsChecked.Should().BeTrue($"{result.Status} should be a checked verdict for {problem}");
        return result;
    }

    public static string Printed(this ProverResult result, SolutionFormat format = SolutionFormat.Tptp)
    {
        using var text = new StringWriter();
        result.Write(text, format);
        return text.ToString();
    }
}
