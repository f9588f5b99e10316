using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>
/// The facts that have yet to wake their watchers, where a fact is a state and they are too many to take in order. It
/// is Lipovetzky and Geffner's best-first width search: first come the facts that have an argument, or else a pair of
/// them, that no earlier one as far from the goal had.
/// </summary>
internal sealed class Agenda
{
    /// <summary>A predicate with fewer arguments has few enough atoms.</summary>
    private const int LeastArity = 4;

    private readonly TermBank terms;
    private readonly Budget budget;
    private readonly Dictionary<Symbol, Term> goals = [];
    private readonly PriorityQueue<(GroundLiteral Fact, bool IsFirst), (int Width, int Distance, int Age)> waiting = new();

    // Hashes of what has been seen. A collision only changes the order.
    private readonly HashSet<ulong> seen = [];
    private bool followsFirst;

    public Agenda(TermBank terms, Shape shape, Budget budget)
    {
        (this.terms, this.budget) = (terms, budget);
        foreach (ProblemClause clause in shape.Clauses)
        {
            if (clause.Literals is [{ IsPositive: false } goal] && !shape.IsExtensional(terms.Head(goal.Atom)))
                goals.TryAdd(terms.Head(goal.Atom), goal.Atom);
        }
    }

    /// <summary>Hears of a fact that has an argument which no earlier one had in that place.</summary>
    public Action<GroundLiteral>? OnFirst { get; init; }

    /// <summary>False if the atom is no state, and so need not wait.</summary>
    public bool TryAdd(GroundLiteral fact, Term atom)
    {
        if (terms.Arity(atom) < LeastArity || !goals.TryGetValue(terms.Head(atom), out Term goal))
            return false;
        ReadOnlySpan<Term> state = terms.Arguments(atom);
        int distance = 0;
        for (int i = 0; i < state.Length; i++)
            distance += terms.Argument(goal, i) is { IsVariable: false } wanted && wanted != state[i] ? 1 : 0;
        ulong anywhere = (ulong)terms.Head(atom).Id << 16, here = anywhere + 1 + (ulong)distance;
        bool isFirst = AddArguments(anywhere, state, from: 0), isNew = AddArguments(here, state, from: 0), hasNewPair = false;
        for (int i = 0; i < state.Length && OnFirst is null; i++)
            hasNewPair |= AddArguments(Mix(here, i, state[i]), state, from: i + 1);

        // What was just learned of the way to a first may lead straight on to the next.
        int width = OnFirst is not null && (isFirst || followsFirst) ? 0 : isNew ? 1 : hasNewPair ? 2 : 3;
        waiting.Enqueue((fact, isFirst), (width, width == 0 ? (isFirst ? 0 : 1) : distance, width == 0 ? -fact.Atom : fact.Atom));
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
        int before = seen.Count;
        budget.Charge(state.Length - from);
        for (int i = from; i < state.Length; i++)
            seen.Add(Mix(context, i, state[i]));
        return seen.Count > before;
    }
}
