using System.CommandLine;
using CrProver.Cli.Host;

namespace CrProver.Cli.StandIns;

/// <summary>
/// <c>crprove as PROVER ARGS</c>, for help and completion. With a known prover, <see cref="StandIn.TryRun"/> has taken
/// the line before, since that prover's flags are not for this parser.
/// </summary>
internal sealed class AsCommand : Command
{
    public AsCommand()
        : base("as", "Take the command line of vampire or eprover, and answer as that prover does")
    {
        var prover = new Argument<string>("PROVER") { Description = "The prover that a client calls" };
        prover.CompletionSources.Add(StandIn.Names);
        Add(prover);
        Add(new Argument<string[]>("ARGS") { Description = "Its flags and files", Arity = ArgumentArity.ZeroOrMore });
        SetAction(int (ParseResult line) => throw new UsageException(Terminal.Printable(
            $"as takes {string.Join(" or ", StandIn.Names)}, not '{line.GetValue(prover)}'")));
    }
}
