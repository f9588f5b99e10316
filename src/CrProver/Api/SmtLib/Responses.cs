namespace CrProver.Api.SmtLib;

/// <summary>The forms that several responses share.</summary>
internal static class Responses
{
    public const string Unsupported = "unsupported";

    /// <summary>A string literal.</summary>
    public static string Literal(string text) => $"\"{text.Replace("\"", "\"\"")}\"";

    public static string List(params IEnumerable<string> items) => $"({string.Join(' ', items)})";

    /// <summary>A list with a line for each item.</summary>
    public static string Lines(IEnumerable<string> items) =>
        $"(\n{string.Concat(items.Select(item => $"  {item}\n"))})";
}
