using CrProver.Search.Ground;

namespace CrProver.Models.Grounding;

/// <summary>Gives the engine the instances of a flat clause that have an element that is new to its sort.</summary>
internal sealed class Instantiator(GroundEngine engine)
{
    private const int Slice = 20_000, LiteralCost = 1, ClauseCost = 8;

    /// <summary>Yields the work done, often.</summary>
    public IEnumerable<long> Ground(FlatClause clause, bool isFirstTime)
    {
        if (!isFirstTime && Array.TrueForAll(clause.Sorts, sort => sort.Size == sort.GroundedSize))
            return [1 + clause.Sorts.Length];
        return new Odometer(clause, engine).Run();
    }

    /// <summary>
    /// Runs through the values of the variables. A literal is grounded as soon as its last variable has a value, and if
    /// it is true for good, the values of the later variables are skipped.
    /// </summary>
    private sealed class Odometer
    {
        private readonly GroundEngine engine;
        private readonly Sort[] sorts;
        private readonly FlatLiteral[] literals;
        private readonly GroundLiteral[] instance;
        private readonly int[] values;

        // By the number of variables that have values: how many literals are ground, and how many of them were kept.
        private readonly int[] groundCounts, keptCounts;
        private readonly int lastGrown;
        private long work = 50;

        public Odometer(FlatClause clause, GroundEngine engine)
        {
            (this.engine, sorts, literals) = (engine, clause.Sorts, [.. clause.Literals]);
            (instance, values) = (new GroundLiteral[literals.Length], new int[sorts.Length]);
            (groundCounts, keptCounts) = (new int[sorts.Length + 1], new int[sorts.Length + 1]);
            int[] depths = Array.ConvertAll(literals, literal => literal.Variables is [] ? 0 : literal.Variables.Max() + 1);
            Array.Sort(depths, literals);
            for (int depth = 0, count = 0; depth <= sorts.Length; groundCounts[depth++] = count)
            {
                while (count < depths.Length && depths[count] == depth)
                    count++;
            }
            lastGrown = Array.FindLastIndex(sorts, sort => sort.Size > sort.GroundedSize);
        }

        public IEnumerable<long> Run()
        {
            for (int depth = 0; depth >= 0; work = 0)
            {
                depth = RunSlice(depth);
                yield return work;
            }
        }

        /// <summary>Goes on from a state in which so many variables have values. Returns -1 at the end.</summary>
        private int RunSlice(int depth)
        {
            while (work < Slice)
            {
                if (TryGroundLiterals(depth))
                {
                    if (depth < sorts.Length)
                    {
                        values[depth] = depth == lastGrown && IsOldBefore(depth) ? sorts[depth].GroundedSize : 0;
                        depth++;
                        continue;
                    }
                    engine.Add(instance.AsSpan(0, keptCounts[depth]));
                    work += ClauseCost;
                }
                while (depth > 0 && ++values[depth - 1] == sorts[depth - 1].Size)
                    depth--;
                if (depth == 0)
                    return -1;
            }
            return depth;
        }

        private bool IsOldBefore(int depth)
        {
            for (int i = 0; i < depth; i++)
            {
                if (values[i] >= sorts[i].GroundedSize)
                    return false;
            }
            return true;
        }

        /// <summary>Grounds the literals that the last value completed. Fails if one is true for good.</summary>
        private bool TryGroundLiterals(int depth)
        {
            (int next, int kept) = depth == 0 ? (0, 0) : (groundCounts[depth - 1], keptCounts[depth - 1]);
            for (work++; next < groundCounts[depth]; next++, work += LiteralCost)
            {
                (Relation? relation, bool isPositive, int[] variables) = literals[next];
                if (relation is null)
                {
                    if (values[variables[0]] == values[variables[1]])
                        return false;
                    continue;
                }
                GroundLiteral atom = relation.Atom(variables, values, engine);
                if (engine.IsFixed(instance[kept++] = isPositive ? atom : atom.Dual))
                    return false;
            }
            keptCounts[depth] = kept;
            return true;
        }
    }
}
