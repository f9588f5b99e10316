using System.Collections.Concurrent;
using CrProver.Cli.Host;
using CrProver.Logic;
using CrProver.Tptp.Reading;

namespace CrProver.Cli.Proving;

/// <summary>A problem's file, or stdin where the path is <c>-</c> or missing.</summary>
internal sealed class ProblemSource(string? path)
{
    private readonly ConcurrentQueue<string> included = new();

    /// <summary>What the SZS lines call it.</summary>
    public string Name { get; } = path is null or "-" ? "stdin" : Terminal.Printable(NameOf(path));

    /// <summary>The full paths of the files that it has included so far. Any thread may ask.</summary>
    public IEnumerable<string> Included => included.Distinct();

    /// <summary>The file's name without <c>.p</c> and <c>.gz</c>.</summary>
    public static string NameOf(string path)
    {
        string name = Path.GetFileName(Path.TrimEndingDirectorySeparator(path));
        foreach (string ending in (ReadOnlySpan<string>)[".gz", ".p"])
        {
            if (name.Length > ending.Length && name.EndsWith(ending, StringComparison.Ordinal))
                name = name[..^ending.Length];
        }
        return name.Length == 0 ? "unknown" : name;
    }

    public Problem Read(string? includeDirectory, CancellationToken stop) => path switch
    {
        "" => throw new UsageException("the name of the problem's file is empty"),
        null when Posix.IsTerminal(Posix.Stdin) =>
            throw new UsageException("name a problem's file, or - to type one; see crprove --help"),
        null or "-" =>
            ProblemReader.ReadStream(Console.OpenStandardInput(), Name, includeDirectory, stop, included.Enqueue),
        _ => ProblemReader.ReadFile(path, includeDirectory, stop, included.Enqueue),
    };

    public void KeepFrom(WholeFile output)
    {
        if (path is null or "-")
            output.Spare(Posix.FactsOf(Posix.Stdin), "the problem");
        else
            output.Spare(path, "the problem");
    }

    /// <summary>What only shows once the problem has been read.</summary>
    public void KeepFrom(WholeFile output, Problem problem)
    {
        foreach (string file in Included)
            output.Spare(file, "a file that the problem includes");

        // In `crprove -o $OUT problem.p` with no $OUT, the problem's name becomes the output's.
        if (path is null && problem.Formulas.Count == 0 && output.ReplacesText)
            throw output.Refusal("a file, though no problem is named and stdin has none");
    }
}
