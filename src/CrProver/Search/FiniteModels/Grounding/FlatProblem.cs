using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Search.FiniteModels.Grounding;

/// <summary>Clauses without nested terms, over sorts.</summary>
internal sealed class FlatProblem
{
    // Splitting takes quadratic time, and a clause this large has too many instances anyway.
    private const int MaxVariables = 4000;

    private readonly Dictionary<int, Relation> bySymbol = [];
    private readonly Dictionary<int, Domain> byType = [];
    private readonly Signature signature;
    private readonly int distinctObjects;

    public FlatProblem(Signature signature)
    {
        this.signature = signature;
        foreach (Relation constant in FiniteModel.DistinctObjects(signature).ConvertAll(RelationOf))
        {
            List<Relation> objects = constant.Sorts[0].Domain.DistinctObjects;
            objects.Add(constant);
            objects[0].Sorts[0].Merge(constant.Sorts[0]);
        }
        distinctObjects = Relations.Count;
        if (signature.Types is { HasBooleanTerms: true } types)
            DomainOf(types.Boolean).Bound = 2;
    }

    public List<FlatClause> Clauses { get; private set; } = [];

    public List<Relation> Relations { get; } = [];

    public List<Domain> Domains { get; } = [];

    /// <summary>Empty until <see cref="SettleSorts"/>.</summary>
    public List<Sort> Sorts { get; } = [];

    public bool IsTyped => signature.IsTyped;

    /// <summary>Whether <see cref="AddClauses"/> has given up on a clause.</summary>
    public bool IsTooLarge { get; private set; }

    /// <summary>They are the first relations.</summary>
    public bool IsDistinctObject(Relation relation) => relation.Number < distinctObjects;

    public Domain DomainOf(Term type)
    {
        if (type.IsNone && Domains is [Domain only])
            return only;
        if (!byType.TryGetValue(type.Handle, out Domain? domain))
            Domains.Add(domain = byType[type.Handle] = new Domain(Domains.Count, type));
        return domain;
    }

    public Relation RelationOf(Symbol symbol)
    {
        if (bySymbol.TryGetValue(symbol.Id, out Relation? relation))
            return relation;
        SymbolInfo info = signature[symbol];
        bool isFunction = info.Kind != SymbolKind.Predicate;
        var sorts = new Sort[info.Arity + (isFunction ? 1 : 0)];
        for (int i = 0; i < sorts.Length; i++)
            sorts[i] = new Sort(DomainOf(i < info.Arity ? info.ArgumentType(i) : info.ResultType()));
        return bySymbol[symbol.Id] = Add(symbol, isFunction, sorts);
    }

    public Relation Add(Symbol? symbol, bool isFunction, Sort[] sorts)
    {
        Relations.Add(new Relation(Relations.Count, symbol, isFunction, sorts));
        return Relations[^1];
    }

    /// <summary>Flattens and splits all the clauses, and yields the work of each small step.</summary>
    public IEnumerable<long> AddClauses(ClauseForm form)
    {
        (var flattener, var splitter) = (new Flattener(signature, form.Terms, this), new Splitter(this));
        foreach (InputClause clause in form.Clauses)
        {
            foreach ((List<FlatLiteral> literals, List<Sort> sorts) in flattener.Flatten(clause.Literals))
            {
                IsTooLarge = sorts.Count > MaxVariables;
                yield return 60L * (literals.Count + sorts.Count);
                if (IsTooLarge)
                    yield break;
                foreach (long work in splitter.Split(literals, sorts))
                    yield return work;
            }
        }
        SettleSorts();
    }

    /// <summary>Ends sort inference, once all clauses are there.</summary>
    private void SettleSorts()
    {
        // Clauses with few variables go first, since what they fix spares instances of the others.
        Clauses = [.. Clauses.OrderBy(clause => clause.Sorts.Length)];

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
        Sorts.ForEach(sort => sort.Domain.Sorts.Add(sort));
        Domains.ForEach(domain => domain.BoundSorts());
    }
}
