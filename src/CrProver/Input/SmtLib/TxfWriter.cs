using System.Text;
using CrProver.Logic;

namespace CrProver.Input.SmtLib;

/// <summary>
/// Writes a term as TXF. The search does best on terms that it can see into, so what is shared is written out, unless
/// that would blow up the text. Then it gets a <c>$let</c>.
/// </summary>
internal sealed class TxfWriter
{
    private const int FreeSize = 10_000, FreeGrowth = 10;

    private readonly StringBuilder text = new();
    private readonly Dictionary<SmtTerm, string> names = [];
    private readonly Dictionary<SmtTerm, int>? occurrences;
    private int lets, room = TermBank.MaxSize;

    private TxfWriter(Dictionary<SmtTerm, int>? occurrences) => this.occurrences = occurrences;

    /// <param name="occurrences">Those of the term.</param>
    /// <returns>Null if it is too large even so.</returns>
    public static string? Write(SmtTerm term, Dictionary<SmtTerm, int> occurrences)
    {
        bool blowsUp = term.Size > FreeSize + (FreeGrowth * (long)occurrences.Count);
        var writer = new TxfWriter(blowsUp ? occurrences : null);
        writer.Write(term);
        return writer.room < 0 ? null : writer.text.ToString();
    }

    private void Write(SmtTerm term)
    {
        if (--room < 0)
            return;
        if (names.TryGetValue(term, out string? name))
        {
            text.Append(name);
            return;
        }
        switch (term.Form)
        {
            case TermForm.Infix:
                WriteArguments(term, $" {term.Word} ");
                break;
            case TermForm.Not:
                text.Append("~ ");
                Write(term.Arguments[0]);
                break;
            case TermForm.Quantifier:
                text.Append(term.Word).Append('[')
                    .AppendJoin(',', term.Bound.Select(bound => $"{bound.Word}:{bound.Sort.InTptp}")).Append("]: ");
                Write(term.Arguments[0]);
                break;
            case TermForm.Sharing:
                WriteLets(term);
                break;
            default:
                text.Append(term.Word);
                if (term.Word == "$const")
                    WriteArguments(term, ",", first: $"{term.Sort.InTptp},");
                else if (term.Arguments.Length > 0)
                    WriteArguments(term, ",");
                break;
        }
    }

    private void WriteArguments(SmtTerm term, string separator, string first = "")
    {
        text.Append('(');
        for (int i = 0; i < term.Arguments.Length; i++)
        {
            text.Append(i == 0 ? first : separator);
            Write(term.Arguments[i]);
        }
        text.Append(')');
    }

    private void WriteLets(SmtTerm sharing)
    {
        List<SmtTerm> named = [];
        foreach (SmtTerm shared in sharing.Bound)
        {
            if (occurrences?.GetValueOrDefault(shared) is not > 1 || names.ContainsKey(shared))
                continue;

            // No symbol of a script has this spelling.
            string name = $"'(let {++lets})'";
            text.Append($"$let({name}: {shared.Sort.InTptp}, {name} := ");
            Write(shared);
            text.Append(", ");
            names[shared] = name;
            named.Add(shared);
        }
        Write(sharing.Arguments[0]);
        text.Append(')', named.Count);
        named.ForEach(shared => names.Remove(shared));
    }
}
