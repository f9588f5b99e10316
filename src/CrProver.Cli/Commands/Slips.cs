using System.CommandLine;
using CrProver.Cli.Proving;

namespace CrProver.Cli.Commands;

/// <summary>What the user probably meant. The parser blames the first word that it has no place for.</summary>
internal static class Slips
{
    /// <summary><c>help [COMMAND]</c> and <c>version</c> stand for the options, unless a file has that name.</summary>
    public static string[] WithOptionsForWords(string[] arguments) => arguments switch
    {
        ["help", .. var topic] when !File.Exists("help") => [.. topic.Take(1), "--help"],
        ["version"] when !File.Exists("version") => ["--version"],
        _ => arguments,
    };

    /// <summary>What is wrong with the words of a line that names no command, or null.</summary>
    /// <param name="words">Those that are no option's value.</param>
    public static string? InPlaceOfCommand(Command root, List<string> words)
    {
        if (words is not [var first and not ([] or ['-', ..]), .. var others])
            return null;
        bool isMissing = !Path.Exists(first);
        if (isMissing && first.All(char.IsAsciiLetter)
            && Nearest(first, root.Subcommands.Select(command => command.Name).Append("help")) is { } meant)
        {
            return $"there is no command or file '{first}'; did you mean crprove {meant}?";
        }
        if (others.Count == 0 || others.Any(Inputs.IsUnknownOption))
            return null;
        if (isMissing && first.All(char.IsAsciiLetter))
            return $"there is no command or file '{first}'; see crprove --help";
        return TptpFile.ContentOf(others[^1]) == TptpContent.Solution
            ? $"'{others[^1]}' is a solution; did you mean crprove check {string.Join(' ', words)}?"
            : null;
    }

    public static string UnknownOption(string word, Command command) =>
        Nearest(word.Split('=')[0], command.Options.Select(option => option.Name)) is { } meant
            ? $"there is no option {word}, but there is {meant}"
            : $"there is no option {word}";

    /// <summary>Whether <c>check</c> got its solution first. Of a pipe, only the other file can tell.</summary>
    public static bool AreSwapped(string problem, string solution) =>
        (TptpFile.ContentOf(problem), TptpFile.ContentOf(solution)) switch
        {
            (TptpContent.Solution, not TptpContent.Solution) => true,
            (TptpContent.Unknown, TptpContent.Problem) => TptpFile.HasProblemName(solution),
            _ => false,
        };

    /// <summary>A name that a slip of the fingers would turn into the word, or two slips if that is long.</summary>
    private static string? Nearest(string word, IEnumerable<string> names)
    {
        int slips = word.TrimStart('-').Length switch { < 3 => 0, < 6 => 1, _ => 2 };
        return Enumerable.Range(0, slips + 1)
            .SelectMany(most => names.Where(name => IsWithin(most, word.ToLowerInvariant(), name)))
            .FirstOrDefault();
    }

    /// <summary>Damerau's slips: a letter added, left out or replaced, or two neighbours swapped.</summary>
    private static bool IsWithin(int slips, ReadOnlySpan<char> word, ReadOnlySpan<char> name)
    {
        int common = word.CommonPrefixLength(name);
        word = word[common..];
        name = name[common..];
        if (word.IsEmpty || name.IsEmpty)
            return word.Length + name.Length <= slips;
        bool areSwapped = word is [var first, var second, ..] && name.StartsWith([second, first]);
        return slips > 0
            && (IsWithin(slips - 1, word[1..], name) || IsWithin(slips - 1, word, name[1..])
                || IsWithin(slips - 1, word[1..], name[1..])
                || (areSwapped && IsWithin(slips - 1, word[2..], name[2..])));
    }
}
