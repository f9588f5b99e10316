using CrProver.Logic;

namespace CrProver.Output.Text;

/// <summary>The sentences that explain a text's signs, and the symbols that the user did not write.</summary>
internal sealed class Legend(Signature signature, TermBank terms, Vocabulary vocabulary, MathText math)
{
    /// <summary>In symbols. A larger property of witnesses is left to the statement that it comes from.</summary>
    private const int LargestProperty = 40;

    public static IEnumerable<string> Of(Signature signature, IEnumerable<KeyValuePair<Symbol, string>> signs) =>
        signs.Select(sign => $"X {sign.Value} Y stands for {signature[sign.Key].Name}(X, Y).");

    /// <summary>For every name given so far, and for those that the sentences themselves need.</summary>
    /// <param name="explained">Symbols that the text brings in elsewhere.</param>
    public IEnumerable<string> OfNames(IEnumerable<Symbol> explained)
    {
        HashSet<Symbol> done = [.. explained];
        int symbols = 0, shorthands = 0;
        while (symbols < vocabulary.Named.Count || shorthands < vocabulary.Shorthands.Count)
        {
            if (symbols == vocabulary.Named.Count)
            {
                (Term term, string name) = vocabulary.Shorthands.GetAt(shorthands++);
                yield return $"{name} stands for {math.Spelt(term)}.";
                continue;
            }
            Symbol symbol = vocabulary.Named[symbols++];
            if (!done.Add(symbol))
                continue;
            Witnesses? group = vocabulary.WitnessesWith(symbol);
            done.UnionWith(group?.Skolems.Select(skolem => terms.Head(skolem.Witness)) ?? []);
            string kind = signature[symbol].Kind == SymbolKind.Type ? "type" : "element";
            yield return group is not null ? Explain(group)
                : vocabulary.MeaningOf(symbol) is { } meaning ? Explain(meaning)
                : $"{vocabulary.NameOf(symbol)} is any {kind}.";
        }
    }

    private string Explain(Meaning meaning)
    {
        var scope = new Scope(meaning.VariableNames);
        string head = math.Of(meaning.Head, scope);
        return meaning.Form == AbbreviationForm.Member
            ? $"{head} is such that {math.Of(meaning.Body, scope)}."
            : $"{head} stands for {math.Of(meaning, scope)}.";
    }

    private string Explain(Witnesses group)
    {
        string[] names = vocabulary.Origins!.VariableNamesOf(group.First);
        var scope = new Scope(names);
        string heads = MathText.List(group.Skolems.ConvertAll(skolem => math.Of(skolem.Witness, scope)));
        if (group.Property() is { } property && SizeOf(property) <= LargestProperty)
            return $"Choose {heads} with {math.Of(property, scope.Within(group.Skolems))}, if possible.";
        string variables = MathText.List(group.Skolems.ConvertAll(skolem => scope.NameOf(skolem.Variable)));
        return $"Choose {heads} for {variables} in {vocabulary.Origins.SourceOf(group.First)}.";
    }

    private long SizeOf(Formula formula) =>
        formula.Connective == Connective.Atom ? terms.Size(formula.Literal.Atom) : formula.Operands.Sum(SizeOf);
}
