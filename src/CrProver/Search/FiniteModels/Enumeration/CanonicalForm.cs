using CrProver.Logic;

namespace CrProver.Search.FiniteModels.Enumeration;

/// <summary>
/// A list of numbers that two models share just if they are isomorphic, by McKay's individualization and refinement.
/// The elements are coloured by the facts that they stand in. While a colour has several, each in turn is singled out.
/// In the end the colours number the elements, and the least of the tables so numbered is the form.
/// </summary>
/// <remarks>The elements of all types are in one list. A colour is the number of elements with smaller ones.</remarks>
internal sealed class CanonicalForm
{
    private const int GoOn = int.MaxValue;

    private readonly CensusJob job;
    private readonly List<Fact> facts = [];
    private readonly List<int> path = [];

    // The first path that led to each numbered copy.
    private readonly Dictionary<int[], int[]> leaves = new(TupleComparer.Instance);
    private int cells;

    private CanonicalForm(CensusJob job) => this.job = job;

    public static int[] Of(FiniteModel model, CensusJob job)
    {
        var form = new CanonicalForm(job);
        (Dictionary<Term, int> firsts, List<int> colours) = ([], []);
        ILookup<Term, Symbol> objects =
            FiniteModel.DistinctObjects(model.Signature).ToLookup(symbol => model.Signature[symbol].ResultType());
        foreach ((Term type, int size) in model.Sizes)
        {
            int first = firsts[type] = colours.Count;
            colours.AddRange(Enumerable.Range(0, size).Select(i => first + Math.Min(i, objects[type].Count())));
        }
        foreach (Symbol symbol in job.Symbols)
            form.AddFacts(model, symbol, firsts);
        form.Explore([.. colours]);
        int[] least = form.leaves.Keys.Aggregate((a, b) => a.AsSpan().SequenceCompareTo(b) < 0 ? a : b);
        return [.. model.Sizes.Values, .. least];
    }

    private static ulong Mix(ulong hash, int number)
    {
        hash = (hash + (uint)number + 1) * 0x9E3779B97F4A7C15;
        return hash ^ (hash >> 29);
    }

    private static int? LeastShared(int[] colours) =>
        colours.CountBy(colour => colour).Where(pair => pair.Value > 1).Min(pair => (int?)pair.Key);

    private void AddFacts(FiniteModel model, Symbol symbol, Dictionary<Term, int> firsts)
    {
        (SymbolInfo info, var table) = (model.Signature[symbol], (Table)model[symbol]);
        int[] extents = Array.ConvertAll(info.ArgumentTypes(), model.SizeOf), tuple = new int[info.Arity];
        var layout = new Layout(cells, Array.ConvertAll(info.ArgumentTypes(), type => firsts[type]), extents);
        do
        {
            int[] arguments = [.. tuple.Zip(layout.Firsts, (element, first) => first + element)];
            if (info.Kind != SymbolKind.Predicate)
                facts.Add(new Fact(layout, [.. arguments, firsts[info.ResultType()] + table[tuple]]));
            else if (table[tuple] == 1)
                facts.Add(new Fact(layout, arguments));
            cells++;
        }
        while (Tuples.Next(tuple, extents));
    }

    /// <summary>
    /// Two paths to the same copy show an automorphism, so all after the point where they part has been seen.
    /// Returns the length of the path from which the search goes on.
    /// </summary>
    private int Explore(int[] colours)
    {
        while (TryRefine(colours))
            continue;
        if (LeastShared(colours) is not { } shared)
        {
            int[] copy = NumberedBy(colours);
            return leaves.TryAdd(copy, [.. path]) ? GoOn : leaves[copy].AsSpan().CommonPrefixLength([.. path]);
        }
        for (int chosen = 0; chosen < colours.Length; chosen++)
        {
            if (colours[chosen] != shared)
                continue;
            path.Add(chosen);
            int resumeAt = Explore([.. colours.Select((old, i) => old == shared && i != chosen ? old + 1 : old)]);
            path.RemoveAt(path.Count - 1);
            if (resumeAt < path.Count)
                return resumeAt;
        }
        return GoOn;
    }

    /// <summary>Splits colours by a hash of their elements' facts. A collision only leaves more to explore.</summary>
    private bool TryRefine(int[] colours)
    {
        job.Spend((3L * facts.Count) + (5L * colours.Length));
        (int Colour, ulong Hash, int Element)[] keys = [.. colours.Select((colour, i) => (colour, 0UL, i))];
        foreach ((Layout layout, int[] elements) in facts)
        {
            ulong hash = (ulong)layout.FirstCell;
            foreach (int element in elements)
                hash = Mix(Mix(hash, colours[element]), Array.IndexOf(elements, element));
            for (int i = 0; i < elements.Length; i++)
                keys[elements[i]].Hash += Mix(hash, i);
        }
        Array.Sort(keys);
        bool hasSplit = false;
        for (int i = 0, colour = 0; i < keys.Length; i++)
        {
            if (keys[i].Colour != keys[colour].Colour || keys[i].Hash != keys[colour].Hash)
                colour = i;
            hasSplit |= colour != keys[i].Colour;
            colours[keys[i].Element] = colour;
        }
        return hasSplit;
    }

    private int[] NumberedBy(int[] numbers)
    {
        int[] copy = new int[cells];
        foreach (((int firstCell, int[] firsts, int[] extents), int[] elements) in facts)
        {
            int offset = 0;
            for (int i = 0; i < extents.Length; i++)
                offset = (offset * extents[i]) + numbers[elements[i]] - firsts[i];
            copy[firstCell + offset] = elements.Length > extents.Length ? numbers[elements[^1]] : 1;
        }
        return copy;
    }

    /// <summary>Where a symbol's table is in a copy.</summary>
    /// <param name="Firsts">For each argument, the first element of its type.</param>
    private sealed record Layout(int FirstCell, int[] Firsts, int[] Extents);

    /// <summary>A true tuple of a predicate, or a function's arguments and its value.</summary>
    private readonly record struct Fact(Layout Layout, int[] Elements);
}
