using System.Buffers;

namespace CrProver.Input.SmtLib;

/// <summary>Symbols as SMT-LIB writes them, and as the translation to TPTP does.</summary>
internal static class SmtNames
{
    private const string Alphanumerics = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_";

    private static readonly SearchValues<char> WordLetters = SearchValues.Create(Alphanumerics);
    private static readonly SearchValues<char> SymbolLetters = SearchValues.Create(Alphanumerics + "~!@$%^&*-+=<>.?/");

    public static bool HasOnlySymbolLetters(ReadOnlySpan<char> word) => !word.ContainsAnyExcept(SymbolLetters);

    /// <summary>The standard reserves the commands' names too, but users have functions called <c>push</c>.</summary>
    public static bool IsReserved(string word) => word is "!" or "_" or "as" or "exists" or "forall" or "let" or "match"
        or "par" or "BINARY" or "DECIMAL" or "HEXADECIMAL" or "NUMERAL" or "STRING";

    /// <summary>Between bars only if it needs them.</summary>
    public static string Written(string symbol) => IsSimple(symbol) ? symbol : $"|{symbol}|";

    /// <summary>As <see cref="Written"/>, but with no control character, which a TPTP name cannot hold.</summary>
    public static string Spelling(string symbol) => IsSimple(symbol)
        ? symbol
        : $"|{string.Concat(symbol.Select(c => char.IsControl(c) ? $"\\u{(int)c:X4}" : $"{c}"))}|";

    /// <summary>What a spelling stands for, as a script would write it.</summary>
    public static string Unescaped(string spelling) => string.Concat(spelling.Split("\\u").Select(
        (part, i) => i == 0 ? part : (char)Convert.ToInt32(part[..4], fromBase: 16) + part[4..]));

    public static string InTptp(string spelling) =>
        char.IsAsciiLetterLower(spelling[0]) && !spelling.AsSpan().ContainsAnyExcept(WordLetters)
            ? spelling
            : $"'{spelling.Replace(@"\", @"\\").Replace("'", @"\'")}'";

    /// <summary>The checker names it so too, which lets it match a model's witnesses to their variables.</summary>
    public static string Variable(string symbol) =>
        $"V_{string.Concat(symbol.Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '_'))}";

    private static bool IsSimple(string symbol) =>
        symbol is [not (>= '0' and <= '9'), ..] && HasOnlySymbolLetters(symbol) && !IsReserved(symbol);
}
