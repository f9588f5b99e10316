namespace CrProver.Tests.Checker;

/// <summary>Seeded TPTP text over a, f/1, q, p/1 and r/2. Quantifiers may shadow others.</summary>
internal sealed class RandomFormulas(int seed)
{
    private static readonly string[] Connectives = ["&", "|", "&", "|", "=>", "<=", "<=>", "<~>", "~|", "~&"];

    private readonly Random random = new(seed);

    public string Closed(int depth) => Formula(depth, []);

    /// <summary>A formula that needs Skolem functions, whether it is assumed or denied.</summary>
    public string Alternating() =>
        $"![X]: ?[Y]: ![Z]: ?[U]: (u(X,Y,Z,U) & (v(U,Y) | {Formula(depth: 2, ["X", "Y", "Z"])}))";

    /// <summary>Function-free clauses, so that a search on them ends.</summary>
    public string Clauses(int count) => string.Concat(Enumerable.Range(1, count).Select(i =>
        $"cnf(c{i},axiom,{string.Join(" | ", Enumerable.Range(0, random.Next(2, 4)).Select(_ => FlatLiteral()))}).\n"));

    private string Pick(params string[] options) => options[random.Next(options.Length)];

    private string FlatLiteral()
    {
        string Flat() => Pick("X", "Y", "Z", "a", "b", "c");
        return Pick("", "~") + Pick($"p({Flat()})", $"s({Flat()})", $"r({Flat()},{Flat()})", $"t({Flat()},{Flat()})");
    }

    private string Term(string[] scope) => random.Next(6) == 0 ? $"f({Term(scope)})" : Pick([.. scope, .. scope, "a"]);

    private string Formula(int depth, string[] scope)
    {
        string variable = Pick("X", "Y", "Z");
        return random.Next(depth == 0 ? 3 : 20) switch
        {
            0 => $"r({Term(scope)},{Term(scope)})",
            1 => $"p({Term(scope)})",
            2 => Pick("q", "q", "$true", "$false", $"{Term(scope)} {Pick("=", "!=")} {Term(scope)}"),
            < 5 => $"~ {Formula(depth - 1, scope)}",
            < 13 => $"{Pick("!", "?")}[{variable}]: {Formula(depth - 1, [.. scope, variable])}",
            _ => $"({Formula(depth - 1, scope)} {Pick(Connectives)} {Formula(depth - 1, scope)})",
        };
    }
}
