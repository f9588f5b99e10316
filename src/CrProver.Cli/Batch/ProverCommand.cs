using System.Diagnostics;
using System.Globalization;
using System.Text;
using CrProver.Cli.Host;

namespace CrProver.Cli.Batch;

/// <summary>Another prover's command line. No shell sees it, so a path stays one argument whatever it holds.</summary>
internal sealed class ProverCommand
{
    private const string Problem = "{problem}", Limit = "{limit}";

    private readonly List<string> words;
    private readonly string seconds;
    private string? program;

    /// <param name="timeLimit">In seconds, or 0 for none.</param>
    public ProverCommand(string command, double timeLimit)
    {
        // E and others take only whole seconds.
        (words, seconds) = (Split(command), Math.Ceiling(timeLimit).ToString("0", CultureInfo.InvariantCulture));
        if (!words.Skip(1).Any(word => word.Contains(Problem, StringComparison.Ordinal)))
            throw new UsageException($"--prover needs a program and {Problem}, as in 'eprover --auto {Problem}'");
        if (timeLimit == 0 && words.Exists(word => word.Contains(Limit, StringComparison.Ordinal)))
            throw new UsageException($"--prover has {Limit}, so it needs a time limit above 0");
    }

    /// <summary>Finds it as a shell would. .NET would look beside crprove and in the current folder first.</summary>
    public string RequireProgram() =>
        program ??= Candidates(words[0]).Select(Path.GetFullPath).FirstOrDefault(IsProgram)
            ?? throw new UsageException($"--prover: there is no program '{words[0]}'");

    public ProcessStartInfo For(string path) => new(RequireProgram(), words.Skip(1).Select(word =>
        string.Join(path, word.Split(Problem).Select(part => part.Replace(Limit, seconds, StringComparison.Ordinal)))));

    private static IEnumerable<string> Candidates(string name)
    {
        string[] names = OperatingSystem.IsWindows() ? [$"{name}.exe", name] : [name];
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        return Path.GetFileName(name) != name ? names : folders.SelectMany(_ => names, Path.Join);
    }

    private static bool IsProgram(string path) => File.Exists(path) && (OperatingSystem.IsWindows()
        || (File.GetUnixFileMode(path) & (UnixFileMode.UserExecute | UnixFileMode.OtherExecute)) != 0);

    /// <summary>Spaces part the words, except between single or double quotes. No other character is special.</summary>
    private static List<string> Split(string command)
    {
        (List<string> words, StringBuilder? word, char? quote) = ([], null, null);
        foreach (char letter in $"{command} ")
        {
            if (quote is null && char.IsWhiteSpace(letter))
            {
                words.AddRange(word is null ? [] : [word.ToString()]);
                word = null;
                continue;
            }
            word ??= new StringBuilder();
            if (quote is null ? letter is '\'' or '"' : letter == quote)
                quote = quote is null ? letter : null;
            else
                word.Append(letter);
        }
        return quote is null ? words : throw new UsageException($"--prover has a {quote} that is never closed");
    }
}
