using CrProver.Search.Clauses;

namespace CrProver.Search.Guidance;

/// <summary>Watches a search, guided or not, to learn from its proof.</summary>
internal interface ITrainer
{
    void Start(Workspace space, ReadOnlySpan<Feature> context);

    /// <summary>Hears of each clause that asks for a place in the passive set.</summary>
    void Offer(Clause clause, ReadOnlySpan<Feature> features);

    /// <summary>Hears of each clause whose turn comes.</summary>
    void Take(Clause clause);

    /// <summary>Hears of the clauses that the refutation rests on.</summary>
    void Finish(IEnumerable<Clause> proof);
}
