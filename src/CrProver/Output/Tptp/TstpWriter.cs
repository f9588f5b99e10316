using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Output.Tptp;

/// <summary>Refutations and clause sets as TPTP statements. <c>docs/proof-format.md</c> describes the format.</summary>
internal static class TstpWriter
{
    public static void Write(TextWriter writer, Refutation refutation, SolutionFormat format = SolutionFormat.Two) =>
        new DerivationWriter(refutation, format).Write(writer);

    public static void Write(TextWriter writer, Saturation saturation) => WriteClauses(
        writer, saturation.Signature, saturation.Terms, saturation.Clauses.Select(clause => ("", "plain", clause)));

    /// <summary>A comment names the statement that the clauses below it come from.</summary>
    public static void Write(TextWriter writer, ClauseForm form) =>
        WriteClauses(writer, form.Signature, form.Terms, form.Clauses.Select((clause, i) => (
            i > 0 && ReferenceEquals(clause.Source, form.Clauses[i - 1].Source) ? "" : $"% from {clause.Source.Name}\n",
            clause.IsGoal ? "negated_conjecture" : "axiom",
            clause.Literals)));

    private static void WriteClauses(
        TextWriter writer, Signature signature, TermBank terms,
        IEnumerable<(string Comment, string Role, Literal[] Literals)> clauses)
    {
        var declarations = new UsedDeclarations(signature, new TptpText(signature, terms)) { StatesDatatypes = true };
        declarations.Write(writer, clauses.Select(
            (clause, i) => $"{clause.Comment}{declarations.Stated($"c{i + 1}", clause.Role, clause.Literals)}).\n"));
    }
}

internal enum SolutionFormat
{
    /// <summary>Bindings stand in the parent lists, which GDV refuses, and a leaf where it is first used.</summary>
    One = 1,

    /// <summary>A parent list holds names alone, and the input's leaves come first, as they were written.</summary>
    Two,

    /// <summary>As format 2, with one Skolem symbol a step, and constants for a typed model's elements.</summary>
    Three,
}
