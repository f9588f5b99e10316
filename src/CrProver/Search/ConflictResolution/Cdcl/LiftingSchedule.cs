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

    public LiftingSchedule(Knowledge known, CdclSettings settings, bool isTree, GroundAtoms atoms, Joins joins, Budget budget, Statistics statistics)
    {
        (this.known, this.settings, this.isTree, this.atoms, this.joins, this.budget) = (known, settings, isTree, atoms, joins, budget);
        lifter = new Lifter(known.Terms, atoms, budget, statistics) { MostConditions = settings.MostConditions, TracesFacts = !isTree };
        start = budget.Spent;
        if (settings.LiftShare > 0 && Array.Exists(known.Shape.Clauses, clause => clause.VariableCount > 0))
            atoms.Ground.OnLearned += clause => conflicts.Enqueue((clause, atoms.Ground.LastGlue));
        known.Lifted.Rewatch(clause => joins.Watch(clause, looksBack: false));
    }

    public Narrator? Narrator { get; init; }

    public bool TryLift()
    {
        if (!conflicts.TryDequeue(out (GroundDerivation Clause, int Glue) conflict))
            return false;
        bool endsTerm = atoms.Meanings.IsGate(conflict.Clause.Literals[0]);
        if (endsTerm || conflict.Clause.Literals.Length <= settings.KeptLength)
        {
            long limit = HeadStart + ((budget.Spent - start) * settings.LiftShare / 100);
            if (lifter.Lift(conflict.Clause, limit) is { Clause: LiftedClause clause } form && !known.Lifted.Has(clause))
            {
                Narrator?.Lift(form);
                Keep(clause, conflict.Glue);
            }
        }
        return true;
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
