namespace CrProver.Search.Saturation;

/// <summary>The order in which passive clauses are activated, and which are dropped.</summary>
internal sealed record PassiveSettings
{
    /// <summary>The turns of the heaps in a round.</summary>
    public int AgeTurns { get; init; } = 1;

    public int SizeTurns { get; init; } = 2;

    public int CostTurns { get; init; } = 2;

    public int GuideTurns { get; init; }

    /// <summary>Which of the stored networks guides.</summary>
    public int Network { get; init; }

    /// <summary>In hundredths of the guide's score: the most that a symbol gains or loses by its lot.</summary>
    public int Bias { get; init; }

    /// <summary>In hundredths of the guide's score: what a clause loses for each symbol.</summary>
    public int Bulk { get; init; }

    /// <summary>Whether age is the order of arrival, not the depth of the derivation.</summary>
    public bool Fifo { get; init; }

    /// <summary>Whether an axiom starts as old as it is far from the goal.</summary>
    public bool AgesByDistance { get; init; }

    /// <summary>In percent of those that the budget can still reach: how many clauses may wait.</summary>
    public int Reach { get; init; } = 100;

    /// <summary>Whether a conclusion that is too heavy to wait is refused even if it might simplify.</summary>
    public bool Blunt { get; init; }

    /// <summary>
    /// With <see cref="Blunt"/>, a conclusion is not even drawn if it is larger than this percentile of those that
    /// wait. A guide keeps a few large clauses of any kind, and they are a poor reason to look at all that large.
    /// </summary>
    public int Cutoff { get; init; } = 99;

    /// <summary>Whether a waiting clause is dropped once a parent of it has become redundant.</summary>
    public bool DropsOrphans { get; init; }
}
