using System.CommandLine;
using System.Globalization;
using CrProver.Api;
using CrProver.Cli.Host;
using CrProver.Cli.Proving;
using Serilog;
using Serilog.Core;
using Serilog.Events;

namespace CrProver.Cli.Commands;

/// <summary><c>crprove [options] [PROBLEM...]</c></summary>
internal sealed class ProveCommand
{
    private readonly Argument<string[]> problem = Inputs.Problem();
    private readonly Option<InputLanguage?> language = Inputs.Language();
    private readonly Option<string?> output = Inputs.Output("Write the solution there; the status stays on stdout");
    private readonly Option<bool> stats = new("--stats") { Description = "Print counts, time and memory as comments" };
    private readonly Option<bool> verbose = new("--verbose", "-v") { Description = "Report progress on stderr" };
    private readonly Option<bool> trace = new("--trace") { Description = "Tell each step of the search on stderr" };

    private readonly Option<bool> szs =
        new("--szs") { Description = "Take a script as the problem of its last check-sat, and print as for TPTP" };

    private readonly SettingsOptions settingsOptions;
    private readonly ModelOptions modelOptions;
    private readonly GoalOptions goalOptions;

    /// <param name="root">Gets the options and the action.</param>
    public ProveCommand(Command root)
    {
        Root = root;
        settingsOptions = new SettingsOptions(root, Environment.ProcessorCount);
        modelOptions = new ModelOptions(root);
        goalOptions = new GoalOptions(root);
        root.Add(problem);
        Array.ForEach<Option>([language, szs, output, stats, verbose, trace], root.Add);
        root.SetAction(Run);
    }

    public Command Root { get; }

    /// <summary>A file's name may begin with @, so there are no response files.</summary>
    public ParseResult Parse(string[] arguments) =>
        Root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });

    /// <summary>The problem's name, as far as a command line with errors shows it. A script owes no status.</summary>
    public string? NameIn(ParseResult line)
    {
        var source = new ProblemSource(
            WordsIn(line).OrderBy(File.Exists).LastOrDefault(word => !Inputs.IsUnknownOption(word)) ?? "-");
        bool isScript = line.GetResult(language)?.Tokens is [.., var given] ? given.Value == "smtlib" : source.IsScript;
        return isScript && line.GetResult(szs) is null or { Implicit: true } ? null : source.Name;
    }

    /// <summary>The words that are neither a known option nor the value of one.</summary>
    public List<string> WordsIn(ParseResult line) =>
        [.. line.GetResult(problem)?.Tokens.Select(token => token.Value) ?? [], .. line.UnmatchedTokens];

    private static Logger CreateLogger() => new LoggerConfiguration().WriteTo.Console(
        outputTemplate: "% {Message}{NewLine}",
        formatProvider: CultureInfo.InvariantCulture,
        standardErrorFromLevel: LogEventLevel.Verbose).CreateLogger();

    private int Run(ParseResult line)
    {
        ProverSettings settings = settingsOptions.Read(line);
        if (line.GetValue(trace))
            settings = settings with { Cores = 1 };
        var source = new ProblemSource(line.GetValue(problem) ?? []) { Language = line.GetValue(language) };
        ModelRequest? request = modelOptions.Read(line, settings);
        if (request is not null && source.IsScript)
            throw new UsageException($"{request.Option} is for TPTP problems; an SMT-LIB script has (get-model)");
        string? mode = goalOptions.Read(line, settings, source, request);
        var memory = new MemoryLimit(settings.MemoryLimit, settings.Cores);
        WholeFile? file = line.GetValue(output) is { } path ? OutputPath.Open(path, source.KeepFrom) : null;
        if (file is not null && settings.Proof == ProofForm.None)
            throw new UsageException("with --proof none there is nothing for -o to write");
        var attempt = new Attempt(source, settings, memory, file, line.GetValue(verbose) ? CreateLogger() : null)
        {
            Traces = line.GetValue(trace),
            Counts = line.GetValue(stats),
        };
        if (source.IsScript && !line.GetValue(szs))
            return new ScriptRun(source, settings, attempt).Run(memory, file);
        if (mode is GoalListing.Each or GoalListing.Independent)
            return new GoalListing(mode, source, settings, attempt, memory, file).Run();
        CoreRun? core = mode is null ? null : new(attempt);
        ModelListing? listing = request is null ? null : new(request, settings.Proof, file);
        return new Watchdog(source.Name, settings.TimeLimit, memory)
        {
            Epilogue = line.GetValue(stats) ? attempt.WriteStatistics : null,
            Conclude = core is not null ? core.Conclude : listing is null ? attempt.Conclude : listing.Conclude,
            Output = listing is null ? file : null,
        }.Run(core is not null ? core.Run : listing is null ? attempt.Run : stop => listing.Run(attempt, stop));
    }
}
