namespace CrProver.Logic;

/// <summary>A function or predicate symbol: an index into a <see cref="Signature"/>.</summary>
internal readonly record struct Symbol(int Id)
{
    public static Symbol Equality => new(0);

    /// <summary>The atom <c>$true</c>. Its negation is <c>$false</c>.</summary>
    public static Symbol Truth => new(1);
}

internal enum SymbolKind : byte
{
    Predicate,
    Function,

    /// <summary>A constant such as <c>"red"</c>, which differs from every other of its kind.</summary>
    DistinctObject,
}

/// <param name="Name">As TPTP prints it: quoted only where it must be.</param>
/// <param name="IsIntroduced">Made by the prover, not written by the user.</param>
internal readonly record struct SymbolInfo(string Name, int Arity, SymbolKind Kind, bool IsIntroduced = false);
