namespace CrProver.Tests.Checker;

/// <summary>A line of a refutation, taken apart at its commas.</summary>
internal sealed record Printed(string Language, string Name, string Role, string Formula, string Source)
{
    public string Line => $"{Language}({Name},{Role},{Formula},{Source}).";

    /// <summary>The parents, each with its details.</summary>
    public List<string> Citations => !Source.StartsWith("inference(", StringComparison.Ordinal) ? []
        : Info.Find(IsDetails) is { } details ? Items(details, "details([".Length, out _)
        : Items(Inference[2], 1, out _);

    public string[] Parents =>
        [.. Citations.Where(citation => citation != "").Select(citation => citation.Split(':')[0])];

    private List<string> Inference => Items(Source, "inference(".Length, out _);

    private List<string> Info => Items(Inference[1], 1, out _);

    public static Printed Of(string line)
    {
        List<string> parts = Items(line, "cnf(".Length, out _);
        return new Printed(line[..3], parts[0], parts[1], parts[2], parts[3]);
    }

    /// <summary>The comma-separated items from a place up to the bracket that closes them.</summary>
    public static List<string> Items(string text, int start, out int end)
    {
        List<string> items = [];
        int depth = 0;
        for (end = start; ; end++)
        {
            depth += "([".Contains(text[end]) ? 1 : ")]".Contains(text[end]) ? -1 : 0;
            if (depth < 0)
                return [.. items, text[start..end]];
            if (depth == 0 && text[end] == ',')
            {
                items.Add(text[start..end]);
                start = end + 1;
            }
        }
    }

    public Printed Citing(IEnumerable<string> citations) => this with
    {
        Source = $"inference({Inference[0]},[{string.Join(',', Info.Where(item => !IsDetails(item)))},"
            + $"details([{string.Join(',', citations)}])],"
            + $"[{string.Join(',', citations.Select(c => c.Split(':')[0]))}])",
    };

    public string AsInput(string role) => $"{Language}({Name},{role},{Formula}).";

    private static bool IsDetails(string item) => item.StartsWith("details(", StringComparison.Ordinal);
}
