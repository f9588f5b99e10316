namespace CrProver.Sat;

/// <summary>The atoms that have left the clauses, with what it takes to give them their values in a model.</summary>
internal sealed class EliminatedAtoms
{
    private readonly List<(GroundLiteral Pivot, GroundLiteral[][] Clauses)> stack = [];
    private readonly HashSet<int> atoms = [];

    public bool Touches(ReadOnlySpan<GroundLiteral> clause)
    {
        foreach (GroundLiteral literal in clause)
        {
            if (atoms.Contains(literal.Atom))
                return true;
        }
        return false;
    }

    /// <param name="clauses">All that had the literal.</param>
    public void Add(GroundLiteral literal, GroundLiteral[][] clauses)
    {
        atoms.Add(literal.Atom);
        stack.Add((literal, clauses));
    }

    /// <summary>Last first, makes each literal true just if one of its clauses needs it.</summary>
    public void Extend(bool[] model)
    {
        for (int i = stack.Count - 1; i >= 0; i--)
        {
            (GroundLiteral literal, GroundLiteral[][] clauses) = stack[i];
            model[literal.Atom] = !literal.IsPositive;
            if (!clauses.All(clause => clause.Any(each => model[each.Atom] == each.IsPositive)))
                model[literal.Atom] = literal.IsPositive;
        }
    }
}
