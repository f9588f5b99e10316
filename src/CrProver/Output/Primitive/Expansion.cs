using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Output.Primitive;

/// <summary>A refutation of the clause form by the primitive rules. Each line stands after its premises.</summary>
/// <param name="Signature">The refutation's symbols, and witnesses for the names of components that remain.</param>
internal sealed record Derivation(Signature Signature, Calculus Calculus, IReadOnlyList<Line> Lines);

/// <summary>
/// Expands each step once. A step's line may conclude less than the step claims, since no primitive rule weakens.
/// </summary>
internal sealed class Expansion
{
    private readonly Calculus calculus;
    private readonly SplitNames names;
    private readonly Splitting splitting;

    // The statement that each stage of clausification mainly comes from.
    private readonly Dictionary<Step, string> sources = [];

    // The decision of a removed name has no line.
    private readonly Dictionary<ClauseStep, Instance?> expanded = [];

    private Expansion(Refutation refutation, Signature signature)
    {
        calculus = new Calculus(refutation.Terms);
        names = new SplitNames(refutation);
        splitting = new Splitting(refutation, signature, calculus, names);
        foreach (Step step in refutation.Steps.Where(step => step is FormulaStep || step.Input is not null))
        {
            sources[step] = step switch
            {
                { Input: { } input } => input.Name,
                FormulaStep { Rule: FormulaRule.Definition } => "a definition",
                FormulaStep { Rule: FormulaRule.Tautology } => "a law of tuples",
                FormulaStep { Rule: FormulaRule.Datatype } => "a law of datatypes",
                FormulaStep { Rule: FormulaRule.Array } => "a law of arrays",
                _ => sources[step.Parents.First()],
            };
        }
    }

    public static Derivation Of(Refutation refutation)
    {
        var signature = new Signature(refutation.Signature);
        var expansion = new Expansion(refutation, signature);
        foreach (ClauseStep step in Dag.ParentsFirst(refutation.Root, expansion.ParentsOf))
        {
            if ((expansion.expanded[step] = expansion.Expand(expansion.names.Regrouped(step))) is { } result)
                expansion.calculus.OpenOf(result.Line);
        }

        Line root = expansion.expanded[refutation.Root]!.Line;
        List<Line> lines = Dag.ParentsFirst(root, line => line.Premises.Select(premise => premise.Line));
        for (int i = 0; i < lines.Count; i++)
            lines[i].Number = i + 1;
        return new Derivation(signature, expansion.calculus, lines);
    }

    private IEnumerable<ClauseStep> ParentsOf(ClauseStep step)
    {
        if (step.Rule == Rule.Component && Component.Of(step.Formulas[0]).Name.Atom is var name)
            return names.IsRemoved(name) ? [names.SupplierOf(name).Step] : [];
        return names.Regrouped(step).Premises.Skip(names.IsCut(step, out _) ? 1 : 0).Select(premise => premise.Step);
    }

    private Instance? Expand(ClauseStep step) => step.Rule switch
    {
        Rule.Input => Given(step.Literals, $"input {step.Input?.Name}"),
        Rule.Clausify => Given(step.Literals, $"clause of {sources[step.Formulas[0]]}"),
        Rule.Tautology when step.Literals is [var axiom] =>
            Given([axiom], axiom.IsPositive ? "reflexivity" : "distinct objects"),
        Rule.Tautology when step.IsTwoValues => Given(step.Literals, "two truth values"),
        Rule.Arithmetic => Given(step.Literals, "arithmetic"),
        Rule.ArithmeticAxiom => Given(step.Literals, "axiom of arithmetic"),
        Rule.Datatype => Given(step.Literals, "law of datatypes"),
        Rule.Array => Given(step.Literals, "law of arrays"),
        Rule.Decision when names.IsRemoved(step.Literals[0].Atom) => null,
        Rule.Decision => new Instance(new Line(LineRule.Decision, step.Literals)),
        Rule.ClauseLearning => Discharge(InstanceOf(step.Premises[0])!, DischargedBy(step)),
        Rule.Component => splitting.Supply(Component.Of(step.Formulas[0]), InstanceOf),
        Rule.Split => Simulate(step, splitting.PremisesOf(step, InstanceOf(step.Premises[0])!)),
        _ when names.IsCut(step, out Term name) =>
            Discharge(InstanceOf(step.Premises[1])!, splitting.DecisionsOf(name)),
        _ when step.Premises is [_, { Rewrite: not null }, ..] => SimulateRewriting(step),
        _ => Simulate(step, [.. step.Premises.Select(InstanceOf).OfType<Instance>()]),
    };

    private Instance? InstanceOf(Premise premise) =>
        expanded[premise.Step] is { } instance ? calculus.Under(instance, Substitution.Of(premise.Bindings)) : null;

    private static Instance Given(Literal[] literals, string source) =>
        new(new Line(LineRule.Given, Array.FindAll(literals, literal => literal != Literal.False)) { Source = source });

    private List<Line> DischargedBy(ClauseStep learning) =>
    [
        .. learning.Premises[0].Step.Open.Select(open => open.Decision)
            .Except(learning.Open.Select(open => open.Decision))
            .Select(decision => expanded.GetValueOrDefault(decision)?.Line).OfType<Line>(),
    ];

    /// <summary>The paper learns only from a conflict, so a clause is first brought to one.</summary>
    private Instance Discharge(Instance clause, List<Line> decisions)
    {
        if (!calculus.OpenOf(clause.Line).IntersectBy(decisions, open => open.Decision).Any())
            return clause;
        var simulation = new Simulation(calculus);
        simulation.Aim(calculus.LiteralsOf(clause));
        simulation.Use(clause);
        return simulation.Conclude(decisions);
    }

    private Instance Simulate(ClauseStep step, List<Instance> premises) =>
        Simulation.Derive(calculus, [.. splitting.WithoutNames(step.Literals)], premises);

    private Instance SimulateRewriting(ClauseStep step)
    {
        var simulation = new Simulation(calculus);
        simulation.Aim(splitting.WithoutNames(step.Literals));
        simulation.Replay(step, InstanceOf);
        return simulation.Conclude();
    }
}
