using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Search.Clauses;

/// <summary>That two distinct objects, or two numbers, differ.</summary>
internal sealed class Distinction(TermBank terms, Term equation)
    : Clause(Draft.Of(terms, [new Literal(equation, positive: false)]))
{
    public override IEnumerable<Clause> Parents => [];

    public override ClauseStep Explain(ProofBuilder proof) =>
        proof.Space.Signature.Numbers?.IsNumeric(proof.Space.Terms.EquationType(Literals[0].Atom)) == true
            ? new(Rule.Arithmetic, Literals) { Certificate = [new Summand(1, [0])] }
            : new(Rule.Tautology, Literals);
}
