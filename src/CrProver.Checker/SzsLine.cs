using CrProver.Checker.Syntax;

namespace CrProver.Checker;

/// <summary>
/// A claim in the SZS conventions. Clients find these with loose patterns, so it counts wherever it stands, in either
/// case, and whatever marks stand before and between its first words.
/// </summary>
/// <param name="Keyword"><c>status</c>, <c>output start</c>, <c>output end</c> or <c>answers</c>.</param>
/// <param name="Rest">Where the text after the keyword starts.</param>
/// <param name="End">Where the line ends.</param>
internal sealed record SzsLine(SourceFile File, string Keyword, int Start, int Rest, int End)
{
    private static readonly string[] Keywords = ["status", "output start", "output end", "answers", "answer"];

    public string[] Words => File.Text[Rest..End].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    public static IEnumerable<SzsLine> In(SourceFile file)
    {
        string text = file.Text;
        for (int at = 0, end = 0; (at = Find(text, at)) >= 0; at++)
        {
            if (end <= at)
                end = text.IndexOfAny(['\n', '\r'], at) is >= 0 and var found ? found : text.Length;
            foreach (string keyword in Keywords)
            {
                if (After(keyword, text.AsSpan(0, end), at + "SZS".Length) is { } rest)
                    yield return new SzsLine(file, keyword == "answer" ? "answers" : keyword, at, rest, end);
            }
        }
    }

    public Rejection Fault(string what) => File.Fault(Start, what);

    /// <summary>By its rare letter, since a search that ignores case looks at one character at a time.</summary>
    private static int Find(string text, int from)
    {
        for (int at = from; at < text.Length && text.AsSpan(at + 1).IndexOfAny('Z', 'z') is >= 0 and var gap; at++)
        {
            if (text.AsSpan(at += gap).StartsWith("SZS", StringComparison.OrdinalIgnoreCase))
                return at;
        }
        return -1;
    }

    private static int? After(string keyword, ReadOnlySpan<char> text, int at)
    {
        foreach (Range range in keyword.AsSpan().Split(' '))
        {
            ReadOnlySpan<char> word = keyword.AsSpan(range);
            int mark = at;
            while (at < text.Length && !IsOfWord(text[at]))
                at++;
            if (at == mark || !text[at..].StartsWith(word, StringComparison.OrdinalIgnoreCase))
                return null;
            at += word.Length;
        }
        return at < text.Length && IsOfWord(text[at]) && keyword != "status" ? null : at;
    }

    // So a problem may be called szs_status.p or szs-answers.p.
    private static bool IsOfWord(char letter) => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-';
}
