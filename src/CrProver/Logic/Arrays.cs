namespace CrProver.Logic;

/// <summary>An array type and its symbols.</summary>
internal sealed record ArrayType(Term Type, Term Index, Term Element, Symbol Select, Symbol Store, Symbol Const);

/// <summary>
/// The array types of a signature. Each is a constant with symbols of its own, as each numeric type is, so that arrays
/// leave a problem monomorphic.
/// </summary>
internal sealed class Arrays(Signature signature, Arrays? original = null)
{
    private readonly OrderedDictionary<Term, ArrayType> byType = original is null ? [] : new(original.byType);

    /// <summary>Each stands after those that it is made of.</summary>
    public IEnumerable<ArrayType> All => byType.Values;

    /// <summary>Null if it is another kind of type.</summary>
    public ArrayType? Of(Term type) => byType.GetValueOrDefault(type);

    /// <summary>The type with that name, which is added if it is new.</summary>
    /// <param name="name">Its TPTP text.</param>
    public ArrayType Declare(string name, Term index, Term element, TermBank terms)
    {
        if (signature.TryFind(name, out Symbol known))
            return byType[terms.Make(known)];
        Symbol Add(string word, TheorySymbol theory, Term[] parameters, Term result) => signature.Add(new SymbolInfo(
            word, parameters.Length, theory == TheorySymbol.Array ? SymbolKind.Type : SymbolKind.Function)
        {
            Type = new(parameters, result),
            Theory = theory,
        });
        Term type = terms.Make(Add(name, TheorySymbol.Array, [], signature.Types!.Kind));
        return byType[type] = new ArrayType(
            type, index, element,
            Add("$select", TheorySymbol.Select, [type, index], element),
            Add("$store", TheorySymbol.Store, [type, index, element], type),
            Add("$const", TheorySymbol.Const, [element], type));
    }
}
