using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>
/// The atom that each number of a ground engine stands for. A gate means <c>$true</c>: it only holds clauses back
/// until the search decides it. Proofs keep this table when the search has forgotten the rest.
/// </summary>
internal sealed class Meanings
{
    private readonly List<Term> atoms = [];

    public int Count => atoms.Count;

    public Literal this[GroundLiteral literal] => new(atoms[literal.Atom], literal.IsPositive);

    public void Add(Term atom) => atoms.Add(atom);

    public bool IsGate(GroundLiteral literal) => atoms[literal.Atom] == Term.Truth;

    /// <summary>The clause without its gates.</summary>
    public Literal[] Of(GroundLiteral[] clause) =>
        [.. clause.Where(literal => !IsGate(literal)).Select(literal => this[literal]).Distinct()];
}
