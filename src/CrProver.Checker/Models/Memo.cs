namespace CrProver.Checker.Models;

/// <summary>
/// Values by their keys, of so many bits each. Near keys share a word, since a large model has millions of truth values
/// to remember.
/// </summary>
internal sealed class Memo(int bits)
{
    public const int TruthBits = 2, ElementBits = 32;

    private const int MaxWords = 1 << 20;

    // With this added, even Unknown differs from the 0 that stands for no value.
    private const int Bias = 2;

    private readonly Dictionary<long, ulong> words = [];

    public int Recall(long key, Func<int> compute)
    {
        (long word, long slot) = Math.DivRem(key, 64 / bits);
        int shift = (int)slot * bits;
        if (words.TryGetValue(word, out ulong held) && ((held >> shift) & ((1UL << bits) - 1)) is not 0 and var was)
            return (int)was - Bias;
        if (words.Count == MaxWords)
            words.Clear();
        int value = compute();
        words[word] = held | ((ulong)(value + Bias) << shift);
        return value;
    }
}
