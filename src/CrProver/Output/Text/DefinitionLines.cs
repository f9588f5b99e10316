using CrProver.Logic;
using CrProver.Search.FiniteModels.Numeric;

namespace CrProver.Output.Text;

/// <summary>The symbols of a model with numbers or structures: for each its exceptions, and then its rule.</summary>
internal sealed class DefinitionLines(NumericModel model, Vocabulary vocabulary, MathText math)
{
    private static readonly Comparer<(Rational, int)[]> ByMembers =
        Comparer<(Rational, int)[]>.Create((one, other) => one.AsSpan().SequenceCompareTo(other));

    private readonly TermBank terms = model.Terms;

    public void Write(TextWriter writer)
    {
        List<string> domains =
        [
            .. from sort in model.Values.Domains.Sizes.Keys
               where sort != model.Signature.Types?.Boolean
               let elements = model.Values.Elements(sort).Select(element => math.Of(element, new Scope()))
               select $"domain of {math.Of(sort, new Scope())}: {string.Join(", ", elements)}",
        ];
        ProofText.WriteParagraph(writer, domains);
        foreach (SymbolDefinition definition in model.Needed(IsStatedByAxiom)
            .OrderBy(model.IsPartial).ThenBy(definition => definition.Parameters.Length > 0))
        {
            foreach (string line in IsStatedByAxiom(definition) ? [Axiom(definition.Source!)] : LinesOf(definition))
                writer.Write($"{line}\n");
        }
    }

    /// <summary>The user's own text then needs none of the reader's abbreviations.</summary>
    private static bool IsStatedByAxiom(SymbolDefinition definition) => definition.Source?.Text is not null;

    private string Axiom(InputFormula input)
    {
        vocabulary.AddAbbreviationsOf(input);
        return math.Of(input);
    }

    private IEnumerable<string> LinesOf(SymbolDefinition definition)
    {
        var scope = new Scope();
        string head = math.Of(definition.Head, scope);
        foreach ((Term[] row, Term value) in definition.Rows.OrderBy(row => Ranks(row.Key), ByMembers))
        {
            Term applied = Substitution.Of(definition.Parameters.Zip(row)).Apply(terms, definition.Head);
            yield return $"{math.Of(applied, scope)} {Is(Body.Of(value), scope)}";
        }
        (List<Body.Choice> cases, Body last) = definition.Otherwise.Cases();
        foreach ((int index, Body.Choice choice) in cases.Index())
        {
            string otherwise = index + definition.Rows.Count > 0 ? "otherwise " : "";
            yield return $"{head} {Is(choice.Then, scope)} {otherwise}if {math.Of(choice.Condition, scope)}";
        }
        yield return $"{head} {Is(last, scope)}{(cases.Count + definition.Rows.Count > 0 ? " otherwise" : "")}";
    }

    private (Rational, int)[] Ranks(Term[] row) => Array.ConvertAll(row, model.Values.Rank);

    private string Is(Body body, Scope scope) => body switch
    {
        Body.OfFormula({ Connective: Connective.Atom } truth) when truth.Literal.Atom == Term.Truth =>
            $"is {Of(body, scope)}",
        Body.OfFormula => $"↔ {Of(body, scope)}",
        _ => $"= {Of(body, scope)}",
    };

    private string Of(Body body, Scope scope) => body switch
    {
        Body.OfTerm(Term term) => math.Of(term, scope),
        Body.OfFormula(Formula formula) => math.Of(formula, scope),
        Body.Member(Term tuple, int place) => $"member {place + 1} of {math.Of(tuple, scope)}",
        _ => $"({string.Concat(body.Cases().Cases.Select(each => Start(each, scope)))}{Of(body.Cases().Last, scope)})",
    };

    private string Start(Body.Choice choice, Scope scope) =>
        $"if {math.Of(choice.Condition, scope)} then {Of(choice.Then, scope)} else ";
}
