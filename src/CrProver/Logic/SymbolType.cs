namespace CrProver.Logic;

/// <summary>
/// The type of a symbol. Types are terms, and a polymorphic symbol takes its type arguments first, as TF1 writes it.
/// Variable i stands for argument i, so <c>cons</c> has the parameters <c>$tType, X0, list(X0)</c>.
/// </summary>
/// <param name="Result"><c>$o</c> for a predicate, and <c>$tType</c> for a sort or a type constructor.</param>
/// <param name="TypeArity">How many of the arguments are types.</param>
internal sealed record SymbolType(Term[] Parameters, Term Result, int TypeArity = 0)
{
    public bool Is(SymbolType other) => Result == other.Result && Parameters.AsSpan().SequenceEqual(other.Parameters);
}

/// <summary>What every typed signature has.</summary>
/// <param name="Kind"><c>$tType</c>, the type of types.</param>
/// <param name="Individual"><c>$i</c>, the type of whatever is not declared.</param>
/// <param name="Boolean"><c>$o</c>.</param>
internal sealed record BuiltInTypes(Term Kind, Term Individual, Term Boolean)
{
    /// <summary><c>$true</c> as a term: a distinct object, which only a problem with Boolean terms has.</summary>
    public Term True { get; init; }

    public Term False { get; init; }

    public bool HasBooleanTerms => !True.IsNone;

    /// <summary>The type of a symbol that is not declared.</summary>
    public SymbolType Default(int arity, SymbolKind kind) =>
        new([.. Enumerable.Repeat(Individual, arity)], kind == SymbolKind.Predicate ? Boolean : Individual);
}
