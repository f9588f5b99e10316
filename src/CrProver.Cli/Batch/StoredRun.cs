using System.IO.Enumeration;
using System.Text.Json;
using CrProver.Cli.Host;

namespace CrProver.Cli.Batch;

/// <summary>What a run's folder holds now. It can be read while the run goes on, or after it was killed.</summary>
internal sealed record StoredRun(string Folder, RunHeader Header, IReadOnlyList<Result> Results)
{
    public const string HeaderFile = "run.json", JsonFile = "results.jsonl", CsvFile = "results.csv";
    public const string ShardFolder = "shards", SolutionFolder = "solutions", SlurmFolder = "slurm";

    /// <summary>What a run writes beside its header, other than solutions, as folders and patterns of names.</summary>
    private static readonly (string Folder, string Pattern)[] Records =
    [
        ("", CsvFile), ("", JsonFile), (ShardFolder, "*.jsonl"), (SlurmFolder, "job.sh"),
        (SlurmFolder, "problems.list"), (SlurmFolder, "submitted"), (SlurmFolder, "shard-*.log"),
    ];

    /// <summary>All that the run has stored.</summary>
    public IEnumerable<string> Files =>
        RecordsIn(Folder).Concat(Matches(Folder, (SolutionFolder, "*"))).Append(Path.Join(Folder, HeaderFile));

    public static IEnumerable<string> RecordsIn(string folder) => Records.SelectMany(kind => Matches(folder, kind));

    /// <summary>Whether some run keeps a record at that full path, or will.</summary>
    public static bool IsRecord(string path) => Records.Append((Folder: "", Pattern: HeaderFile)).Any(kind =>
        FileSystemName.MatchesSimpleExpression(kind.Pattern, Path.GetFileName(path), ignoreCase: false)
        && Path.GetDirectoryName(path) is { } folder
        && (kind.Folder == "" || kind.Folder == Path.GetFileName(folder))
        && File.Exists(Path.Join(folder, kind.Folder == "" ? "" : "..", HeaderFile)));

    public static StoredRun Read(string folder)
    {
        RunHeader header = ReadHeader(folder);
        string[] journals = Matches(folder, (ShardFolder, "*.jsonl"));
        IEnumerable<Result> results = journals.Prepend(Path.Join(folder, JsonFile)).SelectMany(ReadJournal)
            .OrderByDescending(result => result.Attempt)
            .DistinctBy(result => result.Path)
            .OrderBy(result => result.Path, StringComparer.Ordinal);
        return new StoredRun(folder, header, [.. results]);
    }

    public static RunHeader ReadHeader(string folder)
    {
        string path = Path.Join(folder, HeaderFile);
        if (!File.Exists(path))
            throw new UsageException($"'{folder}' is not the --out folder of a batch: it has no {HeaderFile}");
        try
        {
            using var json = JsonDocument.Parse(File.ReadAllText(path));
            int format = json.RootElement.GetProperty("format").GetInt32();
            return format is RunHeader.OwnFormat or RunHeader.OtherProverFormat or RunHeader.TheoryFormat
                ? json.Deserialize(StoredJson.Default.RunHeader)!
                : throw new UsageException($"{path} is in format {format}, and this crprove reads formats 1 to 3");
        }
        catch (Exception failure) when (
            failure is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new UsageException($"{path} is damaged: {failure.Message}");
        }
    }

    /// <summary>A line that a kill cut short is no result: its problem is run again.</summary>
    public static List<Result> ReadJournal(string path) =>
        File.Exists(path) ? [.. File.ReadLines(path).Select(Parse).OfType<Result>()] : [];

    private static string[] Matches(string root, (string Folder, string Pattern) kind) =>
        Path.Join(root, kind.Folder) is var folder && Directory.Exists(folder)
            ? Directory.GetFiles(folder, kind.Pattern)
            : [];

    private static Result? Parse(string line)
    {
        try
        {
            return JsonSerializer.Deserialize(line, StoredJson.Default.Result);
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
