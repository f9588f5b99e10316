namespace CrProver.Logic;

/// <summary>Which literals of a clause share variables.</summary>
internal static class Connectivity
{
    /// <summary>The classes of literals that variables connect, or null if there is just one.</summary>
    public static Literal[][]? Components(this TermBank terms, Literal[] literals, int variables)
    {
        Span<int> leader = literals.Length <= 64 ? stackalloc int[literals.Length] : new int[literals.Length];
        Span<int> firstUser = variables <= 64 ? stackalloc int[variables] : new int[variables];
        firstUser.Fill(-1);
        int classes = literals.Length;
        for (int i = 0; i < literals.Length; i++)
        {
            leader[i] = i;
            classes -= Connect(terms, literals[i].Atom, i, firstUser, leader);
        }
        if (classes == 1)
            return null;
        int[] leaders = new int[literals.Length];
        for (int i = 0; i < literals.Length; i++)
            leaders[i] = UnionFind.Find(leader, i);
        return [.. literals.Index().GroupBy(item => leaders[item.Index], item => item.Item)
            .Select(part => part.ToArray())];
    }

    /// <returns>How many classes this merged away.</returns>
    private static int Connect(TermBank terms, Term term, int user, Span<int> firstUser, Span<int> leader)
    {
        int merges = 0;
        if (!term.IsVariable)
        {
            foreach (Term argument in terms.IsGround(term) ? [] : terms.Arguments(term))
                merges += Connect(terms, argument, user, firstUser, leader);
            return merges;
        }
        ref int first = ref firstUser[term.VariableIndex];
        first = first < 0 ? user : first;
        (int mine, int theirs) = (UnionFind.Find(leader, user), UnionFind.Find(leader, first));
        leader[mine] = theirs;
        return mine == theirs ? 0 : 1;
    }
}
