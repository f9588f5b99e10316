using System.Numerics;
using CrProver.Logic;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>
/// The worlds that can stand for a new term: the completed ones, as in Goré and Nguyen's global caching, and those that
/// are still open, as in the subset blocking of tableaux. Each predicate has a bit for each world.
/// </summary>
internal sealed class Worlds(int symbols, Budget budget)
{
    private const int WordBits = 64;

    private readonly List<World?> slots = [];
    private readonly Stack<int> freeSlots = [];
    private readonly ulong[][] holders = [.. Enumerable.Repeat<ulong[]>([], symbols)];
    private readonly Dictionary<int, ulong[]> bySort = [];
    private ulong[] complete = [];

    public void Add(World world)
    {
        if (!freeSlots.TryPop(out int slot))
        {
            slot = slots.Count;
            slots.Add(null);
        }
        (slots[slot], world.Slot) = (world, slot);
        Toggle(world);
    }

    public void Complete(World world)
    {
        world.IsComplete = true;
        Toggle(ref complete, world.Slot);
    }

    public void Remove(World world)
    {
        Toggle(world);
        slots[world.Slot] = null;
        freeSlots.Push(world.Slot);
    }

    /// <summary>A world in which both lists of demands are met, and a complete one if there is such.</summary>
    public World? Find(int sort, ReadOnlySpan<Demand> first, ReadOnlySpan<Demand> second)
    {
        World? open = null;
        ulong[] present = bySort.GetValueOrDefault(sort, []);
        for (int word = present.Length - 1; word >= 0; word--)
        {
            ulong candidates = Meeting(second, word, Meeting(first, word, present[word]));
            if ((candidates & WordOf(complete, word)) is not 0 and var done)
                return First(word, done);
            open = candidates == 0 ? open : First(word, candidates);
        }
        return open;
    }

    private static ulong WordOf(ulong[] row, int word) => word < row.Length ? row[word] : 0;

    private static void Toggle(ref ulong[] row, int slot)
    {
        if (slot / WordBits >= row.Length)
            Array.Resize(ref row, (slot / WordBits * 5 / 4) + 1);
        row[slot / WordBits] ^= 1UL << slot;
    }

    /// <summary>Those of the candidates that meet the demands.</summary>
    private ulong Meeting(ReadOnlySpan<Demand> demands, int word, ulong candidates)
    {
        (ulong satisfying, int i) = (0, 0);
        for (; i < demands.Length && candidates != 0; i++)
        {
            ulong holding = WordOf(holders[demands[i].Predicate.Id], word);
            satisfying |= demands[i].IsPositive ? holding : ~holding;
            if (demands[i].IsLast)
                (candidates, satisfying) = (candidates & satisfying, 0);
        }
        budget.Charge(i / 4);
        return candidates;
    }

    private World First(int word, ulong bits) => slots[(word * WordBits) + BitOperations.TrailingZeroCount(bits)]!;

    private void Toggle(World world)
    {
        bySort.TryAdd(world.Sort, []);
        Toggle(ref CollectionsMarshal.GetValueRefOrNullRef(bySort, world.Sort), world.Slot);
        budget.Charge(world.Holds.Length);
        foreach (Symbol predicate in world.Holds)
            Toggle(ref holders[predicate.Id], world.Slot);
    }
}
