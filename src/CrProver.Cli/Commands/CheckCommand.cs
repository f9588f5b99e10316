using System.CommandLine;
using CrProver.Checker;
using CrProver.Cli.Host;

namespace CrProver.Cli.Commands;

/// <summary><c>crprove check PROBLEM SOLUTION</c></summary>
internal sealed class CheckCommand : Command
{
    private readonly Argument<string> problem =
        Inputs.Paths<string>("PROBLEM", "The problem's file", ArgumentArity.ExactlyOne);

    private readonly Argument<string> solution =
        Inputs.Paths<string>("SOLUTION", "What crprove printed for it; - reads stdin", ArgumentArity.ExactlyOne);

    private readonly Option<string?> includeDirectory = Inputs.IncludeDirectory();

    public CheckCommand()
        : base("check", "Check a refutation or a finite model; exit 1 with the first bad step")
    {
        Add(problem);
        Add(solution);
        Add(includeDirectory);
        SetAction(Run);
    }

    private static string Existing(string path) =>
        path == "-" ? "/dev/stdin"
        : File.Exists(path) ? path
        : throw new UsageException(Directory.Exists(path) ? $"'{path}' is a folder" : $"there is no file '{path}'");

    private int Run(ParseResult line)
    {
        string problemPath = Existing(line.GetRequiredValue(problem));
        string solutionPath = Existing(line.GetRequiredValue(solution));
        if (line.GetValue(problem) == "-" && line.GetValue(solution) == "-")
            throw new UsageException("only one of the problem and the solution can come from stdin");
        CheckResult result = SolutionChecker.Check(problemPath, solutionPath, line.GetValue(includeDirectory));
        if (!result.Holds && Slips.AreSwapped(problemPath, solutionPath))
        {
            throw new UsageException(Terminal.Printable(
                $"the arguments look swapped; try crprove check {line.GetValue(solution)} {line.GetValue(problem)}"));
        }
        if (result.Holds)
            Terminal.Say(result.Message);
        else
            Terminal.Complain(result.Message);
        return result.Holds ? ExitCodes.Success : ExitCodes.NoAnswer;
    }
}
