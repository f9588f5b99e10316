using System.Buffers;

namespace CrProver.Cli.Batch;

/// <summary>Results as RFC 4180 text that a spreadsheet opens without running anything.</summary>
internal static class Csv
{
    public const string Header =
        "problem,status,expected,seconds,memory_mb,contradiction,check,strategy,solution,path,message";

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\t\r\n");

    public static string Row(Result result) => string.Join(
        ',',
        Cell(result.Problem),
        Cell(result.Status),
        Cell(result.Expected),
        $"{result.Seconds:0.000}",
        result.MemoryMb,
        result.Contradiction ? "true" : "false",
        Cell(result.Check),
        Cell(result.Strategy),
        Cell(result.Solution),
        Cell(result.Path),
        Cell(result.Message));

    private static string? Cell(string? text)
    {
        // A spreadsheet takes these for the start of a formula, in quotes or not, unless an apostrophe comes first.
        if (text is ['=' or '+' or '-' or '@' or '\t' or '\r' or '\n' or ' ', ..])
            text = $"'{text}";
        return text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text!.Replace("\"", "\"\"")}\"" : text;
    }
}
