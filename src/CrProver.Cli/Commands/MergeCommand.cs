using System.CommandLine;
using CrProver.Cli.Batch;

namespace CrProver.Cli.Commands;

/// <summary><c>crprove merge DIR... --out DIR</c>, for shards that could not share a folder.</summary>
internal sealed class MergeCommand : Command
{
    private readonly Argument<string[]> folders = Inputs.RunFolders();

    private readonly Option<string> output =
        new("--out") { HelpName = "DIR", Description = "The run that gains their results", Required = true };

    public MergeCommand()
        : base("merge", "Join runs that have the same options, such as shards from several machines")
    {
        Add(folders);
        Add(output);
        SetAction(Run);
    }

    /// <summary>Only the name is taken from the row, so that it cannot lead out of either run's folder.</summary>
    private static string? CopySolution(Result result, StoredRun from, RunFolder to)
    {
        string name = Path.Join(StoredRun.SolutionFolder, Path.GetFileName(result.Solution));
        if (!File.Exists(Path.Join(from.Folder, name)))
            return null;
        File.Copy(Path.Join(from.Folder, name), to.At(name), overwrite: true);
        return name;
    }

    private int Run(ParseResult line)
    {
        List<StoredRun> runs = [.. line.GetRequiredValue(folders).Select(StoredRun.Read)];
        runs.ForEach(run => run.Header.RequireSame(runs[0].Header, run.Folder));
        using var target = RunFolder.OpenAlone(line.GetRequiredValue(output), runs[0].Header);
        HashSet<string> present = [.. target.Merge().Select(result => result.Path)];
        foreach (StoredRun run in runs)
        {
            foreach (Result result in run.Results.Where(result => present.Add(result.Path)))
                target.Add(result with { Solution = CopySolution(result, run, target) });
        }
        return Summary.Print(target.Merge(), present.Count);
    }
}
