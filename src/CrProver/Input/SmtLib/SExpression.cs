using System.Text;
using CrProver.Input.Tptp;

namespace CrProver.Input.SmtLib;

internal enum SKind : byte
{
    List,
    Symbol,
    Reserved,
    Keyword,
    Numeral,
    Decimal,
    BitVector,
    String,
}

/// <summary>A token, or a list in parentheses, with its place.</summary>
/// <param name="text">A token as it was written, but a symbol without its bars. A list's is empty.</param>
internal sealed class SExpression(SKind kind, string text, SExpression[] items, SourceFile source, int offset)
{
    private const int LongestQuote = 80;

    public SKind Kind { get; } = kind;

    public string Text { get; } = text;

    /// <summary>A token has none.</summary>
    public SExpression[] Items { get; } = items;

    /// <summary>The reserved word, if it is one.</summary>
    public string? Reserved => Kind == SKind.Reserved ? Text : null;

    /// <summary>The symbol, if it is one.</summary>
    public string? Symbol => Kind == SKind.Symbol ? Text : null;

    /// <summary>Text for a message: in backquotes, on one line, and cut if it is long.</summary>
    public static string Quote(string text) => "`"
        + string.Concat(text.EnumerateRunes().Take(LongestQuote).Select(c => Rune.IsControl(c) ? " " : $"{c}"))
        + (text.Length > LongestQuote ? "...`" : "`");

    /// <param name="what">What the symbol is to be, in the words of a message.</param>
    public string AsSymbol(string what) => Symbol ?? throw Unexpected(what);

    public SExpression[] AsList(string what) => Kind == SKind.List ? Items : throw Unexpected(what);

    public int AsCount(string what, int most) =>
        Kind != SKind.Numeral ? throw Unexpected(what)
        : int.TryParse(Text, out int count) && count <= most ? count
        : throw Error(InputFault.InputError, $"{what} has a limit of {most:N0}");

    public InputException Error(InputFault fault, string cause) => source.Error(fault, offset, cause);

    public InputException Unexpected(string expected) =>
        Error(InputFault.SyntaxError, $"expected {expected}, but found {Quote(ToString())}");

    /// <summary>With single spaces and no comments.</summary>
    public override string ToString() => AppendTo(new()).ToString();

    private StringBuilder AppendTo(StringBuilder written)
    {
        if (Kind != SKind.List)
            return written.Append(Kind == SKind.Symbol ? SmtNames.Written(Text) : Text);
        written.Append('(');
        for (int i = 0; i < Items.Length; i++)
            Items[i].AppendTo(i == 0 ? written : written.Append(' '));
        return written.Append(')');
    }
}
