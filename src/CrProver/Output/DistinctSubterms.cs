using CrProver.Logic;

namespace CrProver.Output;

/// <summary>Walks that visit a shared subterm once.</summary>
internal static class DistinctSubterms
{
    /// <summary>In the order in which they first occur.</summary>
    public static Term[] VariablesOf(this TermBank terms, IEnumerable<Term> roots) =>
        [.. terms.SubtermsOf(roots, term => !terms.IsGround(term)).Where(term => term.IsVariable)];

    public static IEnumerable<Symbol> SymbolsOf(this TermBank terms, IEnumerable<Term> roots) =>
        terms.SubtermsOf(roots, _ => true).Where(term => !term.IsVariable).Select(terms.Head).Distinct();

    /// <summary>In the order in which they first occur, but none inside a term that is not to be entered.</summary>
    public static IEnumerable<Term> SubtermsOf(this TermBank terms, IEnumerable<Term> roots, Func<Term, bool> enters)
    {
        HashSet<Term> seen = [];
        var pending = new Stack<Term>(roots.Reverse());
        while (pending.TryPop(out Term next))
        {
            if (!seen.Add(next))
                continue;
            yield return next;
            for (int i = next.IsVariable || !enters(next) ? -1 : terms.Arity(next) - 1; i >= 0; i--)
                pending.Push(terms.Argument(next, i));
        }
    }
}
