using System.CommandLine;
using CrProver.Cli.Host;
using CrProver.Cli.Proving;

namespace CrProver.Cli.Commands;

/// <summary><c>--each</c>, <c>--independent</c> and <c>--core</c></summary>
internal sealed class GoalOptions
{
    private readonly Option<bool> each = new(GoalListing.Each)
    {
        Description = "A status for each conjecture; the axioms are read once, and the time limit is for each",
    };

    private readonly Option<bool> independent =
        new(GoalListing.Independent) { Description = "A status for each axiom, taken as a conjecture of the others" };

    private readonly Option<bool> core =
        new(CoreRun.Option) { Description = "After a refutation, a minimal set of the axioms that is enough" };

    public GoalOptions(Command command) => Array.ForEach([each, independent, core], command.Add);

    /// <summary>The name of the one that is given, if any.</summary>
    public string? Read(ParseResult line, ProverSettings settings, ProblemSource source, ModelRequest? models)
    {
        string[] given = [.. new[] { each, independent, core }.Where(line.GetValue).Select(option => option.Name)];
        return given switch
        {
            [] => null,
            [var first, var second, ..] => throw new UsageException($"{first} and {second} do not go together"),
            [var one] when source.IsScript => throw new UsageException($"{one} is for TPTP problems, not SMT-LIB"),
            [var one] when models is not null => throw new UsageException($"{one} does not go with {models.Option}"),
            [var one] when settings.Answers is not null =>
                throw new UsageException($"{one} asks whether a conjecture follows, so it finds no --answers"),
            [var one] => one,
        };
    }
}
