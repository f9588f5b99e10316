using System.Text;
using CrProver.Logic;

namespace CrProver.Proofs.Forms.Coq;

/// <summary>
/// The Coq section that holds the refutation. Whatever a text mentions is declared while that text is made, so it
/// stands before the text, and the section holds only what the proof uses: each entry slows every later lemma down.
/// </summary>
internal sealed class Section(TextWriter writer, Refutation refutation, Props props)
    : CoqText(refutation.Signature, refutation.Terms)
{
    private readonly Dictionary<Symbol, FormulaStep> introductions = refutation.Steps.OfType<FormulaStep>()
        .Where(step => step.Rule is FormulaRule.Definition or FormulaRule.Skolemize)
        .DistinctBy(SymbolOf(refutation.Terms))
        .ToDictionary(SymbolOf(refutation.Terms));

    private readonly Dictionary<Symbol, string> symbols = [];
    private readonly Dictionary<Prop, string> abbreviations = [];
    private readonly List<string> parameters = ["U", "inhabitant"];
    private readonly HashSet<string> hypotheses = [];
    private int lemmas;

    /// <summary>The variables and hypotheses, in the order in which the closed section abstracts over them.</summary>
    public IReadOnlyList<string> Parameters => parameters;

    public bool Assumes(string hypothesis) => hypotheses.Contains(hypothesis);

    /// <summary>Declares a hypothesis, unless it has been, and returns its name.</summary>
    public string Assume(string name, string statement)
    {
        if (hypotheses.Add(name))
        {
            writer.WriteLine($"Hypothesis {name} : {statement}.");
            parameters.Add(name);
        }
        return name;
    }

    /// <summary>Writes a lemma, and returns its name.</summary>
    /// <param name="type">Its binders, a colon, and what it concludes.</param>
    public string Lemma(string type, string proof)
    {
        string name = $"s{++lemmas}";
        writer.WriteLine($"Lemma {name}{type}. Proof (\n  {proof}).");
        return name;
    }

    /// <summary>The predicate <c>fun Y => A</c> of an existential formula.</summary>
    public string PredicateOf(Prop existential) => $"(fun {Of(existential.Term)} : U => {Of(existential.Body)})";

    protected override string NameOf(Symbol symbol)
    {
        if (symbols.TryGetValue(symbol, out string? name))
            return name;
        symbols[symbol] = name = base.NameOf(symbol);
        if (Signature[symbol].IsIntroduced)
        {
            writer.WriteLine($"Definition {name}{DefinitionOf(symbol)}.");
            return name;
        }
        writer.WriteLine($"Variable {name} : {TypeOf(Signature[symbol])}.");
        parameters.Add(name);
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
            writer.WriteLine($"Definition {name}{Binders(prop.FreeVariables(Terms))} : Prop := {body}.");
            abbreviations[prop] = abbreviation = name + Arguments(prop.FreeVariables(Terms));
        }
        return text.Append(abbreviation);
    }

    private static Func<FormulaStep, Symbol> SymbolOf(TermBank terms) =>
        step => step.NewSymbol ?? terms.Head(Component.Of(step).Name.Atom);

    private static Prop? FirstExistential(Prop prop) =>
        prop.Connective == Connective.Exists
            ? prop
            : prop.Operands.Select(FirstExistential).FirstOrDefault(p => p is not null);

    /// <summary>A symbol whose introduction the proof does not cite may mean anything.</summary>
    private string DefinitionOf(Symbol symbol)
    {
        SymbolInfo info = Signature[symbol];
        if (!introductions.TryGetValue(symbol, out FormulaStep? step))
        {
            string value = info.Kind == SymbolKind.Predicate ? "True" : "inhabitant";
            return $"{Binders([.. Enumerable.Range(0, info.Arity).Select(Term.Variable)])} := {value}";
        }
        if (step.Rule == FormulaRule.Skolemize)
        {
            string predicate = PredicateOf(FirstExistential(props.Of(((FormulaStep)step.Parents.First()).Formula))!);
            string binders = Binders([.. Terms.Arguments(step.Skolem.Witness)]);
            return $"{binders} : U := epsilon (inhabits inhabitant) {predicate}";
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
