namespace CrProver.Checker.SmtLib;

/// <summary>A sort of a script. No name has two meanings at a time, so the spelling tells sorts apart.</summary>
internal sealed class Sort
{
    private const int LongestSpelling = 100_000;

    public Sort(string head, params Sort[] arguments)
    {
        (Head, Arguments) = (head, arguments);
        Spelling = arguments.Length == 0 ? head : $"({head} {string.Join(' ', arguments.AsEnumerable())})";
        if (Spelling.Length > LongestSpelling)
            throw Rejection.Limit($"written out, a sort is longer than the limit of {LongestSpelling} characters");
    }

    public static Sort Bool { get; } = new("Bool");

    public static Sort Int { get; } = new("Int");

    public static Sort Real { get; } = new("Real");

    public string Head { get; }

    public Sort[] Arguments { get; }

    public string Spelling { get; }

    public bool IsBuiltIn => Head is "Bool" or "Int" or "Real" or "Array";

    public string Tptp => field ??= Head switch
    {
        "Bool" => "$o",
        "Int" => "$int",
        "Real" => "$real",
        "Array" => $"$array({Arguments[0].Tptp},{Arguments[1].Tptp})",
        _ => TptpName(Spelling),
    };

    /// <summary>Which parameter of a definition or a datatype this is, or -1.</summary>
    private int Parameter { get; init; } = -1;

    /// <summary>No symbol is spelt with a digit first.</summary>
    public static Sort[] Parameters(int count) =>
        [.. Enumerable.Range(0, count).Select(index => new Sort($"{index}") { Parameter = index })];

    public static string TptpName(string spelling) =>
        $"'{spelling.Replace("\\", "\\\\", StringComparison.Ordinal).Replace("'", "\\'", StringComparison.Ordinal)}'";

    public bool Is(Sort other) => Spelling == other.Spelling;

    /// <summary>With these sorts for the parameters.</summary>
    public Sort At(Sort[] values) => Parameter >= 0 ? values[Parameter]
        : Arguments.Length == 0 ? this
        : new(Head, Array.ConvertAll(Arguments, argument => argument.At(values)));

    /// <summary>Gives each parameter that has no value yet the sort that stands in its place in the other.</summary>
    public void Match(Sort other, Sort?[] values)
    {
        if (Parameter >= 0)
            values[Parameter] ??= other;
        foreach ((Sort mine, Sort theirs) in Head == other.Head ? Arguments.Zip(other.Arguments) : [])
            mine.Match(theirs, values);
    }

    public override string ToString() => Spelling;
}
