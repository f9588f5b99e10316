using System.CommandLine;
using CrProver.Cli.Host;

namespace CrProver.Cli.Commands;

/// <summary><c>crprove completion SHELL</c>. The scripts ask the parser, by its <c>[suggest]</c> directive.</summary>
internal sealed class CompletionCommand : Command
{
    public CompletionCommand()
        : base("completion", "Print the script that lets a shell complete options")
    {
        Argument<string> shell = new Argument<string>("SHELL").AcceptOnlyFromAmong("bash", "zsh");
        Add(shell);
        SetAction(line => Terminal.Say(Self.Resource($"completion.{line.GetRequiredValue(shell)}").TrimEnd()));
    }
}
