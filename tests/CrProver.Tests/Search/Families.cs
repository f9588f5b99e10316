namespace CrProver.Tests.Search;

/// <summary>Clauses in which one piece of reasoning comes back in exponentially many instances.</summary>
internal static class Families
{
    /// <summary>One of four constants is picked for each place, and every such tuple is on.</summary>
    public static IEnumerable<string> Choices(int places)
    {
        string tuple = Join(",", places, i => $"X{i}");
        return
        [
            .. Enumerable.Range(0, places).Select(i => Join(" | ", 4, j => $"pick{i}(c{j})")),
            $"{Join(" | ", places, i => $"~pick{i}(X{i})")} | on({tuple})",
            .. Pigeons(tuple),
        ];
    }

    /// <summary>Some leaf of a binary tree is on.</summary>
    public static IEnumerable<string> Tree(int depth) =>
    [
        "at0(root)",
        .. Enumerable.Range(0, depth).Select(i => $"~at{i}(X) | at{i + 1}(left(X)) | at{i + 1}(right(X))"),
        $"~at{depth}(X) | on(X)",
        .. Pigeons("X"),
    ];

    /// <summary>Counts from zero to the given digits, in their base.</summary>
    public static IEnumerable<string> Counter(int radix, int[] goal)
    {
        string State(IEnumerable<string> digits) => $"state({string.Join(',', digits)})";
        string Step(int low, int digit, int rest) => State([
            .. Enumerable.Range(0, goal.Length - low - 1).Select(i => $"X{i}"),
            $"d{digit}",
            .. Enumerable.Repeat($"d{rest}", low)]);
        return
        [
            State(goal.Select(_ => "d0")),
            .. from low in Enumerable.Range(0, goal.Length)
               from digit in Enumerable.Range(0, radix - 1)
               select $"~{Step(low, digit, radix - 1)} | {Step(low, digit + 1, 0)}",
            "~" + State(goal.Select(digit => $"d{digit}")),
        ];
    }

    /// <summary>Each place holds a disc's peg, the smallest first. The tower takes 2^discs - 1 moves.</summary>
    public static IEnumerable<string> Hanoi(int discs)
    {
        string With(int disc, string peg) => $"on({Join(",", discs, i => i == disc ? peg : $"P{i}")})";
        string Free(int disc) => Join("", disc, i => $" | ~other(P{i},A) | ~other(P{i},B)");
        return
        [
            .. from one in "abc" from two in "abc" where one != two select $"other({one},{two})",
            .. Enumerable.Range(0, discs).Select(disc => $"~{With(disc, "A")} | {With(disc, "B")}{Free(disc)}"),
            $"on({Join(",", discs, _ => "a")})", $"~on({Join(",", discs, _ => "c")})",
        ];
    }

    /// <summary>Each place goes its own way round a ring, so the states are too many to take in order.</summary>
    public static IEnumerable<string> Dials(int places)
    {
        string With(int place, string value) => $"at({Join(",", places, i => i == place ? value : $"V{i}")})";
        return
        [
            .. Enumerable.Range(0, 6).Select(i => $"next(v{i},v{(i + 1) % 6})"),
            .. Enumerable.Range(0, places).Select(place => $"~{With(place, "A")} | ~next(A,B) | {With(place, "B")}"),
            $"at({Join(",", places, _ => "v0")})", $"~at({Join(",", places, _ => "v4")})",
        ];
    }

    /// <summary>Whatever is on has four pigeons in three holes.</summary>
    private static IEnumerable<string> Pigeons(string terms) =>
    [
        .. Enumerable.Range(0, 4).Select(i => $"~on({terms}) | {Join(" | ", 3, hole => $"in{i}{hole}({terms})")}"),
        .. from hole in Enumerable.Range(0, 3)
           from one in Enumerable.Range(0, 4)
           from other in Enumerable.Range(0, one)
           select $"~in{one}{hole}({terms}) | ~in{other}{hole}({terms})",
    ];

    private static string Join(string separator, int count, Func<int, string> item) =>
        string.Join(separator, Enumerable.Range(0, count).Select(item));
}
