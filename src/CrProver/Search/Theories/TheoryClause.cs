using CrProver.Arithmetic;
using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Sat;

namespace CrProver.Search.Theories;

/// <summary>
/// A clause that is given to the ground engine. It remembers just enough to be proved, if a proof uses it.
/// </summary>
internal abstract class TheoryClause(GroundLiteral[] literals) : GroundDerivation(literals, [])
{
    /// <param name="clause">What its literals mean.</param>
    public abstract ClauseStep Explain(GroundSpace space, DerivationCache inputs, Literal[] clause);
}

/// <summary>A ground instance of an input clause or of an axiom of arithmetic.</summary>
internal sealed class InstanceClause(
    GroundLiteral[] literals, Func<DerivationCache, ClauseStep> general, Term[] bindings)
    : TheoryClause(literals)
{
    public override ClauseStep Explain(GroundSpace space, DerivationCache inputs, Literal[] clause)
    {
        ClauseStep step = general(inputs);
        return bindings.Length == 0 && step.Literals.Length == clause.Length
            ? step
            : new ClauseStep(Rule.Instantiation, clause, new Premise(step, bindings));
    }
}

/// <summary>Literals whose duals contradict the laws of equality.</summary>
internal sealed class CongruenceClause(GroundLiteral[] literals) : TheoryClause(literals)
{
    public override ClauseStep Explain(GroundSpace space, DerivationCache inputs, Literal[] clause) =>
        new CongruenceProof(space, clause).Prove();
}

/// <summary>The duals of bounds that contradict each other.</summary>
internal sealed class FarkasClause(Weighted[] lines)
    : TheoryClause(Array.ConvertAll(lines, line => line.Bound.Reason.Dual))
{
    public override ClauseStep Explain(GroundSpace space, DerivationCache inputs, Literal[] clause)
    {
        // A hypothesis is a multiple of its quantity's distance from the bound.
        Summand Scaled(Weighted line, int i) => new(
            line.Weight * line.Bound.Quantity.Form.Parts[0].Coefficient
                / space.Forms.Hypothesis(clause[i].Dual).Polynomial.Parts[0].Coefficient,
            [i]);
        return new ClauseStep(Rule.Arithmetic, clause) { Certificate = [.. lines.Select(Scaled)] };
    }
}

/// <summary>A clause of arithmetic that was made together with its certificate.</summary>
internal sealed class CertifiedClause(GroundLiteral[] literals, Func<Literal[], Summand[]> certificate)
    : TheoryClause(literals)
{
    public override ClauseStep Explain(GroundSpace space, DerivationCache inputs, Literal[] clause) =>
        new(Rule.Arithmetic, clause) { Certificate = certificate(clause) };
}
