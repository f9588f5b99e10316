using System.Text;
using CrProver.Logic;

namespace CrProver.Proofs.Forms.Coq;

/// <summary>
/// The Coq section that holds the refutation. Whatever a text mentions is declared while that text is made, so it
/// stands before the text. The symbols and hypotheses that the proof uses are the fields of one record: each variable
/// of a section would slow every lemma down, and become an argument wherever a lemma is cited.
/// </summary>
internal sealed class Section(Refutation refutation, Props props)
    : CoqText(refutation.Signature, refutation.Terms)
{
    private readonly Dictionary<Symbol, FormulaStep> definitions = refutation.Steps.OfType<FormulaStep>()
        .Where(step => step.Rule == FormulaRule.Definition)
        .DistinctBy(SymbolOf(refutation.Terms))
        .ToDictionary(SymbolOf(refutation.Terms));

    private readonly Dictionary<Symbol, string> symbols = [];
    private readonly Dictionary<Prop, string> abbreviations = [];
    private readonly OrderedDictionary<string, string> fields = new() { ["U"] = "Type", ["inhabitant"] = "U" };
    private readonly CoqText unabbreviated = new(refutation.Signature, refutation.Terms);
    private readonly StringBuilder sentences = new();
    private Dictionary<Symbol, Choice>? skolems;
    private int lemmas;

    /// <summary>Of each Skolemisation.</summary>
    public Dictionary<FormulaStep, List<Choice>> Choices { get; } = refutation.Steps.OfType<FormulaStep>()
        .Where(step => step.Rule == FormulaRule.Skolemize)
        .ToDictionary(step => step, step => Skolemization.ChoicesOf(step, props));

    /// <summary>The record, from values that have its fields' names.</summary>
    public string Given => $"(Given.make {string.Join(' ', fields.Keys)})";

    public bool Assumes(string hypothesis) => fields.ContainsKey(hypothesis);

    /// <summary>Declares a hypothesis, unless it has been, and returns its name.</summary>
    public string Assume(string name, Prop statement) =>
        Assumes(name) ? name : AddField(name, Of(statement), unabbreviated.Of(statement));

    /// <param name="root">The lemma that concludes <c>False</c>.</param>
    public void Write(TextWriter writer, string root)
    {
        writer.WriteLine("Module Given.");
        writer.WriteLine("Local Set Primitive Projections.");
        writer.WriteLine("Record all := make {");
        foreach ((string name, string type) in fields)
            writer.WriteLine($"  {name} : {type};");
        writer.WriteLine("}.");
        writer.WriteLine("End Given.");
        writer.WriteLine();
        writer.WriteLine("Section Refutation.");
        writer.WriteLine("Variable given : Given.all.");
        writer.WriteLine("Definition U := Given.U given.");
        writer.WriteLine("Definition inhabitant : U := Given.inhabitant given.");
        writer.Write(sentences);
        writer.WriteLine($"Lemma refutation : False. Proof using given. exact {root}. Qed.");
        writer.WriteLine("End Refutation.");
    }

    /// <summary>Writes a lemma, and returns its name.</summary>
    /// <param name="type">Its binders, a colon, and what it concludes.</param>
    public string Lemma(string type, string proof)
    {
        string name = $"s{++lemmas}";
        Add($"Lemma {name}{type}. Proof (\n  {proof}).");
        return name;
    }

    /// <summary>The predicate <c>fun Y => A</c> of an existential formula.</summary>
    public string PredicateOf(Prop existential) => $"(fun {Of(existential.Term)} : U => {Of(existential.Body)})";

    protected override string NameOf(Symbol symbol)
    {
        if (symbols.TryGetValue(symbol, out string? name))
            return name;
        symbols[symbol] = name = base.NameOf(symbol);
        if (!Signature[symbol].IsIntroduced)
            return AddField(name, TypeOf(Signature[symbol]), TypeOf(Signature[symbol]));
        Add($"Definition {name}{DefinitionOf(symbol)}.");
        return name;
    }

    protected override StringBuilder Append(StringBuilder text, Prop prop)
    {
        if (!prop.IsHeavy)
            return base.Append(text, prop);
        if (!abbreviations.TryGetValue(prop, out string? abbreviation))
        {
            StringBuilder body = base.Append(new StringBuilder(), prop);
            string name = $"F{abbreviations.Count + 1}";
            Add($"Definition {name}{Binders(prop.FreeVariables(Terms))} : Prop := {body}.");
            abbreviations[prop] = abbreviation = name + Arguments(prop.FreeVariables(Terms));
        }
        return text.Append(abbreviation);
    }

    /// <summary>Adds a finished sentence. Making its text may have added others.</summary>
    private void Add(string sentence) => sentences.AppendLine(sentence);

    private string AddField(string name, string type, string typeInRecord)
    {
        fields.Add(name, typeInRecord);
        Add($"Definition {name} : {type} := Given.{name} given.");
        return name;
    }

    private static Func<FormulaStep, Symbol> SymbolOf(TermBank terms) =>
        step => step.NewSymbol ?? terms.Head(Component.Of(step).Name.Atom);

    /// <summary>A symbol whose introduction the proof does not cite may mean anything.</summary>
    private string DefinitionOf(Symbol symbol)
    {
        SymbolInfo info = Signature[symbol];
        skolems ??= Choices.Values.SelectMany(choices => choices).ToDictionary(choice => Terms.Head(choice.Witness));
        if (skolems.TryGetValue(symbol, out Choice? choice))
        {
            string binders = Binders([.. Terms.Arguments(choice.Witness)]);
            return $"{binders} : U := epsilon (inhabits inhabitant) {PredicateOf(choice.Existential)}";
        }
        if (!definitions.TryGetValue(symbol, out FormulaStep? step))
        {
            string value = info.Kind == SymbolKind.Predicate ? "True" : "inhabitant";
            return $"{Binders([.. Enumerable.Range(0, info.Arity).Select(Term.Variable)])} := {value}";
        }
        Prop definition = props.Of(step.Formula);
        while (definition.IsQuantified)
            definition = definition.Body;
        if (definition.Connective == Connective.Iff)
            return $"{Binders([.. Terms.Arguments(definition.Left.Term)])} : Prop := {Of(definition.Right)}";
        Term[] sides = [.. Terms.Arguments(definition.Term)];
        return $" : U := {Of(Terms.Head(sides[0]) == symbol ? sides[1] : sides[0])}";
    }
}
