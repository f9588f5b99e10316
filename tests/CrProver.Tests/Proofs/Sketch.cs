using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Tests.Support;

namespace CrProver.Tests.Proofs;

/// <summary>Builds a refutation step by step, from TPTP text whose variables are written X0, X1 and so on.</summary>
internal sealed class Sketch
{
    private readonly Parse parse = new();
    private readonly List<InputFormula> inputs = [];

    public static Premise Use(ClauseStep step) => new(step, []);

    public Premise Use(ClauseStep step, params string[] values) => new(step, [.. values.Select(parse.Term)]);

    public ClauseStep Input(string clause)
    {
        inputs.Add(new InputFormula($"c{inputs.Count + 1}", Role.Axiom, "sketch", parse.Clause(clause), null, []));
        return new ClauseStep(Rule.Input, inputs[^1].Literals) { Input = inputs[^1] };
    }

    public ClauseStep Decide(string literal) => ClauseStep.Decide(Literal(literal));

    public ClauseStep Step(Rule rule, string clause, params ClauseStep[] premises) =>
        Step(rule, clause, [.. premises.Select(Use)]);

    public ClauseStep Step(Rule rule, string clause, params Premise[] premises) =>
        new(rule, Clause(clause), premises) { Open = OpenOf(premises) };

    /// <summary>Discharges the given decisions of a conflict.</summary>
    public static ClauseStep Learn(ClauseStep conflict, params ClauseStep[] decisions)
    {
        var discharged = conflict.Open.ToLookup(open => decisions.Contains(open.Decision));
        Literal[] learned = [.. discharged[true].Select(open => open.Instance.Dual)];
        return new ClauseStep(Rule.ClauseLearning, learned, Use(conflict)) { Open = [.. discharged[false]] };
    }

    /// <summary>The definition of a fresh name for a clause over X0.</summary>
    public FormulaStep Name(string component)
    {
        Symbol name = parse.Signature.AddFresh("n", 0, SymbolKind.Predicate);
        Formula body = Formula.Join(Connective.Or, [.. Clause(component).Select(Formula.Atom)]);
        Formula definition = Formula.Join(
            Connective.Iff,
            Formula.Atom(new Literal(parse.Terms.Make(name), positive: true)),
            Formula.Quantify(Connective.ForAll, [Term.Variable(0)], body));
        return new FormulaStep(FormulaRule.Definition, definition) { NewSymbol = name };
    }

    public ClauseStep Split(string names, ClauseStep clause, params FormulaStep[] definitions) =>
        new(Rule.Split, [.. names.Split(" | ").Select(Literal)], Use(clause)) { Formulas = definitions };

    /// <summary>The sequent <c>n |- C</c>.</summary>
    public ClauseStep Component(string component, FormulaStep definition, ClauseStep decision)
    {
        var named = new ClauseStep(Rule.Component, [.. Clause(component), decision.Literals[0].Dual])
        {
            Formulas = [definition],
        };
        return Step(Rule.UnitResolution, component, decision, named);
    }

    public Proved Finish(ClauseStep root) =>
        new(new Problem(parse.Signature, parse.Terms, inputs), new Refutation(parse.Signature, parse.Terms, root));

    /// <summary>The reader never takes a user's word for an introduced symbol.</summary>
    private Literal Literal(string text) =>
        parse.Signature.TryFind(text, out Symbol name) && parse.Signature[name].IsIntroduced
            ? new(parse.Terms.Make(name), positive: true)
            : parse.Literal(text);

    private Literal[] Clause(string text) => text == "" ? [] : parse.Clause(text);

    private OpenDecision[] OpenOf(Premise[] premises) =>
    [
        .. premises.SelectMany(premise => premise.Step.Open.Select(
            open => open with { Instance = parse.Terms.Instantiate(open.Instance, premise.Bindings) })).Distinct(),
    ];
}
