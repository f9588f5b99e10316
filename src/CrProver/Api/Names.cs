using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;

namespace CrProver.Api;

/// <summary>A caller's names as TPTP spells them. Whatever a name holds, it stays one token, and its own.</summary>
internal static class Names
{
    public static string Word(string name, [CallerArgumentExpression(nameof(name))] string parameter = "")
    {
        ArgumentException.ThrowIfNullOrEmpty(name, parameter);
        return char.IsAsciiLetterLower(name[0]) && IsAlphanumeric(name) ? name : Quoted(name, '\'', parameter);
    }

    public static string Variable(string name, [CallerArgumentExpression(nameof(name))] string parameter = "")
    {
        ArgumentException.ThrowIfNullOrEmpty(name, parameter);
        return char.IsAsciiLetterUpper(name[0]) && IsAlphanumeric(name) ? name : throw new ArgumentException(
            $"'{Printable(name)}' cannot name a variable: start with A to Z, and go on with letters, digits and _",
            parameter);
    }

    public static string Quoted(string name, char quote, string parameter)
    {
        ArgumentNullException.ThrowIfNull(name, parameter);

        // In UTF-8, all halves of surrogate pairs would become one and the same character.
        for (int at = 0, length; at < name.Length; at += length)
        {
            if (Rune.DecodeFromUtf16(name.AsSpan(at), out Rune letter, out length) != OperationStatus.Done
                || Rune.IsControl(letter))
            {
                throw new ArgumentException($"a name cannot hold the character U+{(int)name[at]:X4}", parameter);
            }
        }
        return $"{quote}{name.Replace(@"\", @"\\").Replace($"{quote}", $@"\{quote}")}{quote}";
    }

    /// <summary>What a token says, with neither quotes nor escapes.</summary>
    public static string Unquoted(string spelling)
    {
        if (spelling is not ['\'' or '"', ..])
            return spelling;
        var name = new StringBuilder();
        for (int i = 1; i < spelling.Length - 1; i++)
            name.Append(spelling[spelling[i] == '\\' ? ++i : i]);
        return name.ToString();
    }

    /// <summary>Keeps a name on its line.</summary>
    public static string Printable(string text) =>
        new(Array.ConvertAll(text.ToCharArray(), letter => char.IsControl(letter) ? '?' : letter));

    private static bool IsAlphanumeric(string name) =>
        name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_');
}
