namespace CrProver.Checker.SmtLib;

/// <summary>A term of a script in TPTP's words. One that <c>let</c> names stands in many places.</summary>
/// <param name="pieces">Strings, other phrases, functions and sorts, in the order in which they are written.</param>
internal sealed class Phrase(Sort sort, params object[] pieces)
{
    public Sort Sort { get; } = sort;

    public object[] Pieces { get; } = pieces;

    /// <summary>At least the number of binders that were open at each of its free variables.</summary>
    public int Level { get; init; } = pieces.OfType<Phrase>().Select(part => part.Level).DefaultIfEmpty().Max();

    /// <summary>If it is a quantified formula: the level of its variables. Its body is its last phrase.</summary>
    public int? BoundLevel { get; init; }

    /// <summary>If it is an integer literal.</summary>
    public string? Digits { get; init; }

    public static Phrase Integer(string digits) => new(Sort.Int, digits) { Digits = digits };

    public static Phrase Apply(Sort sort, object head, params Phrase[] arguments) =>
        arguments.Length == 0 ? new(sort, head) : new(sort, [head, "(", .. Separated(",", arguments), ")"]);

    /// <summary>A formula of one or more operands.</summary>
    public static Phrase Join(string sign, params Phrase[] operands) =>
        operands is [var only] ? only : new(Sort.Bool, ["(", .. Separated($" {sign} ", operands), ")"]);

    public static Phrase Equal(Phrase left, Phrase right) => Join(left.Sort.Is(Sort.Bool) ? "<=>" : "=", left, right);

    /// <summary>The same term, or null if it has another sort. An integer will do for a real.</summary>
    public Phrase? As(Sort wanted) => Sort.Is(wanted) ? this
        : !Sort.Is(Sort.Int) || !wanted.Is(Sort.Real) ? null
        : Digits is null ? Apply(wanted, "$to_real", this)
        : new(wanted, $"{Digits}.0");

    private static IEnumerable<object> Separated(string separator, Phrase[] phrases) =>
        phrases.SelectMany(phrase => (object[])[separator, phrase]).Skip(1);
}
