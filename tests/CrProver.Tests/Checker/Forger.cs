using System.Text.RegularExpressions;

namespace CrProver.Tests.Checker;

/// <summary>
/// Makes up steps that look right and often are not: a literal is lost, a binding or a place is off, a symbol is not
/// fresh, an object is foreign. Its words are few, so that many of them pass and later ones can build on those.
/// </summary>
internal sealed class Forger(Random random)
{
    private static readonly string[] Chains =
    [
        "resolution", "unit_propagation", "conflict", "conflict_graph", "ground_learning", "factoring", "instantiation",
    ];

    /// <summary>The steps that the checker has let pass.</summary>
    public List<Printed> Steps { get; } = [];

    public string Clause() => string.Join(" | ", Some(1, 3, Literal));

    public string Formula() => Pick(
        $"![X]: ?[Y]: ({Literal()})",
        $"![X]: ?[Y]: ({Literal()} & {Literal()})",
        $"![X,Y]: ({Literal()} & ({Clause()}))",
        $"![X,Y]: ({Literal()} <=> {Literal()})",
        $"![X]: ~ ![Y]: ({Literal()})");

    public Printed Next()
    {
        (string language, string formula, string source) = random.Next(12) switch
        {
            0 => ("cnf", Tautology(), $"introduced(tautology,[{Pick("", "", "decision")}],[])"),
            1 or 2 => Definition(),
            3 => Skolemization(),
            4 or 5 => OfFormula(),
            6 => Split(),
            7 or 8 => Rewriting(),
            _ => Chain(),
        };
        return new Printed(language, $"s{Steps.Count}", "plain", formula, source);
    }

    private static string Inference(string rule, params string[] parents) =>
        $"inference({rule},[status(thm)],[{string.Join(',', parents)}])";

    private static string[] Literals(string formula) =>
        [.. Regex.Matches(formula, @"~?[\w""(,).]+(?<![(,])( !?= [\w""(,).]+)?").Select(found => Balanced(found.Value))
            .Where(literal => literal.Contains('=') || Regex.IsMatch(literal, "^~?[a-z]"))];

    private static string Balanced(string text)
    {
        text = text.TrimStart('(');
        return text[..^Math.Max(0, text.Count(')') - text.Count('('))];
    }

    private T Pick<T>(params T[] options) => options[random.Next(options.Length)];

    private string[] Some(int least, int most, Func<string> make) =>
        [.. Enumerable.Range(0, random.Next(least, most + 1)).Select(_ => make())];

    private string Term() => Pick("X", "X", "Y", "Y", "a", "f(X)");

    private string Literal() => Pick(
        $"{Pick("", "~")}{Pick($"p({Term()})", $"r({Term()},{Term()})", "q")}",
        $"{Term()} {Pick("=", "!=")} {Term()}");

    private string Object() => Pick("\"1\"", "\"2\"", "\"x\"", "1", "1.0", "2", "a");

    private string Tautology() =>
        Pick($"{Object()} != {Object()}", $"p({Term()}) | ~p({Term()})", $"{Term()} = {Term()}");

    private Printed Parent(string language, string holding = "") => Pick(
        [.. Steps.Where(step => step.Language == language && step.Formula.Contains(holding)).DefaultIfEmpty(Steps[0])]);

    /// <summary>A citation, and the instance that it stands for.</summary>
    private (string Citation, string Instance) Use(Printed parent, string more = "")
    {
        (string x, string y) = random.Next(2) == 0 ? ("X", "Y") : (Term(), Term());
        string instance = Regex.Replace(parent.Formula, "[XY]", variable => variable.Value == "X" ? x : y);
        return ($"{parent.Name}:[bind(X,$fot({x})),bind(Y,$fot({y})){more}]", instance);
    }

    private string Thinned(IEnumerable<string> literals) =>
        string.Join(" | ", literals.Where(_ => random.Next(4) > 0).DefaultIfEmpty("$false"));

