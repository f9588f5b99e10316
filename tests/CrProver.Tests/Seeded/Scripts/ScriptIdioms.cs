using CrProver.Tests.Seeded.Problems;
using static CrProver.Tests.Seeded.Scripts.ScriptTerms;

namespace CrProver.Tests.Seeded.Scripts;

/// <summary>Assertions that need one axiom of a theory, or nearly do, and that chance alone seldom makes.</summary>
internal sealed class ScriptIdioms(Dice dice, Topics topics, ScriptTerms terms)
{
    public string[] Next()
    {
        Sort sort = terms.AnySort();
        Symbol[] functions = [.. terms.Scope.Symbols.Where(symbol => symbol.Parameters is not [])];
        bool quantifies = topics.HasFlag(Topics.Quantifiers);
        (bool Fits, Func<string[]> Make)[] all =
        [
            (true, () => Crowd(sort)),
            (sort.Index is not null, () => Extensionality(sort)),
            (sort.Index is not null, () => Writes(sort)),
            (sort.Constructors is not [], () => Cycle(sort)),
            (sort.Constructors is not [], () => Fields(sort)),
            (sort.IsNumeric, () => [$"(<= {string.Join(' ', terms.Different(3, sort.Name, 2))})"]),
            (functions is not [], () => Congruence(dice.Any(functions))),
            (quantifies && !sort.IsNumeric, () => Bound(sort)),
            (quantifies && functions is not [], () => Definition(dice.Any(functions))),
        ];
        return dice.Any(Array.FindAll(all, idiom => idiom.Fits)).Make();
    }

    private string Leaf(string sort) => terms.Term(sort, dice.OneIn(4) ? 1 : 0);

    private (string, string) Two(string sort)
    {
        string[] both = terms.Different(2, sort, dice.Below(2));
        return (both[0], both[1]);
    }

    /// <summary>About as many different terms as a finite sort has values.</summary>
    private string[] Crowd(Sort sort) => Apart(Many(dice.Between(3, 9), () => terms.Term(sort.Name, 1)));

    private string[] Extensionality(Sort array)
    {
        (string a, string b) = Two(array.Name);
        (string i, string j) = Two(array.Index!);
        string Agree(string index) => $"(= (select {a} {index}) (select {b} {index}))";
        string Written(string to) => $"(store {to} {j} {Leaf(array.Element!)})";
        return
        [
            Apart(array.Name, a, b), Agree(j),
            dice.Any(Agree(i), $"(= {Written(a)} {Written(b)})", $"(= {Written(a)} {b})"),
        ];
    }

    /// <summary>The same writes in two orders.</summary>
    private string[] Writes(Sort array)
    {
        string a = Leaf(array.Name);
        string[] writes = Many(dice.Between(2, 3), () =>
            $"{Leaf(array.Index!)} {dice.Any(Leaf(array.Element!), $"(select {a} {Leaf(array.Index!)})")}");
        string After(IEnumerable<string> order) => order.Aggregate(a, (inner, write) => $"(store {inner} {write})");
        return [Apart(array.Name, After(writes), After(Enumerable.Reverse(writes).Skip(dice.Below(2))))];
    }

    private string[] Cycle(Sort sort)
    {
        string[] links = terms.Different(dice.Between(1, 3), sort.Name, 0);
        string Link(string outer, string inner, Constructor by) =>
            Array.Find(by.Selectors, field => field.Result == sort.Name) is Symbol selector && dice.OneIn(2)
                ? $"(= {selector.Of(outer)} {inner})"
                : $"(= {outer} {by.Function.Of(by.Function.Parameters.Select(p => p == sort.Name ? inner : Leaf(p)))})";
        Constructor constructor = sort.Constructors.MaxBy(one => one.Selectors.Length)!;
        return [.. links.Select((link, i) => Link(link, links[(i + 1) % links.Length], constructor))];
    }

    /// <summary>Two terms with the same fields, which need not have the constructor of those fields.</summary>
    private string[] Fields(Sort sort)
    {
        ((string a, string b), Constructor one) = (Two(sort.Name), dice.Any(sort.Constructors));
        return
        [
            .. one.Selectors.Select(field => $"(= {field.Of(a)} {field.Of(b)})"),
            Apart(sort.Name, a, b), $"((_ is {one.Name}) {a})", $"((_ is {dice.Any(sort.Constructors).Name}) {b})",
        ];
    }

    private string[] Congruence(Symbol f) =>
        Apart(Many(dice.Between(2, 4), () => f.Of(f.Parameters.Select(Leaf))));

    private static string[] Apart(string[] crowd) =>
        crowd.Distinct().ToArray() is [_, _, ..] all ? [$"(distinct {string.Join(' ', all)})"] : [];

    /// <summary>They differ, or a function tells them apart.</summary>
    private string Apart(string sort, string a, string b) =>
        terms.Scope.Symbols.Find(f => f.Parameters.SequenceEqual([sort])) is Symbol f && dice.OneIn(2)
            ? $"(distinct {f.Of(a)} {f.Of(b)})"
            : $"(not (= {a} {b}))";

    private string[] Bound(Sort sort)
    {
        string[] values = terms.Different(dice.Between(1, 3), sort.Name, 0);
        return [$"(forall ((each {sort.Name})) (or false {string.Concat(values.Select(v => $"(= each {v})"))}))"];
    }

    private string[] Definition(Symbol f) =>
    [
        terms.Bind(f.Parameters, x => terms.Scope.Symbols.Contains(f)
            ? $"(forall {Sorted(x)} (=> {dice.Any("true", terms.Literal(1))} (= {f.Of(x.Select(one => one.Name))} "
                + $"{(f.Result == Sort.Bool ? terms.Formula(1) : terms.Term(f.Result, 2))})))"
            : "true"),
    ];
}
