using CrProver.Logic;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>A finite structure that may be a model. The elements of each sort are numbered from 0.</summary>
internal sealed class Structure(TermBank terms, Sorts sorts)
{
    private readonly Dictionary<int, int> sizes = [];

    public Sorts Sorts => sorts;

    public IEnumerable<int> Inhabited => sizes.Keys;

    /// <summary>The tuples of which each predicate is true.</summary>
    public Dictionary<Symbol, List<int[]>> Facts { get; } = [];

    /// <summary>A function's arguments, and then its value. Where it has none, any will do.</summary>
    public Dictionary<Symbol, List<int[]>> Values { get; } = [];

    public int SizeOf(int sort) => Math.Max(1, sizes.GetValueOrDefault(sort));

    public int NewElement(int sort) => CollectionsMarshal.GetValueRefOrAddDefault(sizes, sort, out _)++;

    public void AddFact(Symbol predicate, int[] tuple) =>
        (CollectionsMarshal.GetValueRefOrAddDefault(Facts, predicate, out _) ??= []).Add(tuple);

    /// <param name="elementOf">Negative for a term that stands for no element. The atom is then left out.</param>
    public void AddFact(Term atom, Func<Term, int> elementOf)
    {
        if (terms.Head(atom) != Symbol.Equality && TupleOf(atom, elementOf) is { } tuple)
            AddFact(terms.Head(atom), tuple);
    }

    public void AddValue(Term term, Func<Term, int> elementOf)
    {
        if (TupleOf(term, elementOf) is { } tuple && elementOf(term) is >= 0 and var value)
            (CollectionsMarshal.GetValueRefOrAddDefault(Values, terms.Head(term), out _) ??= []).Add([.. tuple, value]);
    }

    /// <summary>Adds the pairs that a transitive relation lacks.</summary>
    public void Close(Symbol relation, Budget budget)
    {
        ILookup<int, int> next = Facts.GetValueOrDefault(relation, []).ToLookup(pair => pair[0], pair => pair[1]);
        Facts.Remove(relation);
        foreach (IGrouping<int, int> start in next.TakeWhile(_ => !budget.IsExhausted))
        {
            HashSet<int> reached = [];
            for (var open = new Stack<int>(start); open.TryPop(out int element); budget.Charge(3))
            {
                if (!reached.Add(element))
                    continue;
                AddFact(relation, [start.Key, element]);
                foreach (int further in next[element])
                    open.Push(further);
            }
        }
    }

    private int[]? TupleOf(Term term, Func<Term, int> elementOf)
    {
        int[] tuple = Array.ConvertAll(terms.Arguments(term).ToArray(), argument => elementOf(argument));
        return tuple.AsSpan().ContainsAnyInRange(int.MinValue, -1) ? null : tuple;
    }
}
