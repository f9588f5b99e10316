using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>
/// Conflict Resolution as a SAT solver runs it. The trail is ground, clauses with variables propagate on it through
/// their instances, and conflicts are lifted by the paper's rule, so that what failed for one term is not tried for
/// another.
/// </summary>
internal sealed class ConflictDrivenLoop
{
    private const long BytesPerAtom = 60, BytesPerPartial = 70;

    private readonly GroundEngine ground;
    private readonly Budget budget;
    private readonly IExploration exploration;
    private readonly Joins joins;
    private readonly Grounding grounding;
    private readonly LiftingSchedule lifting;

    // An atom that is false calls for no instance, so it is best tried first while instances are still to come.
    private readonly bool decidesFalse;

    public ConflictDrivenLoop(TrailSpace space, Statistics statistics)
    {
        (Space, ground, budget) = (space, space.Ground, space.Budget);
        joins = new Joins(space, (clause, bindings) => exploration!.Offer(clause, bindings));
        exploration = space.Regime == Regime.DepthFirst ? new DepthFirst(space) : new BreadthFirst(space, joins);
        lifting = new LiftingSchedule(space, joins, statistics);
        grounding = new Grounding(space, joins, exploration, lifting);
        decidesFalse = space.Regime != Regime.Eager && !space.Settings.SavesPhases;
    }

    public TrailSpace Space { get; }

    /// <summary>Whether the instances that could be needed have turned out too many for an eager search.</summary>
    public bool HasOverflowed => grounding.HasOverflowed;

    public bool IsWhole => grounding.IsWhole;

    public bool IsStale => exploration.IsStale;

    public long Bytes =>
        ground.Bytes + Space.Atoms.Log.Bytes + (BytesPerAtom * ground.Atoms) + (BytesPerPartial * joins.Partials);

    /// <summary>Goes on until there is an answer, it should start anew, or so much of the budget is spent.</summary>
    public GroundOutcome Run(long until)
    {
        while (!ground.IsRefuted)
        {
            Synchronize();
            if (budget.IsExhausted || budget.Spent >= until || HasOverflowed || IsStale)
                return GroundOutcome.Interrupted;
            if (!TryStep())
                return budget.IsExhausted ? GroundOutcome.Interrupted : GroundOutcome.Satisfied;
        }
        Space.Narrator?.Refute();
        return GroundOutcome.Refuted;
    }

    /// <summary>What the trail describes, once it is <see cref="GroundOutcome.Satisfied"/>.</summary>
    public Structure Describe() => exploration.Describe();

    /// <summary>Leaves the next loop the values of the propositions, and only those worlds that are complete.</summary>
    public void Bequeath()
    {
        exploration.Forget(kept: 0);
        Meanings meanings = Space.Atoms.Meanings;
        Space.Known.Facts.Clear();
        foreach (GroundLiteral fact in ground.Fixed)
        {
            if (!meanings.IsGate(fact) && Space.Terms.Arity(meanings[fact].Atom) == 0)
                Space.Known.Facts.Add(new GroundLemma(ground.DerivationOf(fact)!, [meanings[fact]], meanings));
        }
    }

    /// <summary>Does the first thing that applies. New terms come last.</summary>
    private bool TryStep() =>
        ground.TryLearn(budget)
        || lifting.TryLift()
        || TryTheory()
        || grounding.TryInstantiate()
        || exploration.TryBlock()
        || ground.TryTidy(budget, exploration.Floor)
        || ground.TryDecide(budget, decidesFalse)
        || exploration.TryAdvance();

    private bool TryTheory()
    {
        if (Space.Theory?.Propagate(ground.Trail) is not { } implied)
            return false;
        ground.Impose(implied.Literals, implied, isImplied: true);
        return true;
    }

    /// <summary>Tells each part what the last backjump has left of the trail.</summary>
    private void Synchronize()
    {
        int kept = ground.Heard;
        ground.Heard = ground.Trail.Length;
        Space.Theory?.Forget(kept);
        grounding.Forget(kept);
        Space.Narrator?.CatchUp();
        exploration.Forget(kept);
    }
}
