using CrProver.Cli.Batch;
using CrProver.Cli.Proving;

namespace CrProver.Cli.Report;

/// <param name="Results">For each run, its result, or null if it did not have this problem.</param>
internal sealed record ComparedProblem(string Name, string Domain, Result?[] Results)
{
    public string? Expected => Results.Select(result => result?.Expected).FirstOrDefault(status => status is not null);

    /// <summary>Whether one run found a proof and another a model. A header would tell which is at fault.</summary>
    public bool IsDisputed => Results.Where(result => result?.IsSolved == true)
        .DistinctBy(result => ExpectedStatus.HasModel(result!.Status)).Count() > 1;

    public bool IsSolvedBy(int run) => Results[run]?.IsSolved == true;

    public bool IsSolvedOnlyBy(int run) => IsSolvedBy(run) && Results.Count(result => result?.IsSolved == true) == 1;
}

/// <summary>Several runs, lined up problem by problem.</summary>
internal sealed class Comparison
{
    public Comparison(IReadOnlyList<StoredRun> runs)
    {
        Runs = runs;
        Labels = ShortNames([.. runs.Select(run => Path.TrimEndingDirectorySeparator(Path.GetFullPath(run.Folder)))]);

        // Runs from different machines have different paths, so problems are matched by as little of them as will do.
        var depths = runs
            .SelectMany(run => run.Results.GroupBy(result => ProblemSource.NameOf(result.Path), result => result.Path))
            .GroupBy(namesakes => namesakes.Key, namesakes => TellingDepth([.. namesakes]))
            .ToDictionary(ofName => ofName.Key, ofName => ofName.Max());

        var problems = new SortedDictionary<string, ComparedProblem>(StringComparer.Ordinal);
        for (int run = 0; run < runs.Count; run++)
        {
            foreach (Result result in runs[run].Results)
            {
                string bare = ProblemSource.NameOf(result.Path);
                string name = depths[bare] == 0 ? bare : Tail(result.Path, depths[bare]);
                problems.TryAdd(name, new ComparedProblem(name, DomainOf(result.Path), new Result?[runs.Count]));
                problems[name].Results[run] = result;
            }
        }
        Problems = [.. problems.Values];
    }

    public IReadOnlyList<StoredRun> Runs { get; }

    public IReadOnlyList<string> Labels { get; }

    public IReadOnlyList<ComparedProblem> Problems { get; }

    public IEnumerable<int> RunIndices => Enumerable.Range(0, Runs.Count);

    private static string[] ShortNames(string[] paths)
    {
        int depth = Math.Max(1, TellingDepth([.. paths.Distinct()]));
        return Array.ConvertAll(paths, path => Tail(path, depth));
    }

    /// <summary>How many last parts tell these different paths apart; 0 if there is only one.</summary>
    private static int TellingDepth(string[] paths)
    {
        int depth = paths.Length == 1 ? 0 : 1;
        while (paths.DistinctBy(path => Tail(path, depth)).Count() < paths.Length)
            depth++;
        return depth;
    }

    private static string Tail(string path, int parts) => string.Join('/', path.Split('/').TakeLast(parts));

    /// <summary>The three letters of a TPTP name such as GRP001-1, or else the folder's name.</summary>
    private static string DomainOf(string path) =>
        Path.GetFileName(path) is { Length: >= 6 } name
        && name[..3].All(char.IsAsciiLetterUpper) && name[3..6].All(char.IsAsciiDigit)
            ? name[..3]
            : Path.GetFileName(Path.GetDirectoryName(path)) ?? "";
}
