using System.Text;
using CrProver.Cli.Proving;

namespace CrProver.Cli.Batch;

/// <summary>The status that a problem's header states. Only the runner reads it, never the search.</summary>
internal static class ExpectedStatus
{
    /// <summary>Null if the file states none.</summary>
    public static string? Of(string path) =>
        TptpFile.HasScriptName(path) ? OfScript(TptpFile.StartOf(path)) : OfTptp(TptpFile.StartOf(path));

    /// <summary>The word after <c>% Status :</c> in the comments that open the file.</summary>
    private static string? OfTptp(string start)
    {
        using var reader = new StringReader(start);
        while (reader.ReadLine()?.Trim() is { } line and ([] or ['%', ..]))
        {
            if (line.TrimStart('%').Split(':', 2, StringSplitOptions.TrimEntries) is ["Status", var value])
                return string.Concat(value.TakeWhile(char.IsAsciiLetter)) is [_, ..] word ? word : null;
        }
        return null;
    }

    /// <summary>The <c>:status</c> that is set for the last query. One that is set for an earlier one lapses.</summary>
    private static string? OfScript(string start)
    {
        string[] words = string.Join('\n', start.Split('\n').Select(line => line.Split(';')[0]))
            .Split([' ', '\t', '\r', '\n', '(', ')'], StringSplitOptions.RemoveEmptyEntries);
        static bool IsQuery(string word) => word is "check-sat" or "check-sat-assuming";
        int last = Array.FindLastIndex(words, IsQuery);
        if (last >= 0 && Encoding.UTF8.GetByteCount(start) >= TptpFile.GlanceBytes - "\uFEFF"u8.Length)
            return null;
        string[] own = last < 0 ? words : words[(Array.FindLastIndex(words[..last], IsQuery) + 1)..last];
        int at = own.AsSpan().LastIndexOf(["set-info", ":status"]);
        return at < 0 ? null : own.ElementAtOrDefault(at + 2) switch
        {
            "sat" => "Satisfiable",
            "unsat" => "Unsatisfiable",
            _ => null,
        };
    }

    /// <summary>Whether the axioms and the negated conjecture have a model, if the status tells.</summary>
    public static bool? HasModel(string? status) => status switch
    {
        "Theorem" or "Unsatisfiable" or "ContradictoryAxioms" => false,
        "Satisfiable" or "CounterSatisfiable" => true,
        _ => null,
    };
}
