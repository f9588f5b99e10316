namespace CrProver.Models.Grounding;

/// <summary><c>p(X,Y)</c>, <c>f(X,Y) = Z</c> or a negation of these; or, with no relation, <c>X = Y</c>.</summary>
internal readonly record struct FlatLiteral(Relation? Relation, bool IsPositive, int[] Variables);

/// <summary>A clause without nested terms. Its variables are numbered in the order in which they get values.</summary>
internal sealed class FlatClause
{
    private double groundedInstances;

    /// <param name="literals">The list is used up.</param>
    public FlatClause(List<FlatLiteral> literals, List<Sort> sorts)
    {
        List<int> order = [];
        List<int> starts = [0];
        Literals = new FlatLiteral[literals.Count];
        Converter<int, int> numberOf = order.IndexOf;
        for (int done = 0; ; order.Add(NextVariable(literals, order)))
        {
            int kept = 0;
            for (int i = 0; i < literals.Count; i++)
            {
                FlatLiteral literal = literals[i];
                if (CountOutside(literal, order) > 0)
                    literals[kept++] = literal;
                else
                    Literals[done++] = literal with { Variables = Array.ConvertAll(literal.Variables, numberOf) };
            }
            literals.RemoveRange(kept, literals.Count - kept);
            starts.Add(done);
            if (kept == 0)
                break;
        }
        (Sorts, FirstCompletedAt) = ([.. order.ConvertAll(variable => sorts[variable])], [.. starts]);
        GroundedSizes = new int[Sorts.Length];
    }

    /// <summary>In the order in which their last variables get values.</summary>
    public FlatLiteral[] Literals { get; }

    /// <summary>By the number of variables that have values, the first literal that needs that many.</summary>
    public int[] FirstCompletedAt { get; }

    public Sort[] Sorts { get; }

    /// <summary>The engine has all instances in which each variable is below its entry.</summary>
    public int[] GroundedSizes { get; }

    /// <summary>How many of its instances have been found false in some assignment of the engine.</summary>
    public int FalseInstances { get; set; }

    public bool HasMattered => FalseInstances > 0;

    public double MissingInstances => Sort.CountTuples(Sorts) - groundedInstances;

    public int LastGrownVariable
    {
        get
        {
            int variable = Sorts.Length - 1;
            while (variable >= 0 && Sorts[variable].Size == GroundedSizes[variable])
                variable--;
            return variable;
        }
    }

    public void MarkGrounded()
    {
        groundedInstances = Sort.CountTuples(Sorts);
        for (int variable = 0; variable < Sorts.Length; variable++)
            GroundedSizes[variable] = Sorts[variable].Size;
    }

    /// <summary>
    /// One of the literal that is nearest to complete. Negative literals are true most often, so they win ties.
    /// </summary>
    private static int NextVariable(List<FlatLiteral> literals, List<int> order)
    {
        (FlatLiteral best, int lowest) = (default, int.MaxValue);
        foreach (FlatLiteral literal in literals)
        {
            int tieBreak = literal.IsPositive ? 2 : literal.Relation!.IsFunction ? 0 : 1;
            int cost = (3 * CountOutside(literal, order)) + tieBreak;
            if (cost < lowest)
                (best, lowest) = (literal, cost);
        }
        return Array.Find(best.Variables, variable => !order.Contains(variable));
    }

    private static int CountOutside(FlatLiteral literal, List<int> order)
    {
        int count = 0;
        foreach (int variable in literal.Variables)
            count += order.Contains(variable) ? 0 : 1;
        return count;
    }
}
