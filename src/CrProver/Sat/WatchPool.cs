using System.Numerics;

namespace CrProver.Sat;

/// <summary>The watches of one literal, in a block of a <see cref="WatchPool"/>.</summary>
internal unsafe struct WatchList
{
    public Watch* Items;
    public int Count;
    public int Capacity;

    public readonly Span<Watch> Span => new(Items, Count);
}

/// <summary>
/// Room for watch lists, cut from a few pinned arrays. Millions of small arrays would keep the collector busier than
/// the search. A block's length is a power of two, and it lives as long as the pool.
/// </summary>
internal sealed unsafe class WatchPool
{
    private const int FirstSlab = 1 << 9, LargestSlab = 1 << 19;

    private readonly List<Watch[]> slabs = [];

    // By the logarithm of their length, chains of the blocks that are free. Each holds the address of the next.
    private readonly nint[] freeBlocks = new nint[32];
    private Watch* next;
    private int left;

    public long Bytes { get; private set; }

    /// <summary>Moves the list to a block of twice the length.</summary>
    public void Grow(ref WatchList list)
    {
        int capacity = Math.Max(4, 2 * list.Capacity);
        Watch* block = Take(capacity);
        list.Span.CopyTo(new Span<Watch>(block, capacity));
        if (list.Capacity > 0)
        {
            ref nint free = ref freeBlocks[BitOperations.Log2((uint)list.Capacity)];
            *(nint*)list.Items = free;
            free = (nint)list.Items;
        }
        list.Items = block;
        list.Capacity = capacity;
    }

    private Watch* Take(int length)
    {
        ref nint free = ref freeBlocks[BitOperations.Log2((uint)length)];
        if (free != 0)
        {
            nint block = free;
            free = *(nint*)block;
            return (Watch*)block;
        }
        if (left < length)
        {
            left = (int)Math.Max(length, Math.Clamp(Bytes / sizeof(Watch), FirstSlab, LargestSlab));
            slabs.Add(GC.AllocateUninitializedArray<Watch>(left, pinned: true));
            Bytes += (long)left * sizeof(Watch);
            fixed (Watch* slab = slabs[^1])
                next = slab;
        }
        left -= length;
        next += length;
        return next - length;
    }
}
