using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>
/// For puzzles in which each place takes twice the steps of the last to change, as in a counter or the towers of Hanoi.
/// The chain that leads to each novel state is lifted, as one of Korf's macro-operators. What that clause does for the
/// next state is tried first, and the places that were hardest to change are the first to be put right.
/// </summary>
internal sealed class ChainAgenda(TrailSpace space, LiftingSchedule lifting) : Agenda(space)
{
    // By a goal, for each place: how many novel arguments there had been when it had its second.
    private readonly Dictionary<Term, int[]> hardness = [];
    private readonly HashSet<GroundLiteral> novel = [], novelAtDistance = [];
    private int novelties;
    private bool followsNovel;

    public override GroundLiteral? Take()
    {
        if (base.Take() is not { } fact)
            return null;
        followsNovel = novelAtDistance.Remove(fact);
        if (novel.Remove(fact))
            lifting.LiftChainTo(fact);
        return fact;
    }

    protected override (int, int, int) PriorityOf(GroundLiteral fact, Term state, Term goal)
    {
        bool isStart = !hardness.ContainsKey(goal);
        if (isStart)
            hardness[goal] = [.. Enumerable.Repeat(int.MaxValue, Terms.Arity(goal))];
        int[] places = hardness[goal];
        int distance = 0;
        for (int place = 0; place < places.Length; place++)
        {
            if (IsNovel(Mix(0, -1, goal), place, Terms.Argument(state, place)) && !isStart)
            {
                novel.Add(fact);
                places[place] = Math.Min(places[place], ++novelties);
            }
            distance = Misses(state, goal, place) ? Math.Max(distance, places[place]) : distance;
        }
        if (IsNovel(Mix(0, distance, goal), state))
            novelAtDistance.Add(fact);
        return novel.Contains(fact) ? (0, 0, -fact.Atom)
            : followsNovel || novelAtDistance.Contains(fact) ? (1, distance, -fact.Atom)
            : (2, distance, fact.Atom);
    }
}
