using System.Text.RegularExpressions;

namespace CrProver.Tests.Proofs;

/// <summary>
/// A numbered row of a printed proof. Literals stay text, so a replay shares nothing with the writers.
/// </summary>
/// <param name="Indexes">What follows the rule's caret.</param>
internal sealed partial record PrintedRow(
    int Number, string Antecedent, string[] Clause, string Rule, int[] Indexes, Citation[] Premises)
{
    public static IEnumerable<PrintedRow> AllOf(string proof) =>
        TypeOfVariable().Replace(proof, "").Split('\n')
            .Select(row => RowPattern().Match(row)).Where(row => row.Success).Select(Read);

    public static string Dual(string literal) =>
        literal.Contains(" = ") ? literal.Replace(" = ", " ≠ ")
        : literal.Contains(" ≠ ") ? literal.Replace(" ≠ ", " = ")
        : literal.StartsWith('¬') ? literal[1..]
        : "¬" + literal;

    /// <summary>The same text for an equation and its mirror image.</summary>
    public static string Normal(string literal) => Readings(literal).Order(StringComparer.Ordinal).First();

    public static bool AreSame(IEnumerable<string> one, IEnumerable<string> other) =>
        one.Select(Normal).Order(StringComparer.Ordinal)
            .SequenceEqual(other.Select(Normal).Order(StringComparer.Ordinal));

    /// <summary>
    /// Whether the last premise becomes the literal when, at some places, one side of an equation among the others is
    /// replaced by its other side.
    /// </summary>
    public static bool Rewrites(string[][] premises, string after)
    {
        HashSet<string> equations = [.. premises[..^1].SelectMany(unit => Readings(unit.Single()))];
        string before = premises[^1].Single();
        return Readings(after).Any(reading => AreCongruent(AsTerm(before), AsTerm(reading)));

        bool AreCongruent(string one, string other) => one == other || equations.Contains($"{one} = {other}")
            || (one.Split('(', '[')[0] == other.Split('(', '[')[0]
                && Arguments(one).Zip(Arguments(other), AreCongruent).All(holds => holds));
    }

    public void Require(bool holds, string what)
    {
        if (!holds)
            throw new InvalidDataException($"row {Number}: {what}");
    }

    private static string AsTerm(string literal) =>
        literal.Split(' ') is [var left, var sign, var right] ? $"{sign}({left},{right})" : literal;

    private static IEnumerable<string> Arguments(string term)
    {
        for (int i = term.IndexOfAny(['(', '[']) + 1, start = i, depth = 0; i < term.Length; i++)
        {
            if (depth == 0 && term[i] is ',' or ')' or ']')
            {
                yield return term[start..i];
                start = i + 1;
            }
            depth += term[i] switch { '(' or '[' => 1, ')' or ']' => -1, _ => 0 };
        }
    }

    private static string[] Readings(string literal) => literal.Split(' ') is [var left, var sign, var right]
        ? [literal, $"{right} {sign} {left}"]
        : [literal];

    private static PrintedRow Read(Match row)
    {
        string clause = Regex.Replace(row.Groups["clause"].Value, @"^\[(.*)\]\^\d+$", "$1");
        Match inference = Regex.Match(row.Groups["reason"].Value, @"^([^ ^(]+)(?:\^([\d,]+))?\((.*)\)$");
        return new PrintedRow(
            int.Parse(row.Groups["number"].Value),
            row.Groups["antecedent"].Value.Trim(),
            clause == "⊥" ? [] : clause.Split(" ∨ "),
            inference.Success ? inference.Groups[1].Value : row.Groups["reason"].Value,
            [.. inference.Groups[2].Value.Split(',', StringSplitOptions.RemoveEmptyEntries).Select(int.Parse)],
            [.. Regex.Matches(inference.Groups[3].Value, @"(\d+)(?:\{(.*?)\})?").Select(Citation.Read)]);
    }

    /// <summary>A colon after a variable, then a name, brackets, or both.</summary>
    [GeneratedRegex(@"(?<=[Xα]\d+):[\w$]*([(\[](?>[^()\[\]]+|(?<open>[(\[])|(?<-open>[)\]]))*?(?(open)(?!))[)\]])?")]
    private static partial Regex TypeOfVariable();

    [GeneratedRegex(@"^ *(?<number>\d+)  (?:(?<antecedent>[^⊢]*)⊢ )?(?<clause>.*?)  +(?<reason>.*)$")]
    private static partial Regex RowPattern();
}

internal sealed partial record Citation(int Row, Dictionary<string, string> Values)
{
    public static Citation Read(Match citation) => new(
        int.Parse(citation.Groups[1].Value),
        citation.Groups[2].Value.Split(", ", StringSplitOptions.RemoveEmptyEntries)
            .Select(pair => pair.Split('\\')).ToDictionary(pair => pair[0], pair => pair[1]));

    public string Apply(string literal) =>
        Variable().Replace(literal, variable => Values.GetValueOrDefault(variable.Value, variable.Value));

    [GeneratedRegex(@"\bX\d+\b")]
    private static partial Regex Variable();
}
