using System.Text.Json;
using CrProver.Cli.Host;

namespace CrProver.Cli.Batch;

/// <summary>What a run's folder holds now. It can be read while the run goes on, or after it was killed.</summary>
internal sealed record StoredRun(string Folder, RunHeader Header, IReadOnlyList<Result> Results)
{
    public const string HeaderFile = "run.json", JsonFile = "results.jsonl", CsvFile = "results.csv";
    public const string ShardFolder = "shards", SolutionFolder = "solutions";

    public static StoredRun Read(string folder)
    {
        RunHeader header = ReadHeader(folder);
        string shards = Path.Join(folder, ShardFolder);
        string[] journals = Directory.Exists(shards) ? Directory.GetFiles(shards, "*.jsonl") : [];
        IEnumerable<Result> results = journals.Prepend(Path.Join(folder, JsonFile)).SelectMany(ReadJournal)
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
            return format == RunHeader.CurrentFormat
                ? json.Deserialize(StoredJson.Default.RunHeader)!
                : throw new UsageException(
                    $"{path} is in format {format}, and this crprove reads format {RunHeader.CurrentFormat}");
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
