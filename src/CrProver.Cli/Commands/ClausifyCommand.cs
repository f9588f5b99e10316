using System.CommandLine;
using CrProver.Api;
using CrProver.Cli.Proving;

namespace CrProver.Cli.Commands;

/// <summary><c>crprove clausify PROBLEM...</c>. It prints a status line only where it fails.</summary>
internal sealed class ClausifyCommand : Command
{
    private readonly Argument<string[]> problem = Inputs.Problem();
    private readonly Option<InputLanguage?> language = Inputs.Language();
    private readonly Option<string?> includeDirectory = Inputs.IncludeDirectory();

    public ClausifyCommand()
        : base("clausify", "Print a problem's clause form, as TPTP")
    {
        Add(problem);
        Add(language);
        Add(includeDirectory);
        SetAction(Run);
    }

    private int Run(ParseResult line)
    {
        var source = new ProblemSource(line.GetValue(problem) ?? []) { Language = line.GetValue(language) };
        return new Watchdog(source.Name, seconds: 0, new MemoryLimit(null, cores: 1)).Run(stop =>
        {
            using var text = new StringWriter();
            source.Read(line.GetValue(includeDirectory), stop).WriteClauses(text);
            return new Ending(Status: null, text.GetStringBuilder());
        });
    }
}
