namespace CrProver.Tests.Types;

/// <summary>
/// A seeded TX0 problem whose sorts have two elements at most, so that trying every interpretation decides it. Each
/// expression is made together with its meaning, and so the oracle shares nothing with the reader.
/// </summary>
internal sealed class BoundedProblem
{
    private const string Pair = "[t,$o]";

    private const string Declarations = """
        tff(s,type,s: $tType). tff(t,type,t: $tType).
        tff(a,type,a: s). tff(b,type,b: t). tff(c,type,c: t).
        tff(f,type,f: s > t). tff(g,type,g: $o > t). tff(p,type,p: t > $o). tff(q,type,q: $o).
        tff(two,axiom,![X:t]: (X = b | X = c)).

        """;

    // Where each symbol's table starts among the bits of an interpretation.
    private static readonly Name[] Symbols =
    [
        Table("a", null, "s", 0), Table("b", null, "t", 1), Table("c", null, "t", 2), Table("f", "s", "t", 3),
        Table("g", "$o", "t", 5), Table("p", "t", "$o", 7), Table("q", null, "$o", 9),
    ];

    private readonly Random random;
    private readonly string[] sorts;
    private readonly int mostOfS;
    private readonly List<Meaning> truths = [];
    private int names;

    public BoundedProblem(int seed)
    {
        random = new Random(seed);
        (mostOfS, sorts) = (random.Next(1, 3), seed % 5 == 0 ? ["s", "t", "$o", Pair] : ["s", "t", "t", "$o"]);
        string bound = mostOfS == 1 ? "![X:s,Y:s]: X = Y" : "![X:s,Y:s,Z:s]: (X = Y | X = Z | Y = Z)";
        Text = $"{Declarations}tff(bound,axiom,{bound}).\n";
        for (int i = random.Next(2, 4); i >= 0; i--)
        {
            (string text, Meaning value) = Make("$o", Symbols, random.Next(2, 5));
            bool isGoal = i == 0;
            Text += $"tff(f{i},{(isGoal ? "conjecture" : "axiom")},{text}).\n";
            truths.Add(isGoal ? world => 1 - value(world) : value);
        }
    }

    private delegate int Meaning(World world);

    public string Text { get; }

    /// <summary>Whether the axioms and the negated conjecture have a model.</summary>
    public bool IsSatisfiable => (
        from s in Enumerable.Range(1, mostOfS)
        from t in Enumerable.Range(1, 2)
        from bits in Enumerable.Range(0, 1 << 10)
        where t == 1 || (bits & 6) is 2 or 4
        select new World(s, t, bits)).Any(world => truths.TrueForAll(truth => truth(world) == 1));

    private static Name Table(string name, string parameter, string result, int first) => new(
        name, parameter, result, (world, argument) => ((world.Bits >> (first + argument)) & 1) % world.Size(result));

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private (string Text, Meaning Value) Make(string sort, Name[] scope, int depth) =>
        (depth <= 0 ? 0 : random.Next(sort == "$o" ? 14 : 7)) switch
        {
            < 5 => Apply(sort, scope, depth - 1),
            5 => Conditional(sort, scope, depth - 1),
            6 => sorts.Contains(Pair) ? LetMembers(sort, scope, depth - 1) : Let(sort, scope, depth - 1),
            < 9 => Equation(scope, depth - 1),
            < 12 => Junction(scope, depth - 1),
            _ => Quantified(scope, depth - 1),
        };

    private (string, Meaning) Apply(string sort, Name[] scope, int depth)
    {
        Name[] fitting = [.. scope.DistinctBy(name => name.Text)
            .Where(name => name.Result == sort && (depth >= 0 || name.Parameter is null))];
        if (sort == Pair && (fitting.Length == 0 || random.Next(2) == 0))
        {
            var ((first, one), (second, other)) = (Make("t", scope, depth), Make("$o", scope, depth));
            return ($"[{first},{second}]", world => (2 * one(world)) + other(world));
        }
        if (sort == "$o" && random.Next(12) == 0)
            return Pick<(string, Meaning)>(("$true", _ => 1), ("$false", _ => 0));
        Name head = random.Next(3) == 0 ? fitting[0] : Pick(fitting);
        if (head.Parameter is null)
            return (head.Text, world => head.Value(world, 0));
        (string text, Meaning argument) = Make(head.Parameter, scope, depth);
        return ($"{head.Text}({text})", world => head.Value(world, argument(world)));
    }

