namespace CrProver.Search.ConflictResolution;

internal enum Propagation
{
    /// <summary>Beside lemmas, none. Plain Conflict Resolution then propagates all.</summary>
    Off,
    Forward,
    All,
}

internal enum Learning
{
    /// <summary>A conflict teaches only the clause of its assumptions.</summary>
    Ground,

    /// <summary>Also the instances of its decisions with variables.</summary>
    Instances,

    /// <summary>Also a general clause from its ground decisions.</summary>
    Lifted,
}

/// <param name="Guesses">Whether to decide the literals of a positive clause that have variables.</param>
/// <param name="Interval">Propagation may never end, so a decision is due after this many activations.</param>
internal sealed record DecisionSettings(bool Guesses = false, int Interval = 10);
