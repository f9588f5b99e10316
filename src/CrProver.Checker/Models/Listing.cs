using CrProver.Checker.Syntax;

namespace CrProver.Checker.Models;

/// <summary>
/// A predicate whose definition only lists tuples, as <c>(X = "1" &amp; Y = "2") | ...</c> does, or is the negation of
/// such a list. A tuple is kept as its place in the table that the predicate would have.
/// </summary>
internal sealed class Listing
{
    private readonly int[] sizes;
    private readonly long[] strides;
    private readonly Effort effort;
    private readonly HashSet<long> places = [];
    private readonly ILookup<int, long>?[] byElement;
    private readonly Dictionary<(int, int), Dictionary<int, int[]>> neighbours = [];

    private Listing(int[] sizes, bool listsTrue, Effort effort)
    {
        (this.sizes, ListsTrue, this.effort) = (sizes, listsTrue, effort);
        (strides, byElement) = (new long[sizes.Length], new ILookup<int, long>[sizes.Length]);
        for (int i = sizes.Length - 1; i >= 0; i--)
            strides[i] = i + 1 == sizes.Length ? 1 : strides[i + 1] * sizes[i + 1];
    }

    /// <summary>The value on the listed tuples. All others have the opposite.</summary>
    public bool ListsTrue { get; }

    /// <summary>Null unless each disjunct equates each parameter, in their order, with an element.</summary>
    public static Listing? Of(Expr head, Expr value, Domains domains, Effort effort)
    {
        if (!head.IsUninterpreted || !head.HasDistinctVariables)
            return null;
        int[] sizes = Array.ConvertAll(head.Parts, domains.SizeFor);
        if (sizes.Aggregate(1.0, (count, size) => count * size) > long.MaxValue / 2)
            return null;
        var listing = new Listing(sizes, listsTrue: value.Kind != Kind.Not, effort);
        foreach (Expr tuple in (listing.ListsTrue ? value : value.Body).Operands(Kind.Or))
        {
            ReadOnlySpan<Expr> equations = tuple.Kind == Kind.And ? tuple.Parts : new ReadOnlySpan<Expr>(in tuple);
            if (equations.Length != sizes.Length)
                return null;
            long place = 0;
            for (int i = 0; i < sizes.Length; i++)
            {
                if (equations[i] is not { IsEquation: true, Parts: [var left, { IsDistinctObject: true } element] }
                    || left != head.Parts[i])
                {
                    return null;
                }
                place += listing.strides[i] * domains.Element(element);
            }
            listing.places.Add(place);
        }
        return listing;
    }

    /// <summary>Its <see cref="Meaning"/>. Unknown arguments do not matter if no listed tuple fits the rest.</summary>
    public int ValueOn(ReadOnlySpan<int> arguments)
    {
        if (arguments.Contains(Evaluator.Unknown))
            return MayBeListed(arguments) ? Evaluator.Unknown : ListsTrue ? 0 : 1;
        return places.Contains(Interpretation.Place(arguments, sizes)) == ListsTrue ? 1 : 0;
    }

    /// <summary>For each element at one position of the listed tuples, those that go with it at another.</summary>
    public Dictionary<int, int[]> Neighbours(int from, int to) =>
        neighbours.TryGetValue((from, to), out Dictionary<int, int[]>? known)
            ? known
            : neighbours[(from, to)] = ByElement(from).ToDictionary(
                group => group.Key, group => group.Select(place => ElementOf(place, to)).Distinct().ToArray());

    private int ElementOf(long place, int position) => (int)(place / strides[position] % sizes[position]);

    private ILookup<int, long> ByElement(int position) =>
        byElement[position] ??= places.ToLookup(place => ElementOf(place, position));

    private bool MayBeListed(ReadOnlySpan<int> arguments)
    {
        IEnumerable<long> fewest = places;
        for (int i = 0; i < arguments.Length; i++)
        {
            if (arguments[i] != Evaluator.Unknown && ByElement(i)[arguments[i]] is var few
                && few.Count() < fewest.Count())
            {
                fewest = few;
            }
        }
        foreach (long place in fewest)
        {
            int i = 0;
            while (i < arguments.Length && (arguments[i] == Evaluator.Unknown || arguments[i] == ElementOf(place, i)))
                i++;
            effort.Spend(1 + i);
            if (i == arguments.Length)
                return true;
        }
        return false;
    }
}
