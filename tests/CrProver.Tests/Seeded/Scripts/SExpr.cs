using System.Text;
using System.Text.RegularExpressions;

namespace CrProver.Tests.Seeded.Scripts;

/// <summary>A token of SMT-LIB, or a list. The hunt reads responses with it, and shares no reader with them.</summary>
internal sealed class SExpr(string? token, SExpr[] items)
{
    private static readonly Regex Tokens =
        new("""[()]|\|[^|]*\||(?:"[^"]*")+|;.*|[^\s()|";]+""", RegexOptions.Compiled);

    private string? text = token;

    public SExpr(params SExpr[] items)
        : this(null, items)
    {
    }

    public SExpr[] Items => items;

    public bool IsToken { get; } = token is not null;

    /// <summary>The first item of a list, if it is a token.</summary>
    public string Head => items is [{ IsToken: true } first, ..] ? $"{first}" : "";

    /// <summary>The same for <c>abc</c> and <c>|abc|</c>.</summary>
    public string Symbol => $"{this}".Trim('|');

    public IEnumerable<SExpr> Subtrees => items.SelectMany(item => item.Subtrees).Prepend(this);

    public SExpr this[Index place] => items[place];

    public static SExpr Of(string text) => All(text).Single();

    public static SExpr[] All(string text)
    {
        Stack<List<SExpr>> open = new([[]]);
        foreach (ValueMatch found in Tokens.EnumerateMatches(text))
        {
            if (text[found.Index] == '(')
                open.Push([]);
            else if (text[found.Index] == ')' && open.Pop() is var closed)
                open.Peek().Add(new([.. closed]));
            else if (text[found.Index] != ';')
                open.Peek().Add(new(text.Substring(found.Index, found.Length), []));
        }
        return [.. open.Single()];
    }

    public override string ToString() => text ??= $"{Write(new())}";

    private StringBuilder Write(StringBuilder into)
    {
        if (text is not null)
            return into.Append(text);
        into.Append('(');
        for (int i = 0; i < items.Length; i++)
            items[i].Write(i == 0 ? into : into.Append(' '));
        return into.Append(')');
    }
}
