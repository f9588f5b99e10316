namespace CrProver.Search.Saturation;

/// <summary>
/// The numeric arguments that need not unify, if they can be equal. Each level adds to the one before.
/// </summary>
internal enum Abstraction
{
    Off,

    /// <summary>Sums and products with a variable.</summary>
    Open,

    /// <summary>Ground sums and products.</summary>
    Sums,
    Numbers,
    All,
}

/// <summary>How inferences treat numbers.</summary>
internal sealed record ArithmeticSettings
{
    public Abstraction Abstraction { get; init; } = Abstraction.Sums;

    /// <summary>An integer whose bounds are at most this far apart is taken case by case.</summary>
    public int Gap { get; init; } = 2;
}
