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

    private readonly CdclSettings settings;
    private readonly Budget budget;
    private readonly GroundEngine ground;
    private readonly GroundAtoms atoms;
    private readonly ITrailTheory? theory;
    private readonly IExploration exploration;
    private readonly Joins joins;
    private readonly Grounding grounding;
    private readonly LiftingSchedule learning;
    private readonly Narrator? narrator;
    private readonly Knowledge known;
    private readonly bool isTree;
    private int facts;

    public ConflictDrivenLoop(Knowledge known, CdclSettings settings, bool isTree, GroundEngine ground, ITrailTheory? theory, Budget budget, Statistics statistics, ITracer? tracer)
    {
        (this.settings, this.isTree, this.ground, this.theory, this.budget) = (settings, isTree, ground, theory, budget);
        (TermBank terms, Shape shape, this.known) = (known.Terms, known.Shape, known);
        terms.ClearMemos();
        atoms = new GroundAtoms(terms, ground, theory, budget);
        var universe = new Universe(terms, shape);
        var valuation = new Valuation(terms, shape, atoms, universe, budget);
        ground.Recall = atoms.Log.Recall;
        narrator = tracer is null ? null : new Narrator(tracer, atoms);
        exploration = isTree
            ? new DepthFirst(terms, shape, atoms, universe, known.Worlds, budget) { Narrator = narrator }
            : new BreadthFirst(terms, shape, atoms, universe, valuation, settings, budget);
        joins = new Joins(terms, shape, atoms, budget, exploration.Offer) { MostYield = isTree || settings.Order != FactOrder.Trail ? int.MaxValue : settings.ClauseLimit };
        (exploration as BreadthFirst)?.Wide = new WideClauses(terms, atoms, joins, universe, valuation, budget) { Most = settings.Batch };
        learning = new LiftingSchedule(known, settings, isTree, atoms, joins, budget, statistics) { Narrator = narrator };
        grounding = new Grounding(known, settings, isTree, atoms, universe, joins, exploration)
        {
            Agenda = settings.Order == FactOrder.Trail ? null
                : new Agenda(terms, shape, budget) { OnFirst = settings.Order == FactOrder.Chains ? learning.LiftChainTo : null },
        };
    }

    public bool IsStale
    {
        get
        {
            facts = ground.Fixed.Length;
            return exploration.IsStale;
        }
    }

    public bool HasOverflowed => grounding.HasOverflowed;

    public GroundAtoms Atoms => atoms;

    public long Bytes => ground.Bytes + atoms.Log.Bytes + (BytesPerAtom * ground.Atoms) + (BytesPerPartial * joins.Partials);

    /// <summary>Takes the worlds that are not complete away from those that the next loop inherits.</summary>
    public void Abandon()
    {
        exploration.Forget(kept: 0);
        known.Facts.Clear();
        foreach (GroundLiteral fact in ground.Fixed)
        {
            if (!atoms.Meanings.IsGate(fact) && known.Terms.Arity(atoms.Meanings[fact].Atom) == 0)
                known.Facts.Add(new GroundLemma(ground.DerivationOf(fact)!, [atoms.Meanings[fact]], atoms.Meanings));
        }
    }

    public Structure Describe() => exploration.Describe();

    /// <summary>Goes on until there is an answer, or so much of the budget is spent.</summary>
    public GroundOutcome Run(long until)
    {
        while (!ground.IsRefuted)
        {
            Synchronize();
            if (budget.IsExhausted || budget.Spent >= until || HasOverflowed || (ground.Level == 0 && ground.Trail.Length > facts && IsStale))
                return GroundOutcome.Interrupted;
            if (!(ground.TryLearn(budget)
                || learning.TryLift()
                || TryTheory()
                || grounding.TryInstantiate()
                || exploration.TryBlock()
                || ground.TryTidy(budget, exploration.Floor)
                || ground.TryDecide(budget, isSparing: isTree != settings.OtherPhase)
                || exploration.TryAdvance()))
            {
                return budget.IsExhausted ? GroundOutcome.Interrupted : GroundOutcome.Satisfied;
            }
        }
        narrator?.Refute();
        return GroundOutcome.Refuted;
    }

    /// <summary>Tells each part what the last backjump has left of the trail.</summary>
    private void Synchronize()
    {
        int kept = ground.Heard;
        ground.Heard = ground.Trail.Length;
        theory?.Forget(kept);
        grounding.Forget(kept);
        exploration.Forget(kept);
        narrator?.CatchUp();
    }

    private bool TryTheory()
    {
        if (theory?.Propagate(ground.Trail) is not { } implied)
            return false;
        ground.Impose(implied.Literals, implied, isImplied: true);
        return true;
    }
}
