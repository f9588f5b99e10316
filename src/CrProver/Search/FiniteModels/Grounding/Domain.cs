using CrProver.Logic;

namespace CrProver.Search.FiniteModels.Grounding;

/// <summary>
/// The elements of one declared type, or all those of an untyped problem. Each of its sorts has the first few.
/// </summary>
internal sealed class Domain
{
    public Domain(int number, Term type)
    {
        (Number, Type) = (number, type);
        Existence = type.IsNone ? null : new Existence(this);
    }

    public int Number { get; }

    /// <summary><see cref="Term.None"/> in an untyped problem.</summary>
    public Term Type { get; }

    /// <summary>Null in an untyped problem, where all elements exist.</summary>
    public Existence? Existence { get; }

    /// <summary>They share a sort, and are its first elements.</summary>
    public List<Relation> DistinctObjects { get; } = [];

    public List<Sort> Sorts { get; } = [];

    /// <summary>That of its largest sort.</summary>
    public int Size { get; private set; } = 1;

    /// <summary>No model has more elements, as a clause such as <c>X = a | X = b</c> shows.</summary>
    public int Bound { get; set; } = int.MaxValue;

    /// <summary>Follows a change to its sorts' sizes. One that is not monotonic is as large as the largest.</summary>
    public void Resize()
    {
        Size = Sorts.Count == 0 ? 1 : Sorts.Max(sort => sort.Size);
        Sorts.ForEach(sort => sort.Size = sort.IsMonotonic ? sort.Size : Size);
    }

    /// <summary>Gives all its sorts one size, since what inference tells of them holds only of some models.</summary>
    /// <param name="mayGrow">Whether the engine is to assume that size, and not take it for a fact.</param>
    public void Fix(int size, bool mayGrow)
    {
        // Even a type that no clause speaks of gets the size.
        Sorts.Add(new Sort(this) { Size = size });
        Sorts.ForEach(sort => (sort.IsMonotonic, sort.Bound) = (false, mayGrow ? Bound : size));
        Resize();
    }

    /// <summary>Gives each sort its bound, once its functions are known.</summary>
    public void BoundSorts()
    {
        // The values of its constants are all that a sort without other functions needs.
        foreach (Sort sort in Sorts.Where(sort => sort.Functions.TrueForAll(function => function.IsConstant)))
            sort.Bound = Math.Max(1, sort.Functions.Count);
        int together = (int)Math.Min(Bound, Sorts.Sum(sort => (long)sort.Bound));
        Sorts.ForEach(sort => sort.Bound = sort.IsMonotonic ? Math.Min(sort.Bound, together) : together);
    }
}
