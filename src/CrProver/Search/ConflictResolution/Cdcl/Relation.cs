using CrProver.Logic;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>A clause with some of its variables bound, which waits for a match of its next step.</summary>
internal readonly record struct Partial(Watched Watched, int Step, Term[] Bindings);

/// <summary>A clause as the joins know it.</summary>
/// <param name="serial">Higher for a clause that came later.</param>
internal sealed class Watched(GeneralClause clause, int serial)
{
    public GeneralClause Clause { get; } = clause;

    public int Serial { get; } = serial;

    /// <summary>How many instances and partial instances its join has made.</summary>
    public int Yield { get; set; }

    /// <summary>Whether its join has stopped, since it was deleted or has too many instances.</summary>
    public bool IsRetired { get; set; }
}

/// <summary>An argument of an atom, or just that argument's head.</summary>
internal readonly record struct Key(int Place, bool IsHead)
{
    public int Of(TermBank terms, Term atom, ReadOnlySpan<Term> bindings) => IsHead
        ? terms.Head(terms.Argument(atom, Place)).Id
        : terms.Instantiate(terms.Argument(atom, Place), bindings).Handle;
}

/// <summary>Where some atoms or terms meet the partial instances that could match them.</summary>
internal sealed class Meeting
{
    public List<Term> Items { get; } = [];

    public List<Partial> Waiting { get; } = [];
}

/// <summary>
/// The atoms of one predicate that have been true, or the terms of one sort, and the clauses that watch them.
/// </summary>
internal sealed class Relation(TermBank terms)
{
    private readonly List<(Key Key, Dictionary<int, Meeting> ByArgument)> indexes = [];

    public Meeting All { get; } = new();

    /// <summary>The clauses whose first step it is, in the order of their serial numbers.</summary>
    public List<Watched> Watchers { get; } = [];

    public int Count => All.Items.Count;

    public Meeting For(JoinStep step, ReadOnlySpan<Term> bindings)
    {
        if (step.Key is not { } key)
            return All;
        foreach ((Key known, Dictionary<int, Meeting> index) in indexes)
        {
            if (known == key)
                return In(index, key.Of(terms, step.Pattern, bindings));
        }
        indexes.Add((key, []));
        foreach (Term atom in All.Items)
            In(indexes[^1].ByArgument, key.Of(terms, atom, [])).Items.Add(atom);
        return For(step, bindings);
    }

    /// <summary>Takes in an item, and lists the partial instances that were waiting for its like.</summary>
    public void Add(Term item, List<Partial> waiting)
    {
        All.Items.Add(item);
        waiting.AddRange(All.Waiting);
        foreach ((Key key, Dictionary<int, Meeting> index) in indexes)
        {
            Meeting meeting = In(index, key.Of(terms, item, []));
            meeting.Items.Add(item);
            waiting.AddRange(meeting.Waiting);
        }
    }

    private static Meeting In(Dictionary<int, Meeting> index, int value) =>
        CollectionsMarshal.GetValueRefOrAddDefault(index, value, out _) ??= new Meeting();
}
