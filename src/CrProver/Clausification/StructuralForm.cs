using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Clausification;

/// <summary>
/// Plaisted and Greenbaum's clause form, which keeps a formula's structure: each inner quantifier and each conjunction
/// under a disjunction gets a name. A clause then speaks of one quantifier's variables, under the guard of its name.
/// A name with several arguments would have more atoms than it saves, so those parts are left to <see cref="Naming"/>.
/// </summary>
/// <param name="clauses">Where the clausifier puts its clauses.</param>
internal sealed class StructuralForm(Signature signature, TermBank terms, List<InputClause> clauses)
{
    private readonly NegationNormalForm normalForm = new();
    private readonly FreeVariables freeVariables = new(terms);

    // The half of each definition that has come to just one clause.
    private readonly List<(InputClause Clause, FormulaStep Half)> named = [];

    /// <param name="clausify">Takes the formula with its names, and then the half by which each name implies.</param>
    public void Add(FormulaStep step, Action<FormulaStep> clausify)
    {
        // The negation normal form of an equivalence repeats its sides, so those need their names first.
        Definitions sides = Definitions.For(step.Formula, signature, terms, freeVariables);
        Formula folded = new Naming(sides) { SparesJunctions = true }.Fold(step.Formula, Polarity.Positive);
        foreach (FormulaStep part in sides.Halves.Prepend(sides.Fold(step, folded)))
            AddNormal(part, clausify);
    }

    /// <summary>Adds the clauses of <see cref="Transitivity"/>, once the problem's own are all there.</summary>
    public void InheritNames(Action<FormulaStep, InputFormula> clausify)
    {
        Transitivity[] laws = [.. clauses.Select(clause => Transitivity.Of(terms, clause)).OfType<Transitivity>()];
        foreach (Transitivity law in laws)
        {
            foreach ((InputClause box, FormulaStep half) in named.Where(one => law.Guards(terms, one.Clause.Literals)))
            {
                // Only the proof needs the other half.
                int before = clauses.Count;
                clausify(Definitions.ConverseOf(half), box.Source);
                InputClause[] converse = [.. clauses[before..]];
                clauses.RemoveRange(before, converse.Length);
                if (converse.Length == box.Literals.Length - 1 && converse.All(each => each.Literals.Length == 2))
                    clauses.Add(law.Inherit(terms, box, converse));
            }
        }
    }

    private void AddNormal(FormulaStep step, Action<FormulaStep> clausify)
    {
        Formula normal = normalForm.Of(step.Formula);
        step = normal == step.Formula ? step : new FormulaStep(FormulaRule.Nnf, normal, step);
        Definitions definitions = Definitions.For(normal, signature, terms, freeVariables);
        clausify(definitions.Fold(step, Fold(normal, definitions, isTop: true)));
        foreach (FormulaStep half in definitions.Halves)
        {
            int before = clauses.Count;
            clausify(half);
            if (clauses.Count == before + 1)
                named.Add((clauses[^1], half));
        }
    }

    private Formula Fold(Formula formula, Definitions definitions, bool isTop) => formula.Connective switch
    {
        Connective.Atom => formula,
        Connective.Or => formula.Map(operand => Name(operand, definitions)),
        Connective.And => formula.Map(operand =>
            operand.IsQuantified() && !(isTop && freeVariables.Of(operand, atMost: 1).Length == 0)
                ? Name(operand, definitions)
                : Fold(operand, definitions, isTop)),
        _ => formula.With(Fold(formula.Body, definitions, isTop)),
    };

    private Formula Name(Formula formula, Definitions definitions)
    {
        Formula folded = Fold(formula, definitions, isTop: false);
        return formula.Connective != Connective.Atom && freeVariables.Of(folded, atMost: 2).Length < 2
            ? definitions.Name(folded, Polarity.Positive)
            : folded;
    }
}
