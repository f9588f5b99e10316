using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>
/// Which conflicts are lifted at once, and which of their general clauses the search goes on to watch.
/// </summary>
internal sealed class LiftingSchedule
{
    /// <summary>The work that lifting may do before its share counts.</summary>
    private const long HeadStart = Budget.UnitsPerSecond / 20;

    private readonly TrailSpace space;
    private readonly Joins joins;
    private readonly Lifter lifter;
    private readonly Queue<(GroundDerivation Clause, int Glue)> conflicts = [];
    private readonly long start;
    private readonly bool isTree, lifts;
    private bool hasLearned;
    private int seenFacts;

    public LiftingSchedule(TrailSpace space, Joins joins, Statistics statistics)
    {
        (this.space, this.joins, start, isTree) = (space, joins, space.Budget.Spent, space.Regime == Regime.DepthFirst);
        lifter = new Lifter(space, statistics) { IsTraced = IsTraced };
        lifts = space.Settings.LiftShare > 0 && space.Shape.HasVariables;
        if (lifts)
            space.Ground.OnLearned += clause => conflicts.Enqueue((clause, space.Ground.LastGlue));
        space.Known.Lifted.Rewatch(clause => joins.Watch(clause, looksBack: false));
        while (space.Known.Inherited.TryDequeue(out LiftedClause? lemma))
        {
            if (!space.Shape.IsFinite || space.Shape.MadeBy(lemma).Length == 0)
                Watch(lemma, glue: 1, looksBack: false);
        }
    }

    /// <summary>Takes up the next conflict. False if there is none.</summary>
    public bool TryLift()
    {
        if (!conflicts.TryDequeue(out (GroundDerivation Clause, int Glue) conflict))
            return TryLiftFact();
        hasLearned = true;
        GroundLiteral[] literals = conflict.Clause.Literals;
        bool endsTerm = space.Atoms.Meanings.IsGate(literals[0]);
        if ((endsTerm || literals.Length <= space.Settings.KeptLength) && Lift(conflict.Clause) is { } form)
        {
            form.Restate(space.Ground);
            Keep(form, conflict.Glue);
        }
        return true;
    }

    /// <summary>
    /// Learns the chain of propagations that led up to a fact's last step, as a conflict between the chain's first fact
    /// and the dual of its last. The lifted clause then takes any chain of that form in one step.
    /// </summary>
    public void LiftChainTo(GroundLiteral fact)
    {
        foreach (GroundDerivation before in lifts ? space.Ground.DerivationOf(fact)!.Antecedents.SkipLast(1) : [])
        {
            if (lifter.Lift(before, long.MaxValue) is { } form)
                Keep(form, glue: 1);
        }
    }

    /// <summary>A fact that follows from what was learned is a conflict too, with its dual for the decision.</summary>
    private bool TryLiftFact()
    {
        ReadOnlySpan<GroundLiteral> facts = space.Ground.Fixed;
        if (!hasLearned || seenFacts == facts.Length)
        {
            seenFacts = facts.Length;
            return false;
        }
        if (facts[seenFacts++] is { IsPositive: false } fact && !space.Atoms.Meanings.IsGate(fact)
            && Lift(space.Ground.DerivationOf(fact)!) is { Literals.Length: 1 } unit)
        {
            Keep(unit, glue: 1);
        }
        return true;
    }

    /// <summary>A unit is worth most, and has twice the share.</summary>
    private LiftedForm? Lift(GroundDerivation clause)
    {
        long share = (space.Budget.Spent - start) * space.Settings.LiftShare / 100;
        return lifter.Lift(clause, HeadStart + (clause.Literals.Length == 1 ? 2 * share : share));
    }

    /// <summary>
    /// At the root of a tree all facts go back to one, which no other term has. Elsewhere a fact that follows from one
    /// other gives way to that, and in a chain to any facts that no clause derives besides.
    /// </summary>
    private bool IsTraced(GeneralClause ofFact) => space.Settings.Order == FactOrder.Chains
        ? ofFact.Literals.Count(literal => !space.Shape.IsExtensional(space.Terms.Head(literal.Atom))) <= 2
        : ofFact.Literals.Length <= (isTree ? 1 : 2);

    private void Keep(LiftedForm form, int glue)
    {
        var clause = (LiftedClause)form.Clause;
        if (space.Known.Lifted.Has(clause) || !space.Shape.Knows(clause))
            return;
        space.Narrator?.Lift(form);

        // In a tree, most atoms that have been true belong to terms that the search will not come back to.
        Watch(clause, glue, looksBack: !isTree);
    }

    private void Watch(LiftedClause clause, int glue, bool looksBack)
    {
        LiftedClauses kept = space.Known.Lifted;
        space.Budget.Charge(100 + (40 * clause.Literals.Length));
        (clause.Glue, clause.Made) = (glue, space.Shape.MadeBy(clause));
        clause.Join = new JoinPlan(space.Terms, space.Shape, clause, head => joins.RelationOf(head).Count).Steps();
        int enumerated = clause.Join.Count(step => step.Pattern.IsVariable);
        if (isTree ? enumerated > 0 || !space.Shape.IsLocal(clause) : enumerated > 1)
            return;
        kept.Add(joins.Watch(clause, looksBack));
        if (kept.IsFull)
        {
            kept.Reduce();
            joins.DropRetired();
        }
    }
}
