using CrProver.Clausification.Simplification;
using CrProver.Logic;

namespace CrProver.Clausification;

/// <summary>Simplifies a clause form. Each change to the working set keeps satisfiability both ways.</summary>
internal static class Preprocessor
{
    /// <summary>A clause form with a bank and a signature of its own, or the old one if nothing changed.</summary>
    public static ClauseForm Run(ClauseForm form, Preprocessing steps, Budget budget)
    {
        if (steps.HasFlag(Preprocessing.DecodeHorn))
            (form, steps) = (HornDecoding.Run(form), steps & ~Preprocessing.DecodeHorn);
        if (steps == Preprocessing.None)
            return form;
        var set = new WorkingSet(form, budget);
        bool isFree = !steps.HasFlag(Preprocessing.Reversible);
        try
        {
            if ((steps & (Preprocessing.PurePredicates | Preprocessing.BlockedClauses)) != 0)
                RemoveUnusedPredicates(set, isFree ? new UnusedDefinitions(set, form) : null);
            if (steps.HasFlag(Preprocessing.UnfoldFunctions) && isFree)
                ConditionalLifting.Run(set, form.Problem);

            // Definitions resolve with their uses only while the arguments are still variables.
            if (steps.HasFlag(Preprocessing.Solve | Preprocessing.ExpandPredicates))
                ResolveAway(set, steps);
            Solving? solving = steps.HasFlag(Preprocessing.Solve) ? new Solving(set) : null;
            solving?.Run();
            do
            {
                if ((steps & (Preprocessing.UnfoldFunctions | Preprocessing.UnfoldGuarded)) != 0)
                    new FunctionUnfolding(set, steps.HasFlag(Preprocessing.UnfoldGuarded) && isFree).Run();
                if ((steps & (Preprocessing.BlockedClauses | Preprocessing.EliminatePredicates)) != 0)
                    ResolveAway(set, steps);
            }
            while (solving?.Run() == true);

            // An answer must be in the user's own symbols.
            if (steps.HasFlag(Preprocessing.NameGoalTerms) && form.Question is null)
                new GoalTerms(set).Run();

            // A name would hide the bindings of an answer.
            if (steps.HasFlag(Preprocessing.NameComponents) && form.Question is null)
                new ComponentNames(set).Run();
        }
        catch (TermLimitException)
        {
            // A change builds all its terms before it touches the set, so the changes so far stand.
        }
        return set.ToClauseForm();
    }

    private static void RemoveUnusedPredicates(WorkingSet set, UnusedDefinitions? definitions)
    {
        foreach (Symbol predicate in set.PredicatesUntilFixpoint())
        {
            if (!PurePredicates.TryRemove(set, predicate))
                definitions?.TryRemove(predicate);
        }
    }

    private static void ResolveAway(WorkingSet set, Preprocessing steps)
    {
        var resolver = new Resolver(set.Signature, set.Terms, set.Budget);
        foreach (Symbol predicate in set.PredicatesUntilFixpoint())
        {
            if (steps.HasFlag(Preprocessing.BlockedClauses))
                BlockedClauses.Remove(set, resolver, predicate);
            if (!PurePredicates.TryRemove(set, predicate) && steps.HasFlag(Preprocessing.EliminatePredicates))
            {
                bool mayGrow = steps.HasFlag(Preprocessing.ExpandPredicates) && set.TotalSize < 2 * set.FirstSize;
                ResolutionElimination.TryRemove(set, resolver, predicate, growth: mayGrow ? 2 : 1);
            }
        }
    }
}
