using CrProver.Indexing;
using CrProver.Logic;
using CrProver.Search.Clauses;

namespace CrProver.Search.Simplification;

internal static class SubtermIndex
{
    /// <summary>Files a place under each subterm but variables and types, once however often it occurs.</summary>
    /// <param name="added">Receives those subterms.</param>
    public static void AddSubterms(
        this UnificationIndex<Place> index, Typing typing, Term term, Place place, List<Term>? added = null)
    {
        if (term.IsVariable || !index.Add(term, place))
            return;
        added?.Add(term);
        foreach (Term argument in typing.TermArguments(term))
            index.AddSubterms(typing, argument, place, added);
    }
}
