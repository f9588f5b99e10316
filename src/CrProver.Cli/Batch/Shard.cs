using System.Globalization;

namespace CrProver.Cli.Batch;

/// <summary>Every Nth problem, starting from the Ith, so that hard families spread over all shards.</summary>
/// <param name="Index">From 1.</param>
internal readonly record struct Shard(int Index, int Count)
{
    public static Shard? Parse(string text) =>
        text.Split('/') is [var first, var second]
        && int.TryParse(first, CultureInfo.InvariantCulture, out int index)
        && int.TryParse(second, CultureInfo.InvariantCulture, out int count)
        && index >= 1 && index <= count
            ? new Shard(index, count)
            : null;

    public IEnumerable<ProblemFile> Of(IReadOnlyList<ProblemFile> problems)
    {
        for (long i = Index - 1; i < problems.Count; i += Count)
            yield return problems[(int)i];
    }

    public override string ToString() => $"{Index}/{Count}";
}
