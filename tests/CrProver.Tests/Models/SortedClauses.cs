namespace CrProver.Tests.Models;

/// <summary>
/// Random clauses over three sorts, some of which may be bounded, and a brute-force search for their models. It shares
/// no code with what it judges.
/// </summary>
internal sealed class SortedClauses
{
    public static readonly string[] Sorts = ["s", "t", "u"];

    private const int Truth = -1;

    private static readonly (string Name, int[] Arguments, int Result)[] Symbols =
    [
        ("a", [], 0), ("b", [], 0), ("c", [], 1), ("d", [], 1), ("e", [], 2),
        ("f", [0], 1), ("g", [1], 0), ("h", [2], 2), ("k", [0, 2], 1),
        ("p", [0], Truth), ("q", [1], Truth), ("r", [1, 2], Truth),
    ];

    private readonly Random random;
    private readonly List<Equation[]> clauses = [];

    public SortedClauses(int seed, bool hasFunctions = true)
    {
        random = new Random(seed);
        int depth = hasFunctions ? 2 : 0;
        for (int count = random.Next(1, 6); count > 0; count--)
            clauses.Add([.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => NewLiteral(depth))]);
        for (int sort = 0; sort < Sorts.Length; sort++)
        {
            var variable = new Node($"X{sort}", sort, []);
            Equation Case(int _) => new(true, variable, NewTerm(variable.Sort, depth / 2));
            if (random.Next(4) == 0)
                clauses.Add([.. Enumerable.Range(0, random.Next(1, 4)).Select(Case)]);

            // Three terms differ, unless something else holds, for which another sort may have to pay.
            Node[] three = [.. Enumerable.Range(0, 12).Select(_ => NewApplication(variable.Sort, depth))
                .DistinctBy(term => term.ToString()).Take(random.Next(2) * 3)];
            Equation[] unless = [.. Enumerable.Range(0, random.Next(2)).Select(_ => NewLiteral(depth))];
            for (int i = 0; i < three.Length && three.Length > 1; i++)
                clauses.Add([new Equation(false, three[i], three[(i + 1) % three.Length]), .. unless]);
        }
    }

    public string Text => string.Concat(
        Sorts.Select(sort => $"{sort}: $tType").Concat(Symbols.Select(Declaration))
            .Select(each => $"tff(t,type,{each}).\n")
            .Concat(clauses.Select((clause, i) => $"tff(c{i},axiom,{Closed(clause)}).\n")));

    public bool HasModel(int[] sizes)
    {
        List<Equation[]> instances = [];
        foreach (Equation[] clause in clauses)
        {
            IEnumerable<Equation[]> some = [clause];
            foreach (Node variable in VariablesOf(clause))
            {
                some = some.SelectMany(_ => Enumerable.Range(0, sizes[variable.Sort]), (instance, element) =>
                    Array.ConvertAll(instance, literal => literal.With(variable.Name, element)));
            }
            instances.AddRange(some);
        }
        return new Tables(sizes, instances).Blame(0) is null;
    }

    private static string Declaration((string Name, int[] Arguments, int Result) symbol)
    {
        string result = symbol.Result == Truth ? "$o" : Sorts[symbol.Result];
        string arguments = string.Join(" * ", symbol.Arguments.Select(sort => Sorts[sort]));
        return symbol.Arguments.Length switch
        {
            0 => $"{symbol.Name}: {result}",
            1 => $"{symbol.Name}: {arguments} > {result}",
            _ => $"{symbol.Name}: ({arguments}) > {result}",
        };
    }

    private static string Closed(Equation[] clause)
    {
        string binder = string.Join(',', VariablesOf(clause).Select(each => $"{each.Name}:{Sorts[each.Sort]}"));
        return $"{(binder == "" ? "" : $"![{binder}]: ")}({string.Join(" | ", clause.AsEnumerable())})";
    }

    private static IEnumerable<Node> VariablesOf(Equation[] clause) =>
        clause.SelectMany(literal => literal.Left.Variables.Concat(literal.Right.Variables))
            .DistinctBy(variable => variable.Name);

    private Equation NewLiteral(int depth)
    {
        int sort = random.Next(Sorts.Length);
        return random.Next(5) < 2
            ? new Equation(random.Next(2) == 0, NewApplication(Truth, depth), new Node("$true", Truth, [], Element: 1))
            : new Equation(random.Next(3) == 0, NewApplication(sort, depth), NewTerm(sort, depth));
    }

    private Node NewTerm(int sort, int depth) =>
        random.Next(3) == 0 ? new Node($"{"XY"[random.Next(2)]}{sort}", sort, []) : NewApplication(sort, depth);

    private Node NewApplication(int sort, int depth)
    {
        var fitting = Array.FindAll(
            Symbols, symbol => symbol.Result == sort && (depth > 0 || sort == Truth || symbol.Arguments.Length == 0));
        (string name, int[] arguments, _) = fitting[random.Next(fitting.Length)];
        return new Node(name, sort, Array.ConvertAll(arguments, argument => NewTerm(argument, depth - 1)));
    }

    private sealed record Node(string Name, int Sort, Node[] Arguments, int? Element = null)
    {
        public IEnumerable<Node> Variables =>
            char.IsUpper(Name[0]) ? [this] : Arguments.SelectMany(argument => argument.Variables);

        public Node With(string variable, int element) => Name == variable
            ? this with { Element = element }
            : this with { Arguments = Array.ConvertAll(Arguments, argument => argument.With(variable, element)) };

        public override string ToString() =>
            Arguments.Length == 0 ? Name : $"{Name}({string.Join(',', Arguments.AsEnumerable())})";
    }

    private sealed record Equation(bool IsPositive, Node Left, Node Right)
    {
        public Equation With(string variable, int element) =>
            new(IsPositive, Left.With(variable, element), Right.With(variable, element));

        public override string ToString() =>
            Left.Sort == Truth ? $"{(IsPositive ? "" : "~")}{Left}" : $"{Left} {(IsPositive ? "=" : "!=")} {Right}";
    }

    /// <summary>Fills a cell when an instance needs it, and backs up past the cells that are not to blame.</summary>
    private sealed class Tables(int[] sizes, List<Equation[]> instances)
    {
        private readonly Dictionary<(string, int), int> cells = [];
        private readonly HashSet<(string, int)> read = [];
        private ((string, int) Cell, int Range)? missing;

        /// <summary>Null if the instances from this one on can be made true.</summary>
        public HashSet<(string, int)> Blame(int next)
        {
            for (; next < instances.Count; next++)
            {
                missing = null;
                read.Clear();
                bool holds = instances[next].Any(each => Value(each.Left) == Value(each.Right) == each.IsPositive);
                if (missing is var (cell, range))
                    return Branch(next, cell, range);
                if (!holds)
                    return [.. read];
            }
            return null;
        }

        private HashSet<(string, int)> Branch(int next, (string, int) cell, int range)
        {
            HashSet<(string, int)> blame = [];
            for (int value = 0; value < range; value++)
            {
                cells[cell] = value;
                HashSet<(string, int)> found = Blame(next);
                cells.Remove(cell);
                if (found is null || !found.Remove(cell))
                    return found;
                blame.UnionWith(found);
            }
            return blame;
        }

        private int Value(Node term)
        {
            if (term.Element is int element)
                return element;
            (string, int) cell = (term.Name, term.Arguments.Aggregate(0, (place, each) => (10 * place) + Value(each)));
            read.Add(cell);
            if (!cells.TryGetValue(cell, out int value))
                missing ??= (cell, term.Sort == Truth ? 2 : sizes[term.Sort]);
            return value;
        }
    }
}
