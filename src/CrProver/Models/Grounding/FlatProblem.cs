using CrProver.Logic;

namespace CrProver.Models.Grounding;

/// <summary>Clauses without nested terms, over sorts.</summary>
internal sealed class FlatProblem
{
    private readonly Dictionary<int, Relation> bySymbol = [];
    private readonly Signature signature;

    public FlatProblem(Signature signature)
    {
        this.signature = signature;
        DistinctObjects = FiniteModel.DistinctObjects(signature).ConvertAll(RelationOf);
        DistinctObjects.ForEach(constant => DistinctObjects[0].Sorts[0].Merge(constant.Sorts[0]));
    }

    public List<FlatClause> Clauses { get; } = [];

    public List<Relation> Relations { get; } = [];

    /// <summary>They share a sort, and are its first elements.</summary>
    public List<Relation> DistinctObjects { get; }

    /// <summary>Empty until <see cref="SettleSorts"/>.</summary>
    public List<Sort> Sorts { get; } = [];

    /// <summary>They are the first relations, so the number of each is its element.</summary>
    public bool IsDistinctObject(Relation relation) => relation.Number < DistinctObjects.Count;

    public Relation RelationOf(Symbol symbol)
    {
        if (bySymbol.TryGetValue(symbol.Id, out Relation? relation))
            return relation;
        bool isFunction = signature[symbol].Kind != SymbolKind.Predicate;
        Sort[] sorts = Sort.Fresh(signature[symbol].Arity + (isFunction ? 1 : 0));
        return bySymbol[symbol.Id] = Add(symbol, isFunction, sorts);
    }

    public Relation Add(Symbol? symbol, bool isFunction, Sort[] sorts)
    {
        Relations.Add(new Relation(Relations.Count, symbol, isFunction, sorts));
        return Relations[^1];
    }

    /// <summary>Ends sort inference, once all clauses are there.</summary>
    public void SettleSorts()
    {
        // Clauses with few variables go first, since what they fix spares instances of the others.
        FlatClause[] ordered = [.. Clauses.OrderBy(clause => clause.Sorts.Length)];
        Clauses.Clear();
        Clauses.AddRange(ordered);

        HashSet<Sort> seen = [];
        IEnumerable<Sort[]> ofClauses = Clauses.Select(clause => clause.Sorts);
        foreach (Sort[] sorts in Relations.Select(relation => relation.Sorts).Concat(ofClauses))
        {
            foreach (ref Sort sort in sorts.AsSpan())
            {
                if (seen.Add(sort = sort.Root))
                    Sorts.Add(sort);
            }
        }
        foreach (Relation function in Relations.Where(relation => relation.IsFunction))
            function.Sorts[^1].Functions.Add(function);

        // The values of its constants are all that a sort without other functions needs.
        foreach (Sort sort in Sorts.Where(sort => sort.Functions.TrueForAll(function => function.IsConstant)))
            sort.Bound = Math.Max(1, sort.Functions.Count);
        int domainBound = Sorts.Count == 0 ? 1 : (int)Math.Min(int.MaxValue, Sorts.Sum(sort => (long)sort.Bound));
        foreach (Sort sort in Sorts.Where(sort => !sort.IsMonotonic))
            sort.Bound = domainBound;
    }
}