    private (string, string, string) Chain()
    {
        (string Citation, string Instance)[] uses = [.. Some(1, 3, () => "").Select(_ => Use(Parent("cnf")))];
        string conclusion = Thinned(uses.SelectMany(use => use.Instance.Split(" | ")));
        return ("cnf", conclusion, Inference(Pick(Chains), [.. uses.Select(use => use.Citation)]));
    }

    /// <summary>A place that holds the equation's side is rare, so it is sought a few times.</summary>
    private (string, string, string) Rewriting(int tries = 30)
    {
        (string citation, string instance) = Use(Parent("cnf"));
        (Printed equations, string[] literals) = (Parent("cnf", "= "), instance.Split(" | "));
        (int which, int way) = (random.Next(equations.Formula.Split(" | ").Length), random.Next(2));
        (int target, int argument) = (random.Next(literals.Length), random.Next(2));
        (string second, string other) =
            Use(equations, $",rewrite({which + 1},{(way == 0 ? "lr" : "rl")},{target + 1},[{argument + 1}])");
        Match place = Regex.Matches(literals[target], @"(f\()*\b[XYa]\b(?<-1>\))*").ElementAtOrDefault(argument);
        if (Regex.Split(other.Split(" | ")[which], " !?= ") is [_, _] sides && place?.Value == sides[way])
            literals[target] = literals[target].Remove(place.Index, place.Length).Insert(place.Index, sides[1 - way]);
        else if (tries > 0)
            return Rewriting(tries - 1);
        string conclusion = Thinned([.. literals, .. other.Split(" | ").Where((_, i) => i != which)]);
        return ("cnf", conclusion, Inference("superposition", citation, second));
    }

    private (string, string, string) Definition()
    {
        string name = Pick("m", "n", "m", "n", "q"), part = Pick(Parent("cnf").Formula.Split(" | "));
        (string symbol, string formula) = Pick(
            (name, $"{name} <=> ![X,Y]: ({part})"),
            (name, $"{name} <=> ![X,Y]: ({part})"),
            (name, $"{name} <=> {Pick("~m", "~n", "n", "m")}"),
            ("d", $"![X,Y]: (d({Term()}) <=> {Literal()})"),
            ("k", $"![X]: k = {Pick(Term(), "f(k)", Object())}"));
        return ("fof", formula, $"introduced(definition,[new_symbols(definition,[{symbol}])],[])");
    }

    private (string, string, string) Skolemization()
    {
        (Printed parent, string term) = (Parent("fof", "[Y]"), Pick("k", "l(X)", "l(X)", "f(X)", "a"));
        string conclusion = Regex.Replace(parent.Formula, @"[?!]\[Y\]: ", "").Replace("Y", term);
        string info = $"status(esa),new_symbols(skolem,[{term[0]}]),skolemize(Y,{term})";
        return ("fof", conclusion, $"inference(skolemize,[{info}],[{parent.Name}])");
    }

    private (string, string, string) OfFormula()
    {
        Printed parent = Parent("fof");
        (string citation, string instance) = Use(parent);
        string[] parts = Literals(Regex.Replace(instance, @"[!?]\[.*?\]: ", ""));
        string[] own = [.. Literals(Regex.Replace(parent.Formula, @"[!?]\[.*?\]: ", "")).DefaultIfEmpty("q")];
        return Pick(
            ("cnf", Thinned(parts), Inference("clausify", citation)),
            ("cnf", Thinned([.. parts.Skip(1), Pick("~m", "~n", "m")]), Inference("component", citation)),
            ("fof", $"![X]: {Pick("!", "?")}[Y]: ({Pick(own)})", Inference(Pick("conjunct", "nnf"), parent.Name)),
            ("fof", $"![X,Y]: ({Pick(own)} => {Pick(own)})", Inference("conjunct", parent.Name)));
    }

    private (string, string, string) Split()
    {
        (string citation, string instance) = Use(Parent("cnf"));
        string[] names = [Use(Parent("fof", "m <=> !")).Citation, Use(Parent("fof", "n <=> !")).Citation];
        int count = random.Next(1, 3);
        string conclusion = $"{(count == 1 ? "m" : "m | n")} | {Thinned(instance.Split(" | "))}";
        return ("cnf", conclusion, Inference("split", [citation, .. names[..count]]));
    }
}
