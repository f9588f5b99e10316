namespace CrProver.Search.Instantiation;

/// <summary>Which terms of the trail the clauses with variables are matched against.</summary>
internal enum Sight
{
    /// <summary>Those of one true literal of each instance.</summary>
    Needed,

    /// <summary>Those of every literal on the trail.</summary>
    Trail,
}

/// <summary>
/// Which instances come first. An instance costs the generation of its newest term, plus what these settings add.
/// Its own new terms are of the generation <see cref="Step"/> beyond that cost.
/// </summary>
internal sealed record InstanceSettings
{
    public const int Step = 10;

    /// <summary>For each literal that is not false.</summary>
    public int OpenCost { get; init; } = 3;

    /// <summary>For each term that the trail lacks.</summary>
    public int NewTermCost { get; init; } = 2;

    /// <summary>For matching several terms, where one would do.</summary>
    public int JoinCost { get; init; } = 10;

    /// <summary>For putting a variable at one of its bounds, where it could be matched.</summary>
    public int BoundCost { get; init; } = 10;

    /// <summary>For each variable that no match binds, so that it takes every term of its type.</summary>
    public int BlindCost { get; init; } = 20;

    /// <summary>For each doubling of the number of a clause's instances.</summary>
    public int FloodCost { get; init; } = 2;

    /// <summary>The generation of the axioms' terms. That of the goal's terms is 0.</summary>
    public int AxiomGeneration { get; init; } = 5;

    /// <summary>A round takes instances that cost at most this much more than its cheapest.</summary>
    public int Window { get; init; } = 10;

    /// <summary>The most instances that the first round takes. Later ones take more.</summary>
    public int Batch { get; init; } = 100;

    /// <summary>Whether a variable takes the oldest term that equals the one it matched.</summary>
    public bool TakesOldest { get; init; }

    public Sight Sight { get; init; }
}
