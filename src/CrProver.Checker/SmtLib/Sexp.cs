using CrProver.Checker.Syntax;

namespace CrProver.Checker.SmtLib;

internal enum SexpKind : byte
{
    List,
    Symbol,
    Reserved,
    Keyword,
    Numeral,
    Decimal,

    /// <summary>A string, a hexadecimal or a binary. They stand only where the checker ignores them.</summary>
    Other,
}

/// <summary>An S-expression of a script.</summary>
/// <param name="Text">Of a symbol, its spelling: between bars only if it needs them.</param>
internal sealed record Sexp(SexpKind Kind, string Text, Sexp[] Items, SourceFile File, int Position)
{
    public string Symbol => Kind == SexpKind.Symbol ? Text : throw Fault("expected a symbol");

    public Sexp[] List => Kind == SexpKind.List ? Items : throw Fault("expected a list");

    public int Count => Kind == SexpKind.Numeral && int.TryParse(Text, out int count) && count <= 1_000_000
        ? count
        : throw Fault("expected a numeral of at most 1000000");

    public Rejection Fault(string what) => File.Fault(Position, what);

    /// <summary>The items of a list such as <c>((x Int) (y Int))</c>, whose names differ.</summary>
    public (string Name, Sexp Value)[] Bindings()
    {
        (string Name, Sexp Value)[] pairs = Array.ConvertAll(List, item => item.List is [var name, var value]
            ? (name.Symbol, value)
            : throw item.Fault("expected a name and one item"));
        RequireDistinct(pairs.Select(pair => pair.Name));
        return pairs;
    }

    public string[] Symbols()
    {
        string[] names = Array.ConvertAll(List, item => item.Symbol);
        RequireDistinct(names);
        return names;
    }

    private void RequireDistinct(IEnumerable<string> names)
    {
        HashSet<string> seen = [];
        if (names.FirstOrDefault(name => !seen.Add(name)) is { } repeated)
            throw Fault($"{repeated} is bound twice");
    }
}
