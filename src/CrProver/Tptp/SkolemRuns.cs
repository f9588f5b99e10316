using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Tptp;

/// <summary>
/// Skolemisations in a row, which format 2 prints as one step. GDV asks a prover whether each step implies the one
/// before, and between two half-Skolemised formulas that is often too hard for it.
/// </summary>
internal sealed class SkolemRuns
{
    private readonly HashSet<Step> inner;

    public SkolemRuns(IReadOnlyList<Step> steps)
    {
        inner = [.. steps.Where(IsSkolemization)];
        if (inner.Count > 0)
            inner.ExceptWith(steps.Where(step => !IsSkolemization(step)).SelectMany(step => step.Parents));
    }

    /// <summary>Whether only later Skolemisations cite the step, so that it is not printed.</summary>
    public bool PassOver(Step step) => inner.Contains(step);

    /// <summary>What the run that ends with this step starts from, and all that it removes.</summary>
    public (Step Parent, IReadOnlyList<(Term Variable, Term Witness)> Skolems) EndingWith(FormulaStep last)
    {
        Stack<FormulaStep> run = new([last]);
        while (run.Peek().Parents.First() is FormulaStep earlier && PassOver(earlier))
            run.Push(earlier);
        return (run.Peek().Parents.First(), [.. run.SelectMany(step => step.Skolems)]);
    }

    private static bool IsSkolemization(Step step) => step is FormulaStep { Rule: FormulaRule.Skolemize };
}
