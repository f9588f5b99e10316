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
        int kept = 0;
        for (int i = 0; i < list.Count; i++)
        {
            if (!clauses[list[i]].IsDeleted)
                list[kept++] = list[i];
        }
        list.RemoveRange(kept, list.Count - kept);
        return list;
    }

    public void Add(GroundClause clause)
    {
        foreach (GroundLiteral literal in clauses.Literals(clause))
            (lists[literal.Code] ??= []).Add(clause);
    }
}
