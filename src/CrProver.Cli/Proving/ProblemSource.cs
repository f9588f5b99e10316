using System.Collections.Concurrent;
using CrProver.Api;
using CrProver.Cli.Host;

namespace CrProver.Cli.Proving;

/// <summary>The files that together are a problem. Stdin stands for <c>-</c>, and for no path at all.</summary>
internal sealed class ProblemSource(params string[] paths)
{
    private const string StdinName = "stdin";

    private readonly ConcurrentQueue<string> included = new();
    private readonly string[] parts = paths.Length == 0 ? ["-"] : paths;
    private readonly bool isNamed = paths.Length > 0;

    /// <summary>What the SZS lines call it.</summary>
    public string Name => field ??= parts[^1] == "-" ? StdinName : NameOf(parts[^1]);

    /// <summary>That of <c>--input</c>. Without it, each file's name tells.</summary>
    public InputLanguage? Language { get; init; }

    public bool IsScript =>
        Array.Exists(parts, path => (Language ?? Source.FromFile(path).Language) == InputLanguage.SmtLib);

    /// <summary>The full paths of the files that it has included so far. Any thread may ask.</summary>
    public IEnumerable<string> Included => included.Distinct();

    /// <summary>The file's name without <c>.p</c>, <c>.smt2</c> and <c>.gz</c>.</summary>
    public static string NameOf(string path) => Source.FromFile(path).Name;

    public static Source SourceOf(string path)
    {
        Terminal.RequireOpenIfStdin(path);
        return path == "-" ? Source.FromStream(Console.OpenStandardInput(), StdinName) : Source.FromFile(path);
    }

    public Source[] Sources()
    {
        if (Array.Exists(parts, path => path == ""))
            throw new UsageException("the name of the problem's file is empty");
        if (Array.FindAll(parts, path => path == "-").Length > 1)
            throw new UsageException("stdin can be read only once, so name - only once");
        if (!isNamed && !IsScript && Platform.Current.IsTerminal(Platform.Stdin))
            throw new UsageException("name a problem's file, or - to type one; see crprove --help");
        if (parts.Length > 1 && IsScript)
            throw new UsageException("an SMT-LIB script is read alone; crprove batch takes several one by one");
        return Array.ConvertAll(parts, path => Language is { } language ? SourceOf(path).In(language) : SourceOf(path));
    }

    /// <summary>Its warnings go to stderr at once, since the search may never end.</summary>
    public Problem Read(string? includeDirectory, CancellationToken stop)
    {
        var problem = Problem.Read(Sources(), OptionsFor(includeDirectory), stop);
        foreach (string warning in problem.Warnings)
            Terminal.Complain($"crprove: warning: {warning}");
        if (parts.Length > 1)
            WarnOfSeveralProblems(problem);
        return problem;
    }

    public Theory ReadTheory(string? includeDirectory, CancellationToken stop) =>
        Theory.Read(Sources(), OptionsFor(includeDirectory), stop);

    /// <summary>They note what it includes.</summary>
    public ReadOptions OptionsFor(string? includeDirectory) =>
        new() { IncludeDirectory = includeDirectory, OnInclude = included.Enqueue };

    public void KeepFrom(WholeFile output)
    {
        foreach (string path in parts)
        {
            if (path == "-")
                output.Spare(Platform.Current.FactsOf(Platform.Stdin), "the problem");
            else
                output.Spare(path, "the problem");
        }
    }

    /// <summary>What only shows once the problem has been read.</summary>
    public void KeepFrom(WholeFile output, int statements)
    {
        foreach (string file in Included)
            output.Spare(file, "a file that the problem includes");

        // In `crprove -o $OUT problem.p` with no $OUT, the problem's name becomes the output's.
        if (!isNamed && output.ReplacesText && statements == 0)
            throw output.Refusal("a file, though no problem is named and stdin has none");
    }

    /// <summary>In <c>crprove *.p</c>, one problem's axioms would settle the goal of another.</summary>
    private void WarnOfSeveralProblems(Problem problem)
    {
        IEnumerable<string?> withGoals = problem.Statements
            .Where(statement => statement.Role is Role.Conjecture or Role.NegatedConjecture)
            .Select(statement => statement.File);
        if (parts.Intersect(withGoals).ToArray() is [var first, var second, ..])
        {
            Terminal.Warn($"{first} and {second} each have a goal, but are read as one problem; "
                + "crprove batch takes them one by one");
        }
    }
}
