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

    private void Run(ParseResult line)
    {
        List<StoredRun> runs = [.. line.GetRequiredValue(folders).Select(StoredRun.Read)];
        string path = line.GetValue(output) ?? Path.Join(runs[0].Folder, "report.html");
        if (WholeFile.Obstacle(path) is { } obstacle)
            throw new UsageException(obstacle);
        string page = new ReportPage(new Comparison(runs)).Render();
        if (WholeFile.MeansStdout(path))
        {
            Terminal.Say(page);
            return;
        }
        new WholeFile(path).Write(writer => writer.WriteLine(page));
        Terminal.Say(path);
    }
}
