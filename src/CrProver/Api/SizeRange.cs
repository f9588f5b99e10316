namespace CrProver.Api;

/// <summary>Some sizes of finite models. With several sorts, a model's size is that of its largest domain.</summary>
public sealed record SizeRange
{
    /// <summary>The one size.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is not positive.</exception>
    public SizeRange(int size)
        : this(size, size)
    {
    }

    /// <summary>The sizes from one to the other, both included.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The first is not positive, or the second is smaller.</exception>
    public SizeRange(int least, int most)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(least);
        ArgumentOutOfRangeException.ThrowIfLessThan(most, least);
        (Least, Most) = (least, most);
    }

    /// <summary>The smallest size.</summary>
    public int Least { get; }

    /// <summary>The largest size.</summary>
    public int Most { get; }

    /// <summary>Such as <c>1 to 5</c>.</summary>
    public override string ToString() => $"{Least} to {Most}";

    internal static SizeRange? OrNone(int least, int most) => least <= most ? new(least, most) : null;
}
