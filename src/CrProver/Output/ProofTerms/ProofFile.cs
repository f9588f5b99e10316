using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Output.ProofTerms;

/// <summary>A file for a proof assistant, whose last theorem is the problem as it was stated.</summary>
/// <param name="newAssistant">Makes one for each try at the file.</param>
internal sealed class ProofFile(Refutation refutation, Problem problem, Func<Props, Assistant> newAssistant)
{
    private readonly Props props = new(refutation.Signature, refutation.Terms);

    /// <summary>Whether the assistant has all the numbers that the steps compute with.</summary>
    public bool CanComputeAll() => refutation.Steps.OfType<ClauseStep>()
        .Where(step => step.Rule is Rule.Arithmetic or Rule.ArithmeticAxiom).All(newAssistant(props).CanProve);

    public void Write(TextWriter writer)
    {
        Assistant assistant = newAssistant(props);
        var statement = new Statement(assistant, problem);
        (string lemmas, string? proof) = ("", DirectProof.Of(refutation, problem, statement));
        if (proof is null)
        {
            statement = new Statement(assistant = newAssistant(props), problem);
            var section = new GivenSection(assistant, refutation, statement);
            string root = new StepLemmas(section, statement).Prove(refutation);
            lemmas = section.Close(root);
            proof = problem.HasConjecture
                ? $"by_contradiction (fun {statement.Negation.Name} => {section.Contradiction})"
                : section.Contradiction;
        }
        Theorem theorem = statement.Close();
        assistant.Write(writer, lemmas, "problem", $"{theorem.Binders}\n  : {theorem.Conclusion}", proof);
    }
}
