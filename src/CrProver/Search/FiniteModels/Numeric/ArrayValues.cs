using CrProver.Logic;

namespace CrProver.Search.FiniteModels.Numeric;

/// <summary>
/// Arrays as values: a <c>$const</c> of the element that most indexes have, under a <c>$store</c> for each other index
/// in order. So arrays that agree everywhere are the same term, also where the indexes are few.
/// </summary>
internal sealed class ArrayValues(ValueSpace values)
{
    private TermBank Terms => values.Terms;

    /// <summary>The array with these entries, and one element at all other indexes.</summary>
    public Term Of(ArrayType type, Term elsewhere, Dictionary<Term, Term> entries)
    {
        if (2.0 * entries.Count >= values.Size(type.Index))
        {
            entries = Enumerable.Range(0, (int)values.Size(type.Index)).Select(n => values.Nth(type.Index, n))
                .ToDictionary(index => index, index => entries.GetValueOrDefault(index, elsewhere));
            elsewhere = entries.Values.CountBy(element => element)
                .MinBy(each => (-each.Value, values.Rank(each.Key))).Key;
        }
        return entries.Where(entry => entry.Value != elsewhere).OrderBy(entry => values.Rank(entry.Key)).Aggregate(
            Terms.Make(type.Const, elsewhere), (array, entry) => Terms.Make(type.Store, array, entry.Key, entry.Value));
    }

    public Term Store(ArrayType type, Term array, Term index, Term element)
    {
        Dictionary<Term, Term> entries = EntriesOf(array).ToDictionary();
        entries[index] = element;
        return Of(type, Elsewhere(array), entries);
    }

    public IEnumerable<(Term Index, Term Element)> EntriesOf(Term array)
    {
        for (; Terms.Arity(array) > 1; array = Terms.Argument(array, 0))
            yield return (Terms.Argument(array, 1), Terms.Argument(array, 2));
    }

    /// <summary>The element at each index that has no entry.</summary>
    public Term Elsewhere(Term array)
    {
        while (Terms.Arity(array) > 1)
            array = Terms.Argument(array, 0);
        return Terms.Argument(array, 0);
    }
}
