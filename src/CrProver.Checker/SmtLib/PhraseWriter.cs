using System.Text;

namespace CrProver.Checker.SmtLib;

/// <summary>
/// Writes one formula. A phrase that stands in several places gets a <c>$let</c>, just inside the quantifier that its
/// variables need, so that the text is no longer than the script's.
/// </summary>
internal sealed class PhraseWriter
{
    private readonly StringBuilder text = new();
    private readonly HashSet<Phrase> met = [], shared = [];
    private readonly Dictionary<Phrase, string> names = [];

    // For the whole formula and for each quantifier's body: its own phrases, each after its parts.
    private readonly Dictionary<Phrase, List<Phrase>> homes = [];
    private readonly Dictionary<int, List<Phrase>> openHomes = [];
    private int lets;

    public PhraseWriter(Phrase formula)
    {
        List<Phrase> top = openHomes[0] = [];
        Survey(formula);
        WriteUnder(top, formula);
    }

    public List<Sort> Sorts { get; } = [];

    public List<Function> Functions { get; } = [];

    public override string ToString() => text.ToString();

    private void Survey(Phrase phrase)
    {
        Room.Descend();
        if (!met.Add(phrase))
        {
            shared.Add(phrase);
            return;
        }
        List<Phrase>? hidden = null;
        if (phrase.BoundLevel is { } inner)
        {
            hidden = openHomes.GetValueOrDefault(inner);
            openHomes[inner] = homes[phrase] = [];
        }
        Sorts.Add(phrase.Sort);
        Functions.AddRange(phrase.Pieces.OfType<Function>());
        foreach (Phrase part in phrase.Pieces.OfType<Phrase>())
            Survey(part);
        if (hidden is not null)
            openHomes[phrase.BoundLevel!.Value] = hidden;
        if (phrase.Pieces.Length > 1)
            openHomes[phrase.Level].Add(phrase);
    }

    /// <summary>No symbol of a script is spelt with a single bar.</summary>
    private void WriteUnder(List<Phrase> home, Phrase body)
    {
        List<Phrase> named = home.FindAll(shared.Contains);
        foreach (Phrase phrase in named)
        {
            string name = $"'|{lets++}'";
            text.Append($"$let({name}: {phrase.Sort.Tptp}, {name} := ");
            WritePieces(phrase);
            names[phrase] = name;
            text.Append(", ");
        }
        Write(body);
        text.Append(')', named.Count);
    }

    private void Write(Phrase phrase)
    {
        if (names.TryGetValue(phrase, out string? name))
            text.Append(name);
        else
            WritePieces(phrase);
    }

    private void WritePieces(Phrase phrase)
    {
        Room.Descend();
        foreach ((int index, object piece) in phrase.Pieces.Index())
        {
            if (piece is not Phrase part)
                text.Append(piece switch { Function f => Sort.TptpName(f.Name), Sort sort => sort.Tptp, _ => piece });
            else if (phrase.BoundLevel is not null && index == phrase.Pieces.Length - 2)
                WriteUnder(homes[phrase], part);
            else
                Write(part);
        }
    }
}
