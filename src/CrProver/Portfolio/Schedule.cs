using CrProver.Logic;

namespace CrProver.Portfolio;

/// <summary>One turn of one strategy.</summary>
internal sealed record Slice(
    string Text, Strategy Strategy, long Work, bool IsDrawn = false, bool IsCompanions = false);

/// <summary>What chooses a problem's schedule.</summary>
/// <param name="Decoded">The kind of the Horn clauses that its unit equations encode, if they do.</param>
internal sealed record Traits(ProblemKind Kind, Func<ClauseShape> Shape, Func<ProblemKind?>? Decoded = null);

/// <param name="Percent">The work that it gets, for each 100 of the schedule that it accompanies.</param>
internal sealed record Companion(Schedule Slices, int Percent)
{
    /// <summary>Whether it goes on alone once that schedule has ended.</summary>
    public bool Outlasts { get; init; } = true;

    /// <summary>So much of that schedule's work earns it nothing.</summary>
    public long Delay { get; init; }
}

/// <summary>
/// Strategies in turn, then again and again with larger budgets, and between them some that a lottery draws. The order
/// never depends on the time limit, so more time only adds to what less time does. Threads take slices side by side.
/// </summary>
internal sealed class Schedule(IReadOnlyList<string> lines, bool repeats = true, Lazy<Lottery>? lottery = null)
{
    /// <summary>After this much work, drawn slices get as much as listed ones, the model search aside.</summary>
    public const long HeadStart = 3 * Budget.UnitsPerSecond;

    /// <summary>Each round's budgets are so many times those of the round before.</summary>
    public const int Growth = 3;

    private readonly HashSet<string> spent = [];
    private readonly Lock gate = new();
    private long owedToLottery = -HeadStart;

    // The work of its own slices that the companion has not yet had its share of.
    private long ownWork;
    private int next;

    /// <summary>Its slices come between those of this schedule, once the first of these has failed.</summary>
    public Lazy<Companion>? Companion { get; init; }

    /// <summary>The work that its listed slices may still take, if that is bounded. The last is cut to fit.</summary>
    public long? WorkLeft { get; set; }

    /// <summary>How many cores it can keep busy.</summary>
    public int Width => lines.Count;

    private IReadOnlyList<string> Lines => lines;

    /// <summary>The schedule that a value of <see cref="ProverOptions.Strategy"/> stands for.</summary>
    /// <param name="shape">It is asked for only if it matters.</param>
    public static Schedule For(string strategy, ProblemKind kind, int seed = 0, Func<ClauseShape>? shape = null) =>
        Plan.For(strategy).Schedule(new Traits(kind, shape ?? (() => ClauseShape.Other)), seed);

    /// <summary>Searches whose saturations can mostly be certified, after the one that is named, if any.</summary>
    public static Schedule ForCertificate(string? first, ProblemKind kind) =>
        new([.. first is null ? [] : (string[])[first], .. For("superposition", kind).Lines]);

    /// <summary>Null once no strategy can do anything new.</summary>
    public Slice? Next()
    {
        lock (gate)
            return NextOfCompanion() ?? NextDrawn() ?? NextListed() ?? NextOfCompanion(isOwed: true);
    }

    /// <summary>
    /// Hears how a slice went. Only work that was really done earns draws, so they end when the listed strategies do.
    /// </summary>
    public void Notice(Slice slice, SliceResult result)
    {
        lock (gate)
        {
            if (slice.IsCompanions)
            {
                // A turn of a search that goes on may be left to another core, and still counts as given.
                long unused = result.CanGoOn && slice.Strategy.Resumes ? 0 : slice.Work - result.Work;
                ownWork += unused * 100 / Companion!.Value.Percent;
                Companion.Value.Slices.Notice(slice with { IsCompanions = false }, result);
                return;
            }
            ownWork += result.Work;
            if (slice.IsDrawn)
                owedToLottery -= Math.Max(0, result.Work - slice.Work);
            else if (!Array.Exists(SearchKind.All, kind => kind.IsBackground && kind.Method == slice.Strategy.Method))
                owedToLottery += result.Work;
            if (!result.CanGoOn && !slice.IsDrawn)
            {
                spent.Add(slice.Text);
                WorkLeft += Math.Max(0, slice.Work - result.Work);
            }
        }
    }

    public static Slice SliceOf(string text, Strategy strategy, int round)
    {
        double seconds = (strategy.Slice == 0 ? 1 : strategy.Slice / 1000.0) * Math.Pow(Growth, round);
        return new Slice(text, strategy, (long)(Math.Min(seconds, 1e9) * Budget.UnitsPerSecond));
    }

    private Slice? NextOfCompanion(bool isOwed = false)
    {
        if ((ownWork <= 0 && !isOwed) || Companion?.Value is not { Percent: > 0 } companion)
            return null;
        if ((isOwed ? !companion.Outlasts : ownWork <= companion.Delay) || companion.Slices.Next() is not { } slice)
            return null;
        ownWork -= slice.Work * 100 / companion.Percent;
        return slice with { IsCompanions = true };
    }

    private Slice? NextDrawn()
    {
        if (owedToLottery <= 0 || lottery?.Value.Draw() is not Recipe recipe)
            return null;
        Slice slice = SliceOf(recipe.ToString(), recipe.ToStrategy(), round: 0) with { IsDrawn = true };
        owedToLottery -= slice.Work;
        return slice;
    }

    private Slice? NextListed()
    {
        for (int skipped = 0; WorkLeft != 0 && skipped < lines.Count && (repeats || next < lines.Count); skipped++)
        {
            (int round, int place) = Math.DivRem(next++, lines.Count);
            if (spent.Contains(lines[place]))
                continue;
            Slice slice = SliceOf(lines[place], StrategyText.Read(lines[place]), round);
            long work = Math.Min(slice.Work, WorkLeft ?? long.MaxValue);
            WorkLeft -= work;
            return slice with { Work = work };
        }
        return null;
    }
}
