using System.CommandLine;
using CrProver.Cli.Batch;
using CrProver.Cli.Host;
using CrProver.Cli.Report;

namespace CrProver.Cli.Commands;

/// <summary><c>crprove report DIR... [-o FILE]</c></summary>
internal sealed class ReportCommand : Command
{
    private readonly Argument<string[]> folders = Inputs.RunFolders();
    private readonly Option<string?> output = Inputs.Output("The page [default: report.html in the first DIR]");

    public ReportCommand()
        : base("report", "Make one HTML page of one or several batch runs")
    {
        Add(folders);
        Add(output);
        SetAction(Run);
    }

    private static void SpareRuns(WholeFile file, List<StoredRun> runs)
    {
        foreach (StoredRun run in runs)
        {
            foreach (string stored in run.Files)
                file.Spare(stored, $"a file of the run in {run.Folder}");
            foreach (Result result in run.Results)
                file.Spare(result.Path, $"a problem of the run in {run.Folder}");
        }
    }

    private void Run(ParseResult line)
    {
        List<StoredRun> runs = [.. line.GetRequiredValue(folders).Select(StoredRun.Read)];
        string path = line.GetValue(output) ?? Path.Join(runs[0].Folder, "report.html");
        WholeFile? file = OutputPath.Open(path, file => SpareRuns(file, runs));
        if (line.GetValue(output) is null && file!.ReplacesText && !ReportPage.IsAt(file.Target))
            throw file.Refusal("a page that is not a report; name the output with -o");
        string home = file is null ? Environment.CurrentDirectory : Path.GetDirectoryName(Path.GetFullPath(path))!;
        string page = new ReportPage(new Comparison(runs), home).Render();
        file?.Write(writer => writer.WriteLine(page));
        Terminal.Say(file is null ? page : path);
    }
}
