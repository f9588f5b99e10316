namespace CrProver.Logic;

/// <summary>A function, predicate or type symbol: an index into a <see cref="Signature"/>.</summary>
internal readonly record struct Symbol(int Id)
{
    /// <summary>Its arguments are the two sides and, in a typed problem, their type.</summary>
    public static Symbol Equality => new(0);

    /// <summary>The atom <c>$true</c>. Its negation is <c>$false</c>.</summary>
    public static Symbol Truth => new(1);
}

internal enum SymbolKind : byte
{
    Predicate,
    Function,

    /// <summary>A constant such as <c>"red"</c>, which differs from every other of its kind and type.</summary>
    DistinctObject,

    /// <summary>A sort, or a type constructor such as <c>list</c>.</summary>
    Type,
}

/// <param name="Name">As TPTP prints it: quoted only where it must be.</param>
/// <param name="IsIntroduced">Made by the prover, not written by the user.</param>
/// <param name="Type">Null in an untyped problem.</param>
internal readonly record struct SymbolInfo(
    string Name, int Arity, SymbolKind Kind, bool IsIntroduced = false, SymbolType? Type = null)
{
    /// <summary>The type <c>[S,T]</c>, or the function that takes S, T, s and t to <c>[s,t]</c>.</summary>
    public bool IsTuple { get; init; }

    public Operation Operation { get; init; }

    public TheorySymbol Theory { get; init; }

    /// <summary>Whether neither arithmetic, a datatype nor an array type says what it means.</summary>
    public bool IsFree => Operation == Operation.None && Theory == TheorySymbol.None;

    /// <summary>Of a number.</summary>
    public Rational Value { get; init; }

    /// <summary>How many of its arguments are no types.</summary>
    public int TermArity => Arity - (Type?.TypeArity ?? 0);
}
