using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Output.ProofTerms;

/// <summary>
/// The part of a file that holds a refutation. The symbols that it uses are the fields of one record, and the
/// hypotheses those of another. As variables of their own, each would slow every lemma down, and become an argument
/// wherever a lemma is cited.
/// </summary>
internal sealed class GivenSection(Assistant assistant, Refutation refutation, Statement statement)
    : Development(assistant, assistant.Scopes)
{
    private readonly ILookup<Symbol, FormulaStep> definitions = refutation.Steps.OfType<FormulaStep>()
        .Where(step => step.Rule == FormulaRule.Definition)
        .ToLookup(step => step.NewSymbol ?? refutation.Terms.Head(Component.Of(step).Name.Atom));

    private readonly List<Field> symbols = [];
    private readonly OrderedDictionary<string, Field> hypotheses = [];
    private readonly Syntax withinRecord = new(assistant);
    private Dictionary<Symbol, Choice>? skolems;

    /// <summary>Of each Skolemisation.</summary>
    public Dictionary<FormulaStep, List<Choice>> Choices { get; } = refutation.Steps.OfType<FormulaStep>()
        .Where(step => step.Rule == FormulaRule.Skolemize)
        .ToDictionary(step => step, step => Skolemization.ChoicesOf(step, assistant.Props));

    /// <summary>A term of the type <c>False</c>, from the theorem's own symbols and hypotheses.</summary>
    public string Contradiction =>
        $"refutation _ (@Assumed.make (Given.make{ValuesOf(Given)}){ValuesOf(hypotheses.Values)})";

    private Field[] Given => [.. Assistant.Unnamed.Select(one => new Field(one.Key, one.Value, one.Key)), .. symbols];

    /// <summary>A proof of one of the problem's axioms.</summary>
    public string Assume(InputFormula axiom) => Assume(statement.HypothesisFor(axiom), Props.Of(axiom));

    /// <summary>A proof of something that the problem takes for granted, which becomes a hypothesis too.</summary>
    public string Assume(string stem, Prop fact) => Assume(statement.HypothesisFor(stem, fact), fact);

    public string Assume(Hypothesis hypothesis, Prop claim)
    {
        if (!hypotheses.ContainsKey(hypothesis.Key))
            hypotheses[hypothesis.Key] = new Field(hypothesis.Key, Of(claim), hypothesis.Name);
        return Assistant.Scopes.Assumed.Prefix + hypothesis.Key;
    }

    /// <param name="root">The lemma that concludes <c>False</c>.</param>
    public string Close(string root) =>
        Assistant.Refutation(new(Given, AllDefinitions), new([.. hypotheses.Values], AllLemmas), root);

    protected override string Declare(Symbol symbol)
    {
        string name = base.Declare(symbol);
        if (!statement.IsOfProblem(symbol))
            return Define(name, DefinitionOf(symbol));

        // That declares the sorts first. Within the record they go by their bare names.
        TypeOf(Signature[symbol]);
        symbols.Add(new Field(name, withinRecord.TypeOf(Signature[symbol]), statement.Text.NameOf(symbol)));
        return Cite(name);
    }

    private static string ValuesOf(IEnumerable<Field> fields) => string.Concat(fields.Select(one => $" {one.Value}"));

    /// <summary>A symbol whose introduction the proof does not cite may mean anything.</summary>
    private string DefinitionOf(Symbol symbol)
    {
        var meanings = new Definitions(this);
        skolems ??= Choices.Values.SelectMany(choices => choices).ToDictionary(choice => Terms.Head(choice.Witness));
        if (skolems.TryGetValue(symbol, out Choice? choice))
            return meanings.Meaning(choice.Witness, $"choose{PartsOf(choice.Existential)}");
        if (definitions[symbol].FirstOrDefault() is { } step)
            return meanings.Meaning(symbol, step.Formula, step.Abbreviation?.Form);
        Term head = Terms.Make(symbol, Term.Variables(Signature[symbol].Arity));
        bool isPredicate = Signature[symbol].Kind == SymbolKind.Predicate;
        return meanings.Meaning(head, isPredicate ? "True" : Of(Props.InhabitantOf(Props.Typing.TypeOf(head))));
    }
}
