using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>
/// A ground instance. Its literals are those of its clause in their order, less any <c>t != t</c>, and then its gates.
/// </summary>
/// <param name="bindings">Empty, if no literal is missing and no equation is turned round.</param>
internal class Instance(GeneralClause clause, Term[] bindings, GroundLiteral[] literals)
    : GroundDerivation(literals, [])
{
    public GeneralClause Clause { get; } = clause;

    public Term[] Bindings { get; } = bindings;
}

/// <summary>The instance of a lifted clause that has the literals of the ground clause, and its conditions.</summary>
internal sealed class LiftedForm(LiftedClause clause, GroundLiteral[] literals, GroundDerivation source)
    : Instance(clause, [], literals)
{
    private GroundDerivation? restatement;

    /// <summary>The same clause as an instance of its lifted form, if it has been restated so.</summary>
    public static GroundDerivation Restated(GroundDerivation clause) =>
        clause.Generalization is LiftedForm form && form.IsOf(clause) ? form.restatement ?? clause : clause;

    /// <summary>
    /// Lets proofs cite the lifted clause for the ground one, with the facts that meet its conditions.
    /// </summary>
    public void Restate(GroundEngine ground)
    {
        GroundDerivation[] facts =
            [.. Literals.Except(source.Literals).Select(each => ground.DerivationOf(each.Dual)!)];
        restatement ??= facts.Length == 0 ? this : new GroundDerivation(source.Literals, [.. facts, this]);
    }

    private bool IsOf(GroundDerivation clause) => clause == source;
}
