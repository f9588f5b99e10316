using CrProver.Sat;
using CrProver.Search.FiniteModels.Grounding;

namespace CrProver.Search.FiniteModels.Enumeration;

/// <summary>
/// Seeks a renaming of the elements that makes the row smaller, however its unknown cells are filled. It goes along the
/// row and compares each cell with the copy's. Only a new argument needs a choice of the element that gets its name:
/// a new value takes the least name that is left.
/// </summary>
internal sealed class SmallerCopy
{
    private const int Nameless = -1;

    private readonly CellRow row;
    private readonly GroundEngine engine;

    // By the domain's number: the element that has each name so far, and the name of each element.
    private readonly List<int>[] named;
    private readonly int[][] names;
    private readonly Stack<int> namings = [];

    // While these literals are false, the copy is no larger at any of the cells so far.
    private readonly List<GroundLiteral> reason = [];
    private long limit;

    public SmallerCopy(CellRow row, GroundEngine engine)
    {
        (this.row, this.engine) = (row, engine);
        named = Array.ConvertAll(row.Domains, _ => new List<int>());
        names = Array.ConvertAll(row.Domains, domain => Enumerable.Repeat(Nameless, domain.Size).ToArray());
        foreach (Domain domain in row.Domains)
        {
            for (int element = 0; element < domain.DistinctObjects.Count; element++)
                Name(domain.Number, element);
        }
    }

    private enum Finding
    {
        Nothing,

        /// <summary>A copy that is the same as far as can be told: an automorphism.</summary>
        Same,
        Smaller,
        OutOfSteps,
    }

    /// <summary>Those of the last search.</summary>
    public long Steps { get; private set; }

    public bool WasCutShort => Steps > limit;

    /// <summary>A false clause that holds of each least copy, or null if it finds no smaller one.</summary>
    public GroundLiteral[]? Seek(long mostSteps)
    {
        Steps = row.Measure();
        limit = Steps + mostSteps;
        int objects = namings.Count;
        reason.Clear();
        Finding finding = Compare(0, isIdentity: true);
        Unname(objects);
        return finding == Finding.Smaller ? [.. reason, .. row.OtherSizes] : null;
    }

    private Finding Compare(int from, bool isIdentity)
    {
        Place[] places = row.Present;
        for (int index = from; index < places.Length; index++)
        {
            if (++Steps > limit)
                return Finding.OutOfSteps;
            (Place place, int offset) = (places[index], 0);
            for (int i = 0; i < place.Arguments.Length; i++)
            {
                Domain domain = place.Domains[i];
                if (place.Arguments[i] == named[domain.Number].Count)
                    return Choose(index, domain.Number, isIdentity);
                offset = (offset * domain.Size) + named[domain.Number][place.Arguments[i]];
            }
            Finding finding = place.Range is null
                ? ComparePredicate(place.Cell, place.FirstCell + offset)
                : CompareFunction(place.Cell, place.FirstCell + offset, place.Range.Number);
            if (finding != Finding.Same)
                return finding;
        }
        return Finding.Same;
    }

    /// <summary>
    /// The identity comes last, since an earlier difference makes a shorter clause. An automorphism shows that all else
    /// after its first difference from the identity mirrors what the identity leads to, as in McKay's nauty.
    /// </summary>
    private Finding Choose(int index, int domain, bool isIdentity)
    {
        (int namedBefore, int citedBefore, int name) = (namings.Count, reason.Count, named[domain].Count);
        for (int element = row.Sizes[domain] - 1; element >= 0; element--)
        {
            if (names[domain][element] != Nameless)
                continue;
            Name(domain, element);
            Finding finding = Compare(index, isIdentity && element == name);
            if (finding is Finding.Smaller or Finding.OutOfSteps || (finding == Finding.Same && !isIdentity))
                return finding;
            Unname(namedBefore);
            CollectionsMarshal.SetCount(reason, citedBefore);
        }
        return Finding.Nothing;
    }

    /// <param name="source">The cell whose value the copy has in this one.</param>
    private Finding ComparePredicate(int cell, int source)
    {
        if (cell == source)
            return Finding.Same;
        (bool isTrue, bool copyIsFalse) = (row.Values[cell] == 1, row.Values[source] == 0);
        if (isTrue)
            reason.Add(row.Cells.Is(cell, 0));
        if (copyIsFalse)
            reason.Add(row.Cells.Is(source, 1));
        return isTrue && copyIsFalse ? Finding.Smaller : isTrue || copyIsFalse ? Finding.Same : Finding.Nothing;
    }

    private Finding CompareFunction(int cell, int source, int range)
    {
        int value = row.Values[source];
        if (value == CellRow.Unknown)
            return Finding.Nothing;
        if (names[range][value] == Nameless)
            Name(range, value);
        (int copy, int least) = (names[range][value], row.Values[cell]);
        if (least == CellRow.Unknown)
        {
            for (least = 0; least <= copy && engine.IsTrue(row.Cells.Is(cell, least).Dual); least++)
                reason.Add(row.Cells.Is(cell, least));
        }
        else if (copy < least)
        {
            for (int smaller = 0; smaller <= copy; smaller++)
                reason.Add(row.Cells.Is(cell, smaller));
        }
        else if (copy > 0)
        {
            reason.Add(row.Cells.Is(cell, least).Dual);
        }
        reason.Add(row.Cells.Is(source, value).Dual);
        return copy < least ? Finding.Smaller : copy == least ? Finding.Same : Finding.Nothing;
    }

    private void Name(int domain, int element)
    {
        names[domain][element] = named[domain].Count;
        named[domain].Add(element);
        namings.Push(domain);
    }

    private void Unname(int kept)
    {
        while (namings.Count > kept)
        {
            int domain = namings.Pop();
            names[domain][named[domain][^1]] = Nameless;
            named[domain].RemoveAt(named[domain].Count - 1);
        }
    }
}
