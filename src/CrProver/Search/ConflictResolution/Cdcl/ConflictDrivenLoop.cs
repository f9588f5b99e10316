using CrProver.Logic;
using CrProver.Sat;
using CrProver.Search.Clauses;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>
/// Conflict Resolution as a SAT solver runs it. The trail is ground, clauses with variables propagate on it through
/// their instances, and each conflict is lifted by the paper's rule, so that what failed for one term is never tried
/// for another.
/// </summary>
internal sealed class ConflictDrivenLoop
{
    private const long BytesPerAtom = 60, BytesPerPartial = 70;

    private readonly Knowledge known;
    private readonly CdclSettings settings;
    private readonly Budget budget;
    private readonly GroundEngine ground;
    private readonly GroundAtoms atoms;
    private readonly Universe universe;
    private readonly IExploration exploration;
    private readonly Joins joins;
    private readonly Grounding grounding;
    private readonly WideClauses wide;
    private readonly LiftingSchedule learning;
    private readonly Narrator? narrator;
    private readonly bool isTree;

    public ConflictDrivenLoop(Knowledge known, CdclSettings settings, bool isTree, GroundEngine ground, Budget budget, Statistics statistics, ITracer? tracer)
    {
        (this.known, this.settings, this.isTree, this.ground, this.budget) = (known, settings, isTree, ground, budget);
        (TermBank terms, Shape shape) = (known.Terms, known.Shape);
        terms.ClearMemos();
        (atoms, universe) = (new GroundAtoms(terms, ground, budget), new Universe(terms, shape));
        ground.Recall = atoms.Log.Recall;
        narrator = tracer is null ? null : new Narrator(tracer, atoms);
        exploration = isTree
            ? new DepthFirst(terms, shape, atoms, universe, known.Worlds, budget) { Narrator = narrator }
            : new BreadthFirst(terms, shape, atoms, universe, budget);
        joins = new Joins(terms, shape, atoms, budget, exploration.Offer) { MostYield = isTree ? int.MaxValue : 1000 * settings.ClauseLimit };
        wide = new WideClauses(terms, atoms, joins, universe, budget, exploration.Offer);
        grounding = new Grounding(known, settings, isTree, atoms, universe, joins, exploration);
        learning = new LiftingSchedule(known, settings, isTree, atoms, joins, budget, statistics) { Narrator = narrator };
    }

    public GroundAtoms Atoms => atoms;

    public long Bytes => ground.Bytes + atoms.Log.Bytes + (BytesPerAtom * ground.Atoms) + (BytesPerPartial * joins.Partials);

    /// <summary>Takes the worlds that are not complete away from those that the next loop inherits.</summary>
    public void Abandon() => exploration.Forget(kept: 0);

    public Structure Describe() => exploration.Describe();

    /// <summary>Goes on until there is an answer, or so much of the budget is spent.</summary>
    public GroundOutcome Run(long until)
    {
        while (!ground.IsRefuted)
        {
            exploration.Forget(ground.Heard);
            narrator?.CatchUp();
            if (budget.IsExhausted || budget.Spent >= until)
                return GroundOutcome.Interrupted;
            if (!(ground.TryLearn(budget)
                || learning.TryLift()
                || grounding.TryInstantiate()
                || exploration.TryBlock()
                || ground.TryTidy(budget, exploration.Floor)
                || ground.TryDecide(budget, isSparing: isTree != settings.OtherPhase)
                || wide.TryFalsify()
                || exploration.TryAdvance()))
            {
                return budget.IsExhausted ? GroundOutcome.Interrupted : GroundOutcome.Satisfied;
            }
        }
        narrator?.Refute();
        return GroundOutcome.Refuted;
    }
}
