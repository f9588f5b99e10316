using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Search.Clauses;
using CrProver.Search.ConflictResolution;

namespace CrProver.Search;

/// <summary>
/// The paper's loop with whole searches for its steps. It decides <see cref="Guards"/>, searches for a conflict, and
/// learns the instances that the conflict used. A second search propagates backwards from the learned clause. If that
/// refutes it, the problem is refuted. If not, it backjumps over the guards whose instances it could not show.
/// </summary>
internal sealed class GuardSearch(SearchJob job, Budget budget, Statistics statistics) : ISearch
{
    /// <summary>Showing that some terms pass their guards is quick, if it can be done at all.</summary>
    private const long LeastCheck = Budget.UnitsPerSecond / 250;

    private static readonly Strategy Backwards = new(Method.Cr)
    {
        Inferences = new() { Support = true },
        Simplification = new() { Store = Storing.Units },
    };

    // The guards are new terms.
    private readonly ClauseForm form = job.Form with { Terms = new TermBank(job.Form.Terms) };
    private List<DecidedGuard>? guards;

    /// <summary>
    /// A question's answers are read off one search's proof. And <see cref="OpenInstances"/> merges the variables at
    /// one argument of a symbol, which polymorphism would give different types.
    /// </summary>
    public static bool AppliesTo(SearchJob job) =>
        job.Strategy.Decisions.Guards > 0 && job.Form.Question is null && !job.Form.Signature.IsPolymorphic;

    public SearchResult Run(SearchTurn turn)
    {
        if (guards is null)
        {
            guards = Guards.MostActive(form.Terms, job.Clauses, job.Strategy.Decisions);
            budget.Charge(job.LeastWork / 10);
        }
        while (guards.Count > 0 && !budget.IsExhausted)
        {
            if (turn.IsOver(budget))
                return new SearchResult.Paused(form.Terms.Bytes);
            statistics.GeneralDecisions += guards.Count;
            Engine search = EngineFactory.Build(Under(guards), budget, statistics);
            if (search.Run() != Ending.Refuted)
                break;
            (ClauseStep conflict, DerivationCache inputs) = search.ExplainConflict();
            if (conflict.Open.Length == 0)
                return new SearchResult.Refuted(job.Form, search.Explain);

            var lesson = GuardLesson.From(search.Terms, conflict, guards[0].Source);
            if (search.Terms.VariableBound(lesson.Literals) > 0)
                statistics.GeneralLearned++;
            else
                statistics.GroundLearned++;
            SearchJob refuting = Against(lesson, search, inputs);
            Budget part = budget.Part(refuting.LeastWork + Math.Max(LeastCheck, budget.Spent / 3));
            Engine check = EngineFactory.Build(refuting, part, statistics);
            Ending ending = check.Run();
            budget.Charge(part.Spent);
            if (ending == Ending.Refuted)
                return new SearchResult.Refuted(job.Form, check.Explain);
            guards.RemoveAll(Blamed(guards, conflict, check).Contains);
        }
        return new SearchResult.GaveUp(budget.IsExhausted ? Lack.Work : Lack.Method);
    }

    /// <summary>The guards with an instance that is left false, or else the least active one of the conflict.</summary>
    private static List<DecidedGuard> Blamed(List<DecidedGuard> guards, ClauseStep conflict, Engine check)
    {
        HashSet<Literal> units = [.. check.Clauses.Where(clause => clause.Length == 1).Select(unit => unit[0])];
        ILookup<ClauseStep, Literal> instances = conflict.Open.ToLookup(open => open.Decision, open => open.Instance);
        List<DecidedGuard> failed =
            guards.FindAll(guard => instances[guard.Step].Any(each => units.Contains(each.Dual)));
        return failed.Count > 0 ? failed : [guards.FindLast(guard => instances.Contains(guard.Step))!];
    }

    /// <summary>
    /// A component would part a variable from the instance of a guard that has it, so only ground clauses are split.
    /// An axiom that only denies the guards is left out, since its conflict would come first and teach nothing.
    /// </summary>
    private SearchJob Under(List<DecidedGuard> guards)
    {
        int[] kept = [.. Enumerable.Range(0, job.Clauses.Count)
            .Where(i => job.Clauses[i].IsGoal || !Guards.Refute(form.Terms, guards, job.Clauses[i]))];
        return job with
        {
            Form = form,
            Strategy = job.Strategy.WithoutGeneralLearning() with
            {
                Split = job.Strategy.Split == SplitTime.Off ? SplitTime.Off : SplitTime.Ground,
            },
            Clauses = [.. guards, .. kept.Select(i => job.Clauses[i])],
            Distances = job.Distances is int[] far ? [.. guards.Select(_ => 1), .. kept.Select(i => far[i])] : null,
            KeepsLog = true,
        };
    }

    private SearchJob Against(GuardLesson lesson, Engine search, DerivationCache inputs)
    {
        search.Terms.ClearMemos();
        return job with
        {
            Form = form with { Signature = search.Signature, Terms = search.Terms },
            Strategy = Backwards,
            Clauses = [.. job.Clauses, lesson],
            Distances = null,
            OnlyGoal = lesson,
            Inputs = inputs,
        };
    }
}
