using System.Collections.Immutable;

namespace CrProver.Tests.Seeded.Scripts;

/// <summary>A function, a constant, a variable, a constructor or a selector.</summary>
internal sealed record Symbol(string Name, string Result, params string[] Parameters)
{
    public bool IsBound { get; init; }

    /// <summary>No binder shadows it, because its sort needs a term, or a recursion needs to end.</summary>
    public bool IsProtected { get; init; }

    public string Of(params IEnumerable<string> arguments) =>
        Parameters is [] ? Name : $"({Name} {string.Join(' ', arguments)})";
}

/// <param name="Function">How it is applied, which may be with <c>as</c>.</param>
internal sealed record Constructor(string Name, Symbol Function, Symbol[] Selectors);

/// <summary>A sort, with what it has as an array or as a datatype.</summary>
internal sealed record Sort(string Name)
{
    public const string Bool = "Bool", Int = "Int", Real = "Real";

    public string? Index { get; init; }

    public string? Element { get; init; }

    public Constructor[] Constructors { get; init; } = [];

    public bool IsNumeric => Name is Int or Real;
}

/// <summary>What a generator may use at one place in a script. It is put back after a binder or a <c>pop</c>.</summary>
internal sealed record Scope
{
    public ImmutableList<Sort> Sorts { get; init; } = [];

    public ImmutableList<Symbol> Symbols { get; init; } = [];

    /// <summary>Earlier terms. They are drawn again, so that the assertions bear on each other.</summary>
    public ImmutableList<(string Sort, string Text)> Terms { get; init; } = [];

    /// <summary>The names that are in use.</summary>
    public ImmutableList<string> Names { get; init; } = [];

    public Sort this[string name] => Sorts.Find(sort => sort.Name == name)!;

    public bool Has(string sort) => Sorts.Exists(known => known.Name == sort);

    /// <summary>Earlier terms stay while they are well-sorted, though they may change their meaning.</summary>
    public Scope With(Symbol symbol) => Symbols.Find(other => other.Name == symbol.Name) switch
    {
        null => this with { Symbols = Symbols.Add(symbol) },
        var hidden => this with
        {
            Symbols = Symbols.Replace(hidden, symbol),
            Terms = hidden.Result == symbol.Result && hidden.Parameters is [] ? Terms : [],
        },
    };
}
