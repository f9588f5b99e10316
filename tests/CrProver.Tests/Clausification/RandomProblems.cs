namespace CrProver.Tests.Clausification;

/// <summary>Small problems as TPTP text, with every connective, shadowed variables, and definitions.</summary>
internal sealed class RandomProblems(int seed)
{
    private static readonly string[] Names = ["X", "Y", "Z"];
    private static readonly string[] Binary = ["&", "|", "&", "|", "=>", "<=", "<=>", "<=>", "<~>", "~|", "~&"];

    private readonly Random random = new(seed);

    /// <summary>One or two deep formulas, and maybe a clause.</summary>
    public string Formulas() =>
        Repeat(1, 2, i => $"fof(f{i},{Pick("axiom", "conjecture")},{Formula(random.Next(2, 6), [])}).\n")
        + Repeat(0, 1, i => $"cnf(c{i},{Pick("axiom", "conjecture")},{Clause()}).\n");

    /// <summary>Many short statements, of the kinds that preprocessing looks for.</summary>
    public string Theory() => Repeat(2, 9, i => random.Next(12) switch
    {
        0 => $"fof(s{i},axiom,![X]: (p(X) <=> {Formula(2, ["X"])})).\n",
        1 => $"fof(s{i},axiom,![X]: ({Literal(["X"])} => "
            + $"![Y]: ({Formula(2, ["X", "Y"])} <=> {Pick("", "~")}r(Y,X)))).\n",
        2 => $"cnf(s{i},axiom,{Pick("f(X)", "g(Y,X)", "a")} = {Term(2, ["X"])}).\n",
        3 => $"cnf(s{i},axiom,{Term(2, ["X", "Y"])} = g(X,Y)).\n",
        4 => $"fof(s{i},axiom,{Formula(2, [])}).\n",
        _ => $"cnf(s{i},{Pick("axiom", "axiom", "negated_conjecture")},{Clause()}).\n",
    });

    private string Clause() => Literal(Names) + Repeat(0, 2, _ => " | " + Literal(Names));

    private string Formula(int depth, string[] scope)
    {
        string Operand() => Formula(depth - 1, scope);
        string[] bound = [.. new[] { Pick(Names), Pick(Names) }.Take(random.Next(1, 3)).Distinct()];
        return (depth == 0 ? 0 : random.Next(12)) switch
        {
            0 => $"({Literal(scope)})",
            1 => $"~ {Operand()}",
            2 => $"({string.Join(Pick(" & ", " | "), Operand(), Operand(), Operand())})",
            < 7 => $"{Pick("!", "?")}[{string.Join(',', bound)}]: "
                + Formula(depth - random.Next(2), [.. scope, .. bound]),
            _ => $"({Operand()} {Pick(Binary)} {Operand()})",
        };
    }

    private string Literal(string[] scope) => random.Next(20) switch
    {
        0 => Pick("$true", "$false"),
        < 4 => $"{Term(1, scope)} {Pick("=", "!=")} {Term(1, scope)}",
        < 7 => Pick("", "~") + Pick("s", "t"),
        < 15 => $"{Pick("", "~")}{Pick("p", "q")}({Term(1, scope)})",
        _ => $"{Pick("", "~")}r({Term(1, scope)},{Term(1, scope)})",
    };

    private string Term(int depth, string[] scope) => random.Next(10) switch
    {
        0 when depth > 0 => $"g({Term(depth - 1, scope)},{Term(depth - 1, scope)})",
        1 when depth > 0 => $"f({Term(depth - 1, scope)})",
        > 3 when scope.Length > 0 => Pick(scope),
        _ => Pick("a", "b"),
    };

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];

    private string Repeat(int least, int most, Func<int, string> item) =>
        string.Concat(Enumerable.Range(0, random.Next(least, most + 1)).Select(item));
}
