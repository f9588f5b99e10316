namespace CrProver.Models.Grounding;

/// <summary>Chooses the sorts' sizes. One that is not monotonic is always as large as the largest.</summary>
internal sealed class Growth(FlatProblem problem, long memoryBytes)
{
    private const int BytesPerBinaryClause = 64, BytesPerCell = 16, MaxTries = 8;

    // Conflicts, for each pair of elements.
    private const int Patience = 2000;

    // From this size on, a sort of constants alone may be that many times as large as the others.
    private const int SmallSize = 6, LeadOfConstants = 5;

    // A function is printed as a table over the whole domain.
    private const int MaxPrintedCells = 1 << 22;

    public int DomainSize => problem.Sorts.Count == 0 ? 1 : problem.Sorts.Max(sort => sort.Size);

    /// <summary>Returns false if even the smallest sizes are too large.</summary>
    public bool TryStart()
    {
        if (problem.DistinctObjects.Count > 0)
            problem.DistinctObjects[0].Sorts[0].Size = problem.DistinctObjects.Count;
        return TryGrow([], DomainSize);
    }

    /// <summary>
    /// Grows some of the sorts that were too small together, or returns false if memory allows none to. The smallest
    /// go first, so a small domain grows only when nothing else helps, and no small size is passed over.
    /// </summary>
    public bool TryGrow(List<Sort> tooSmall)
    {
        int smallest = tooSmall.Min(sort => sort.Size), domain = DomainSize;
        if (smallest >= SmallSize && TryGrowConstants(tooSmall, LeadOfConstants * smallest))
            return true;
        if (TryGrow(tooSmall.FindAll(sort => sort.Size == smallest), Math.Max(domain, smallest + 1)))
            return true;
        return tooSmall.OrderBy(sort => sort.Size).Take(MaxTries)
            .Any(sort => TryGrow([sort], Math.Max(domain, sort.Size + 1)));
    }

    /// <summary>
    /// Passes over sizes that are hard to decide, as those just too small often are. It does so only where all sorts
    /// are monotonic, since then a model of these sizes has larger ones too.
    /// </summary>
    public bool TrySkip(long conflicts)
    {
        int domain = DomainSize;
        if (conflicts < (long)Patience * domain * domain || !problem.Sorts.TrueForAll(sort => sort.IsMonotonic))
            return false;
        List<Sort> growable = problem.Sorts.FindAll(sort => sort.CanGrow);
        return growable.Count > 0 && TryGrow(growable);
    }

    /// <summary>
    /// Where many constants must differ, the sorts of the functions share the blame, and are costly to grow with them.
    /// </summary>
    private bool TryGrowConstants(List<Sort> tooSmall, int below) =>
        tooSmall.Exists(sort => !sort.IsBounded)
        && tooSmall.Where(sort => sort.IsBounded && sort.IsMonotonic).MinBy(sort => sort.Size) is { } constants
        && constants.Size < below
        && TryGrow([constants], Math.Max(DomainSize, constants.Size + 1));

    private bool TryGrow(List<Sort> sorts, int domain)
    {
        List<int> before = problem.Sorts.ConvertAll(sort => sort.Size);
        sorts.ForEach(sort => sort.Size++);
        problem.Sorts.ForEach(sort => sort.Size = sort.IsMonotonic ? sort.Size : domain);
        if (EstimateBytes() <= memoryBytes && problem.Relations.TrueForAll(relation => Fits(relation, domain)))
            return true;
        for (int i = 0; i < before.Count; i++)
            problem.Sorts[i].Size = before[i];
        return false;
    }

    private static bool Fits(Relation relation, int domain) =>
        Sort.CountTuples(relation.Sorts) <= Array.MaxLength && (relation is not { IsFunction: true, Symbol: not null }
            || relation.Sorts[^1].Size == 1 || Math.Pow(domain, relation.Sorts.Length - 1) <= MaxPrintedCells);

    /// <summary>
    /// Of the tables of atoms, and the clauses that make functions single-valued. Instances come on demand. Each atom
    /// of a distinct object takes about the room of two such clauses.
    /// </summary>
    private double EstimateBytes()
    {
        double bytes = 0;
        foreach (Relation relation in problem.Relations)
        {
            int exclusions = problem.IsDistinctObject(relation) ? 2
                : relation.IsFunction ? relation.Sorts[^1].Size / 2
                : 0;
            bytes += Sort.CountTuples(relation.Sorts) * (BytesPerCell + (BytesPerBinaryClause * (double)exclusions));
        }
        return bytes;
    }
}
