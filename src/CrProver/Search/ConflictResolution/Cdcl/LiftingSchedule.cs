using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>Which conflicts are lifted, and which of their general clauses the search goes on to watch.</summary>
internal sealed class LiftingSchedule
{
    /// <summary>The work that lifting may do before its share counts.</summary>
    private const long HeadStart = Budget.UnitsPerSecond / 20;

    private readonly Knowledge known;
    private readonly CdclSettings settings;
    private readonly GroundAtoms atoms;
    private readonly Joins joins;
    private readonly Budget budget;
    private readonly Lifter lifter;
    private readonly Queue<(GroundDerivation Clause, int Glue)> conflicts = [];
    private readonly bool isTree;
    private readonly long start;
    private bool hasLearned;
    private int seenFacts;

    public LiftingSchedule(Knowledge known, CdclSettings settings, bool isTree, GroundAtoms atoms, Joins joins, Budget budget, Statistics statistics)
    {
        (this.known, this.settings, this.isTree, this.atoms, this.joins, this.budget) = (known, settings, isTree, atoms, joins, budget);
        lifter = new Lifter(known.Terms, atoms, budget, statistics) { MostConditions = settings.MostConditions, IsTraced = isTree ? IsUnit : settings.Order == FactOrder.Chains ? IsLink : HasOneCondition };
        start = budget.Spent;
        if (settings.LiftShare > 0 && Array.Exists(known.Shape.Clauses, clause => clause.VariableCount > 0))
            atoms.Ground.OnLearned += clause => conflicts.Enqueue((clause, atoms.Ground.LastGlue));
        known.Lifted.Rewatch(clause => joins.Watch(clause, looksBack: false));
    }

    public Narrator? Narrator { get; init; }

    private static bool IsUnit(GeneralClause form) => form.Literals.Length == 1;

    private static bool HasOneCondition(GeneralClause form) => form.Literals.Length <= 2;

    private bool IsLink(GeneralClause form) =>
        form.Literals.Count(literal => !known.Shape.IsExtensional(known.Terms.Head(literal.Atom))) <= 2;

    public bool TryLift()
    {
        if (!conflicts.TryDequeue(out (GroundDerivation Clause, int Glue) conflict))
            return TryLiftFact();
        hasLearned = true;
        bool endsTerm = atoms.Meanings.IsGate(conflict.Clause.Literals[0]);
        if (endsTerm || conflict.Clause.Literals.Length <= settings.KeptLength)
        {
            Lift(conflict.Clause, conflict.Glue, int.MaxValue);
        }
        return true;
    }

    /// <summary>
    /// Learns the chain of propagations that led up to a fact's last step, as a conflict between the chain's first fact
    /// and the dual of its last. The lifted clause then takes any chain of that form in one step.
    /// </summary>
    public void LiftChainTo(GroundLiteral fact)
    {
        foreach (GroundDerivation before in settings.LiftShare == 0 ? [] : atoms.Ground.DerivationOf(fact)!.Antecedents.SkipLast(1))
        {
            if (lifter.Lift(before, long.MaxValue) is { Clause: LiftedClause { Chain.Length: > 1 } })
                Lift(before, glue: 1, int.MaxValue);
        }
    }

    /// <summary>A fact that is propagated from what was learned is a conflict too, with its dual for the decision.</summary>
    private bool TryLiftFact()
    {
        ReadOnlySpan<GroundLiteral> facts = atoms.Ground.Fixed;
        if (!hasLearned || seenFacts == facts.Length)
        {
            seenFacts = facts.Length;
            return false;
        }
        if (facts[seenFacts++] is { IsPositive: false } fact && !atoms.Meanings.IsGate(fact))
            Lift(atoms.Ground.DerivationOf(fact)!, glue: 1, mostLiterals: 1);
        return true;
    }

    private void Lift(GroundDerivation ground, int glue, int mostLiterals)
    {
        // A unit is worth all the conflicts behind it.
        long limit = HeadStart + ((budget.Spent - start) * (ground.Literals.Length == 1 ? 2 : 1) * settings.LiftShare / 100);
        if (lifter.Lift(ground, limit) is { Clause: LiftedClause clause } form && clause.Literals.Length <= mostLiterals && !known.Lifted.Has(clause) && known.Shape.Knows(clause))
        {
            Narrator?.Lift(form);
            Keep(clause, glue);
        }
    }

    private void Keep(LiftedClause clause, int glue)
    {
        budget.Charge(100 + (40 * clause.Literals.Length));
        (clause.Glue, clause.Made) = (glue, known.Shape.MadeBy(clause));
        clause.Join = new JoinPlan(known.Terms, known.Shape, clause, predicate => joins.RelationOf(predicate).All.Items.Count).Steps();
        if (clause.Join.Count(step => step.Pattern.IsVariable) > (isTree ? 0 : 1) || (isTree && !known.Shape.IsLocal(clause)))
            return;
        known.Lifted.Add(joins.Watch(clause, looksBack: !isTree));
        if (known.Lifted.IsFull)
        {
            known.Lifted.Reduce();
            joins.DropRetired();
        }
    }
}
