using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Output.Text;

/// <summary>The sentences that explain a text's signs, and the symbols that the user did not write.</summary>
internal sealed class Legend(Signature signature, TermBank terms, Vocabulary vocabulary, MathText math)
{
    /// <summary>In characters. A longer property of a witness is left to the statement that it comes from.</summary>
    private const int LongestProperty = 240;

    public static IEnumerable<string> Of(Signature signature, IEnumerable<KeyValuePair<Symbol, string>> signs) =>
        signs.Select(sign => $"X {sign.Value} Y stands for {signature[sign.Key].Name}(X, Y).");

    /// <summary>For every name given so far, and for those that the sentences themselves need.</summary>
    public IEnumerable<string> OfNames(Func<Symbol, bool> isExplained)
    {
        for (int i = 0; i < vocabulary.Named.Count; i++)
        {
            Symbol symbol = vocabulary.Named[i];
            if (isExplained(symbol))
                continue;
            yield return vocabulary.MeaningOf(symbol) is { } meaning ? Explain(meaning)
                : vocabulary.SkolemOf(symbol) is var (step, index, names) ? ExplainWitness(step, index, names)
                : $"{vocabulary.NameOf(symbol)} is any {(signature[symbol].Kind == SymbolKind.Type ? "type" : "element")}.";
        }
    }

    private static Formula? BinderOf(Term variable, Formula formula) =>
        formula.Connective == Connective.Exists && formula.Variables.Contains(variable)
            ? formula
            : formula.Operands.Select(operand => BinderOf(variable, operand)).FirstOrDefault(found => found is not null);

    private string Explain(Meaning meaning)
    {
        var scope = new Scope(meaning.VariableNames);
        string head = math.Of(meaning.Head, scope);
        return meaning.Form == AbbreviationForm.Member
            ? $"{head} is such that {math.Of(meaning.Body, scope)}."
            : $"{head} stands for {math.Of(meaning, scope)}.";
    }

    private string ExplainWitness(FormulaStep step, int index, string[] names)
    {
        (Term variable, Term witness) = step.Skolems[index];
        var scope = new Scope(names);
        string head = math.Of(witness, scope);
        if (step.Skolems.Length > 1)
            return $"{head} is a witness for ∃{scope.NameOf(variable)}.";
        Formula binder = BinderOf(variable, ((FormulaStep)step.Parents.Single()).Formula)!;
        string name = scope.NameOf(variable);
        return SizeOf(binder) > LongestProperty
            ? $"{head} is a witness for ∃{name}."
            : $"{head} is some {name} with {math.Of(binder.Without(1, binder.Body), scope)}, if there is one.";
    }

    /// <summary>About as many characters as it takes. Printing it would give names to its symbols.</summary>
    private long SizeOf(Formula formula) =>
        formula.Connective == Connective.Atom ? 6L * terms.Size(formula.Literal.Atom) : formula.Operands.Sum(SizeOf);
}
