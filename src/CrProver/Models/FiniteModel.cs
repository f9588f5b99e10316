using CrProver.Logic;

namespace CrProver.Models;

/// <summary>
/// A domain of the elements 0, 1, ... and a value for each symbol. The distinct objects are the first elements, in
/// the order of the signature.
/// </summary>
internal sealed class FiniteModel : Solution
{
    public FiniteModel(Signature signature, TermBank terms, int size)
    {
        (Signature, Terms, Size) = (signature, terms, size);
        foreach (Symbol distinctObject in DistinctObjects(signature))
            Values.Add(distinctObject, Table.Constant(arity: 0, Values.Count));
    }

    public Signature Signature { get; }

    public TermBank Terms { get; }

    public int Size { get; }

    /// <summary>A <see cref="Definition"/> uses only symbols that stand before it.</summary>
    public OrderedDictionary<Symbol, Interpretation> Values { get; } = [];

    /// <summary>A symbol that has not been given a value is false, or the first element, everywhere.</summary>
    public Interpretation this[Symbol symbol] =>
        Values.TryGetValue(symbol, out Interpretation? value) ? value : Table.Constant(Signature[symbol].Arity, 0);

    public static List<Symbol> DistinctObjects(Signature signature)
    {
        List<Symbol> objects = [];
        foreach (Symbol symbol in signature.Uninterpreted)
        {
            if (signature[symbol].Kind == SymbolKind.DistinctObject)
                objects.Add(symbol);
        }
        return objects;
    }
}

/// <summary>
/// The value of a symbol: a <see cref="Table"/>, a <see cref="PatternSet"/> or a <see cref="Definition"/>.
/// </summary>
internal abstract class Interpretation;
