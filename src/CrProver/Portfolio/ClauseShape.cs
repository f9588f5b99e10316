using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Search;
using CrProver.Search.ConflictResolution.Cdcl;

namespace CrProver.Portfolio;

/// <summary>
/// How a problem's clauses make terms. That chooses the conflict-driven engine's slices, and their share.
/// </summary>
internal enum ClauseShape
{
    /// <summary>Each term meets only its parent and its children, as the worlds of a modal formula do.</summary>
    Tree,

    /// <summary>No clause makes a term that variables must range over.</summary>
    Finite,

    /// <summary>
    /// Relations between sorted terms, with few functions inside others, as in the invariants of protocols.
    /// </summary>
    Relational,
    Other,
}

internal static class ClauseShapes
{
    private const int MostClauses = 50_000, MostDepth = 3;

    public static ClauseShape Of(PreparedForms forms, ProblemKind kind, CancellationToken stop)
    {
        if (kind is ProblemKind.LargeTheory or ProblemKind.Arithmetic or ProblemKind.UnitEquality or ProblemKind.Ground)
            return ClauseShape.Other;
        ClauseForm whole = forms.Whole(stop);
        if (!ConflictDrivenSearch.AppliesTo(whole) || whole.Clauses.Count > MostClauses)
            return ClauseShape.Other;
        var census = new SymbolCensus(whole.Signature, whole.Terms, whole.Clauses);
        if (census.IsFunctionFree)
            return ClauseShape.Finite;
        if (!census.HasEquations && HasOnlySmallSymbols(whole.Problem.Signature))
        {
            ClauseForm named = forms.For(new Strategy(Method.Cdcl) { Preprocessing = Preprocessing.ForCdcl }, stop);
            var shape = new Shape(named.Signature, new TermBank(named.Terms), named.Clauses);
            if (shape.IsTree || shape.IsFinite)
                return shape.IsTree ? ClauseShape.Tree : ClauseShape.Finite;
        }
        return whole.Signature.IsTyped && IsMostlyRelations(whole) ? ClauseShape.Relational : ClauseShape.Other;
    }

    private static bool HasOnlySmallSymbols(Signature signature) => signature.Uninterpreted.All(
        symbol => signature[symbol].Arity <= (signature[symbol].Kind == SymbolKind.Predicate ? 2 : 1));

    private static bool IsMostlyRelations(ClauseForm form)
    {
        Literal[] literals = [.. form.Clauses.SelectMany(clause => clause.Literals)];
        return 2 * literals.Count(literal => form.Terms.IsEquality(literal)) < literals.Length
            && 20 * literals.Count(literal => form.Terms.Depth(literal.Atom) > MostDepth) < literals.Length;
    }
}
