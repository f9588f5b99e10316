using CrProver.Search.Splitting;

namespace CrProver.Search.ConflictResolution;

internal enum Propagation
{
    /// <summary>None. But a search without lemmas cannot do without propagation, and takes all.</summary>
    Off,

    /// <summary>The positive ones.</summary>
    Forward,
    All,
}

/// <param name="Signs">Which literals are propagated.</param>
/// <param name="Links">
/// Which units hand a clause that they make ground to the ground engine at once, before the trail has made it false or
/// unit. That is a form of Lee and Plaisted's hyper-linking.
/// </param>
internal sealed record PropagationSettings(Propagation Signs = Propagation.Off, Propagation Links = Propagation.Off);

/// <summary>What counts as a guard. Each has one argument that is a variable.</summary>
internal enum GuardShapes
{
    /// <summary><c>nat(X)</c> and <c>member(X,reals)</c>.</summary>
    Positive,

    /// <summary>Also <c>~empty(X)</c>.</summary>
    Signed,

    /// <summary>Also <c>member(X,carrier(G))</c>.</summary>
    Dependent,
}

internal enum Learning
{
    /// <summary>A conflict teaches only the clause of its assumptions.</summary>
    Ground,

    /// <summary>Also the instances of its decisions with variables.</summary>
    Instances,

    /// <summary>Also the general forms of what the ground engine learns.</summary>
    Lifted,
}

/// <param name="Guesses">Whether to decide the literals of a positive clause that have variables.</param>
/// <param name="Interval">Propagation may never end, so a decision is due after this many activations.</param>
/// <param name="ProbeShare">In percent: the work that goes to deciding the patterns that conflicts point to.</param>
/// <param name="Guards">How many of the commonest guards are decided before the search starts.</param>
internal sealed record DecisionSettings(
    bool Guesses = false, int Interval = 10, int ProbeShare = 0, int Guards = 0,
    GuardShapes Shapes = GuardShapes.Positive);

/// <param name="ShortLength">A ground clause of no more literals is always lifted.</param>
/// <param name="MaxFacts">How many ground facts a lifted clause may have as conditions.</param>
/// <param name="Chains">Whether to learn from long chains of propagations.</param>
/// <param name="KeepsGeneral">If not, a learned clause with a variable is dropped.</param>
internal sealed record LearningSettings(
    Learning Kind = Learning.Ground, int ShortLength = 3, int MaxFacts = 4, bool Chains = false,
    bool KeepsGeneral = true);

/// <param name="HasLemmas">If so, they deal with the clauses that do not split.</param>
internal sealed record TrailSettings(
    SplitTime Split, DecisionSettings Decisions, LearningSettings Learning, bool HasLemmas);
