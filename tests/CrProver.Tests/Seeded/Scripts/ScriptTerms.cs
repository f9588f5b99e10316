using CrProver.Tests.Seeded.Problems;
using static CrProver.Tests.Seeded.Scripts.Sort;

namespace CrProver.Tests.Seeded.Scripts;

/// <summary>Well-sorted terms and formulas of SMT-LIB, as text.</summary>
internal sealed class ScriptTerms(Dice dice, Topics topics)
{
    private const int LongestReused = 70;

    /// <summary>Each is special in TPTP, or looks like a name that a prover or a translator makes up.</summary>
    private static readonly string[] OddNames =
    [
        "X0", "X1", "sk0", "sk1", "sK0", "def0", "assertion_1", "assertion_2", "assumption_1", "$sum", "$true", "$int",
        "$i", "$o", "a.b", "%", "~x", "<=>", "tff", "|a b|", "|it's|", "|'a'|", "|\"a\"|", "|1|", "|1/2|", "|a;b|",
        "|(|", "|/*|", "|a\nb|", "|a\tb|", "|(cons (Lst Int))|", "|(Lst Int)|", "|(define-fun f)|", "|plain|",
    ];

    private static readonly string[] LargeNumerals = ["2147483648", "9223372036854775807", "18446744073709551616"];

    private readonly int sugarOdds = topics.HasFlag(Topics.Syntax) ? 3 : dice.Any(8, 20, 100);
    private readonly int reuseOdds = dice.Any(2, 2, 3, 5);
    private readonly bool dividesByZero = dice.OneIn(4);

    public Scope Scope { get; set; } = new();

    private Symbol[] Variables => [.. Scope.Symbols.Where(symbol => symbol.IsBound)];

    public string Fresh(string stem)
    {
        string odd = dice.Any(OddNames);
        string name = Sugar() && !Scope.Names.Contains(odd) ? odd : $"{stem}{Scope.Names.Count}";
        Scope = Scope with { Names = Scope.Names.Add(name) };
        return name;
    }

    /// <summary>Mostly one of the latest, which are built from the others.</summary>
    public Sort AnySort() => Scope.Sorts.Count is > 1 and int count && !dice.OneIn(10)
        ? Scope.Sorts[Math.Max(dice.Between(1, count - 1), dice.Between(1, count - 1))]
        : Scope[Bool];

    /// <summary>Different ones, as far as a few tries find them, since equal ones make an atom trivial.</summary>
    public string[] Different(int count, string sort, int depth)
    {
        List<string> found = [];
        for (int tries = 0; found.Count < count; tries++)
        {
            if (Term(sort, dice.OneIn(3) ? 0 : depth) is var term && (tries > 3 * count || !found.Contains(term)))
                found.Add(term);
        }
        return [.. found];
    }

    public string[] SomeSorts(int most) => Many(dice.Between(1, most), () => AnySort().Name);

    public string Literal(int depth) => dice.OneIn(2) ? Atom(depth) : $"(not {Atom(depth)})";

    public string Formula(int depth)
    {
        string Part() => Formula(depth - 1 - dice.Below(2));
        string Parts(int most) => string.Join(' ', Many(dice.Between(2, most), Part));
        return dice.Below(12) switch
        {
            _ when depth <= 0 => Literal(dice.Between(1, 2)),
            _ when Sugar() => Let(Part),
            < 4 when topics.HasFlag(Topics.Quantifiers) => Quantified(dice.Any("forall", "exists"), depth - 1),
            0 or 1 or 4 or 5 or 6 => $"(or {Parts(3)})",
            2 or 7 or 8 => $"(and {Parts(3)})",
            3 or 9 => $"(=> {Parts(3)})",
            10 => $"({dice.Any("=", "xor", "distinct")} {Parts(3)})",
            _ => dice.OneIn(2) ? $"(not {Part()})" : $"(ite {Part()} {Part()} {Part()})",
        };
    }

    public string Quantified(string quantifier, int depth) => Bind(SomeSorts(2), variables =>
    {
        string body = Formula(depth);
        Symbol first = variables[0];
        if (Scope[first.Result].IsNumeric && dice.OneIn(2))
        {
            string range = $"({dice.Any("<", "<=")} {Term(first.Result, 0)} {first.Name} {Term(first.Result, 1)})";
            body = $"({(quantifier == "forall" ? "=>" : "and")} {range} {body})";
        }
        Symbol? trigger = Scope.Symbols.Find(f => f.Parameters.SequenceEqual(variables.Select(x => x.Result)));
        if (trigger is { IsProtected: false } && dice.OneIn(3))
            body = $"(! {body} :pattern ({trigger.Of(variables.Select(x => x.Name))}))";
        return $"({quantifier} {Sorted(variables)} {body})";
    });

