using System.Buffers;
using CrProver.Checker.Syntax;

namespace CrProver.Checker.SmtLib;

/// <summary>The lexicon and the S-expressions of SMT-LIB 2.6, sections 3.1 and 3.2.</summary>
internal sealed class SexpReader(SourceFile file)
{
    private static readonly SearchValues<char> Letters =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789~!@$%^&*_-+=<>.?/");

    private readonly string text = file.Text;
    private int position;

    /// <summary>Up to an <c>exit</c>, after which the text may be anything.</summary>
    public IEnumerable<Sexp> Commands()
    {
        while (Next() is { } command && command.List is not [{ Text: "exit" }])
            yield return command;
    }

    private static bool IsReserved(string word) => word is "!" or "_" or "as" or "exists" or "forall" or "let"
        or "match" or "par" or "BINARY" or "DECIMAL" or "HEXADECIMAL" or "NUMERAL" or "STRING";

    private static bool IsDigits(ReadOnlySpan<char> word) => !word.IsEmpty && !word.ContainsAnyExceptInRange('0', '9');

    private static string Spelling(string name) =>
        name is [not (>= '0' and <= '9'), ..] && !name.AsSpan().ContainsAnyExcept(Letters) && !IsReserved(name)
            ? name
            : $"|{string.Concat(name.Select(c => char.IsControl(c) ? $"\\u{(int)c:X4}" : $"{c}"))}|";

    private Sexp? Next()
    {
        file.Stop.ThrowIfCancellationRequested();
        List<Sexp> items = [];
        Stack<(int Position, int FirstItem)> open = [];
        do
        {
            SkipBlanks();
            if (position == text.Length)
                return open.Count == 0 ? null : throw file.Fault(open.Peek().Position, "this list is not closed");
            if (open.Count > Room.MaxDepth / 2)
                throw Room.Exceeded("this is", Room.MaxDepth / 2, file.Place(position));
            if (text[position] == '(')
                open.Push((position++, items.Count));
            else if (text[position] != ')')
                items.Add(Atom());
            else if (open.TryPop(out (int Position, int FirstItem) list))
            {
                Sexp[] members = [.. items[list.FirstItem..]];
                items.RemoveRange(list.FirstItem, members.Length);
                items.Add(new Sexp(SexpKind.List, "", members, file, list.Position));
                position++;
            }
            else
                throw file.Fault(position, "this `)` closes nothing");
        }
        while (open.Count > 0);
        return items[0];
    }

    private void SkipBlanks()
    {
        for (bool isComment = false; position < text.Length; position++)
        {
            isComment = text[position] == ';' || (isComment && text[position] is not ('\n' or '\r'));
            if (!isComment && !char.IsWhiteSpace(text[position]))
                return;
        }
    }

    private Sexp Atom()
    {
        int start = position++;
        (SexpKind kind, string word) = text[start] switch
        {
            '|' => (SexpKind.Symbol, Quoted(start) is var name && !name.Contains('\\', StringComparison.Ordinal)
                ? Spelling(name)
                : throw file.Fault(start, "a symbol cannot hold a backslash")),

            // A doubled quote reads as two strings side by side, which end where the whole does.
            '"' => (SexpKind.Other, Quoted(start)),
            '#' => (SexpKind.Other, Word(start)),
            ':' => (SexpKind.Keyword, Word(start)),
            var letter when Letters.Contains(letter) => Classify(Word(start), start),
            _ => throw file.Fault(start, "this character starts no token"),
        };
        return new Sexp(kind, kind == SexpKind.Other ? "" : word, [], file, start);
    }

    private (SexpKind, string) Classify(string word, int start) =>
        !char.IsAsciiDigit(word[0]) ? (IsReserved(word) ? SexpKind.Reserved : SexpKind.Symbol, word)
        : IsDigits(word) ? (SexpKind.Numeral, word)
        : word.Split('.') is [var whole, var part] && IsDigits(whole) && IsDigits(part) ? (SexpKind.Decimal, word)
        : throw file.Fault(start, $"{word} is neither a number nor a symbol");

    private string Word(int start)
    {
        int length = text.AsSpan(position).IndexOfAnyExcept(Letters);
        position = length < 0 ? text.Length : position + length;
        return text[start..position];
    }

    private string Quoted(int start)
    {
        int end = text.IndexOf(text[start], position);
        position = end >= 0 ? end + 1 : throw file.Fault(start, "this quotation is not closed");
        return text[(start + 1)..end];
    }
}
