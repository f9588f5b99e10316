using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Clausification;

/// <summary>A <c>cnf</c> statement, just as written.</summary>
internal sealed class StatedClause(InputFormula source)
    : InputClause(source.Literals!, source, source.Role == Role.NegatedConjecture)
{
    public static ClauseStep Leaf(InputFormula input) => new(Rule.Input, input.Literals!) { Input = input };

    public override ClauseStep Derive(DerivationCache cache) => cache.Once(this, () => Leaf(Source));
}
