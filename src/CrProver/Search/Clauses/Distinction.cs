using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Search.Clauses;

/// <summary>That two distinct objects differ.</summary>
internal sealed class Distinction(TermBank terms, Term equation)
    : Clause(Draft.Of(terms, [new Literal(equation, positive: false)]))
{
    public override IEnumerable<Clause> Parents => [];

    public override ClauseStep Explain(ProofBuilder proof) => new(Rule.Tautology, Literals);
}
