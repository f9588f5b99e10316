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
/// Runs the conflict-driven engine, and says what its outcome shows. When the instances have grown too many, it starts
/// the engine again with none, and with all that was learned.
/// </summary>
internal sealed class ConflictDrivenSearch : ISearch
{
    private const long Stride = Budget.UnitsPerSecond / 50, EvaluationWork = 4 * Budget.UnitsPerSecond;

    private readonly SearchJob job;
    private readonly Budget budget;
    private readonly Statistics statistics;
    private readonly Knowledge known;
    private readonly ITracer? tracer;
    private ConflictDrivenLoop loop;
    private bool isTree;
    private long mostBytes = 64L << 20;

    public ConflictDrivenSearch(SearchJob job, Budget budget, Statistics statistics)
    {
        (this.job, this.budget, this.statistics, Settings) = (job, budget, statistics, job.Strategy.Cdcl);
        known = new Knowledge(job.Form, job.Clauses, budget);
        isTree = !Settings.IsBreadthFirst && known.Shape.IsTree;
        tracer = job.Trace?.Invoke(known.Signature, known.Terms);
        loop = Start();
    }

    private CdclSettings Settings { get; set; }

    public static bool AppliesTo(ClauseForm form) => !form.Signature.IsPolymorphic;

    public SearchResult Run(SearchTurn turn)
    {
        if (Settings.Order != FactOrder.Trail && known.Shape.Goals.Count == 0)
            return new SearchResult.GaveUp(Lack.Method);
        while (!budget.IsExhausted)
        {
            if (turn.IsOver(budget))
                return new SearchResult.Paused(loop.Bytes);
            GroundOutcome outcome = loop.Run(Math.Min(turn.End, budget.Spent + Stride));
            if (outcome == GroundOutcome.Refuted)
                return new SearchResult.Refuted(job.Form, Explain);
            if (outcome == GroundOutcome.Satisfied && Conclude() is { } result)
                return result;
            if (loop.HasOverflowed)
            {
                Settings = Settings with { GroundLimit = 0, ClauseLimit = Math.Min(Settings.ClauseLimit, 1000) };
                loop = Start();
            }
            if (loop.IsStale)
                loop = Start();
            if (isTree && loop.Bytes > mostBytes)
                (loop, mostBytes) = (Start(), mostBytes + (mostBytes / 2));
            if (!job.HasRoomFor(known.Terms.Bytes + (loop.Bytes / 2)))
                return new SearchResult.GaveUp(Lack.Memory);
        }
        return new SearchResult.GaveUp(Lack.Work);
    }

    private ConflictDrivenLoop Start()
    {
        loop?.Abandon();
        var ground = new GroundEngine(statistics, keepLog: true, job.Seed + job.Strategy.Variant);
        CdclTheory? theory = known.Shape.HasEquations ? new(new GroundSpace(known.Signature, known.Terms, ground, budget)) : null;
        return new ConflictDrivenLoop(known, Settings, isTree, ground, theory, budget, statistics, tracer);
    }

    /// <summary>Null if the tree of terms has turned out to be no model, so that the search must widen.</summary>
    private SearchResult? Conclude()
    {
        Budget evaluation = budget.Part(EvaluationWork);
        FiniteModel? model = job.Form.IsPartial || known.Signature.Numbers is not null ? null : FoldedModel.Of(loop.Describe(), job.Form, evaluation);
        budget.Charge(evaluation.Spent);
        if (model is not null)
            return new SearchResult.Model(model);
        if (!isTree)
            return new SearchResult.GaveUp(Lack.Method);
        isTree = false;
        loop = Start();
        return null;
    }

    private Refutation Explain()
    {
        var inputs = new DerivationCache(known.Terms);
        ClauseStep root = new TrailProof(inputs).Of(loop.Atoms.Ground.Refutation!, loop.Atoms.Meanings);
        return Answers.Conclude(root, job.Form, known.Signature, inputs);
    }
}
