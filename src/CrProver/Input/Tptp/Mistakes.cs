using System.Text;

namespace CrProver.Input.Tptp;

/// <summary>Recognises what people write in place of TPTP, so that a message can name the cause and the fix.</summary>
internal static class Mistakes
{
    /// <summary>How much of a file is searched for the marks of another format.</summary>
    private const int SniffedBytes = 1 << 16;

    private const string ColourCodes = "this is a terminal's colour code, so save the text again without colours";

    private const string Infix = "the only infix symbols are = and !=, so write others as f(X,Y)";

    public static InputException Unexpected(Token token, Spelling found, string expected) =>
        Unexpected(token, found, expected, token == Token.End ? null : Advice(found));

    /// <summary>For text that follows a whole term, where a sign or a word was likely meant as an operator.</summary>
    public static InputException AfterTerm(Token token, Spelling found, string expected) => Unexpected(
        token, found, $"{expected} after this term", token switch
        {
            Token.End => null,
            Token.ImpliedBy => Infix,
            Token.Other or Token.Star or Token.Arrow => Advice(found) ?? Infix,
            Token.LowerWord => $"add a comma if one is missing; {Infix}",
            _ => Advice(found),
        });

    public static InputException MisusedVariable(Spelling variable, string what) => variable.Error(
        InputFault.SyntaxError,
        $"{variable} starts with a capital, so it is a variable and cannot be {what}: "
        + "start it in lower case, or put it in single quotes");

    /// <summary>For text that stands where a statement should start.</summary>
    public static InputException NotAStatement(Spelling found, bool isFirst)
    {
        const string Expected = "expected `cnf(`, `fof(`, `tff(` or `include(`";
        string word = found.ToString().ToLowerInvariant();
        bool opens = found.File.Text.AsSpan(found.Start + found.Length).TrimStart(" \t"u8).StartsWith("("u8);
        string cause = (isFirst ? OtherFormat(found) : null) ?? word switch
        {
            "/" or ";" => $"{Expected}, but found {Describe(found)}: a comment starts with %",
            "cnf" or "fof" or "include" or "tff" or "thf" or "tcf" when opens =>
                $"TPTP's keywords are in lower case: write `{word}(`",
            "input_clause" or "input_formula" =>
                "this is the syntax of TPTP before version 3: convert it with tptp2X, or write `cnf(` or `fof(`",
            _ when IsEscape(found) => ColourCodes,
            ")" or "]" or "." or "," => $"{Expected}, but found a stray {Describe(found)}",
            _ => $"{Expected}, but found {Describe(found)}: if this line is a title or a comment, start it with %",
        };
        return found.Error(InputFault.SyntaxError, cause);
    }

    private static InputException Unexpected(Token token, Spelling found, string expected, string? advice)
    {
        string what = token == Token.End ? "the end of the file" : Describe(found);
        return found.Error(
            InputFault.SyntaxError, $"expected {expected}, but found {what}{(advice is null ? "" : $": {advice}")}");
    }

    private static bool IsEscape(Spelling found) => found.Bytes is [0x1B];

    private static string Describe(Spelling found)
    {
        Rune.DecodeFromUtf8(found.Bytes, out Rune first, out _);
        if (Rune.IsControl(first))
            return $"the control character U+{first.Value:X4}";
        return first.IsAscii ? $"`{found}`" : $"`{found}` (U+{first.Value:X4})";
    }

    private static string? Advice(Spelling found)
    {
        if (IsEscape(found))
            return ColourCodes;
        string text = found.File.Excerpt(found.Start, found.File.Text.Length);
        if (Replacement(text) is { } ascii)
            return $"TPTP writes this as {ascii}";
        return text switch
        {
            ['‘' or '’' or '‚' or '´' or '′', ..] => "replace curly quotes with the straight quote '",
            ['“' or '”' or '„' or '″', ..] => "replace curly quotes with the straight quote \"",
            ['/', '/', ..] => "a comment starts with %",
            ['_', ..] => "a name starts with a lower-case letter, and a variable with a capital",
            ['^', ' ', not '[', ..] or ['^', not (' ' or '['), ..] => Infix,
            ['@' or '^' or 'λ', ..] => "this is higher-order syntax, which crprove does not read",
            ['+' or '*' or '<' or '>' or '/' or '\\' or '·' or '×' or '÷' or (>= '∈' and <= '⋿'), ..] => Infix,
            ['-', ..] => $"negation is written ~, a name with a hyphen needs single quotes, and {Infix}",
            ['=', ..] when found.Start > 0 && found.File.Text[found.Start - 1] == '=' => "equality is a single =",
            [>= '\x80' and var letter, ..] when char.IsLetter(letter) =>
                "a name with letters outside ASCII needs single quotes",
            _ => null,
        };
    }

    private static string? Replacement(string text) => text switch
    {
        ['¬' or '∼' or '˜', ..] => "~",
        ['∧' or '⋀', ..] or ['/', '\\', ..] => "&",
        ['∨' or '⋁', ..] or ['\\', '/', ..] => "|",
        ['→' or '⇒' or '⟶' or '⟹' or '⊃', ..] or ['-', '>', ..] or ['-', '-', '>', ..] => "=>",
        ['←' or '⇐' or '⟵' or '⟸', ..] => "<=",
        ['↔' or '⇔' or '⟷' or '⟺' or '≡', ..] or ['<', '-', '>', ..] => "<=>",
        ['⊕' or '⊻', ..] => "<~>",
        ['∀', ..] => "![X]:",
        ['∃', ..] => "?[X]:",
        ['≠', ..] or ['<', '>', ..] => "!=",
        ['≈', ..] => "=",
        ['⊤', ..] => "$true",
        ['⊥' or '□', ..] => "$false",
        _ => null,
    };

    private static string? OtherFormat(Spelling first)
    {
        ReadOnlySpan<byte> all = first.File.Text, head = all[..Math.Min(all.Length, SniffedBytes)];
        string text = Encoding.UTF8.GetString(head);
        bool Has(params string[] marks) => marks.Any(mark => text.Contains(mark, StringComparison.OrdinalIgnoreCase));

        if (head.StartsWith("%PDF"u8) || head.StartsWith(@"{\rtf"u8))
            return "this is a PDF or RTF document, not TPTP: save the problem as plain text";
        if (head.Contains((byte)0) || head.StartsWith("BZh"u8))
            return "this is a binary file, not TPTP: unpack it (only gzip is read as it is), or save it as plain text";
        return (char)first.Bytes[0] switch
        {
            '<' when Has("<html", "<!doctype", "<pre", "<body") =>
                "this is an HTML page, not TPTP: download the problem as plain text, or copy its text into a file",
            'c' or 'p' when text.Split('\n', '\r').Any(IsDimacsHeader) =>
                "this is DIMACS, not TPTP: use a SAT solver, or write a clause `1 -2 0` as `cnf(c,axiom,p1 | ~p2).`",
            '(' or ';' when Has("(set-", "(declare-", "(assert", "(check-sat") =>
                "this is SMT-LIB, not TPTP: give `--input smtlib`, or end the file's name in .smt2",
            _ => null,
        };
    }

    private static bool IsDimacsHeader(string line) =>
        line.Split([' ', '\t'], 3, StringSplitOptions.RemoveEmptyEntries) is ["p", "cnf", ..];
}
