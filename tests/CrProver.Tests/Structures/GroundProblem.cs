namespace CrProver.Tests.Structures;

/// <summary>A symbol of a seeded problem, with its SMT-LIB name and sorts.</summary>
/// <param name="Meaning">
/// Over finite sorts, whose elements are numbered. Where it is missing or gives null, the value may be any.
/// </param>
internal sealed record Operator(string Name, string[] Parameters, string Result, Func<int[], int?> Meaning = null);

internal sealed record Application(Operator Head, Application[] Arguments)
{
    public string Smt => Arguments.Length == 0
        ? Head.Name
        : $"({Head.Name} {string.Join(' ', Arguments.Select(argument => argument.Smt))})";
}

/// <summary>Random clauses of ground equations over datatypes and arrays, as an SMT-LIB script.</summary>
internal sealed class GroundProblem
{
    private const string Flags = "(Array Colour Bool)", Pair = "(Array Bool Colour)", Memory = "(Array Int List)";
    private const string Table = "(Array U Int)", Matrix = "(Array Int (Array U Int))";

    private const string Datatypes = """
        (declare-sort U 0)
        (declare-datatype Colour ((red) (green) (blue)))
        (declare-datatype Option ((none) (some (content Bool))))
        (declare-datatype Point ((point (shade Colour) (seen Bool))))
        (declare-datatypes ((List 0) (Tree 0))
          (((nil) (cons (head Tree) (tail List))) ((leaf (label Int)) (fork (children List)))))
        (declare-datatype Box ((box (owner U) (table (Array U Int)))))
        """;

    private static readonly Dictionary<string, int> Sizes =
        new() { ["Bool"] = 2, ["Colour"] = 3, ["Option"] = 3, ["Point"] = 6, [Flags] = 8, [Pair] = 9 };

    private static readonly Operator[] Finite =
    [
        new("false", [], "Bool", _ => 0), new("true", [], "Bool", _ => 1),
        new("red", [], "Colour", _ => 0), new("green", [], "Colour", _ => 1), new("blue", [], "Colour", _ => 2),
        new("none", [], "Option", _ => 2), new("some", ["Bool"], "Option", x => x[0]),
        new("content", ["Option"], "Bool", x => x[0] == 2 ? null : x[0]),
        new("point", ["Colour", "Bool"], "Point", x => (2 * x[0]) + x[1]),
        new("shade", ["Point"], "Colour", x => x[0] / 2), new("seen", ["Point"], "Bool", x => x[0] % 2),
        .. ArrayOperators(Flags, "Colour", "Bool"), .. ArrayOperators(Pair, "Bool", "Colour"),
    ];

    private static readonly Operator[] Infinite =
    [
        new("0", [], "Int"), new("1", [], "Int"), new("+", ["Int", "Int"], "Int"),
        new("nil", [], "List"), new("cons", ["Tree", "List"], "List"),
        new("head", ["List"], "Tree"), new("tail", ["List"], "List"),
        new("leaf", ["Int"], "Tree"), new("label", ["Tree"], "Int"),
        new("fork", ["List"], "Tree"), new("children", ["Tree"], "List"),
        new("box", ["U", Table], "Box"), new("owner", ["Box"], "U"), new("table", ["Box"], Table),
        .. ArrayOperators(Memory, "Int", "List")[..2], .. ArrayOperators(Table, "U", "Int")[..2],
        .. ArrayOperators(Matrix, "Int", Table)[..2],
    ];

    private readonly Random random;
    private readonly Operator[] free, all;
    private readonly (Application Left, Application Right, bool AreEqual)[][] clauses;

    public GroundProblem(int seed, bool isFinite)
    {
        random = new Random(seed);
        Operator[] defined = isFinite ? Finite : Infinite;
        string[] sorts = [.. defined.Select(each => each.Result).Distinct()], main = random.GetItems(sorts, 2);
        free =
        [
            .. sorts.Concat(main).Select((sort, i) => new Operator($"c{i}", [], sort)),
            new("f", [main[0]], main[1]), new("g", [random.GetItems(sorts, 1)[0]], main[0]),
        ];
        all = [.. defined, .. free];
        clauses = [.. Enumerable.Range(0, random.Next(2, isFinite ? 7 : 10)).Select(_ => Array.ConvertAll(
            random.GetItems(main, (random.Next(4) / 3) + 1),
            sort => (Draw(sort, random.Next(3)), Draw(sort, random.Next(4)), random.Next(3) > 0)))];
    }

    public string Script => string.Join(
        '\n',
        [
            Datatypes,
            .. free.Select(each => $"(declare-fun {each.Name} ({string.Join(' ', each.Parameters)}) {each.Result})"),
            .. clauses.Select(clause => "(assert (or false " + string.Join(' ', clause.Select(
                each => $"({(each.AreEqual ? "=" : "distinct")} {each.Left.Smt} {each.Right.Smt})")) + "))"),
            "(check-sat)",
        ]);

    /// <summary>By brute force, for finite sorts. It tries each value of the first cell that it lacks.</summary>
    public bool IsSatisfiable()
    {
        Dictionary<string, int> cells = [];
        (string Cell, int Size) lacking = default;
        return Search();

        bool Search()
        {
            lacking = default;
            bool? holds = clauses.Aggregate((bool?)true, (so, clause) => so & clause.Aggregate(
                (bool?)false, (far, literal) => far | Holds(literal.Left, literal.Right, literal.AreEqual)));
            (string cell, int size) = lacking;
            for (int value = 0; holds is null && value < size; value++)
            {
                cells[cell] = value;
                if (Search())
                    return true;
                cells.Remove(cell);
            }
            return holds == true;
        }

        bool? Holds(Application left, Application right, bool areEqual) =>
            (Value(left), Value(right)) is (int one, int other) ? one == other == areEqual : null;

        int? Value(Application term)
        {
            int[] arguments = [.. term.Arguments.Select(Value).OfType<int>()];
            if (arguments.Length < term.Arguments.Length)
                return null;
            string cell = $"{term.Head.Name} {string.Join(' ', arguments)}";
            int? value = term.Head.Meaning?.Invoke(arguments) ?? (cells.TryGetValue(cell, out int set) ? set : null);
            lacking = value is null && lacking.Cell is null ? (cell, Sizes[term.Head.Result]) : lacking;
            return value;
        }
    }

    /// <summary>A finite array is a number, whose digits are its elements.</summary>
    private static Operator[] ArrayOperators(string array, string index, string element)
    {
        int Unit(int place) => (int)Math.Pow(Sizes[element], place);
        int Read(int[] x) => x[0] / Unit(x[1]) % Sizes[element];
        return
        [
            new("select", [array, index], element, x => Read(x)),
            new("store", [array, index, element], array, x => x[0] + ((x[2] - Read(x)) * Unit(x[1]))),
            new($"(as const {array})", [element], array, x => x[0] * Enumerable.Range(0, Sizes[index]).Sum(Unit)),
        ];
    }

    private Application Draw(string sort, int depth)
    {
        Operator[] fitting = Array.FindAll(all, each => each.Result == sort && (depth > 0 || each.Parameters is []));
        Operator head = fitting[random.Next(fitting.Length)];
        return new Application(head, Array.ConvertAll(head.Parameters, parameter => Draw(parameter, depth - 1)));
    }
}
