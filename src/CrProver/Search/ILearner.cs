using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Search;

/// <summary>A search whose learned clauses may serve the searches for later goals.</summary>
internal interface ILearner
{
    /// <summary>Null if it has learned too little to pass on.</summary>
    /// <param name="mostSteps">Roughly, how many steps the derivations may have together.</param>
    Bequest? Learned(int mostSteps);
}

/// <param name="Clauses">With no open decision, and the best first. Each is derived as it is asked for.</param>
internal sealed record Bequest(Signature Signature, TermBank Terms, IEnumerable<ClauseStep> Clauses);
