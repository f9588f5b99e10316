namespace CrProver.Search.Saturation;

internal enum OrderKind
{
    Kbo,
    Lpo,
}

/// <summary>Which symbols rank highest.</summary>
internal enum Ranking
{
    Rare,
    Common,
    Arity,

    /// <summary>Unary functions, then by arity.</summary>
    Unary,

    /// <summary>Low arity, but for constants.</summary>
    Narrow,

    /// <summary>Those that the goal lacks, then the rare ones.</summary>
    Far,

    /// <summary>By <see cref="Lots"/>, with constants lowest.</summary>
    Drawn,
}

/// <summary>What a symbol weighs in the Knuth-Bendix order.</summary>
internal enum Weighting
{
    One,
    Arity,
    Rank,

    /// <summary>One, but nothing for a unary function of the highest rank.</summary>
    Zero,

    /// <summary>By <see cref="Lots"/>.</summary>
    Drawn,
}

/// <summary>The term order.</summary>
internal sealed record OrderSettings
{
    public OrderKind Kind { get; init; }

    public Ranking Ranking { get; init; }

    public Weighting Weighting { get; init; }

    /// <summary>
    /// Whether terms are rewritten towards numbers, so that <c>c = f(n)</c> replaces c if n is an integer.
    /// </summary>
    public bool FavoursNumbers { get; init; }
}
