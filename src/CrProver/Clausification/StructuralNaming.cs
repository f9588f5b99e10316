using CrProver.Logic;

namespace CrProver.Clausification;

/// <summary>
/// Plaisted and Greenbaum's clause form, which keeps a formula's structure: each inner quantifier and each conjunction
/// under a disjunction gets a name. A clause then speaks of one quantifier's variables, under the guard of its name.
/// A name with several arguments would have more atoms than it saves, so those parts are left to <see cref="Naming"/>.
/// </summary>
internal sealed class StructuralNaming(Definitions definitions, FreeVariables freeVariables)
{
    /// <summary>Takes a negation normal form. Returns the very formula, if it needs no name.</summary>
    public Formula Fold(Formula formula, bool isTop = true) => formula.Connective switch
    {
        Connective.Atom => formula,
        Connective.Or => formula.Map(Name),
        Connective.And => formula.Map(operand =>
            operand.IsQuantified() && !(isTop && freeVariables.Of(operand, atMost: 1).Length == 0)
                ? Name(operand)
                : Fold(operand, isTop)),
        _ => formula.With(Fold(formula.Body, isTop)),
    };

    private Formula Name(Formula formula)
    {
        Formula folded = Fold(formula, isTop: false);
        return formula.Connective != Connective.Atom && freeVariables.Of(folded, atMost: 2).Length < 2
            ? definitions.Name(folded, Polarity.Positive)
            : folded;
    }
}
