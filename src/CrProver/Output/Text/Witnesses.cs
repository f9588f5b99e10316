using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Output.Text;

/// <summary>The Skolem terms for the variables of one run of existential quantifiers.</summary>
/// <param name="First">The step that brings in the first of them.</param>
/// <param name="Binder">The quantified formula, or null if that step takes several at once.</param>
internal sealed record Witnesses(FormulaStep First, Formula? Binder, List<(Term Variable, Term Witness)> Skolems)
{
    /// <summary>By their Skolem symbols.</summary>
    public static Dictionary<Symbol, Witnesses> Of(Refutation refutation)
    {
        Dictionary<Symbol, Witnesses> bySymbol = [];
        Dictionary<Step, Witnesses> byStep = [];
        foreach (FormulaStep step in refutation.Steps.OfType<FormulaStep>().Where(step => step.Skolems.Length > 0))
        {
            var parent = (FormulaStep)step.Parents.Single();
            Witnesses group = byStep[step] =
                step.Skolems is not [var (variable, _)] ? new(step, Binder: null, [])
                : byStep.GetValueOrDefault(parent) is { } earlier && earlier.Awaits(variable) ? earlier
                : new(step, BinderOf(variable, parent.Formula), []);
            group.Skolems.AddRange(step.Skolems);
            foreach ((_, Term witness) in step.Skolems)
                bySymbol[refutation.Terms.Head(witness)] = group;
        }
        return bySymbol;
    }

    /// <summary>What the witnesses satisfy, if anything does. It has their variables free.</summary>
    public Formula? Property() => Binder?.Prefix(Connective.Exists) is var (variables, types, matrix)
        ? Formula.Quantify(Connective.Exists, variables[Skolems.Count..], matrix, [.. types.Skip(Skolems.Count)])
        : null;

    private static Formula? BinderOf(Term variable, Formula formula) =>
        formula.Connective == Connective.Exists && formula.Variables.Contains(variable)
            ? formula
            : formula.Operands.Select(operand => BinderOf(variable, operand)).OfType<Formula>().FirstOrDefault();

    private bool Awaits(Term variable) =>
        Binder?.Prefix(Connective.Exists).Variables.ElementAtOrDefault(Skolems.Count) == variable;
}
