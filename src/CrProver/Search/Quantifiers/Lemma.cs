using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Search.Quantifiers;

/// <summary>
/// A learned clause, which says that a block's claim is true, or that it is false, wherever a cube of literals holds.
/// It was learned of constants, and holds of all arguments.
/// </summary>
/// <param name="cube">Over the constants of the block's claim.</param>
/// <param name="support">Gives a solver the instances from which it follows. Few lemmas are ever proved.</param>
internal sealed class Lemma(Game game, Block block, bool isClaimTrue, Literal[] cube, Action<GroundSolver> support)
{
    public Block Block { get; } = block;

    public bool IsClaimTrue { get; } = isClaimTrue;

    public Literal[] Cube { get; } = cube;

    /// <summary>Over variable i for argument i. The literal of the block comes first.</summary>
    public Literal[] Clause => field ??= [.. Denial.Select(literal => Block.Lifted(literal.Dual))];

    private Literal[] Denial => [IsClaimTrue ? Block.Claim.Dual : Block.Claim, .. Cube];

    /// <summary>
    /// <code>
    ///   l1(c), ..., ln(c) |- $false
    ///   ---------------------------    where the constants c stand in no premise
    ///     ~l1(X) | ... | ~ln(X)
    /// </code>
    /// The constants are then as good as variables, so every step of the ground refutation is lifted as it is.
    /// </summary>
    public ClauseStep Derive(DerivationCache cache) => cache.Once(this, () =>
    {
        var solver = new GroundSolver(game);
        support(solver);
        Array.ForEach(Denial, solver.Assume);
        return solver.Solve()
            ? throw new InvalidOperationException("a lemma does not follow from its support")
            : solver.Explain(cache, Block.Lifted);
    });
}
