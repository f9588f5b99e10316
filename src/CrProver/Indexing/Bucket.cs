using CrProver.Logic;

namespace CrProver.Indexing;

/// <summary>The entries that are filed under one term.</summary>
internal sealed class Bucket<T>(Term term)
    where T : struct, IEntry
{
    private T[] entries = new T[1];
    private int count;

    public Term Term { get; } = term;

    /// <summary>The next bucket of the same leaf.</summary>
    public Bucket<T>? Next { get; set; }

    /// <summary>A lower bound of its entries' remainders, if the index is told of them.</summary>
    public Remainder Least { get; set; }

    /// <summary>Some may be dead.</summary>
    public ReadOnlySpan<T> Entries => new(entries, 0, count);

    public void Add(T entry)
    {
        if (count == entries.Length && RemoveDead() * 2 > entries.Length)
            Array.Resize(ref entries, 2 * entries.Length);
        entries[count++] = entry;
    }

    /// <returns>How many entries are left.</returns>
    public int RemoveDead()
    {
        int kept = 0;
        foreach (T entry in Entries)
        {
            if (entry.IsLive)
                entries[kept++] = entry;
        }
        Array.Clear(entries, kept, count - kept);
        return count = kept;
    }
}
