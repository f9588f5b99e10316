using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Search.ConflictResolution;

/// <summary>The symbols that ground terms are made of. If the problem has no constant, a fresh one is added.</summary>
internal sealed class HerbrandUniverse
{
    private readonly Symbol? fresh;

    public HerbrandUniverse(Signature signature, SymbolCensus census)
    {
        if (census.Functions.All(symbol => signature[symbol].Arity > 0))
            fresh = signature.AddFresh("sE", 0, SymbolKind.Function);
        Symbols = fresh is Symbol constant ? [constant, .. census.Functions] : census.Functions;
    }

    public IReadOnlyList<Symbol> Symbols { get; }

    /// <summary>
    /// Without functions, a fresh constant is the only element there is, so a variable says the same.
    /// </summary>
    public Literal WithoutFreshConstant(TermBank terms, Literal literal) => fresh is Symbol constant
        ? literal.With(terms.Replace(literal.Atom, terms.Make(constant), Term.Variable(0)))
        : literal;
}
