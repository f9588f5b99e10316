using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Output.Tptp;

/// <summary>A parent of a printed clause, with all that a checker needs to know of its use.</summary>
/// <param name="Bindings">The values of the parent's variables, by ascending number.</param>
internal readonly record struct Citation(
    Step Parent, IEnumerable<(int Variable, Term Value)> Bindings, Rewrite? Rewrite)
{
    /// <summary>In the order of the step's parents.</summary>
    public static IEnumerable<Citation> Of(ClauseStep step)
    {
        foreach (Premise premise in step.Premises)
            yield return new Citation(premise.Step, Values(premise), premise.Rewrite);

        // A split raises each definition's variables past those of the definitions before it.
        int offset = 0;
        foreach (FormulaStep parent in step.Formulas)
        {
            bool isSplit = step.Rule == Rule.Split;
            Term[] bound = isSplit ? parent.Formula.Operands[1].Variables : step.FormulaVariables;
            (int Variable, Term)[] bindings = [.. bound.Select((variable, i) =>
                (variable.VariableIndex, Term.Variable(isSplit ? variable.VariableIndex + offset : i)))];
            offset += bound.Length;
            yield return new Citation(parent, bindings.OrderBy(binding => binding.Variable), null);
        }
    }

    // A variable that stays is listed too, since a leaf may call it by another name.
    private static IEnumerable<(int, Term)> Values(Premise premise) =>
        (premise.Step.Input?.VariableNames.Length ?? premise.Bindings.Length) is > 0 and int count
            ? Values(premise.Bindings, count)
            : [];

    private static IEnumerable<(int, Term)> Values(Term[] values, int count)
    {
        for (int i = 0; i < count; i++)
            yield return (i, i < values.Length && !values[i].IsNone ? values[i] : Term.Variable(i));
    }
}
