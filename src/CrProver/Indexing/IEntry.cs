namespace CrProver.Indexing;

/// <summary>
/// What an index holds. Nothing is ever deleted from an index: an entry dies, look-ups pass over it, and a sweep
/// rebuilds the index from the living.
/// </summary>
internal interface IEntry
{
    bool IsLive { get; }
}

/// <summary>Receives the entries of a look-up. As a struct, it is compiled into the walk.</summary>
internal interface IVisitor<T>
{
    /// <summary>Whether the look-up has found what it wanted. Entries may be dead.</summary>
    bool Accepts(ReadOnlySpan<T> entries);
}
