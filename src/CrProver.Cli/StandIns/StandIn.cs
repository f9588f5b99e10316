using System.Globalization;
using CrProver.Api;
using CrProver.Cli.Host;
using CrProver.Cli.Proving;
using Status = CrProver.Cli.Proving.Status;

namespace CrProver.Cli.StandIns;

/// <summary>
/// crprove behind another prover's command line, for the clients that call only that one. A subclass reads that
/// prover's flags, and words the outcome as it would.
/// </summary>
internal abstract class StandIn
{
    /// <summary>Both provers say this where crprove says Theorem and adds a remark.</summary>
    protected const string ContradictoryAxioms = nameof(ContradictoryAxioms);

    private Status? announced;

    public static string[] Names => ["vampire", "eprover"];

    /// <summary>There is no time limit and no second core, unless a flag asks for it.</summary>
    protected ProverSettings Settings { get; set; } =
        new(TimeLimit: 0, MemoryLimit: null, Cores: 1, "auto", ProofForm.Tptp, Seed: 0, IncludeDir: null);

    protected List<string> Files { get; } = [];

    protected bool PrintsSolution { get; set; }

    protected bool PrintsAnswers { get; set; } = true;

    protected InputLanguage? Language { get; set; }

    protected bool PrintsStatistics { get; set; }

    protected bool ConjecturesAreQuestions { get; set; }

    protected abstract string Name { get; }

    protected abstract char CommentSign { get; }

    /// <summary>The exit code, or null if neither a link's name nor <c>as NAME</c> asks for a stand-in.</summary>
    public static int? TryRun(string[] arguments) =>
        Named(NameOfLink()) is { } linked ? linked.Run(arguments)
        : arguments is ["as", var name, .. var rest] ? Named(name)?.Run(rest)
        : null;

    /// <exception cref="UsageException">A flag is unknown, or asks for what crprove does not do.</exception>
    protected abstract void Read(Queue<string> words);

    /// <summary>Writes the status. It allocates nothing, since it also has to tell that memory ran out.</summary>
    protected abstract void Announce(TextWriter writer, Status status, string problem);

    protected abstract int ExitCodeOf(string status);

    protected abstract string AnswerLine(Answer answer, string problem);

    protected abstract string Delimiter(string end, string kind, string problem);

    protected virtual string Restyled(string statement) => statement;

    /// <summary>Whether a leaf cites the axiom in quotes, where CoqHammer looks for its name.</summary>
    protected abstract bool QuotesNameOf(Statement axiom);

    protected UsageException Refusal(string flag) => new($"as {Name}, it does not take {Terminal.Printable(flag)}");

    protected static int Whole(string flag, string? text, int least = 0) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int value) && value >= least
            ? value
            : throw new UsageException(Terminal.Printable($"{flag} takes a whole number from {least}, not '{text}'"));

    private static StandIn? Named(ReadOnlySpan<char> name) => name switch
    {
        "vampire" => new Vampire(),
        "eprover" or "eprover-ho" => new EProver(),
        _ => null,
    };

    /// <summary>Under the JIT, .NET gives the assembly's path for the word that started the program.</summary>
    private static ReadOnlySpan<char> NameOfLink()
    {
        string first = Environment.GetCommandLineArgs()[0];
        if (first.EndsWith(".dll", StringComparison.Ordinal))
            first = Platform.Current.StartingWord;
        return Path.GetFileName(first.EndsWith(".exe", StringComparison.Ordinal) ? first.AsSpan()[..^4] : first);
    }

    private int Run(string[] arguments)
    {
        try
        {
            if (!arguments.Any(word => word is "--version" or "-V" or "--help" or "-h"))
                return Prove(arguments);
            Terminal.Say($"crprove {Self.Version}, standing in for {Name}");
            if (arguments.Any(word => word is "--help" or "-h"))
                Terminal.Say("It takes the flags that clients pass, and refuses others: see docs/harnesses.md.");
            return ExitCodes.Success;
        }
        catch (ClosedPipeException)
        {
            return ExitCodes.ClosedPipe;
        }
        catch (Exception failure)
        {
            Ending ending = Ending.Of(failure);
            Terminal.Complain(ending.Message!);
            return ExitCodeOf(ending.Status!.Name);
        }
    }

    private int Prove(string[] arguments)
    {
        Read(new Queue<string>(arguments));
        var source = new ProblemSource([.. Files]) { Language = Language };
        var memory = new MemoryLimit(Settings.MemoryLimit, Settings.Cores);
        var attempt = new Attempt(source, Settings with { Answers = Settings.Answers ?? 1 }, memory, null, null)
        {
            Counts = PrintsStatistics,
            AnswersOnlyQuestions = !ConjecturesAreQuestions,
        };
        int exitCode = new Watchdog(source.Name, Settings.TimeLimit, memory)
        {
            Announce = status => Announce(Terminal.Out, announced = status, source.Name),
            Epilogue = PrintsStatistics ? writer => WriteStatistics(attempt, writer) : null,
        }.Run(stop => EndingOf(attempt.Prove(stop)));

        // Any other code than the status's own tells that the output was cut short.
        return exitCode == ExitCodes.ClosedPipe
            ? exitCode
            : ExitCodeOf(exitCode == announced?.ExitCode ? announced.Name : Status.Error.Name);
    }

    private Ending EndingOf(ProverResult result)
    {
        using var text = new StringWriter { NewLine = "\n" };
        string problem = result.Problem.Name;
        if (result.WhyNotChecked is { } reason)
            text.WriteLine($"{CommentSign} Not checked: {reason}");
        foreach (Answer answer in PrintsAnswers ? result.Answers : [])
            text.WriteLine(AnswerLine(answer, problem));
        if (PrintsSolution && result.Solution?.In(SolutionFormat.Tptp) is { } solution)
        {
            text.WriteLine(Delimiter("start", solution.Kind, problem));
            foreach (string line in Lines(solution, result.Proof?.UsedAxioms ?? []))
                text.WriteLine(line is ['%', .. var comment] ? CommentSign + comment : Restyled(line));
            text.WriteLine(Delimiter("end", solution.Kind, problem));
        }
        Ending ending = Ending.Of(result, text.GetStringBuilder());
        return result is { Status: Api.Status.Theorem, Proof.UsesConjecture: false }
            ? ending with { Status = new Status(ContradictoryAxioms, ExitCodes.Success) }
            : ending;
    }

    /// <summary>A leaf ends with <c>file(FILE,NAME)).</c>, where crprove quotes a name only if it must.</summary>
    private IEnumerable<string> Lines(SolutionText solution, IReadOnlyList<Statement> axioms)
    {
        HashSet<string> quoted = [.. axioms.Where(QuotesNameOf).Select(axiom => $"',{axiom.Name})).")];
        return solution.ToString().Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line =>
            line.LastIndexOf("',", StringComparison.Ordinal) is >= 0 and var end && quoted.Contains(line[end..])
                ? $"{line[..end]}','{line[(end + 2)..^3]}'))."
                : line);
    }

    private void WriteStatistics(Attempt attempt, TextWriter writer)
    {
        using var text = new StringWriter { NewLine = "\n" };
        attempt.WriteStatistics(text);
        foreach (string line in text.ToString().Split('\n', StringSplitOptions.RemoveEmptyEntries))
            writer.WriteLine(CommentSign + line[1..]);
    }
}
