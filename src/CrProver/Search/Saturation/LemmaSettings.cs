namespace CrProver.Search.Saturation;

/// <summary>When a negative literal is selected instead of the maximal ones.</summary>
internal enum Selection
{
    /// <summary>Whenever there is one.</summary>
    Negative,

    /// <summary>If it is the preferred literal, or maximal.</summary>
    Best,

    /// <summary>Unless just one literal is maximal.</summary>
    Unique,

    /// <summary>Only if it is maximal.</summary>
    Maximal,

    /// <summary>The preferred literal is selected even if it is positive.</summary>
    Any,
}

internal enum Preference
{
    Large,
    Small,
    Inequation,
    Bound,
    Ground,

    /// <summary>With the fewest partners among the active clauses.</summary>
    Quiet,
}

/// <summary>
/// The terms that a side of an equation may replace if it is a bare variable. A clause that bounds a type, such as
/// <c>X = true | X = false</c>, unifies with every term of it, and its conclusions can drown all others.
/// </summary>
internal enum BareTargets
{
    All,
    Ground,
    None,
}

/// <summary>Which literals resolution and superposition may use.</summary>
internal sealed record LemmaSettings
{
    public bool PredicatesFirst { get; init; }

    public Selection Select { get; init; } = Selection.Best;

    public Preference Prefer { get; init; }

    /// <summary>Whether a maximal literal must still be maximal under the unifier.</summary>
    public bool Strict { get; init; }

    /// <summary>Whether every inference needs a premise that descends from the goal.</summary>
    public bool Support { get; init; }

    /// <summary>Whether a ground inequation is resolved with clauses that equate two variables.</summary>
    public bool Extensional { get; init; }

    public BareTargets Bare { get; init; }

    public ArithmeticSettings Arithmetic { get; init; } = new();
}
