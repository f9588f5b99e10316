using CrProver.Sat;
using CrProver.Search.FiniteModels.Grounding;

namespace CrProver.Search.FiniteModels.Enumeration;

/// <summary>One cell of a table.</summary>
/// <param name="Cell">Its number in <see cref="Cells"/>.</param>
/// <param name="FirstCell">That of its table's first cell.</param>
/// <param name="Range">The domain of a function's values, or null for a predicate.</param>
internal sealed record Place(int Cell, int FirstCell, Domain[] Domains, int[] Arguments, Domain? Range);

/// <summary>
/// The cells of the user's symbols in the order in which models are compared: the constants, then the cells whose
/// largest argument is element 0, then element 1, and so on. Their values follow the engine's trail.
/// </summary>
internal sealed class CellRow
{
    public const int Unknown = -1;

    private const int PlaceCost = 30;

    private readonly GroundEngine engine;
    private readonly Stack<(int Position, int Cell)> filled = [];
    private readonly bool[] isWhole;
    private int heard;

    public CellRow(CensusJob job, FlatProblem problem, GroundEngine engine)
    {
        (this.engine, Domains, Cells) = (engine, [.. problem.Domains], new Cells(engine));
        List<Place> places = [];
        foreach (Relation relation in job.Symbols.Select(problem.RelationOf))
        {
            Domain[] domains = Array.ConvertAll(relation.ArgumentSorts, sort => sort.Domain);
            Domain? range = relation.IsFunction ? relation.Sorts[^1].Domain : null;
            (int[] tuple, int[] extents) = (new int[domains.Length], Sort.SizesOf(relation.ArgumentSorts));
            for (int first = Cells.FirstOf(relation), cell = first; cell < Cells.Count; cell++)
            {
                places.Add(new Place(cell, first, domains, [.. tuple], range));
                Tuples.Next(tuple, extents);
                job.Spend(PlaceCost);
            }
        }
        All = [.. places.OrderBy(place => place.Arguments.Append(-1).Max())];
        Values = [.. places.Select(_ => Unknown)];
        (Sizes, isWhole, Present) = (new int[Domains.Length], new bool[Domains.Length], []);
    }

    public Cells Cells { get; }

    public Domain[] Domains { get; }

    public Place[] All { get; }

    /// <summary>By the cell, its value on the trail. A predicate's are 0 and 1.</summary>
    public int[] Values { get; }

    /// <summary>By the domain's number, how many elements exist on the trail.</summary>
    public int[] Sizes { get; }

    /// <summary>The places whose arguments exist, up to the first of which the trail does not say.</summary>
    public Place[] Present { get; private set; }

    /// <summary>The false literals that say that the domains have other <see cref="Sizes"/>.</summary>
    public List<GroundLiteral> OtherSizes { get; } = [];

    /// <summary>Whether a cell has got a value.</summary>
    public bool Hear(ReadOnlySpan<GroundLiteral> trail)
    {
        int before = filled.Count;
        for (; heard < trail.Length; heard++)
        {
            if (Cells.MeaningOf(trail[heard]) is not (int cell, int value))
                continue;
            Values[cell] = value;
            filled.Push((heard, cell));
        }
        return filled.Count > before;
    }

    public void Forget(int kept)
    {
        heard = Math.Min(heard, kept);
        while (filled.TryPeek(out (int Position, int Cell) last) && last.Position >= kept)
            Values[filled.Pop().Cell] = Unknown;
    }

    /// <summary>Brings <see cref="Sizes"/> and what depends on them up to the trail. Returns the work.</summary>
    public long Measure()
    {
        bool hasChanged = false;
        OtherSizes.Clear();
        foreach (Domain domain in Domains)
        {
            (int Size, bool IsWhole) now = domain.Existence is null ? (domain.Size, true) : Measure(domain);
            hasChanged |= now != (Sizes[domain.Number], isWhole[domain.Number]);
            (Sizes[domain.Number], isWhole[domain.Number]) = now;
        }
        if (!hasChanged && Domains.Length > 0)
            return Domains.Length;
        Present = [.. All.Where(place => !Exceeds(place, onlyWhole: true)).TakeWhile(place => !Exceeds(place, false))];
        return 2L * All.Length;
    }

    private (int Size, bool IsWhole) Measure(Domain domain)
    {
        GroundLiteral Exists(int element) => domain.Existence!.Of(element, engine);
        int size = 1;
        while (size < domain.Size && engine.IsTrue(Exists(size)))
            size++;
        OtherSizes.Add(Exists(size - 1).Dual);
        if (size == domain.Size || !engine.IsTrue(Exists(size).Dual))
            return (size, size == domain.Size);
        OtherSizes.Add(Exists(size));
        return (size, true);
    }

    private bool Exceeds(Place place, bool onlyWhole)
    {
        for (int i = 0; i < place.Arguments.Length; i++)
        {
            int domain = place.Domains[i].Number;
            if (place.Arguments[i] >= Sizes[domain] && (isWhole[domain] || !onlyWhole))
                return true;
        }
        return false;
    }
}
