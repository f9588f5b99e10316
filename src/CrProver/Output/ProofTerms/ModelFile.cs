using CrProver.Logic;
using CrProver.Output.Text;
using CrProver.Search.FiniteModels;

namespace CrProver.Output.ProofTerms;

/// <summary>
/// A file for a proof assistant that defines a finite model. Its last theorem is the negation of what a proof's file
/// would state: the conjecture does not follow, or if there is none, the axioms do not contradict each other.
/// </summary>
internal sealed class ModelFile
{
    private readonly FiniteStructure structure;
    private readonly Problem problem;
    private readonly Abbreviation[] abbreviations;

    public ModelFile(FiniteModel model, Problem problem)
    {
        List<string> NamesOf(Term type) => [.. Enumerable.Range(0, model.SizeOf(type)).Select(i => $"element{i}")];
        (this.problem, structure) = (problem, new FiniteStructure(model, NamesOf, problem.Formulas));
        abbreviations = [.. problem.Formulas.SelectMany(input => input.Abbreviations).Distinct()];
    }

    /// <summary>Not if the table of an <c>$ite</c>, a <c>$let</c> or a formula as a term would be huge.</summary>
    public bool CanBeWritten => structure.KnowsAbbreviations;

    public void Write(TextWriter writer, Func<Props, Assistant> newAssistant)
    {
        Assistant assistant = newAssistant(new Props(structure.Signature, structure.Terms));
        Props props = assistant.Props;
        InputFormula[] inputs = [.. Definitions(), .. DistinctObjects(), .. problem.Formulas.Select(Unabbreviated)];
        var statement = new Statement(assistant, problem with { Formulas = inputs })
        {
            Auxiliaries = [.. abbreviations.Select(one => one.Symbol)],
        };
        ILookup<bool, InputFormula> byRole = inputs.ToLookup(input => input.IsConjecture);
        foreach (InputFormula axiom in byRole[false])
            statement.HypothesisFor(axiom);
        Theorem theorem = statement.Close();

        var tables = new Tables(assistant, structure);
        var evaluation = new Reflection(tables);
        string[] arguments =
        [
            .. assistant.Unnamed.Keys, .. theorem.Symbols.Select(tables.NameOf),
            .. byRole[false].Select(axiom => evaluation.Prove(props.Of(axiom))),
        ];
        string proof = $"follows {string.Join(' ', arguments)}";
        if (props.Join(Connective.And, [.. byRole[true].Select(props.Of)]) is var goal && problem.HasConjecture)
            proof = $"{evaluation.Prove(props.Not(goal))} ({proof})";
        Signs signs = assistant.Signs;
        string all = theorem.Binders == "" ? "" : $"{signs.ForAll}{theorem.Binders},\n  ";
        (string lemmas, string type) = (tables.AllDefinitions + tables.AllLemmas, $"({all}{theorem.Conclusion})");
        assistant.Write(writer, lemmas, "counterexample", $" : {signs.Not}{type}", $"fun follows => {proof}");
    }

    private static InputFormula Unabbreviated(InputFormula input) => input with { Abbreviations = [] };

    private static InputFormula Axiom(string name, Formula formula) => new(name, Role.Axiom, "", null, formula, []);

    /// <summary>
    /// A classical <c>if</c> cannot be evaluated. So each abbreviation is one more symbol, and its definition, which
    /// determines it, one more axiom.
    /// </summary>
    private IEnumerable<InputFormula> Definitions() => abbreviations.Select(one => Axiom("definition", one.Definition));

    /// <summary>A proof states only the pairs that it needs, but a model has to keep them all apart.</summary>
    private IEnumerable<InputFormula> DistinctObjects() =>
        from symbol in FiniteModel.DistinctObjects(problem.Signature)
        group structure.Terms.Make(symbol) by problem.Signature[symbol].ResultType() into alike
        where alike.Count() > 1 && alike.Key != problem.Signature.Types?.Boolean
        select Axiom("distinct", Formula.Distinct([.. alike]));
}
