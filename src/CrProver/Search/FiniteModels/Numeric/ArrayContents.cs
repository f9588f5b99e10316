using CrProver.Logic;

namespace CrProver.Search.FiniteModels.Numeric;

/// <summary>
/// What a trail says each class of arrays holds. A <c>$store</c> links two classes that agree at all indexes but one,
/// so what is read in one holds along the links: the weak equivalence of Christ and Hoenicke.
/// </summary>
internal sealed class ArrayContents
{
    private readonly Dictionary<Term, List<(Term Other, Term Index)>> links = [];
    private readonly Dictionary<Term, Dictionary<Term, Term>> reads = [];
    private readonly Dictionary<Term, Term> elsewhere = [];

    public ArrayContents(Signature signature, TermBank terms, Term[] members, Func<Term, Term> classOf)
    {
        ILookup<TheorySymbol, Term> byHead = members.ToLookup(term => signature[terms.Head(term)].Theory);
        Term Part(Term term, int place) => classOf(terms.Argument(term, place));
        foreach (Term store in byHead[TheorySymbol.Store])
        {
            LinksOf(classOf(store)).Add((Part(store, 0), Part(store, 1)));
            LinksOf(Part(store, 0)).Add((classOf(store), Part(store, 1)));
        }
        foreach (Term store in byHead[TheorySymbol.Store])
            Spread(classOf(store), Part(store, 1), Part(store, 2));
        foreach (Term select in byHead[TheorySymbol.Select])
            Spread(Part(select, 0), Part(select, 1), classOf(select));
        foreach (Term constant in byHead[TheorySymbol.Const])
            Fill(classOf(constant), Part(constant, 0));
    }

    /// <summary>The classes of its elements by those of their indexes, and that of all other elements if any.</summary>
    public (Dictionary<Term, Term> Reads, Term? Elsewhere) Of(Term array) =>
        (ReadsOf(array), elsewhere.TryGetValue(array, out Term element) ? element : null);

    private List<(Term Other, Term Index)> LinksOf(Term array) =>
        CollectionsMarshal.GetValueRefOrAddDefault(links, array, out _) ??= [];

    private Dictionary<Term, Term> ReadsOf(Term array) =>
        CollectionsMarshal.GetValueRefOrAddDefault(reads, array, out _) ??= [];

    private void Spread(Term array, Term index, Term element) =>
        Visit(array, except: index, one => ReadsOf(one).TryAdd(index, element));

    /// <summary>Two constant arrays can be linked if the stores between them cover all indexes.</summary>
    private void Fill(Term constant, Term element)
    {
        Visit(constant, Term.None, one => elsewhere.TryAdd(one, element));
        if (elsewhere[constant] == element)
            return;
        HashSet<Term> linked = [];
        Visit(constant, Term.None, linked.Add);
        foreach (Term index in linked.SelectMany(LinksOf).Select(link => link.Index).ToHashSet())
            Spread(constant, index, element);
    }

    /// <summary>Follows the links, but for those at one index, from each class that is new.</summary>
    private void Visit(Term start, Term except, Func<Term, bool> isNew)
    {
        var pending = new Stack<Term>([start]);
        while (pending.TryPop(out Term next))
        {
            foreach ((Term other, Term index) in isNew(next) ? LinksOf(next) : [])
            {
                if (index != except)
                    pending.Push(other);
            }
        }
    }
}
