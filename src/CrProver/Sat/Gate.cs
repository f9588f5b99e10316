namespace CrProver.Sat;

/// <summary>
/// Finds clauses that define an atom: without it, they contradict each other. The atom's other clauses then need no
/// resolving with each other (Eén and Biere; Fleury and Biere). A truth table of six inputs fits one word, which is
/// enough for conjunctions, parities, choices and majorities.
/// </summary>
internal sealed class Gate(ClauseArena clauses)
{
    private const int MostSeeds = 8;

    private static readonly ulong[] Columns =
    [
        0xAAAAAAAAAAAAAAAA, 0xCCCCCCCCCCCCCCCC, 0xF0F0F0F0F0F0F0F0,
        0xFF00FF00FF00FF00, 0xFFFF0000FFFF0000, 0xFFFFFFFF00000000,
    ];

    private readonly List<int> inputs = [];
    private readonly List<(GroundClause Clause, ulong Table)> members = [];

    public bool Contains(GroundClause clause) => members.Exists(member => member.Clause == clause);

    /// <param name="candidates">The clauses that have the atom.</param>
    public bool TryFind(int atom, List<GroundClause> candidates)
    {
        foreach (GroundClause seed in candidates.Where(each => clauses[each].Length <= Columns.Length).Take(MostSeeds))
        {
            inputs.Clear();
            members.Clear();
            TryAdmit(atom, seed);
            foreach (GroundClause other in candidates)
            {
                if (other != seed)
                    TryAdmit(atom, other);
            }
            if (!IsContradictory(except: -1))
                continue;
            for (int i = members.Count - 1; i >= 0; i--)
            {
                if (IsContradictory(except: i))
                    members.RemoveAt(i);
            }
            return true;
        }
        return false;
    }

    /// <summary>Takes a clause that shares an input with the others, if the table has room for the rest.</summary>
    private void TryAdmit(int atom, GroundClause clause)
    {
        Span<GroundLiteral> literals = clauses.Literals(clause);
        int known = 0;
        foreach (GroundLiteral literal in literals)
            known += inputs.Contains(literal.Atom) ? 1 : 0;
        if ((known == 0 && members.Count > 0) || inputs.Count + literals.Length - 1 - known > Columns.Length)
            return;
        ulong table = 0;
        foreach (GroundLiteral literal in literals)
        {
            if (literal.Atom == atom)
                continue;
            if (!inputs.Contains(literal.Atom))
                inputs.Add(literal.Atom);
            ulong column = Columns[inputs.IndexOf(literal.Atom)];
            table |= literal.IsPositive ? column : ~column;
        }
        members.Add((clause, table));
    }

    private bool IsContradictory(int except)
    {
        ulong table = ulong.MaxValue;
        for (int i = 0; i < members.Count; i++)
            table &= i == except ? ulong.MaxValue : members[i].Table;
        return table == 0;
    }
}