    public string Term(string sort, int depth)
    {
        if (depth <= 0 || dice.OneIn(4))
            return Leaf(sort);
        bool reuses = dice.OneIn(Variables is [] ? reuseOdds : 6);
        if (reuses && Scope.Terms.FindAll(term => term.Sort == sort) is [_, ..] earlier)
            return dice.Any(earlier).Text;
        string text = Sugar() ? Sugared(sort, depth - 1)
            : Applications(Scope[sort], depth - 1).ToArray() is [_, ..] all ? dice.Any(all)()
            : Leaf(sort);
        if (text.Length < LongestReused)
            Scope = Scope with { Terms = Scope.Terms.Add((sort, text)) };
        return text;
    }

    /// <summary>Calls back with new variables in scope, of which some may shadow other symbols.</summary>
    public string Bind(IEnumerable<string> sorts, Func<Symbol[], string> body, bool protects = false)
    {
        Scope outer = Scope;
        List<Symbol> variables = [];
        foreach (string sort in sorts)
        {
            Symbol hidden = dice.Any(Scope.Symbols);
            string name = Sugar() && !hidden.IsProtected && !variables.Contains(hidden) ? hidden.Name : Fresh("x");
            variables.Add(new(name, sort) { IsBound = true, IsProtected = protects });
            Scope = Scope.With(variables[^1]);
        }
        string text = body([.. variables]);
        Scope = outer;
        return text;
    }

    public static string Sorted(Symbol[] variables) =>
        $"({string.Concat(variables.Select(x => $"({x.Name} {x.Result})"))})";

    public static string[] Many(int count, Func<string> make) => [.. Enumerable.Range(0, count).Select(_ => make())];

    /// <summary>The cases come in any order, and a variable may stand for the last of them.</summary>
    public string Match(string subject, Sort sort, Func<Symbol[], string> branch, bool protects = false)
    {
        Constructor[] cases = [.. sort.Constructors.OrderBy(_ => dice.Below(9))];
        string[] listed =
        [
            .. cases.Take(dice.OneIn(3) ? dice.Below(cases.Length) + 1 : cases.Length).Select(one => Bind(
                one.Function.Parameters,
                xs => $"({(one.Function with { Name = one.Name }).Of(xs.Select(x => x.Name))} {branch(xs)})",
                protects)),
        ];
        string rest = listed.Length < cases.Length ? Bind([sort.Name], x => $" ({x[0].Name} {branch([])})") : "";
        return $"(match {subject} ({string.Join(' ', listed)}{rest}))";
    }

    public string Number(string sort)
    {
        int size = dice.Any(0, 0, 1, 1, 1, 2, 2, 3, 4, 7);
        string digits = dice.OneIn(60) ? dice.Any(LargeNumerals) : $"{size}";
        string text = sort == Int ? digits : dice.Any($"{digits}.0", $"{digits}.0", $"{digits}.5", $"(/ {digits} 3)");
        return dice.OneIn(4) ? $"(- {text})" : text;
    }

    private bool Sugar() => dice.OneIn(sugarOdds);

    private string Atom(int depth)
    {
        Sort sort = Variables is [_, ..] variables && dice.OneIn(2) ? Scope[dice.Any(variables).Result] : AnySort();
        string Arguments(int count) => string.Join(' ', Different(count, sort.Name, depth));
        int chain = dice.OneIn(8) ? 3 : 2;
        return dice.Below(10) switch
        {
            < 7 when sort.Name == Bool => Term(Bool, depth),
            < 6 when sort.IsNumeric => $"({dice.Any("<", "<=", ">", ">=")} {Arguments(chain)})",
            6 when sort.Name == Int => $"((_ divisible {dice.Between(2, 4)}) {Term(Int, depth)})",
            6 when sort.Name == Real && Scope.Has(Int) => $"(is_int {Term(Real, depth)})",
            < 3 when sort.Constructors is [_, ..] =>
                $"((_ is {dice.Any(sort.Constructors).Name}) {Term(sort.Name, depth)})",
            9 => $"(distinct {Arguments(dice.Between(2, 4))})",
            8 when Scope.Symbols.FindAll(p => p is { Result: Bool, Parameters: [_, ..] }) is [_, ..] predicates =>
                Applied(dice.Any(predicates), depth - 1),
            _ => $"(= {Arguments(chain)})",
        };
    }

