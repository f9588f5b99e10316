using CrProver.Logic;

namespace CrProver.Output.Text;

/// <summary>A saturation for people: what it shows, and its clauses.</summary>
internal static class SaturationText
{
    public static void Write(TextWriter writer, Saturation saturation, Problem problem)
    {
        (Signature signature, TermBank terms) = (saturation.Signature, saturation.Terms);
        Literal[] literals = [.. saturation.Clauses.SelectMany(clause => clause)];
        IEnumerable<Symbol> used = terms.SymbolsOf(literals.Select(literal => literal.Atom));
        OrderedDictionary<Symbol, string> signs = Signs.For(signature, used, literals.All(terms.IsEquality));
        var vocabulary = new Vocabulary(signature, terms);
        var math = new MathText(signature, terms, vocabulary, signs);
        var sheet = new Sheet();
        foreach (Literal[] clause in saturation.Clauses)
            sheet.AddNumbered(0, math.Of(MathText.Implication(clause, literal => literal.IsPositive), new Scope()));

        string[] goals = [.. problem.Formulas.Where(input => input.IsConjecture).Select(input => input.Name)];
        ProofText.WriteParagraph(writer, Legend.Of(signature, signs));
        writer.Write(goals switch
        {
            [] => "The statements have a model, which may be infinite.\n",
            [string goal] => $"The axioms have a model in which {goal} is false. It may be infinite.\n",
            _ => $"The axioms have a model in which one of {MathText.List(goals)} is false. It may be infinite.\n",
        });
        writer.Write(saturation.Clauses.Count == 0
            ? "No clause is left once those that can always be made true are set aside.\n"
            : "A model of these clauses gives one, and no inference among them gives anything new.\n");
        if (vocabulary.Named.Count > 0)
        {
            string names = MathText.List(vocabulary.Named.ConvertAll(vocabulary.NameOf));
            writer.Write($"The prover brought in {names}, to name a witness, a term or a part of a formula.\n");
        }
        writer.Write(saturation.Clauses.Count == 0 ? "" : "\n");
        sheet.Write(writer);
    }
}
