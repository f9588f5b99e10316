using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>
/// Which clause each instance is of. Few instances ever have a part in a conflict, so they are kept as plain numbers,
/// and only those few become objects.
/// </summary>
internal sealed class InstanceLog
{
    // An entry is its clause's number and its length, and then its literals. It lies within one page.
    private const int PageBits = 14, PageSize = 1 << PageBits, Header = 2;

    private readonly List<int[]> pages = [];
    private readonly List<GeneralClause> clauses = [];
    private int used = PageSize;

    public long Bytes => 4L * PageSize * pages.Count;

    public int Add(GeneralClause clause, ReadOnlySpan<GroundLiteral> literals)
    {
        if (clause.Number >= clauses.Count || clauses[clause.Number] != clause)
        {
            clause.Number = clauses.Count;
            clauses.Add(clause);
        }
        if (used + Header + literals.Length > PageSize)
        {
            pages.Add(GC.AllocateUninitializedArray<int>(Math.Max(PageSize, Header + literals.Length)));
            used = 0;
        }
        (int[] page, int entry) = (pages[^1], checked(((pages.Count - 1) * PageSize) + used));
        (page[used], page[used + 1]) = (clause.Number, literals.Length);
        MemoryMarshal.Cast<GroundLiteral, int>(literals).CopyTo(page.AsSpan(used + Header));
        used += Header + literals.Length;
        return entry;
    }

    public GeneralClause ClauseOf(int entry) => clauses[pages[entry >> PageBits][entry % PageSize]];

    /// <summary>Those of its clause, in their order, and then its gates.</summary>
    public ReadOnlySpan<GroundLiteral> LiteralsOf(int entry)
    {
        (int[] page, int start) = (pages[entry >> PageBits], entry % PageSize);
        return MemoryMarshal.Cast<int, GroundLiteral>(page.AsSpan(start + Header, page[start + 1]));
    }

    public Instance Recall(int entry) => new(ClauseOf(entry), [], [.. LiteralsOf(entry)]);
}