    private string Leaf(string sort)
    {
        Symbol[] all = [.. Scope.Symbols.Where(symbol => symbol.Result == sort && symbol.Parameters is [])];
        Symbol[] bound = Array.FindAll(all, symbol => symbol.IsBound);
        Constructor[] nullary = Array.FindAll(Scope[sort].Constructors, one => one.Selectors is []);
        return dice.Below(12) switch
        {
            < 8 when bound is [_, ..] && !dice.OneIn(5) => dice.Any(bound).Name,
            > 7 when Scope[sort].IsNumeric => Number(sort),
            > 8 when nullary is [_, ..] => dice.Any(nullary).Function.Name,
            > 9 when sort == Bool => dice.Any("true", "false"),
            _ => dice.Any(all).Name,
        };
    }

    private string Sugared(string sort, int depth) => dice.Below(4) switch
    {
        0 => Let(() => Term(sort, depth + 1)),
        1 when sort == Bool => Formula(depth),
        < 3 when AnySort() is { Constructors: [_, ..] } subject =>
            Match(Term(subject.Name, depth), subject, _ => Term(sort, depth)),
        _ => $"(ite {Literal(depth)} {Term(sort, depth)} {Term(sort, depth)})",
    };

    private string Let(Func<string> body)
    {
        string[] sorts = SomeSorts(3), values = Array.ConvertAll(sorts, sort => Term(sort, dice.Below(2)));
        return Bind(sorts, xs => $"(let ({string.Concat(xs.Zip(values, (x, t) => $"({x.Name} {t})"))}) {body()})");
    }

    private string Applied(Symbol symbol, int depth) => symbol.Of(symbol.Parameters.Select(sort => Term(sort, depth)));

    /// <summary>The ways to make a term of a sort from smaller ones.</summary>
    private IEnumerable<Func<string>> Applications(Sort sort, int depth)
    {
        IEnumerable<Symbol> symbols =
        [
            .. Scope.Symbols,
            .. sort.Constructors.Select(one => one.Function),
            .. Scope.Sorts.SelectMany(other => other.Constructors).SelectMany(one => one.Selectors),
            .. Scope.Sorts.Where(array => array.Element == sort.Name)
                .Select(array => new Symbol("select", sort.Name, array.Name, array.Index!)),
        ];
        foreach (Symbol symbol in symbols.Where(symbol => symbol.Result == sort.Name && symbol.Parameters is not []))
            yield return () => Applied(symbol, depth);
        if (sort is { Index: string index, Element: string element })
        {
            yield return () => dice.OneIn(5) && Value(Scope[element]) is string value
                ? $"((as const {sort.Name}) {(dice.OneIn(8) ? Term(element, depth) : value)})"
                : $"(store {Term(sort.Name, dice.OneIn(4) ? 1 : depth)} {Term(index, depth)} {Term(element, depth)})";
        }
        if (sort.IsNumeric)
            yield return () => Arithmetic(sort.Name, depth);
    }

    /// <summary>cvc5 takes a constant array only of a value.</summary>
    private string? Value(Sort sort) => sort switch
    {
        { Name: Bool } => dice.Any("true", "false"),
        { IsNumeric: true } => $"{dice.Below(3)}{(sort.Name == Real ? ".0" : "")}",
        { Element: string element } =>
            Value(Scope[element]) is string value ? $"((as const {sort.Name}) {value})" : null,
        _ => sort.Constructors.Where(one => one.Selectors is []).MinBy(_ => dice.Below(9))?.Function.Name,
    };

    private string Arithmetic(string sort, int depth)
    {
        string Part() => Term(sort, depth);
        string Divisor() => dividesByZero && dice.OneIn(2)
            ? dice.Any("0", "0", "0", "(- 1 1)", Leaf(sort))
            : dice.Any("2", "2", "3", "4", "1", "(- 2)", "(- 3)");
        bool isMixed = Scope.Has(Int) && Scope.Has(Real);
        return dice.Below(12) switch
        {
            < 3 => $"(+ {string.Join(' ', Many(dice.Any(2, 2, 3), Part))})",
            < 5 => $"(- {string.Join(' ', Many(dice.Any(1, 2, 2, 3), Part))})",
            5 => $"(* {Number(sort)} {Part()})",
            6 => $"(* {Part()} {dice.Between(2, 5)})",
            7 or 8 when isMixed => sort == Int ? $"(to_int {Term(Real, depth + 1)})"
                : dice.OneIn(2) ? $"(to_real {Term(Int, depth)})"
                : $"(+ {Term(Int, depth)} {Part()})",
            9 or 10 => $"({(sort == Int ? dice.Any("div", "mod") : "/")} {Part()} {Divisor()})",
            11 when sort == Int => $"(abs {Part()})",
            _ => $"(+ {Part()} {Number(sort)})",
        };
    }
}
