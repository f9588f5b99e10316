using CrProver.Logic;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>
/// When the instances that make new terms may join the search. New terms come last, so it holds them back.
/// </summary>
internal interface IExploration
{
    /// <summary>The level below which a restart would give up the term at hand.</summary>
    int Floor { get; }

    /// <summary>Whether it holds terms that nothing can need any more, so that a fresh start would be faster.</summary>
    bool IsStale { get; }

    /// <summary>Takes an instance that the joins have found.</summary>
    void Offer(GeneralClause clause, ReadOnlySpan<Term> bindings);

    /// <summary>Notes that only so many literals of the trail have stayed.</summary>
    void Forget(int kept);

    /// <summary>Leaves the term at hand if another can stand for it. Everything must have been propagated.</summary>
    bool TryBlock();

    /// <summary>With nothing left to decide, turns to a term that the trail needs. False if it needs none.</summary>
    bool TryAdvance();

    /// <summary>What the trail describes, once it needs no more terms.</summary>
    Structure Describe();
}
