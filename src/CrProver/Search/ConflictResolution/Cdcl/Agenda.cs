using System.Collections;
using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>
/// The facts that have yet to wake their watchers, where a fact is a state and they are too many to take in order. It
/// is Lipovetzky and Geffner's best-first width search: first come the facts that have an argument, or else a pair of
/// them, that no earlier one as far from the goal had.
/// </summary>
internal sealed class Agenda(TrailSpace space)
{
    private const int HashBits = 26;

    private readonly TermBank terms = space.Terms;
    private readonly PriorityQueue<(GroundLiteral Fact, bool IsFirst), (int Width, int Rank, int Age)> waiting = new();

    // A bit for the hash of all that has been seen. A collision only changes the order.
    private readonly BitArray seen = new(1 << HashBits);
    private bool followsFirst;

    /// <summary>Hears of a fact that has an argument which no earlier one had in that place.</summary>
    public Action<GroundLiteral>? OnFirst { get; init; }

    /// <summary>False if the atom is no state, and so need not wait.</summary>
    public bool TryAdd(GroundLiteral fact, Term atom)
    {
        if (!space.Shape.Goals.TryGetValue(terms.Head(atom), out Term goal))
            return false;
        ReadOnlySpan<Term> state = terms.Arguments(atom);
        int distance = 0;
        for (int i = 0; i < state.Length; i++)
            distance += terms.Argument(goal, i) is { IsVariable: false } wanted && wanted != state[i] ? 1 : 0;
        ulong anywhere = Mix(0, 0, goal), here = Mix(anywhere, ~distance, goal);
        (bool isFirst, bool isNew) = (AddArguments(anywhere, state, from: 0), AddArguments(here, state, from: 0));
        bool hasNewPair = false;
        for (int i = 0; i < state.Length && OnFirst is null; i++)
            hasNewPair |= AddArguments(Mix(here, i, state[i]), state, from: i + 1);

        // What was just learned of the way to a first may lead straight on to the next.
        bool isUrgent = OnFirst is not null && (isFirst || followsFirst);
        waiting.Enqueue(
            (fact, isFirst),
            isUrgent ? (0, isFirst ? 0 : 1, -fact.Atom) : (isNew ? 1 : hasNewPair ? 2 : 3, distance, fact.Atom));
        return true;
    }

    public GroundLiteral? Take()
    {
        if (!waiting.TryDequeue(out (GroundLiteral Fact, bool IsFirst) next, out _))
            return null;
        if (followsFirst = next.IsFirst)
            OnFirst?.Invoke(next.Fact);
        return next.Fact;
    }

    private static ulong Mix(ulong hash, int place, Term argument)
    {
        hash = (hash + ((ulong)place << 32) + (uint)argument.Handle) * 0x9E3779B97F4A7C15;
        return (hash ^ (hash >> 29)) * 0xBF58476D1CE4E5B9;
    }

    private bool AddArguments(ulong context, ReadOnlySpan<Term> state, int from)
    {
        bool isNew = false;
        space.Budget.Charge((state.Length - from) / 4);
        for (int i = from; i < state.Length; i++)
        {
            int bit = (int)(Mix(context, i, state[i]) >> (64 - HashBits));
            (isNew, seen[bit]) = (isNew | !seen[bit], true);
        }
        return isNew;
    }
}
