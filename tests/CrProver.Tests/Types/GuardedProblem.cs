namespace CrProver.Tests.Types;

/// <summary>
/// A seeded TF0 or TF1 problem, and the untyped one that guards each of its variables with <c>has(Type,X)</c>. Many
/// equations have a bare variable for a side, so some types are bounded and others are not.
/// </summary>
internal sealed class GuardedProblem
{
    private const string Monomorphic = """
        tff(s,type,s: $tType). tff(t,type,t: $tType). tff(u,type,u: $tType).
        tff(a,type,a: s). tff(b,type,b: s). tff(c,type,c: t). tff(d,type,d: t). tff(f,type,f: s > t).
        tff(ps,type,ps: s > $o). tff(pt,type,pt: t > $o). tff(pu,type,pu: u > $o). tff(r,type,r: (s * t) > $o).

        """;

    private const string Polymorphic = """
        tff(box,type,box: $tType > $tType). tff(any,type,any: !>[A:$tType]: A).
        tff(wrap,type,wrap: !>[A:$tType]: (A > box(A))). tff(p,type,p: !>[A:$tType]: (A > $o)).

        """;

    private const string Typings = """
        fof(typings,axiom,has(s,a) & has(s,b) & has(t,c) & has(t,d) & ![X]: has(t,f(X)) & ![A]: has(A,any(A))
            & ![A,X]: has(box(A),wrap(A,X))).

        """;

    private readonly Random random;
    private readonly bool isPolymorphic, hasEquality;
    private int names;

    public GuardedProblem(int seed)
    {
        (random, isPolymorphic, hasEquality) = (new Random(seed), seed % 2 == 1, seed % 3 > 0);
        (Typed, Guarded) = (Monomorphic + (isPolymorphic ? Polymorphic : ""), Typings);
        for (int i = random.Next(4, 10); i >= 0; i--)
        {
            (string typed, string guarded) = Statement();
            string role = i == 0 ? "conjecture" : "axiom";
            Typed += $"tff(f{i},{role},{typed}).\n";
            Guarded += $"fof(f{i},{role},{guarded}).\n";
        }
    }

    public string Typed { get; }

    public string Guarded { get; }

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];

    private (string Typed, string Guarded) Statement()
    {
        if (!isPolymorphic || random.Next(2) == 0)
            return Formula(isPolymorphic ? ["s", "t", "box(s)"] : ["s", "t", "s", "t", "u"], [], random.Next(1, 5));
        (string typed, string guarded) = Formula(["A", "A", "box(A)", "s"], [], random.Next(1, 4));
        string quantifier = Pick("!", "!", "!", "?");
        return ($"{quantifier}[A:$tType]: {typed}", $"{quantifier}[A]: {guarded}");
    }

    private (string Typed, string Guarded) Formula(string[] types, (string Name, string Type)[] scope, int depth)
    {
        if (depth > 0 && random.Next(scope.Length + 2) < 2)
        {
            (string name, string type, string quantifier) = ($"X{names++}", Pick(types), Pick("!", "!", "?"));
            (string typed, string guarded) = Formula(types, [(name, type), .. scope], depth - 1);
            return ($"{quantifier}[{name}:{type}]: {typed}",
                $"{quantifier}[{name}]: (has({type},{name}) {(quantifier == "!" ? "=>" : "&")} {guarded})");
        }
        if (depth > 0)
        {
            (var left, var right) = (Formula(types, scope, depth / 2), Formula(types, scope, depth - 1));
            string sign = Pick("|", "|", "|", "&", "<=>");
            return ($"({left.Typed} {sign} {right.Typed})", $"({left.Guarded} {sign} {right.Guarded})");
        }
        string atom = Atom(scope.Length > 0 && random.Next(4) > 0 ? scope[0].Type : Pick(types), scope);
        return (atom, atom);
    }

    private string Atom(string type, (string Name, string Type)[] scope)
    {
        if (type == "u" && scope.All(variable => variable.Type != "u"))
            type = "s";
        return random.Next(hasEquality ? 6 : 3) switch
        {
            0 => $"{Pick("", "~")}r({Term("s", scope)},{Term("t", scope)})",
            < 3 => $"{Pick("", "~")}p{(isPolymorphic ? $"({type}," : $"{type}(")}{Term(type, scope)})",
            _ => $"({Term(type, scope)} {Pick("=", "=", "!=")} {Term(type, scope)})",
        };
    }

    private string Term(string type, (string Name, string Type)[] scope)
    {
        string[] variables = [.. scope.Where(variable => variable.Type == type).Select(variable => variable.Name)];
        if (variables.Length > 0 && (type == "u" || random.Next(3) > 0))
            return Pick(variables);
        return type switch
        {
            "s" => Pick("a", "b"),
            "t" => random.Next(4) == 0 ? $"f({Term("s", scope)})" : Pick("c", "d"),
            ['b', 'o', 'x', '(', .. var inner, ')'] when random.Next(3) > 0 => $"wrap({inner},{Term(inner, scope)})",
            _ => $"any({type})",
        };
    }
}
