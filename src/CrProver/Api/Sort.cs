namespace CrProver.Api;

/// <summary>The type of a term. Every sort has an element, and different sorts share none.</summary>
public sealed record Sort
{
    /// <summary>A sort of the caller's own. Sorts of one name are the same.</summary>
    /// <exception cref="ArgumentException">The name is empty, or has a control character.</exception>
    public Sort(string name) => Spelling = Names.Word(name);

    private Sort() => Spelling = "";

    /// <summary><c>$i</c>, the sort of every term that is given no other.</summary>
    public static Sort Individual { get; } = Spelt("$i");

    /// <summary><c>$int</c>.</summary>
    public static Sort Integers { get; } = Spelt("$int");

    /// <summary><c>$rat</c>.</summary>
    public static Sort Rationals { get; } = Spelt("$rat");

    /// <summary><c>$real</c>.</summary>
    public static Sort Reals { get; } = Spelt("$real");

    /// <summary><c>$tType</c>, the sort of the types that a polymorphic symbol takes as its first arguments.</summary>
    public static Sort Type { get; } = Spelt("$tType");

    internal static Sort Boolean { get; } = Spelt("$o");

    internal bool IsNumeric => this == Integers || this == Rationals || this == Reals;

    /// <summary>Whether it is a plain name, and not one of TPTP's.</summary>
    internal bool NeedsDeclaration => Spelling is [(>= 'a' and <= 'z') or '\'', ..] and not [.., ')'];

    private string Spelling { get; init; }

    /// <summary>In TPTP's syntax, such as <c>city</c> or <c>list(city)</c>.</summary>
    public override string ToString() => Spelling;

    internal static Sort Spelt(string spelling) => new() { Spelling = spelling };
}
