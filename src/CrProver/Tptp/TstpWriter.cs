using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Tptp;

/// <summary>Refutations and clause sets as TPTP statements. <c>docs/proof-format.md</c> describes the format.</summary>
internal static class TstpWriter
{
    public static void Write(TextWriter writer, Refutation refutation, SolutionFormat format = SolutionFormat.Two) =>
        new DerivationWriter(writer, refutation, format).Write();

    public static void Write(TextWriter writer, Saturation saturation)
    {
        var text = new TptpText(saturation.Signature, saturation.Terms);
        for (int i = 0; i < saturation.Clauses.Count; i++)
            writer.Write($"cnf(c{i + 1},plain,{text.Of(saturation.Clauses[i])}).\n");
    }

    /// <summary>A comment names the statement that the clauses below it come from.</summary>
    public static void Write(TextWriter writer, ClauseForm form)
    {
        var text = new TptpText(form.Signature, form.Terms);
        for (int i = 0; i < form.Clauses.Count; i++)
        {
            InputClause clause = form.Clauses[i];
            if (i == 0 || !ReferenceEquals(clause.Source, form.Clauses[i - 1].Source))
                writer.Write($"% from {clause.Source.Name}\n");
            string role = clause.IsGoal ? "negated_conjecture" : "axiom";
            writer.Write($"cnf(c{i + 1},{role},{text.Of(clause.Literals)}).\n");
        }
    }
}

internal enum SolutionFormat
{
    /// <summary>Bindings stand in the parent lists, which GDV refuses, and a leaf where it is first used.</summary>
    One = 1,

    /// <summary>A parent list holds names alone, and the input's leaves come first, as they were written.</summary>
    Two,
}