    private (string, Meaning) Conditional(string sort, Name[] scope, int depth)
    {
        (string test, Meaning holds) = Make("$o", scope, depth);
        var ((then, one), (otherwise, other)) = (Make(sort, scope, depth), Make(sort, scope, depth));
        return ($"$ite({test},{then},{otherwise})", world => holds(world) == 1 ? one(world) : other(world));
    }

    /// <summary>Its name may hide that of a symbol, or of another let.</summary>
    private (string, Meaning) Let(string sort, Name[] scope, int depth)
    {
        (string name, string result) = (Pick("h", "k", "f", "g"), Pick(sorts));
        (Name variable, int[] cell) = Variable(Pick(sorts));
        (string definition, Meaning value) = Make(result, [variable, .. scope], depth);
        var local = new Name(name, variable.Result, result, (world, argument) =>
        {
            cell[0] = argument;
            return value(world);
        });
        (string body, Meaning meaning) = Make(sort, [local, .. scope], depth + (depth == 0 ? 0 : 1));
        string typing = $"{name}: {variable.Result} > {result}";
        return ($"$let({typing}, {name}({variable.Text}) := {definition}, {body})", meaning);
    }

    private (string, Meaning) LetMembers(string sort, Name[] scope, int depth)
    {
        (string pair, Meaning value) = Make(Pair, scope, depth);
        Name first = new("b", null, "t", (world, _) => value(world) / 2);
        Name second = new("r", null, "$o", (world, _) => value(world) % 2);
        (string body, Meaning meaning) = Make(sort, [first, second, .. scope], depth);
        return ($"$let([b: t, r: $o], [b,r] := {pair}, {body})", meaning);
    }

    private (string, Meaning) Equation(Name[] scope, int depth)
    {
        (string sort, bool equal) = (Pick(sorts), random.Next(2) == 0);
        var ((left, one), (right, other)) = (Make(sort, scope, depth), Make(sort, scope, depth));
        return ($"({left} {(equal ? "=" : "!=")} {right})", world => one(world) == other(world) == equal ? 1 : 0);
    }

    private (string, Meaning) Junction(Name[] scope, int depth)
    {
        (string sign, int table) = Pick(("&", 0b1000), ("|", 0b1110), ("=>", 0b1011), ("<=>", 0b1001), ("~&", 0b0111));
        var ((left, one), (right, other)) = (Make("$o", scope, depth), Make("$o", scope, depth));
        return ($"({left} {sign} {right})", world => (table >> ((2 * one(world)) + other(world))) & 1);
    }

    private (string, Meaning) Quantified(Name[] scope, int depth)
    {
        ((Name variable, int[] cell), int witness) = (Variable(Pick(sorts)), random.Next(2));
        (string body, Meaning value) = Make("$o", [variable, .. scope], depth + random.Next(2));
        return ($"({"!?"[witness]}[{variable.Text}:{variable.Result}]: {body})", Search);

        int Search(World world)
        {
            for (cell[0] = 0; cell[0] < world.Size(variable.Result); cell[0]++)
            {
                if (value(world) == witness)
                    return witness;
            }
            return 1 - witness;
        }
    }

    private (Name, int[]) Variable(string sort)
    {
        int[] cell = [0];
        return (new Name($"V{names++}", null, sort, (_, _) => cell[0]), cell);
    }

    private sealed record Name(string Text, string Parameter, string Result, Func<World, int, int> Value);

    private sealed record World(int S, int T, int Bits)
    {
        public int Size(string sort) => sort switch { "s" => S, "t" => T, "$o" => 2, _ => 2 * T };
    }
}
