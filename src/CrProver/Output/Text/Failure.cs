using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Output.Text;

/// <summary>Why a closed formula is false: values for its variables, and the part that is false at them.</summary>
/// <param name="Instance">That part, with the values put in.</param>
/// <param name="IsOneOfSeveral">Whether a conjunct was picked on the way to it.</param>
internal sealed record Failure(List<(Term Variable, Term Value)> Values, Formula Instance, bool IsOneOfSeveral)
{
    /// <summary>Goes into a false formula for as long as one instance or one operand is to blame.</summary>
    public static Failure Of(Formula formula, InputFormula goal, IStructure model)
    {
        List<(Term Variable, Term Value)> values = [];
        Term[] bindings = new Term[goal.VariableNames.Length];
        Formula Instance(Formula part) => model.Terms.Instantiate(part, bindings);
        bool IsFalse(Formula part) => model.Holds(Instance(part), goal) == false;

        Formula? Counterinstance(Formula universal)
        {
            (int index, Formula rest) = (universal.Variables[0].VariableIndex, universal.Without(1, universal.Body));
            foreach (Term element in model.Candidates(goal.VariableNames[index], universal.TypeAt(0)))
            {
                bindings[index] = element;
                if (IsFalse(rest))
                {
                    values.Add((universal.Variables[0], element));
                    return rest;
                }
            }
            bindings[index] = Term.None;
            return null;
        }

        Formula? Culprit(Formula part) => part.Connective switch
        {
            Connective.ForAll => Counterinstance(part),
            Connective.And => Array.Find(part.Operands, IsFalse),
            Connective.Implies => part.Operands[1],
            Connective.ImpliedBy => part.Operands[0],
            Connective.Not when part.Body is { Connective: Connective.Exists } some => Counterinstance(
                Formula.Quantify(Connective.ForAll, some.Variables, Formula.Not(some.Body), some.Types)),
            _ => null,
        };

        bool isOneOfSeveral = false;
        while (Culprit(formula) is { } culprit)
            (formula, isOneOfSeveral) = (culprit, isOneOfSeveral || formula.Connective == Connective.And);
        return new Failure(values, Instance(formula), isOneOfSeveral);
    }
}
