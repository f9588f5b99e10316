namespace CrProver.Logic;

/// <summary>The signs that a search is getting somewhere.</summary>
internal enum Headway
{
    /// <summary>It takes its clauses faster than it derives new ones.</summary>
    Draining,

    /// <summary>It has an answer, and only makes that simpler.</summary>
    Answered,
}

/// <summary>
/// How much a slice of search may do. It counts work, not seconds, so that a run repeats.
/// Only the token, which the overall limit cancels, depends on a clock.
/// </summary>
internal sealed class Budget(long limit, CancellationToken stop = default)
{
    /// <summary>Every part charges so that a unit takes 10 to 25 ns on a current core.</summary>
    public const long UnitsPerSecond = 50_000_000;

    /// <summary>A year of work. Sums of a few such turns cannot overflow.</summary>
    public const long LongestTurn = 32_000_000 * UnitsPerSecond;

    public long Limit { get; private set; } = limit;

    /// <summary>The work to plan for, which is more than the limit if further turns are likely.</summary>
    public long Horizon { get => Math.Max(field, Limit); set; }

    /// <summary>Hears each <see cref="Report"/>, and may raise the limit.</summary>
    public Action<Headway, long>? Listener { get; set; }

    public CancellationToken Stop => stop;

    public long Spent { get; private set; }

    public bool IsExhausted => Spent >= Limit || stop.IsCancellationRequested;

    /// <summary>So far past the limit that one step must have run away.</summary>
    public bool IsOverdrawn => Spent - (UnitsPerSecond / 10) > Limit;

    public static Budget Unlimited() => new(long.MaxValue);

    public void RaiseTo(long limit) => Limit = Math.Max(Limit, limit);

    /// <param name="work">How much more the search would like for it.</param>
    public void Report(Headway headway, long work = 0) => Listener?.Invoke(headway, work);

    /// <summary>A budget for part of the work, which the caller charges to this one afterwards.</summary>
    public Budget Part(long work) => new(work, stop);

    /// <summary>Does work that must not be cut short. It is still charged.</summary>
    public T WithoutLimit<T>(Func<T> work)
    {
        (long limit, Limit) = (Limit, long.MaxValue);
        T result = work();
        Limit = limit;
        return result;
    }

    /// <summary>For an assertion that does work. It is free, so that the search goes the same way.</summary>
    public bool Uncharged(Func<bool> condition)
    {
        (long spent, bool holds) = (Spent, condition());
        Spent = spent;
        return holds;
    }

    public void Charge(long work) => Spent += work;
}
