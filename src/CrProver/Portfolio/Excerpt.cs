using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Portfolio;

/// <summary>
/// A signature and a bank for a few untyped statements of a large problem. They hold nothing else, since each search
/// copies both.
/// </summary>
/// <param name="whole">No fresh symbol takes one of its names.</param>
internal sealed class Excerpt(Signature whole)
{
    public Signature Signature { get; } = new() { Whole = whole };

    public TermBank Terms { get; } = new();

    /// <summary>Symbols are known by their names, so the statements may come from several problems.</summary>
    public InputFormula[] Copy(Problem from, IEnumerable<InputFormula> statements)
    {
        Symbol Own(Symbol symbol) => Signature.TryFind(from.Signature[symbol].Name, out Symbol own)
            ? own
            : Signature.Add(from.Signature[symbol]);
        var transplant = new Transplant(from.Terms, Terms) { SymbolFor = Own };
        return [.. statements.Select(transplant.Of)];
    }
}
