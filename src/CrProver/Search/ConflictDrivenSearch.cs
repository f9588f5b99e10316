using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Sat;
using CrProver.Search.Clauses;
using CrProver.Search.ConflictResolution.Cdcl;
using CrProver.Search.FiniteModels;
using CrProver.Search.Theories;

namespace CrProver.Search;

/// <summary>
/// Runs the conflict-driven engine, and says what its outcome shows. When the instances are too many or of no more use,
/// it starts the engine again with none, and with all that was lifted.
/// </summary>
internal sealed class ConflictDrivenSearch : ISearch, ILearner
{
    /// <summary>The work between two looks at the memory.</summary>
    private const long Stride = Budget.UnitsPerSecond / 50;

    /// <summary>A clause's variables times its literals. Planning its join takes time in proportion to that.</summary>
    private const long MostJoined = 250_000;

    private const long EvaluationWork = 4 * Budget.UnitsPerSecond;

    private readonly SearchJob job;
    private readonly Budget budget;
    private readonly Statistics statistics;
    private readonly Knowledge known;
    private readonly ITracer? tracer;
    private ConflictDrivenLoop loop;

    // A search of a tree forgets its instances when they take this much. It grows, so that any branch fits in the end.
    private long treeBytes = 64L << 20;

    public ConflictDrivenSearch(SearchJob job, Budget budget, Statistics statistics)
    {
        (this.job, this.budget, this.statistics) = (job, budget, statistics);
        known = new Knowledge(job.Form, job.Clauses, job.Strategy.Cdcl, budget);
        tracer = job.Trace?.Invoke(known.Signature, known.Terms);
        loop = Start(known switch
        {
            { Shape.IsTree: true, Settings.IsBreadthFirst: false } => Regime.DepthFirst,
            { Shape.IsFinite: true, Settings: { GroundLimit: > 0, Order: FactOrder.Trail } } => Regime.Eager,
            _ => Regime.BreadthFirst,
        });
    }

    private Regime Regime => loop.Space.Regime;

    public static bool AppliesTo(ClauseForm form) => !form.Signature.IsPolymorphic && form.Clauses.All(
        clause => (long)form.Terms.VariableBound(clause.Literals) * clause.Literals.Length <= MostJoined);

    public SearchResult Run(SearchTurn turn)
    {
        if (known.Settings.Order != FactOrder.Trail && known.Shape.Goals.Count == 0)
            return new SearchResult.GaveUp(Lack.Method);
        while (!budget.IsExhausted)
        {
            if (turn.IsOver(budget))
                return new SearchResult.Paused(loop.Bytes);
            GroundOutcome outcome = loop.Run(Math.Min(turn.End, budget.Spent + Stride));
            if (outcome == GroundOutcome.Refuted)
                return new SearchResult.Refuted(job.Form, Explain);
            if (outcome == GroundOutcome.Satisfied && Evaluate() is { } model)
                return new SearchResult.Model(model);
            if (outcome == GroundOutcome.Satisfied && Regime != Regime.DepthFirst)
                return new SearchResult.GaveUp(Lack.Method);
            if (outcome == GroundOutcome.Satisfied || loop.HasOverflowed)
                Restart(Regime.BreadthFirst);
            else if (loop.IsStale || (Regime == Regime.DepthFirst && loop.Bytes > treeBytes))
                Restart(Regime);
            if (!job.HasRoomFor(known.Terms.Bytes + (loop.Bytes / 2)))
                return new SearchResult.GaveUp(Lack.Memory);
        }

        // The budget's end may have cut a join short. A long step of the ground engine loses nothing by it.
        return loop.IsWhole && turn.IsOver(budget)
            ? new SearchResult.Paused(loop.Bytes)
            : new SearchResult.GaveUp(Lack.Work);
    }

    public Bequest? Learned(int mostSteps)
    {
        LiftedClause[] best = [.. known.Lifted.BestFirst.Where(clause => !clause.IsInherited)];
        var proof = new TrailProof(new DerivationCache(known.Terms));
        IEnumerable<ClauseStep?> steps = best.Select(clause => proof.Of(clause, ref mostSteps));
        return best.Length == 0 ? null : new(known.Signature, known.Terms, steps.OfType<ClauseStep>());
    }

    private ConflictDrivenLoop Start(Regime regime)
    {
        // Lifting and forgetting both need to know why each clause holds.
        bool keepsLog = job.KeepsLog || tracer is not null || known.Shape.HasVariables || regime != Regime.Eager;
        var ground = new GroundEngine(statistics, keepsLog, job.Seed + job.Strategy.Variant);
        CdclTheory? theory = known.Shape.HasEquations
            ? new(new GroundSpace(known.Signature, known.Terms, ground, budget), job.Clauses)
            : null;
        return new ConflictDrivenLoop(new TrailSpace(known, regime, ground, theory, tracer), statistics);
    }

    private void Restart(Regime regime)
    {
        loop.Bequeath();
        (loop, treeBytes) = (Start(regime), treeBytes + (regime == Regime.DepthFirst ? treeBytes / 2 : 0));
    }

    /// <summary>Blocking and sorts only suggest a model, so it counts if the problem's formulas hold in it.</summary>
    private FiniteModel? Evaluate()
    {
        if (job.Form.IsPartial || known.Signature.HasTheories)
            return null;
        Budget evaluation = budget.Part(EvaluationWork);
        FiniteModel? model = FoldedModel.Of(loop.Describe(), job.Form, evaluation);
        budget.Charge(evaluation.Spent);
        return model;
    }

    private Refutation Explain()
    {
        var inputs = new DerivationCache(known.Terms);
        ClauseStep root = new TrailProof(inputs).Of(loop.Space.Ground.Refutation!, loop.Space.Atoms.Meanings);
        return Answers.Conclude(root, job.Form, known.Signature, inputs);
    }
}
