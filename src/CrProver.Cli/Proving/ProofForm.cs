using CrProver.Logic;
using CrProver.Models;
using CrProver.Models.Numeric;
using CrProver.Proofs;
using CrProver.Proofs.Forms;
using CrProver.Tptp;

namespace CrProver.Cli.Proving;

/// <summary>The values of <c>--proof</c>, and the writer that each chooses for a solution.</summary>
internal static class ProofForm
{
    public const string Tptp = "tptp", Tptp1 = "tptp1", None = "none";
    public const string SaturationKind = "Saturation";

    public static string[] Names => [Tptp, "cr", "sequent", "cnd", "coq", "dot", Tptp1, None];

    /// <summary>Whether <c>crprove check</c> reads that form.</summary>
    public static bool IsCheckable(string form) => form is Tptp or Tptp1;

    public static SolutionText Of(Solution solution, string form, Problem problem) => (solution, form) switch
    {
        (Refutation proof, Tptp) => new("CNFRefutation", IsTptp: true, text => TstpWriter.Write(text, proof)),
        (Refutation proof, Tptp1) =>
            new("CNFRefutation", IsTptp: true, text => TstpWriter.Write(text, proof, SolutionFormat.One)),
        (Refutation proof, "cr") => new("Proof", IsTptp: false, text => CrWriter.Write(text, proof)),
        (Refutation proof, "sequent") => new("Proof", IsTptp: false, text => SequentWriter.Write(text, proof)),
        (Refutation proof, "cnd") => new("Proof", IsTptp: false, text => CndWriter.Write(text, proof)),
        (Refutation proof, "coq") => new("Proof", IsTptp: false, text => CoqWriter.Write(text, proof, problem)),
        (Refutation proof, "dot") => new("Proof", IsTptp: false, text => DotWriter.Write(text, proof)),
        (FiniteModel model, "cr" or "sequent" or "cnd") =>
            new("FiniteModel", IsTptp: false, text => ModelWriter.WriteTables(text, model)),
        (FiniteModel model, _) => new("FiniteModel", IsTptp: true, text => ModelWriter.Write(text, model)),
        (NumericModel model, "cr" or "sequent" or "cnd") =>
            new("Model", IsTptp: false, new NumericModelWriter(model).WriteValues),
        (NumericModel model, _) => new("Model", IsTptp: true, new NumericModelWriter(model).Write),
        (Saturation clauses, _) => new(SaturationKind, IsTptp: true, text => TstpWriter.Write(text, clauses)),
        _ => throw new ArgumentException($"no form '{form}' for this solution", nameof(form)),
    };

    /// <summary>The usual ending of a file that holds a solution in that form.</summary>
    public static string Extension(string form) => form switch
    {
        Tptp or Tptp1 => ".s",
        "coq" => ".v",
        "dot" => ".dot",
        _ => ".txt",
    };
}

/// <param name="Kind">Its name in the SZS ontology of data forms.</param>
internal sealed record SolutionText(string Kind, bool IsTptp, Action<TextWriter> Write)
{
    public void WriteDelimited(TextWriter writer, string problemName)
    {
        writer.WriteLine($"% SZS output start {Kind} for {problemName}");
        Write(writer);
        writer.WriteLine($"% SZS output end {Kind} for {problemName}");
    }
}
