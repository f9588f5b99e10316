using CrProver.Cli.Host;
using CrProver.Logic;
using CrProver.Tptp.Reading;

namespace CrProver.Cli.Proving;

/// <summary>A problem's file, or stdin where the path is <c>-</c> or missing.</summary>
internal sealed class ProblemSource(string? path)
{
    /// <summary>What the SZS lines call it.</summary>
    public string Name { get; } = path is null or "-" ? "stdin" : Terminal.Printable(NameOf(path));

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
        null when Posix.IsTerminal(0) =>
            throw new UsageException("name a problem's file, or - to type one; see crprove --help"),
        null or "-" => ProblemReader.ReadStream(Console.OpenStandardInput(), Name, includeDirectory, stop),
        _ => ProblemReader.ReadFile(path, includeDirectory, stop),
    };
}
