using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Search.Clauses;

/// <summary>That two distinct objects differ.</summary>
internal sealed class Distinction(TermBank terms, Term equation)
    : Clause(Draft.Of(terms, [new Literal(equation, positive: false)]))
{
    private const int MaxObjects = 40;

    public override IEnumerable<Clause> Parents => [];

    /// <summary>
    /// One for each pair of objects, or for the first few if they are many. Objects that preprocessing removed count
    /// too: they still bound the size of a model from below.
    /// </summary>
    public static List<Distinction> Between(Workspace space, Completeness completeness)
    {
        Term[] objects = [.. space.Signature.Uninterpreted
            .Where(symbol => space.Signature[symbol].Kind == SymbolKind.DistinctObject)
            .Select(symbol => space.Terms.Make(symbol))];
        completeness.LoseIf(objects.Length > MaxObjects, Gap.DistinctObjects);
        return [.. objects.Take(MaxObjects).SelectMany((one, i) => objects.Take(i).Select(other =>
            new Distinction(space.Terms, space.Terms.Make(Symbol.Equality, one, other))))];
    }

    public override ClauseStep Explain(ProofBuilder proof) => new(Rule.Tautology, Literals);
}
