using System.Numerics;
using CrProver.Logic;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>
/// The worlds that can stand for a new term: the completed ones, as in Goré and Nguyen's global caching, and those that
/// are still open, as in the subset blocking of tableaux. Each predicate has a bit for each world.
/// </summary>
internal sealed class Worlds(Budget budget)
{
    private const int WordBits = 64;

    private readonly List<World?> slots = [];
    private readonly Stack<int> freeSlots = [];
    private readonly Dictionary<Symbol, ulong[]> holders = [];
    private ulong[] present = [], complete = [];

    public int Count => slots.Count - freeSlots.Count;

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

    /// <summary>A world in which each of these clauses is true, and a complete one if there is such.</summary>
    /// <param name="demands">The clauses one after the other, each with its last literal marked.</param>
    public World? Find(List<(Symbol Predicate, bool IsPositive, bool IsLast)> demands)
    {
        ulong[][] rows = [.. demands.Select(demand => holders.GetValueOrDefault(demand.Predicate, []))];
        World? open = null;
        budget.Charge(10 + (2 * rows.Length));
        for (int word = present.Length - 1; word >= 0; word--)
        {
            (ulong candidates, ulong satisfying) = (present[word], 0);
            int i = 0;
            for (; i < rows.Length && candidates != 0; i++)
            {
                satisfying |= demands[i].IsPositive ? WordOf(rows[i], word) : ~WordOf(rows[i], word);
                if (demands[i].IsLast)
                    (candidates, satisfying) = (candidates & satisfying, 0);
            }
            budget.Charge(i / 4);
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

    private World First(int word, ulong bits) => slots[(word * WordBits) + BitOperations.TrailingZeroCount(bits)]!;

    private void Toggle(World world)
    {
        Toggle(ref present, world.Slot);
        budget.Charge(world.Holds.Length);
        foreach (Symbol predicate in world.Holds)
        {
            ref ulong[]? row = ref CollectionsMarshal.GetValueRefOrAddDefault(holders, predicate, out _);
            row ??= [];
            Toggle(ref row, world.Slot);
        }
    }
}
