using CrProver.Logic;
using CrProver.Search.FiniteModels.Numeric;

namespace CrProver.Output.Text;

/// <summary>The symbols of a model with numbers, datatypes or arrays: each with its exceptions, and then its rule.</summary>
internal sealed class DefinitionLines(NumericModel model, MathText math)
{
    private readonly TermBank terms = model.Terms;

    private readonly Comparer<Term[]> byRanks = Comparer<Term[]>.Create((one, other) =>
        Array.ConvertAll(one, model.Values.Rank).AsSpan().SequenceCompareTo(Array.ConvertAll(other, model.Values.Rank)));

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
        foreach (SymbolDefinition definition in model.Needed(_ => false)
            .OrderBy(model.IsPartial).ThenBy(definition => definition.Parameters.Length > 0))
        {
            foreach (string line in LinesOf(definition))
                writer.Write($"{line}\n");
        }
    }

    private IEnumerable<string> LinesOf(SymbolDefinition definition)
    {
        var scope = new Scope();
        string head = math.Of(definition.Head, scope);
        foreach ((Term[] row, Term value) in definition.Rows.OrderBy(row => row.Key, byRanks))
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
        _ => $"({string.Concat(body.Cases().Cases.Select(
            choice => $"if {math.Of(choice.Condition, scope)} then {Of(choice.Then, scope)} else "))}{Of(body.Cases().Last, scope)})",
    };
}
