using CrProver.Output.Coq;
using CrProver.Output.Lean;
using CrProver.Output.ProofTerms;

namespace CrProver.Tests.Proofs;

internal static class Assistants
{
    public static Assistant Coq(Props props) => new CoqAssistant(props);

    public static Assistant Lean(Props props) => new LeanAssistant(props, "M", "Type u");

    public static void ShouldAccept(Proved[] proofs)
    {
        Coqc.ShouldAccept(Array.ConvertAll(proofs, proved => proved.Coq));
        Lean4.ShouldAccept(Array.ConvertAll(proofs, proved => proved.Lean));
    }

    /// <summary>The file that the library writes for a problem's solution.</summary>
    public static string FileFor(string problem, Api.SolutionFormat format, string strategy = "auto")
    {
        var read = Api.Problem.Read([Api.Source.FromText(problem, "M")]);
        Api.SolutionText text = Api.Prover.Prove(read, new() { Cores = 1, Strategy = strategy }).Solution.In(format);
        text.WhyTptp.Should().BeNull();
        return $"{text}";
    }
}
