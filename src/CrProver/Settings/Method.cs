namespace CrProver.Settings;

/// <summary>
/// The word that starts a strategy string. The portfolio's table of searches says which there are. Here are those that
/// other code names.
/// </summary>
internal readonly record struct Method(string Name)
{
    /// <summary>Decide, propagate, conflict and learn, with splitting and simplification.</summary>
    public static Method Cr => new("cr");

    /// <summary>Adds ordered resolution and superposition.</summary>
    public static Method Superposition => new("superposition");

    /// <summary>The conflict-driven engine: a ground trail, searched depth first, whose conflicts are lifted.</summary>
    public static Method Cdcl => new("cdcl");

    public static Method Models => new("models");

    /// <summary>The paper's four rules alone.</summary>
    public static Method Paper => new("paper");

    /// <summary>A ground trail with equality and arithmetic, and instances that its models are found to lack.</summary>
    public static Method Instances => new("instances");

    /// <summary>
    /// Linear arithmetic with quantifiers, which it decides by projecting the models of a ground trail.
    /// </summary>
    public static Method Projection => new("projection");

    /// <summary>Completion of random extensions of a few unit equations, until one saturates.</summary>
    public static Method Completion => new("completion");

    /// <summary>The ground engine alone, on clauses with no variables and no equality.</summary>
    public static Method Ground => new("ground");
}
