namespace CrProver.Sat;

/// <summary>For each literal, the given clauses that have it, while atoms are being eliminated.</summary>
internal sealed class Occurrences(ClauseArena clauses, int atoms)
{
    private readonly List<GroundClause>?[] lists = new List<GroundClause>?[2 * atoms];

    /// <summary>With some clauses that have been deleted.</summary>
    public int Bound(GroundLiteral literal) => lists[literal.Code]?.Count ?? 0;

    public List<GroundClause> Of(GroundLiteral literal)
    {
        List<GroundClause> list = lists[literal.Code] ??= [];
        Span<GroundClause> all = CollectionsMarshal.AsSpan(list);
        int kept = 0;
        foreach (GroundClause clause in all)
        {
            all[kept] = clause;
            kept += clauses[clause].IsDeleted ? 0 : 1;
        }
        CollectionsMarshal.SetCount(list, kept);
        return list;
    }

    public void Add(GroundClause clause)
    {
        foreach (GroundLiteral literal in clauses.Literals(clause))
            (lists[literal.Code] ??= []).Add(clause);
    }
}
