using System.Text;
using CrProver.Logic;
using CrProver.Search;

namespace CrProver.Portfolio;

/// <summary>One turn of one strategy.</summary>
internal sealed record Slice(string Text, Strategy Strategy, long Work);

/// <summary>
/// Strategies in turn, then again and again with larger budgets. The order never depends on the time limit, so more
/// time only adds to what less time does. Threads take slices from it side by side.
/// </summary>
internal sealed class Schedule(IReadOnlyList<string> lines, bool repeats = true)
{
    private const int Growth = 3;

    private readonly HashSet<string> spent = [];
    private readonly Lock gate = new();
    private int next;

    /// <summary>How many cores it can keep busy.</summary>
    public int Width => lines.Count;

    /// <summary>The schedule that a value of <see cref="ProverOptions.Strategy"/> stands for.</summary>
    public static Schedule For(string strategy, ProblemKind kind) => strategy switch
    {
        "auto" => new(Stored("auto", kind)),
        "cr" => new(Stored("cr", kind)),
        "paper" => new(Stored("paper", kind)),
        "lemmas" => new([.. Stored("auto", kind).Where(UsesLemmas), "lemmas:slice=100"]),
        "models" => new(["models:pre=pbe"]),
        _ => new([strategy], repeats: StrategyText.Read(strategy).Slice == 0),
    };

    /// <summary>Null once no strategy can do anything new.</summary>
    public Slice? Next()
    {
        lock (gate)
        {
            for (int skipped = 0; skipped < lines.Count && (repeats || next < lines.Count); skipped++)
            {
                (int round, int place) = Math.DivRem(next++, lines.Count);
                if (spent.Contains(lines[place]))
                    continue;
                Strategy strategy = StrategyText.Read(lines[place]);
                double seconds = (strategy.Slice == 0 ? 1 : strategy.Slice / 1000.0) * Math.Pow(Growth, round);
                return new Slice(lines[place], strategy, (long)(Math.Min(seconds, 1e9) * Budget.UnitsPerSecond));
            }
            return null;
        }
    }

    /// <summary>Notes that a larger budget would not help a strategy.</summary>
    public void Drop(Slice slice)
    {
        lock (gate)
            spent.Add(slice.Text);
    }

    private static bool UsesLemmas(string line) => line.StartsWith("lemmas", StringComparison.Ordinal);

    /// <summary>The typed kinds were tuned on far fewer problems, so their own slices only come first.</summary>
    private static string[] Stored(string file, ProblemKind kind) =>
        kind is ProblemKind.SortedEquality or ProblemKind.PolymorphicEquality
            ? [.. Section(file, kind), .. Section(file, ProblemKind.Equality)]
            : Section(file, kind);

    /// <summary>
    /// A file has a <c>[Kind]</c> line for each kind of problem, with a strategy on each line below it.
    /// </summary>
    private static string[] Section(string file, ProblemKind kind)
    {
        using Stream stream = typeof(Schedule).Assembly.GetManifestResourceStream(file)!;
        byte[] all = new byte[stream.Length];
        stream.ReadExactly(all);

        // Decoding the other sections too would cost a seventh of the page faults of a short run.
        byte[] heading = Encoding.UTF8.GetBytes($"[{kind}]");
        int start = all.AsSpan().IndexOf(heading);
        ReadOnlySpan<byte> rest = start < 0 ? [] : all.AsSpan(start + heading.Length);
        return Encoding.UTF8.GetString(rest.IndexOf("\n["u8) is >= 0 and var end ? rest[..end] : rest)
            .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
    }
}
