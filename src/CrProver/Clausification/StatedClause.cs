using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Clausification;

/// <summary>A <c>cnf</c> statement, just as written.</summary>
internal sealed class StatedClause(InputFormula source)
    : InputClause(source.Literals!, source, source.Role == Role.NegatedConjecture)
{
    public override ClauseStep Derive(DerivationCache cache) =>
        cache.Once(this, () => new ClauseStep(Rule.Input, Literals) { Input = Source });
}
