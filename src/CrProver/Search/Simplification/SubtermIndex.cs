using CrProver.Indexing;
using CrProver.Logic;
using CrProver.Search.Clauses;

namespace CrProver.Search.Simplification;

internal static class SubtermIndex
{
    /// <summary>Files a place under each subterm that is not a variable, once however often that occurs.</summary>
    /// <param name="added">Receives those subterms.</param>
    public static void AddSubterms(
        this UnificationIndex<Place> index, TermBank terms, Term term, Place place, List<Term>? added = null)
    {
        if (term.IsVariable || !index.Add(term, place))
            return;
        added?.Add(term);
        foreach (Term argument in terms.Arguments(term))
            index.AddSubterms(terms, argument, place, added);
    }
}
