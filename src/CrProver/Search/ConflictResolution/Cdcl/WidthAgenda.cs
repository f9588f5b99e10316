using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>
/// Lipovetzky and Geffner's best-first width search. Among the states that miss the goal in equally many places, the
/// novel ones come first, and then those that have a novel pair of arguments.
/// </summary>
internal sealed class WidthAgenda(TrailSpace space) : Agenda(space)
{
    protected override (int, int, int) PriorityOf(GroundLiteral fact, Term state, Term goal)
    {
        int distance = 0;
        for (int place = 0; place < Terms.Arity(state); place++)
            distance += Misses(state, goal, place) ? 1 : 0;
        ulong context = Mix(0, distance, goal);
        bool hasNovelPair = false;
        for (int place = 0; place < Terms.Arity(state); place++)
            hasNovelPair |= IsNovel(Mix(context, place, Terms.Argument(state, place)), state, from: place + 1);
        return (IsNovel(context, state) ? 1 : hasNovelPair ? 2 : 3, distance, fact.Atom);
    }
}
