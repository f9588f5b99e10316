using System.Diagnostics;

namespace CrProver.Indexing;

/// <summary>
/// A tree of keys in one array: a symbol's id, or a negative number for a variable. Node 0 is the root, and stands
/// for "none" as a child. The nodes of a new path are neighbours in memory, so following it seldom misses the cache.
/// </summary>
internal sealed class Trie
{
    private const int NarrowFanout = 6;

    private readonly Dictionary<long, int> wideEdges = [];
    private int[] rootEdges = [];
    private Node[] nodes = new Node[16];
    private int count = 1;

    public ref Node this[int node]
    {
        get
        {
            Debug.Assert((uint)node < (uint)count);
            return ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(nodes), (nint)(uint)node);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SymbolChild(int node, int symbol)
    {
        if (node == 0)
            return symbol < rootEdges.Length ? rootEdges[symbol] : 0;
        return this[node].Fanout > NarrowFanout ? WideChild(node, symbol) : Among(this[node].FirstSymbol, symbol);
    }

    /// <summary>The child under a key, made if need be.</summary>
    public int Extend(int node, int key, int arity)
    {
        int child = key < 0 ? Among(this[node].FirstVariable, key) : SymbolChild(node, key);
        Debug.Assert(child == 0 || this[child].Arity == arity);
        if (child != 0)
            return child;
        if (count == nodes.Length)
            Array.Resize(ref nodes, 2 * count);
        child = count++;
        ref int first = ref key < 0 ? ref this[node].FirstVariable : ref this[node].FirstSymbol;
        this[child] = new Node { Key = key, Sibling = first, Arity = (ushort)arity, Smallest = int.MaxValue };
        first = child;
        if (key >= 0)
            AddShortcut(node, child);
        return child;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Among(int sibling, int key)
    {
        while (sibling != 0 && this[sibling].Key != key)
            sibling = this[sibling].Sibling;
        return sibling;
    }

    private int WideChild(int node, int symbol) => wideEdges.TryGetValue(Edge(node, symbol), out int child) ? child : 0;

    private void AddShortcut(int node, int child)
    {
        int symbol = this[child].Key;
        if (node == 0)
        {
            if (symbol >= rootEdges.Length)
                Array.Resize(ref rootEdges, (2 * symbol) + 8);
            rootEdges[symbol] = child;
        }
        else if (this[node].Fanout > NarrowFanout)
        {
            wideEdges[Edge(node, symbol)] = child;
        }
        else if (++this[node].Fanout > NarrowFanout)
        {
            for (; child != 0; child = this[child].Sibling)
                wideEdges[Edge(node, this[child].Key)] = child;
        }
    }

    // A long hashes as the xor of its halves. The odd factor spreads them, and loses nothing.
    private static long Edge(int node, int symbol) => (((long)node << 32) | (uint)symbol) * 0x2545F4914F6CDD1D;

    internal struct Node
    {
        public int Key;
        public int Sibling;
        public int FirstSymbol;
        public int FirstVariable;

        /// <summary>Where a path ends: one more than the number of its leaf.</summary>
        public int Leaf;

        /// <summary>The highest stamp and the least term size below this node.</summary>
        public int Newest, Smallest;
        public ushort Arity;

        /// <summary>How many children are symbols, counted only until the node is wide.</summary>
        public ushort Fanout;

        /// <summary>
        /// An index for unifiers has no stamps. Its sizes are those of remainders, and this is the least number of
        /// times that one of them uses the node's variable.
        /// </summary>
        public int FewestUses { readonly get => Newest; set => Newest = value; }
    }
}
