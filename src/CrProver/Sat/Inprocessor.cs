using CrProver.Logic;

namespace CrProver.Sat;

/// <summary>
/// Eliminates atoms between turns of the search, with a share of its work, as Järvisalo, Heule and Biere describe. An
/// easy problem is solved before it starts. No clause may bring an eliminated atom back.
/// </summary>
/// <param name="interval">In conflicts. Each pause is longer than the one before by that much.</param>
internal sealed class Inprocessor(
    GroundTrail trail, ClauseArena clauses, GroundStore store, GroundReducer reducer, int interval)
{
    private const int SearchPerElimination = 4;

    /// <summary>For each cell of the arena: what the first round may take, and what any round needs.</summary>
    private const long FirstWork = 100, LeastWork = 10;

    private long workAtLastRound;
    private int rounds;

    public EliminatedAtoms Eliminated { get; } = new();

    public long DueAt { get; private set; } = interval;

    /// <summary>Needs everything propagated and no decision. New units are left for the caller to propagate.</summary>
    /// <param name="conflict">A new unit that contradicts another, if there is one.</param>
    /// <returns>The work.</returns>
    public long Run(int atoms, long workSoFar, Budget budget, out GroundClause conflict)
    {
        conflict = GroundClause.None;
        DueAt += interval * (++rounds + 1L);
        long cells = clauses.End.Place;
        long allowed = ((workSoFar - workAtLastRound) / SearchPerElimination) + (rounds == 1 ? FirstWork * cells : 0);
        if (allowed < LeastWork * cells)
            return 0;
        reducer.DeleteSatisfied();
        var eliminator = new Eliminator(trail, clauses, store, Eliminated, atoms);
        eliminator.Run(budget, allowed);
        DeleteLearnedOnEliminated();
        foreach (GroundClause unit in eliminator.Units)
        {
            GroundLiteral literal = clauses.Literals(unit)[0];
            if (trail.IsFalse(literal))
                conflict = unit;
            else if (!trail.IsTrue(literal))
                trail.Assign(literal, unit);
        }
        long work = eliminator.Work + (conflict.IsNone ? reducer.Sweep() : 0);
        workAtLastRound = workSoFar + work;
        return work;
    }

    private void DeleteLearnedOnEliminated()
    {
        for (GroundClause each = ClauseArena.First; each != clauses.End; each = clauses.After(each))
        {
            if (clauses[each] is { IsLearned: true, IsDeleted: false } && Eliminated.Touches(clauses.Literals(each)))
                store.Delete(each);
        }
    }
}
