using System.Collections;
using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>
/// The facts that have yet to wake their watchers, where a fact is a state of a puzzle and they are too many to take in
/// order. A state is <i>novel</i> if it has an argument that no earlier one had in that place.
/// </summary>
internal abstract class Agenda(TrailSpace space)
{
    private const int HashBits = 26;

    private readonly PriorityQueue<GroundLiteral, (int, int, int)> waiting = new();

    // A bit for the hash of all that has been seen. A collision only changes the order.
    private readonly BitArray seen = new(1 << HashBits);

    protected TermBank Terms { get; } = space.Terms;

    /// <summary>False if the atom is no state, and so need not wait.</summary>
    public bool TryAdd(GroundLiteral fact)
    {
        Term state = space.Atoms.Meanings[fact].Atom;
        if (!space.Shape.Goals.TryGetValue(Terms.Head(state), out Term goal))
            return false;
        waiting.Enqueue(fact, PriorityOf(fact, state, goal));
        return true;
    }

    public virtual GroundLiteral? Take() => waiting.TryDequeue(out GroundLiteral fact, out _) ? fact : null;

    protected static ulong Mix(ulong hash, int number, Term term)
    {
        hash = (hash + ((ulong)number << 32) + (uint)term.Handle) * 0x9E3779B97F4A7C15;
        return (hash ^ (hash >> 29)) * 0xBF58476D1CE4E5B9;
    }

    /// <summary>The least comes first.</summary>
    protected abstract (int, int, int) PriorityOf(GroundLiteral fact, Term state, Term goal);

    protected bool Misses(Term state, Term goal, int place) =>
        Terms.Argument(goal, place) is { IsVariable: false } wanted && wanted != Terms.Argument(state, place);

    /// <summary>
    /// Whether the state is novel from that place on, among those with the same context. It is then seen.
    /// </summary>
    protected bool IsNovel(ulong context, Term state, int from = 0)
    {
        ReadOnlySpan<Term> arguments = Terms.Arguments(state);
        bool isNovel = false;
        space.Budget.Charge((arguments.Length - from) / 4);
        for (int place = from; place < arguments.Length; place++)
            isNovel |= IsNovel(context, place, arguments[place]);
        return isNovel;
    }

    protected bool IsNovel(ulong context, int place, Term argument)
    {
        int bit = (int)(Mix(context, place, argument) >> (64 - HashBits));
        (bool wasSeen, seen[bit]) = (seen[bit], true);
        return !wasSeen;
    }
}
