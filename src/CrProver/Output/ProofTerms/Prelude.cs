using System.Buffers;

namespace CrProver.Output.ProofTerms;

/// <summary>
/// An assistant's fixed definitions and rules. A file gets only the paragraphs whose names it uses, since checking them
/// all takes longer than most proofs. A paragraph may use those before it.
/// </summary>
internal static class Prelude
{
    private static readonly SearchValues<char> Separators = SearchValues.Create(" \n()[]{},.:;@⟨⟩=-*¬");

    private static readonly string[] Declarations =
    [
        "theorem", "def", "abbrev", "structure", "inductive", "Definition", "Lemma", "Record", "Inductive", "Module",
    ];

    /// <param name="files">Embedded, in order.</param>
    /// <param name="used">The words of the text that will follow it.</param>
    public static string For(string[] files, IEnumerable<string> used)
    {
        HashSet<string> words = [.. used];
        List<string> needed = [];
        foreach (string paragraph in files.SelectMany(file => Read(file).TrimEnd().Split("\n\n")).Reverse())
        {
            string[] code = Array.FindAll(paragraph.Split('\n'), IsCode);
            if (!code.Select(NameDeclaredBy).OfType<string>().Any(words.Contains))
                continue;
            needed.Add($"{paragraph}\n\n");
            words.UnionWith(WordsOf(code));
        }
        needed.Reverse();
        return string.Concat(needed);
    }

    public static HashSet<string> WordsOf(params ReadOnlySpan<string> texts)
    {
        HashSet<string> words = [];
        HashSet<string>.AlternateLookup<ReadOnlySpan<char>> lookup = words.GetAlternateLookup<ReadOnlySpan<char>>();
        foreach (string text in texts)
        {
            foreach (Range word in text.AsSpan().SplitAny(Separators))
                lookup.Add(text.AsSpan(word));
        }
        words.Remove("");
        return words;
    }

    private static string Read(string file)
    {
        using var reader = new StreamReader(typeof(Prelude).Assembly.GetManifestResourceStream(file)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    private static bool IsCode(string line) => line.Split(' ')[0] is not ("/--" or "(*" or "Require");

    private static string? NameDeclaredBy(string line) =>
        line.Replace("noncomputable ", "").Split(' ', '.') is [var kind, var name, ..] && Declarations.Contains(kind)
            ? name
            : null;
}
