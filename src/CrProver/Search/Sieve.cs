using CrProver.Search.Clauses;
using CrProver.Search.Heuristics;

namespace CrProver.Search;

/// <summary>
/// Simplifies each conclusion as soon as it is drawn. Most are redundant or too heavy, and go without a trace: even
/// their terms are reclaimed.
/// </summary>
/// <param name="weighsFirst">Whether to refuse a heavy clause without asking if it would simplify.</param>
internal sealed class Sieve(
    Workspace space, ClauseStore store, ClauseQueue queue, Trail trail, Inbox inbox, bool weighsFirst)
{
    /// <summary>Whether the conclusion just drawn is worth making a clause of.</summary>
    public bool WantsConclusion => !space.Conclusion.IsTautology && !inbox.IsRepeat(space.Conclusion.Literals);

    /// <summary>Comes before a conclusion is drawn. No term made from here on may be held past <see cref="End"/>.</summary>
    public void Begin() => store.KeepTerms();

    public void End(Clause? conclusion)
    {
        space.Budget.Charge(conclusion is null ? 4 : 14);
        int suspensions = trail.Suspensions;
        if (conclusion is not null && inbox.IsNews(conclusion) && Sift(conclusion) is Clause survivor)
            inbox.Return(survivor);
        else if (trail.Suspensions == suspensions)
            store.ForgetTerms();
    }

    private Clause? Sift(Clause conclusion)
    {
        Clause? clause = weighsFirst && !queue.Wants(conclusion) ? conclusion : store.Simplify(conclusion, thoroughly: false);
        if (clause is null || clause.Literals.Length == 0 || (clause.IsUnit && store.FindConflict(clause) is not null))
            return clause;
        clause.IsSifted = true;
        return queue.Wants(clause) ? clause : null;
    }
}
