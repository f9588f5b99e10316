using CrProver.Logic;

namespace CrProver.Proofs;

/// <summary>A derivation of the empty clause with no open decision.</summary>
internal sealed class Refutation(Signature signature, TermBank terms, ClauseStep root) : Solution
{
    public Signature Signature { get; } = signature;

    public TermBank Terms { get; } = terms;

    public ClauseStep Root { get; } = root;

    /// <summary>The steps that the root rests on, each once and after its parents.</summary>
    public IReadOnlyList<Step> Steps { get; } = Dag.ParentsFirst<Step>(root, step => step.Parents);

    /// <summary>For a <c>question</c>: tuples of which one at least is an answer.</summary>
    public IReadOnlyList<Term[]> Answers { get; init; } = [];
}
