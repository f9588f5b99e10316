using System.Buffers;

namespace CrProver.Checker.Syntax;

internal enum TokenKind : byte
{
    End,

    /// <summary>The BNF's atomic_word: a lower word, or any text in single quotes.</summary>
    Word,
    Variable,
    DollarWord,
    DistinctObject,
    Number,
    Punctuation,
}

internal readonly record struct Lexeme(TokenKind Kind, int Start, int End);

/// <summary>Finds the tokens of a file up to a given end, without allocating.</summary>
internal sealed class Lexer(SourceFile file, int limit)
{
    private static readonly SearchValues<char> AlphaNumeric =
        SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_");

    private readonly string text = file.Text;

    // By their hashes. A table of all would outgrow the cache, and keep each name of a long proof alive twice.
    private readonly string?[] recentSpellings = new string?[1 << 9];

    public SourceFile File { get; } = file;

    /// <summary>Where no variable can stand, <c>Rule1</c> is the name <c>'Rule1'</c>.</summary>
    public static string AsName(string spelling) => char.IsAsciiLetterUpper(spelling[0]) ? $"'{spelling}'" : spelling;

    /// <summary>The first token at or after a position.</summary>
    public Lexeme At(int position)
    {
        File.Stop.ThrowIfCancellationRequested();
        int start = SkipLayout(position);
        ReadOnlySpan<char> rest = text.AsSpan(start, limit - start);
        (TokenKind kind, int length) = rest switch
        {
            [] => (TokenKind.End, 0),
            [>= 'a' and <= 'z', ..] or ['`', >= 'A' and <= 'Z', ..] => (TokenKind.Word, WordLength(rest, 1)),
            [>= 'A' and <= 'Z', ..] => (TokenKind.Variable, WordLength(rest, 1)),
            ['$', ..] => (TokenKind.DollarWord, WordLength(rest, rest is [_, '$', ..] ? 2 : 1)),
            ['\'', ..] => (TokenKind.Word, QuotedLength(rest, start)),
            ['"', ..] => (TokenKind.DistinctObject, QuotedLength(rest, start)),
            [>= '0' and <= '9', ..] or ['+' or '-', >= '0' and <= '9', ..] => (TokenKind.Number, NumberLength(rest)),
            ['<', '=' or '~', '>', ..] or ['-', '-', '>', ..] => (TokenKind.Punctuation, 3),
            ['=' or '!', '>', ..] or ['<' or '!' or ':', '=', ..] => (TokenKind.Punctuation, 2),
            ['~', '|' or '&', ..] => (TokenKind.Punctuation, 2),
            _ => (TokenKind.Punctuation, 1),
        };
        return new Lexeme(kind, start, start + length);
    }

    /// <summary>One spelling for each token: <c>'k'</c> and <c>k</c> are the same word.</summary>
    public string Spell(Lexeme token)
    {
        ReadOnlySpan<char> written = text.AsSpan(token.Start, token.End - token.Start);
        if (written is ['\'', >= 'a' and <= 'z', .., '\''] && !written[1..^1].ContainsAnyExcept(AlphaNumeric))
            written = written[1..^1];
        else if (written is ['`', _, ..])
            written = $"'{written[1..]}'";
        int hash = 0;
        foreach (char letter in written)
            hash = (31 * hash) + letter;

        // Read once, since checks on several threads may share a file.
        ref string? slot = ref recentSpellings[hash & (recentSpellings.Length - 1)];
        return slot is { } recent && written.SequenceEqual(recent) ? recent : slot = written.ToString();
    }

    private static int WordLength(ReadOnlySpan<char> rest, int length)
    {
        while (length < rest.Length && AlphaNumeric.Contains(rest[length]))
            length++;
        return length;
    }

    private static int NumberLength(ReadOnlySpan<char> rest)
    {
        int length = DigitsEnd(rest, 1);
        if (rest[length..] is ['/', >= '0' and <= '9', ..])
            return DigitsEnd(rest, length + 1);
        if (rest[length..] is ['.', >= '0' and <= '9', ..])
            length = DigitsEnd(rest, length + 1);
        return rest[length..] is ['e' or 'E', >= '0' and <= '9', ..] or ['e' or 'E', '+' or '-', >= '0' and <= '9', ..]
            ? DigitsEnd(rest, length + 2)
            : length;
    }

    private static int DigitsEnd(ReadOnlySpan<char> rest, int from) =>
        rest[from..].IndexOfAnyExceptInRange('0', '9') is >= 0 and var end ? from + end : rest.Length;

    private int QuotedLength(ReadOnlySpan<char> rest, int start)
    {
        for (int i = 1; i < rest.Length && rest[i] is not ('\n' or '\r'); i += rest[i] == '\\' ? 2 : 1)
        {
            if (rest[i] == rest[0])
                return i + 1;

            // Otherwise '\a' and 'a' could be taken for one symbol or for two.
            if (rest[i..] is ['\\', not '\\' and var escaped, ..] && escaped != rest[0])
                throw File.Fault(start + i, "a backslash may stand only before a quote or a backslash");
        }
        throw File.Fault(start, "this quotation is not closed on its line");
    }

    private int SkipLayout(int position)
    {
        while (true)
        {
            ReadOnlySpan<char> rest = text.AsSpan(position, limit - position);
            if (rest is ['%' or '#', ..])
                position += rest.IndexOfAny('\n', '\r') is >= 0 and var end ? end : rest.Length;
            else if (rest is ['/', '*', ..])
                position += rest[2..].IndexOf("*/") is >= 0 and var end ? end + 4 : throw Unclosed();
            else if (rest is [var first, ..] && (char.IsWhiteSpace(first) || first is '\uFEFF' or '\u200B' or '\x1A'))
                position++;
            else
                return position;
        }

        Rejection Unclosed() => File.Fault(position, "this comment is not closed");
    }
}
