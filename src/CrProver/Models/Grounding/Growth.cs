namespace CrProver.Models.Grounding;

/// <summary>Chooses the sorts' sizes. One that is not monotonic is always as large as the largest.</summary>
internal sealed class Growth(FlatProblem problem, long memoryBytes)
{
    // Many instances are skipped, so this is less than a stored clause takes. The search checks the real figure.
    private const int BytesPerInstance = 24, BytesPerCell = 8;

    // A function is printed as a table over the whole domain.
    private const int MaxPrintedCells = 1 << 22;

    public int DomainSize => problem.Sorts.Count == 0 ? 1 : problem.Sorts.Max(sort => sort.Size);

    /// <summary>Returns false if even the smallest sizes are too large.</summary>
    public bool TryStart()
    {
        if (problem.DistinctObjects.Count > 0)
            problem.DistinctObjects[0].Sorts[0].Size = problem.DistinctObjects.Count;
        return TryGrow([], problem.Sorts.Count == 0 ? 1 : DomainSize);
    }

    /// <summary>
    /// Grows some of the sorts that were too small together, or returns false if memory allows none to. The smallest
    /// go first, so the domain grows only when nothing else helps, and the model that is found is a smallest one.
    /// </summary>
    public bool TryGrow(List<Sort> tooSmall)
    {
        int smallest = tooSmall.Min(sort => sort.Size), domain = DomainSize;
        if (TryGrow(tooSmall.FindAll(sort => sort.Size == smallest), Math.Max(domain, smallest + 1)))
            return true;
        return tooSmall.OrderBy(sort => sort.Size).Take(8).Any(sort => TryGrow([sort], Math.Max(domain, sort.Size + 1)));
    }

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
        Count(relation.Sorts) <= Array.MaxLength && (relation is not { IsFunction: true, Symbol: not null }
            || relation.Sorts[^1].Size == 1 || Math.Pow(domain, relation.Sorts.Length - 1) <= MaxPrintedCells);

    private double EstimateBytes()
    {
        double bytes = 0;
        foreach (FlatClause clause in problem.Clauses)
            bytes += BytesPerInstance * Count(clause.Sorts);
        foreach (Relation relation in problem.Relations)
        {
            int exclusions = relation.IsFunction ? relation.Sorts[^1].Size / 2 : 0;
            bytes += Count(relation.Sorts) * (BytesPerCell + (BytesPerInstance * (double)exclusions));
        }
        return bytes;
    }

    private static double Count(Sort[] sorts)
    {
        double count = 1;
        foreach (Sort sort in sorts)
            count *= sort.Size;
        return count;
    }
}
