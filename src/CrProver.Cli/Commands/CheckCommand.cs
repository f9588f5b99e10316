using System.CommandLine;
using CrProver.Api;
using CrProver.Cli.Host;
using CrProver.Cli.Proving;

namespace CrProver.Cli.Commands;

/// <summary><c>crprove check PROBLEM... SOLUTION</c></summary>
internal sealed class CheckCommand : Command
{
    private readonly Argument<string[]> files = Inputs.Paths(
        "FILE", "The problem's files, and last what crprove printed for it; - reads stdin", ArgumentArity.ZeroOrMore);

    private readonly Option<InputLanguage?> language = Inputs.Language();
    private readonly Option<string?> includeDirectory = Inputs.IncludeDirectory();

    public CheckCommand()
        : base("check", "Check a refutation or a model; exit 1 with the first bad step")
    {
        Add(files);
        Add(language);
        Add(includeDirectory);
        SetAction(Run);
    }

    private int Run(ParseResult line)
    {
        string[] paths = line.GetValue(files) ?? [];
        if (paths is not [var first, .., var last])
            throw new UsageException("check takes the problem and then the solution; see crprove check --help");
        if (paths.Count(path => path == "-") > 1)
            throw new UsageException("only one of the files can come from stdin");
        if (Array.Find(paths, path => path != "-" && !File.Exists(path)) is { } bad)
            throw new UsageException(Directory.Exists(bad) ? $"'{bad}' is a folder" : $"there is no file '{bad}'");
        Source[] problem = new ProblemSource(paths[..^1]) { Language = line.GetValue(language) }.Sources();
        CheckResult result = Prover.Check(problem, ProblemSource.SourceOf(last), line.GetValue(includeDirectory));
        if (!result.Holds && Slips.AreSwapped(first, last))
        {
            throw new UsageException(Terminal.Printable(
                $"the arguments look swapped; try crprove check {string.Join(' ', paths[1..])} {first}"));
        }
        if (result.Holds)
            Terminal.Say(result.Message);
        else
            Terminal.Complain(result.Message);
        return result.Holds ? ExitCodes.Success : ExitCodes.NoAnswer;
    }
}
