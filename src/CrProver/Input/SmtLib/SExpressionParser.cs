using System.Buffers;
using System.Text;
using CrProver.Input.Tptp;

namespace CrProver.Input.SmtLib;

/// <summary>The tokens and parentheses of one command, by section 3.1 of the SMT-LIB standard, version 2.6.</summary>
internal sealed class SExpressionParser
{
    private static readonly SearchValues<byte> TokenEnds = SearchValues.Create(" \t\r\n()\"|;"u8);

    private readonly SourceFile source;
    private readonly byte[] text;
    private int at;

    private SExpressionParser(SourceFile source) => (this.source, text) = (source, source.Text);

    /// <param name="command">As <see cref="CommandReader"/> has cut it.</param>
    public static SExpression Parse(SourceFile command) => command.Text[0] == '('
        ? new SExpressionParser(command).ParseList()
        : throw command.Error(InputFault.SyntaxError, 0, command.Text switch
        {
            [(byte)')', ..] => "this `)` closes nothing",
            [(byte)'%', ..] or [(byte)'f', (byte)'o', (byte)'f'] or [(byte)'c', (byte)'n', (byte)'f']
                or [(byte)'t', (byte)'f', (byte)'f'] => "this looks like TPTP, not SMT-LIB: give `--input tptp`",
            _ => "a command starts with `(`",
        });

    /// <summary>A token or a list that is known to be well formed.</summary>
    public static SExpression Parse(string text) =>
        Parse(new SourceFile("", Encoding.UTF8.GetBytes($"({text})"))).Items[0];

    private static bool IsDigits(ReadOnlySpan<char> word) => !word.IsEmpty && !word.ContainsAnyExceptInRange('0', '9');

    private static SKind? KindOf(string word) => word switch
    {
        [>= '0' and <= '9', ..] when IsDigits(word) => SKind.Numeral,
        [>= '0' and <= '9', ..] =>
            word.Split('.') is [var whole, var part] && IsDigits(whole) && IsDigits(part) ? SKind.Decimal : null,
        ['#', 'x' or 'b', _, ..] => SKind.BitVector,
        [':', _, ..] when SmtNames.HasOnlySymbolLetters(word.AsSpan(1)) => SKind.Keyword,
        _ when SmtNames.IsReserved(word) => SKind.Reserved,
        _ => SmtNames.HasOnlySymbolLetters(word) ? SKind.Symbol : null,
    };

    private SExpression ParseList()
    {
        List<SExpression> items = [];
        Stack<(int Offset, int FirstItem)> open = [];
        while (at < text.Length)
        {
            switch ((char)text[at])
            {
                case '(' when open.Count == InputLimits.Nesting:
                    throw source.Error(InputFault.InputError, at, SmtTerm.TooDeep);
                case '(':
                    open.Push((at++, items.Count));
                    break;
                case ')':
                    at++;
                    (int offset, int first) = open.Pop();
                    var list = new SExpression(SKind.List, "", [.. items[first..]], source, offset);
                    if (open.Count == 0)
                        return list;
                    items.RemoveRange(first, items.Count - first);
                    items.Add(list);
                    break;
                case ';':
                    at = text.AsSpan(at).IndexOfAny("\r\n"u8) is >= 0 and var length ? at + length : text.Length;
                    break;
                case var letter when CommandReader.IsBlank(letter):
                    at++;
                    break;
                case var letter:
                    items.Add(letter switch { '|' => ParseQuotedSymbol(), '"' => ParseString(), _ => ParseWord() });
                    break;
            }
        }
        throw source.Error(InputFault.SyntaxError, open.Peek().Offset, "the input ends before this `(` is closed");
    }

    private SExpression ParseWord()
    {
        int start = at;
        at = text.AsSpan(at).IndexOfAny(TokenEnds) is >= 0 and var length ? at + length : text.Length;
        string word = Decode(start, at);
        SKind kind = KindOf(word) ?? throw source.Error(
            InputFault.SyntaxError,
            start,
            $"{SExpression.Quote(word)} is neither a number nor a symbol; if it is a name, put it between bars");
        return kind is SKind.Numeral or SKind.Decimal && word.Length >= InputLimits.NumberDigits - "-.0".Length
            ? throw source.Error(
                InputFault.InputError, start, $"a number's length has a limit of {InputLimits.NumberDigits:N0}")
            : new(kind, word, [], source, start);
    }

    private SExpression ParseQuotedSymbol()
    {
        int start = at;
        SkipQuotes();
        return new(SKind.Symbol, Decode(start + 1, at - 1), [], source, start);
    }

    // Two quotes in a row stand for one.
    private SExpression ParseString()
    {
        int start = at;
        while (at < text.Length && text[at] == '"')
            SkipQuotes();
        return new(SKind.String, Decode(start, at), [], source, start);
    }

    private void SkipQuotes() => at += text.AsSpan(at + 1).IndexOf(text[at]) is >= 0 and var length
        ? length + 2
        : throw source.Error(InputFault.SyntaxError, at, $"the input ends before this `{(char)text[at]}` is closed");

    private string Decode(int start, int end) => Encoding.UTF8.GetString(text, start, end - start);
}
