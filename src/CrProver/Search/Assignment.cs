using CrProver.Clausification;
using CrProver.Search.Heuristics;

namespace CrProver.Search;

/// <summary>What one search is asked to do, and with how much memory.</summary>
internal sealed record Assignment(ClauseForm Form, Strategy Strategy)
{
    // Rough sizes, with a clause's ancestors and its entries in the indexes.
    private const int BytesPerWaiting = 1200, BytesPerStored = 2500;

    /// <summary>The clauses to start from: the form's, or some of them.</summary>
    public IReadOnlyList<InputClause> Clauses { get; init; } = Form.Clauses;

    /// <summary>How far each of <see cref="Clauses"/> is from the goal, if the strategy cares.</summary>
    public int[]? Distances { get; init; }

    public bool KeepsLog { get; init; } = true;

    public int Seed { get; init; }

    public long MemoryBytes { get; init; } = 1L << 30;

    public long MaxWaiting => MemoryBytes / 4 / BytesPerWaiting;

    /// <summary>Arrays count twice, because they double as they grow.</summary>
    public bool HasRoomFor(long arrayBytes, int stored) =>
        (2 * arrayBytes) + ((long)BytesPerStored * (stored - Clauses.Count)) < MemoryBytes;
}
