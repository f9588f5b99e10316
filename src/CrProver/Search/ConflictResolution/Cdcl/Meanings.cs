using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>
/// The atom that each number of a ground engine stands for. A gate means <c>$true</c>: it only holds clauses back
/// until the search decides it. Proofs keep this table when the search has forgotten the rest.
/// </summary>
internal sealed class Meanings(ITrailTheory? theory)
{
    private readonly List<Term> atoms = [];

    /// <summary>If there is one, it has the table, and there are no gates.</summary>
    public ITrailTheory? Theory => theory;

    public Literal this[GroundLiteral literal] =>
        new(theory?.AtomOf(literal.Atom) ?? atoms[literal.Atom], literal.IsPositive);

    public void Add(Term atom) => atoms.Add(atom);

    public bool IsGate(GroundLiteral literal) => theory is null && atoms[literal.Atom] == Term.Truth;

    /// <summary>The clause without its gates.</summary>
    public Literal[] Of(GroundLiteral[] clause) =>
        [.. clause.Where(literal => !IsGate(literal)).Select(literal => this[literal]).Distinct()];
}
