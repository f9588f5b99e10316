namespace CrProver.Search.Theories;

/// <summary>
/// Finds an application by its head and the classes of its arguments. An entry that a merge has outdated stays, since
/// it is right again once the merge is undone.
/// </summary>
internal sealed class SignatureTable
{
    private readonly List<(Node Node, int Hash, int Next)> entries = [];

    // An entry's place plus one. A bucket lists its newest entry first, so the last entry of all is easy to remove.
    private int[] buckets = new int[64];

    public int Count => entries.Count;

    /// <summary>An entry that is congruent to the node, which is the node itself if there was none.</summary>
    public Node FindOrAdd(Node node)
    {
        int hash = node.Head.Id;
        foreach (Node argument in node.Arguments)
            hash = (hash * 0x2545F491) + argument.Root.Index;
        hash = (int)(((ulong)hash * 0x9E3779B97F4A7C15) >> 33);
        for (int place = Bucket(hash); place > 0; place = entries[place - 1].Next)
        {
            if (entries[place - 1].Hash == hash && AreCongruent(entries[place - 1].Node, node))
                return entries[place - 1].Node;
        }
        entries.Add((node, hash, Bucket(hash)));
        Bucket(hash) = entries.Count;
        if (entries.Count > buckets.Length)
            Grow();
        return node;
    }

    public void Truncate(int count)
    {
        for (int i = entries.Count - 1; i >= count; i--)
            Bucket(entries[i].Hash) = entries[i].Next;
        entries.RemoveRange(count, entries.Count - count);
    }

    private static bool AreCongruent(Node one, Node other)
    {
        bool are = one.Head == other.Head;
        for (int i = 0; are && i < one.Arguments.Length; i++)
            are = one.Arguments[i].Root == other.Arguments[i].Root;
        return are;
    }

    private ref int Bucket(int hash) => ref buckets[hash & (buckets.Length - 1)];

    private void Grow()
    {
        buckets = new int[4 * buckets.Length];
        for (int i = 0; i < entries.Count; i++)
        {
            entries[i] = entries[i] with { Next = Bucket(entries[i].Hash) };
            Bucket(entries[i].Hash) = i + 1;
        }
    }
}
