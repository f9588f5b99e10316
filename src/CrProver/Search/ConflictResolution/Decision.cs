using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Sat;
using CrProver.Search.Clauses;

namespace CrProver.Search.ConflictResolution;

// ------
// l |- l

/// <summary>
/// A literal that is assumed, variables and all. It says that every instance holds, so each use may take another.
/// </summary>
internal sealed class Decision : Clause
{
    private Decision(Draft draft, GroundLiteral tag, Clause source)
        : base(draft) =>
        (Assumptions, Age, Distance, RestsOnCases) = (new Assumptions(tag), source.Age, source.Distance, true);

    public override IEnumerable<Clause> Parents => [];

    public override bool IsUrgent => true;

    /// <param name="tag">Marks each clause that follows from the decision.</param>
    /// <param name="source">The clause that called for it. The decision is as old and as near the goal.</param>
    public static Decision Of(Workspace space, Literal literal, GroundLiteral tag, Clause source) =>
        new(space.Normalize(literal), tag, source);

    /// <summary>A refutation has no open decision, and a learned clause explains those it discharges.</summary>
    public override ClauseStep Explain(ProofBuilder proof) =>
        throw new InvalidOperationException("a decision was never discharged");
}
