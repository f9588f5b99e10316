using CrProver.Logic;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>The ground terms that variables range over. It grows as the search explores new ones.</summary>
internal sealed class Universe(TermBank terms, Shape shape)
{
    private readonly HashSet<Term> members = [];
    private readonly List<List<Term>> bySort = [];

    /// <summary>The terms that the joins have not yet heard of.</summary>
    public Queue<(Term Term, int Sort)> Arrivals { get; } = [];

    public IEnumerable<(Term Term, int Sort)> Members =>
        bySort.SelectMany((members, sort) => members.Select(term => (term, sort)));

    public bool Contains(Term term) => members.Contains(term);

    public List<Term> Of(int sort)
    {
        while (bySort.Count <= sort)
            bySort.Add([]);
        return bySort[sort];
    }

    public void Add(Term term)
    {
        int sort = shape.Sorts.ResultOf(terms.Head(term));
        if (shape.ValuesOf(sort) is not var (yes, no) || term == yes || term == no)
            Add(term, sort);
    }

    public void Add(Term term, int sort)
    {
        if (!members.Add(term))
            return;
        Of(sort).Add(term);
        Arrivals.Enqueue((term, sort));
    }

    /// <summary>Adds the ground terms inside an atom or a term.</summary>
    public void AddArguments(Term term)
    {
        foreach (Term argument in terms.Arguments(term)[..(terms.Head(term) == Symbol.Equality ? 2 : terms.Arity(term))])
        {
            if (argument.IsVariable || members.Contains(argument))
                continue;
            AddArguments(argument);
            if (terms.IsGround(argument))
                Add(argument);
        }
    }
}
