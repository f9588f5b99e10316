using CrProver.Logic;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>
/// The ground terms that variables range over. It grows as the search explores new ones. Where the trail makes terms
/// equal, the oldest represents them.
/// </summary>
internal sealed class Universe(TermBank terms, Shape shape)
{
    private readonly HashSet<Term> members = [];
    private readonly List<List<Term>> bySort = [];
    private readonly List<(Term Term, int Sort)> byAge = [];
    private readonly List<Term> aliases = [];

    /// <summary>The terms that the joins have not yet heard of.</summary>
    public Queue<(Term Term, int Sort)> Arrivals { get; } = [];

    public IReadOnlyList<(Term Term, int Sort)> Members => byAge;

    public bool Contains(Term term) => members.Contains(term);

    /// <summary>
    /// Of a member, or of a term that has representatives for arguments. None if it equals no member.
    /// </summary>
    public Term RepresentativeOf(Term term) => new(terms.Memo(term).Representative);

    public bool AreRepresentatives(ReadOnlySpan<Term> arguments)
    {
        foreach (Term term in shape.HasEquations ? arguments : [])
        {
            if (RepresentativeOf(term) != term)
                return false;
        }
        return true;
    }

    public List<Term> Of(int sort)
    {
        while (bySort.Count <= sort)
            bySort.Add([]);
        return bySort[sort];
    }

    public void Add(Term term)
    {
        int sort = shape.Sorts.ResultOf(terms.Head(term));
        if (shape.TwoValued.ValuesOf(sort) is not var (yes, no) || term == yes || term == no)
            Add(term, sort);
    }

    public void Add(Term term, int sort)
    {
        if (!members.Add(term))
            return;
        Of(sort).Add(term);
        byAge.Add((term, sort));
        Arrivals.Enqueue((term, sort));
        terms.Memo(term).Representative = term.Handle;
    }

    /// <summary>Adds the ground terms inside an atom or a term.</summary>
    public void AddArguments(Term term)
    {
        int count = terms.Head(term) == Symbol.Equality ? 2 : terms.Arity(term);
        foreach (Term argument in terms.Arguments(term)[..count])
        {
            if (argument.IsVariable || members.Contains(argument))
                continue;
            AddArguments(argument);
            if (terms.IsGround(argument) && !shape.CaseTerms.Contains(argument))
                Add(argument);
        }
    }

    /// <summary>Chooses the representatives anew. False if each member is its own.</summary>
    public bool Represent(ITrailTheory theory)
    {
        foreach (Term alias in aliases)
            terms.Memo(alias).Representative = 0;
        aliases.Clear();
        Dictionary<int, Term> oldest = [];
        foreach ((Term term, _) in byAge)
        {
            ref Term first =
                ref CollectionsMarshal.GetValueRefOrAddDefault(oldest, theory.ClassOf(term), out bool isKnown);
            terms.Memo(term).Representative = (isKnown ? first : first = term).Handle;
        }
        foreach ((Term term, _) in oldest.Count == byAge.Count ? [] : byAge)
        {
            if (Normalize(term) is var alias && !members.Contains(alias))
            {
                aliases.Add(alias);
                terms.Memo(alias).Representative = RepresentativeOf(term).Handle;
            }
        }
        return oldest.Count < byAge.Count;
    }

    /// <summary>An atom or a term with a representative for each argument that is a member.</summary>
    public Term Normalize(Term term)
    {
        ReadOnlySpan<Term> old = terms.Arguments(term);
        var few = default(FewTerms);
        Span<Term> arguments = FewTerms.Take(ref few, old.Length);
        for (int i = 0; i < old.Length; i++)
            arguments[i] = RepresentativeOf(old[i]) is { IsNone: false } other ? other : old[i];
        return arguments.SequenceEqual(old) ? term : terms.Make(terms.Head(term), arguments);
    }
}
