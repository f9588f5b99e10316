using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Search.Ground;

namespace CrProver.Search.Clauses;

// ------        n |- n    ~n | C
// l |- l        ---------------- for a component C with the name n
//                    n |- C

/// <summary>
/// What a literal of the ground trail says: a decision or, if the ground engine has derived it, a fact.
/// </summary>
internal sealed class Assumed : Clause
{
    public Assumed(TermBank terms, Components components, GroundLiteral literal, bool isFact)
        : base(Draft.Of(terms, components.ClauseOf(literal)))
    {
        (Literal, Age, Distance) = (literal, components.Source(literal).Age, components.Source(literal).Distance);
        Assumptions = isFact ? Assumptions.None : new Assumptions(literal);
    }

    public GroundLiteral Literal { get; }

    public override IEnumerable<Clause> Parents => [];

    public override ClauseStep Explain(ProofBuilder proof) => proof.Ground.Assume(Literal, isFact: Assumptions.IsEmpty);
}
