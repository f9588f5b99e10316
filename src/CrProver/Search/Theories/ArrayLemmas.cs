using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Search.Theories;

/// <summary>
/// Finds the laws of arrays that a trail breaks, after de Moura and Bjørner. Each read travels down and up through the
/// stores at other indices, until it meets a constant array. Arrays that must differ get an index at which they do.
/// </summary>
internal sealed class ArrayLemmas(GroundSpace space, TheoryTrail trail)
{
    private readonly Samples samples = new(space);

    // The constant arrays that have been read at a sample.
    private readonly HashSet<(Term Constant, Term Index)> probed = [];

    // Of the trail at hand. A class's writes are its stores and constant arrays, and the stores into it.
    private readonly Dictionary<(Node Array, Element Index), Node> reads = [];
    private ILookup<Node, Node> writes = null!;

    public List<Lemma> Lacking(List<Node> nodes, List<Atom> disequations)
    {
        if (space.Signature.Arrays is not { } arrays)
            return [];
        ILookup<TheorySymbol, Node> byTheory = nodes.ToLookup(node => space.TheoryOf(node.Head));
        reads.Clear();
        foreach (Node read in byTheory[TheorySymbol.Select])
            reads.TryAdd((read.Arguments[0].Root, ElementOf(read.Arguments[1])), read);
        writes = byTheory[TheorySymbol.Const].Concat(byTheory[TheorySymbol.Store])
            .SelectMany(ClassesOf, (write, array) => (write, array)).ToLookup(pair => pair.array, pair => pair.write);
        List<Lemma> lemmas = Travel();
        if (lemmas.Count == 0)
            lemmas.AddRange(Probe(byTheory[TheorySymbol.Const], nodes));
        lemmas.AddRange(
            from equation in disequations
            where arrays.Of(equation.Nodes[0].Type) is not null
            select Extensionality(equation.Nodes[0], equation.Nodes[1], Urgency.Now));
        lemmas.AddRange(Separate(nodes));
        return lemmas;
    }

    private static bool IsStore(Node write) => write.Arguments.Length == 3;

    private static Node[] ClassesOf(Node write) =>
        IsStore(write) ? [write.Root, write.Arguments[0].Root] : [write.Root];

    private Element ElementOf(Node node) =>
        node.Sum is null ? new(node.Root, 0) : new(null, node.Value().At(trail.Arithmetic.Delta));

    private Element? ValueAt(Node array, Element index) =>
        reads.TryGetValue((array.Root, index), out Node? read) ? ElementOf(read) : null;

    /// <summary>A read goes on past a store that still lacks its lemma, so that a chain takes one round.</summary>
    private List<Lemma> Travel()
    {
        List<Lemma> lemmas = [];
        HashSet<(Node Write, Element Index)> passed = [];
        var open = new Queue<(Node Array, Node Read)>(reads.Select(read => (read.Key.Array, read.Value)));
        while (open.TryDequeue(out (Node Array, Node Read) next) && !space.Budget.IsExhausted)
        {
            Node index = next.Read.Arguments[1];
            Element at = ElementOf(index);
            foreach (Node write in writes[next.Array])
            {
                space.Budget.Charge(6);
                if ((IsStore(write) && ElementOf(write.Arguments[1]) == at) || !passed.Add((write, at)))
                    continue;
                Element? below = IsStore(write) ? ValueAt(write.Arguments[0], at) : ElementOf(write.Arguments[0]);
                if (below is not null && below == ValueAt(write, at))
                    continue;
                lemmas.Add(Read(write, index.Term, Math.Max(write.Generation, next.Read.Generation)));
                foreach (Node array in ClassesOf(write).Where(array => !reads.ContainsKey((array, at))))
                    open.Enqueue((array, next.Read));
            }
        }
        return lemmas;
    }

    private Lemma Read(Node write, Term index, int generation) => new(Urgency.Now, generation, () =>
        IsStore(write) ? space.Laws.ReadOverWrite(write.Term, index) : space.Laws.ReadOfConstant(write.Term, index));

    /// <summary>
    /// Stores can join two constant arrays of different values only by writing to every index. Of more samples than
    /// there are stores, one is not written. If the index type has no more, then they are all that it has.
    /// </summary>
    private IEnumerable<Lemma> Probe(IEnumerable<Node> constants, List<Node> nodes)
    {
        HashSet<Node> met = [];
        foreach (Node constant in constants.Where(constant => met.Add(constant.Root)))
        {
            List<Node> joined = [.. writes[constant.Root]];
            for (int i = 0; i < joined.Count; i++)
                joined.AddRange(ClassesOf(joined[i]).Where(met.Add).SelectMany(array => writes[array]));
            space.Budget.Charge(4L * joined.Count);
            Element value = ElementOf(constant.Arguments[0]);
            if (joined.TrueForAll(write => IsStore(write) || ElementOf(write.Arguments[0]) == value))
                continue;
            Term index = samples.Of(space.Signature.Arrays!.Of(constant.Type)!.Index, joined.Count, nodes)
                .FirstOrDefault(sample => probed.Add((constant.Term, sample)));
            if (!index.IsNone)
                yield return Read(constant, index, constant.Generation);
        }
    }

    /// <summary>Arrays at one argument of a symbol must be equal or differ, since it is a function.</summary>
    private IEnumerable<Lemma> Separate(List<Node> nodes)
    {
        Arrays arrays = space.Signature.Arrays!;
        IEnumerable<Node[]> rivals =
            from node in nodes
            where !space.Laws.IsDifference(node.Head)
            from argument in node.Arguments.Index()
            where arrays.Of(argument.Item.Type) is not null
            let isOfArrays = space.TheoryOf(node.Head) is TheorySymbol.Select or TheorySymbol.Store
            where !isOfArrays || argument.Index == 1
            let user = isOfArrays ? arrays.Of(node.Arguments[0].Type)!.Select : node.Head
            group argument.Item by (user, argument.Index, argument.Item.Type) into alike
            select alike.DistinctBy(array => array.Root).ToArray();
        ILookup<Node, Element> indices = reads.Keys.ToLookup(read => read.Array, read => read.Index);
        foreach (Node[] alike in rivals)
        {
            for (int i = 1; i < alike.Length && !space.Budget.IsExhausted; i++)
            {
                foreach (Node other in alike[..i].Where(other => !Differ(alike[i], other)))
                    yield return Extensionality(other, alike[i], Urgency.Eventually);
            }
        }

        // Two classes of arrays may yet have one value, so only their reads can tell them apart.
        bool Differ(Node one, Node other)
        {
            space.Budget.Charge(4);
            return arrays.Of(one.Type) is null
                ? ElementOf(one) != ElementOf(other)
                : indices[one.Root].Any(index =>
                    reads.TryGetValue((other.Root, index), out Node? read) && Differ(reads[(one.Root, index)], read));
        }
    }

    private Lemma Extensionality(Node one, Node other, Urgency urgency) => new(
        urgency,
        Math.Max(one.Generation, other.Generation) + (urgency == Urgency.Now ? 0 : InstanceSettings.Step),
        () => space.Laws.Extensionality(space.Signature.Arrays!.Of(one.Type)!),
        one.Index < other.Index ? [one.Term, other.Term] : [other.Term, one.Term]);
}
