using System.CommandLine;
using System.Globalization;
using CrProver.Cli.Host;
using CrProver.Cli.Proving;
using Serilog;
using Serilog.Core;
using Serilog.Events;

namespace CrProver.Cli.Commands;

/// <summary><c>crprove [options] [PROBLEM]</c></summary>
internal sealed class ProveCommand : RootCommand
{
    private readonly Argument<string?> problem = Inputs.Problem();
    private readonly Option<string?> output = Inputs.Output("Write the solution there; the status stays on stdout");
    private readonly Option<bool> stats = new("--stats") { Description = "Print counts, time and memory as comments" };
    private readonly Option<bool> verbose = new("--verbose", "-v") { Description = "Report progress on stderr" };
    private readonly SettingsOptions settingsOptions;

    public ProveCommand()
        : base("Proves or refutes first-order problems in TPTP syntax, by Conflict Resolution.")
    {
        settingsOptions = new SettingsOptions(this, Environment.ProcessorCount);
        Add(problem);
        Add(output);
        Add(stats);
        Add(verbose);
        SetAction(Run);
    }

    /// <summary>The problem's name, as far as a command line with errors shows it.</summary>
    public string NameIn(ParseResult line) => new ProblemSource(
        (line.GetResult(problem)?.Tokens.Select(token => token.Value) ?? []).Concat(line.UnmatchedTokens)
        .OrderByDescending(File.Exists).FirstOrDefault(word => !Inputs.IsUnknownOption(word))).Name;

    private static Logger CreateLogger() => new LoggerConfiguration().WriteTo.Console(
        outputTemplate: "% {Message}{NewLine}",
        formatProvider: CultureInfo.InvariantCulture,
        standardErrorFromLevel: LogEventLevel.Verbose).CreateLogger();

    private int Run(ParseResult line)
    {
        ProverSettings settings = settingsOptions.Read(line);
        var source = new ProblemSource(line.GetValue(problem));
        var memory = new MemoryLimit(settings.MemoryLimit);
        WholeFile? file = OutputFile(line, settings);
        var attempt = new Attempt(source, settings, memory, file, line.GetValue(verbose) ? CreateLogger() : null);
        return new Watchdog(source.Name, settings.TimeLimit, memory)
        {
            Epilogue = line.GetValue(stats) ? attempt.WriteStatistics : null,
            Output = file,
        }.Run(attempt.Run);
    }

    /// <summary>A path that cannot work is refused before the search, not after it.</summary>
    private WholeFile? OutputFile(ParseResult line, ProverSettings settings)
    {
        if (line.GetValue(output) is not { } path || WholeFile.MeansStdout(path))
            return null;
        if (WholeFile.Obstacle(path) is { } obstacle)
            throw new UsageException(obstacle);
        if (settings.Proof == ProofForm.None)
            throw new UsageException("with --proof none there is nothing for -o to write");
        if (line.GetValue(problem) is { Length: > 0 } input && Path.GetFullPath(input) == Path.GetFullPath(path))
            throw new UsageException($"-o would overwrite the problem, {path}");
        return new WholeFile(path);
    }
}
