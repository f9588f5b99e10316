using CrProver.Logic;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>
/// What was true of one term when the search had decided all its atoms, and what became of its children.
/// </summary>
/// <param name="holds">The predicates that were true with the term for each argument.</param>
internal sealed class World(Term term, int sort, Symbol[] holds, long serial)
{
    /// <summary>It is <see cref="Term.None"/> for the root, which stands for all the terms of the problem.</summary>
    public Term Term { get; } = term;

    public int Sort { get; } = sort;

    public Symbol[] Holds { get; } = holds;

    /// <summary>Higher for a world that was settled later.</summary>
    public long Serial { get; } = serial;

    /// <summary>Each child that the trail needed, the true atoms between the two, and the world that it is.</summary>
    public List<(Term Child, Neighbourhood Around, World Image)> Children { get; } = [];

    /// <summary>Its place in <see cref="Worlds"/>.</summary>
    public int Slot { get; set; }

    /// <summary>Whether it is part of a model whatever the search goes on to find.</summary>
    public bool IsComplete { get; set; }
}
