using CrProver.Logic;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>
/// The sorts that just one unary predicate looks at. Two constants that it tells apart stand for all the terms of such
/// a sort, so variables need range over no others. That is how a quantified Boolean formula is written.
/// </summary>
internal sealed class TwoValuedSorts
{
    private readonly TermBank terms;
    private readonly Sorts sorts;
    private readonly Dictionary<int, (Term True, Term False)> values = [];

    public TwoValuedSorts(TermBank terms, Sorts sorts, ProblemClause[] clauses)
    {
        (this.terms, this.sorts) = (terms, sorts);
        Dictionary<(Symbol, bool), Term> witnesses = [];
        foreach (ProblemClause clause in clauses)
        {
            if (clause is { VariableCount: 0, Literals: [Literal fact] } && terms.Arguments(fact.Atom) is [Term only])
                witnesses.TryAdd((terms.Head(fact.Atom), fact.IsPositive), only);
        }
        IEnumerable<IGrouping<int, Symbol>> observers =
            from atom in clauses.SelectMany(clause => clause.Literals).Select(each => each.Atom).DistinctBy(terms.Head)
            where terms.Head(atom) != Symbol.Equality
            from place in Enumerable.Range(0, terms.Arity(atom))
            group terms.Head(atom) by sorts.ParameterOf(terms.Head(atom), place);
        foreach (IGrouping<int, Symbol> sort in witnesses.Count < 2 ? [] : observers)
        {
            if (sort.ToArray() is [Symbol predicate]
                && witnesses.TryGetValue((predicate, true), out Term yes)
                && witnesses.TryGetValue((predicate, false), out Term no)
                && Array.TrueForAll(clauses, clause => KeepsTo(sort.Key, clause)))
            {
                values[sort.Key] = (yes, no);
            }
        }
    }

    public (Term True, Term False)? ValuesOf(int sort) => values.TryGetValue(sort, out var both) ? both : null;

    public bool HasValuesOf(Symbol function) => values.Count > 0 && values.ContainsKey(sorts.ResultOf(function));

    /// <summary>An equation, or a function from the sort to another, would tell more of its terms apart.</summary>
    private bool KeepsTo(int sort, ProblemClause clause) => clause.VariableCount == 0
        || clause.Literals.All(literal => !terms.IsEquality(literal) && terms.Subterms(literal.Atom).Skip(1).All(
            term => term.IsVariable || terms.IsGround(term) || sorts.ResultOf(terms.Head(term)) == sort));
}
