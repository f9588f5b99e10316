using CrProver.Logic;

namespace CrProver.Clausification.Simplification;

/// <summary>A predicate that occurs with one sign only can take that value, and all its clauses hold.</summary>
internal static class PurePredicates
{
    public static bool TryRemove(WorkingSet set, Symbol predicate)
    {
        bool sign = set.Count(predicate, true) > 0;
        if (sign == set.Count(predicate, false) > 0)
            return false;
        var value = new PredicateElimination(set.Head(predicate), sign ? Formula.True : Formula.False);
        set.Eliminate(value, set.With(predicate, sign));
        return true;
    }
}
