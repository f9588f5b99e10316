using System.Diagnostics.CodeAnalysis;
using CrProver.Search.Clauses;

namespace CrProver.Search.ConflictResolution;

/// <summary>
/// Learns from long chains of propagations, which need no conflict to be worth remembering. With the chain's first
/// unit and the dual of its last decided, the chain is a conflict graph, and lifted it teaches a clause that takes the
/// whole way in one step, from anywhere like it. The search always goes on from the unit that has come farthest, so
/// each such clause can double the next.
/// </summary>
internal sealed class ChainLearner(Workspace space, LearnedClauses learned)
{
    private const int MaxChain = 500;

    // For a unit or a learned clause: how many propagations by other clauses it stands for. That can be 2 ^ N.
    private readonly Dictionary<Clause, double> spans = [];

    // The passive units of each sign, the farthest first, and of equals the newest.
    private readonly PriorityQueue<Clause, (double, int)>[] frontiers = [new(), new()];
    private int turns;

    /// <summary>Hears of each clause that joins the passive set.</summary>
    public void Offer(Clause clause)
    {
        if (!clause.IsUnit || Predecessor(clause) is not Clause predecessor)
            return;
        space.Budget.Charge(15);
        double span = spans[clause] = SpanOf(predecessor) + Math.Max(1, SpanOf(((Resolvent)clause).Nucleus));
        frontiers[clause.Literals[0].IsPositive ? 0 : 1].Enqueue(clause, (-span, -spans.Count));
    }

    /// <summary>The farthest unit of each sign in turn, once its chain is learned. It passes every third turn.</summary>
    public bool TryTake([NotNullWhen(true)] out Clause? unit)
    {
        int sign = turns++ % 3;
        while (sign < frontiers.Length && frontiers[sign].TryDequeue(out unit, out _))
        {
            if (unit.State != ClauseState.Passive)
                continue;
            LearnChainTo(unit);
            return true;
        }
        unit = null;
        return false;
    }

    private double SpanOf(Clause clause) => spans.GetValueOrDefault(clause);

    /// <summary>Of the units that propagated this one, the one that has come farthest.</summary>
    private Clause? Predecessor(Clause unit) => unit is Resolvent { Nucleus.IsUnit: false } propagated
        ? propagated.Parents.Where(parent => parent.IsUnit).MaxBy(SpanOf)
        : null;

    private void LearnChainTo(Clause last)
    {
        HashSet<Clause> chain = [];
        Clause first = last;
        for (; chain.Count < MaxChain && Predecessor(first) is Clause before; first = before)
            chain.Add(first);
        var analysis = new ConflictAnalysis(space, last, unit =>
            chain.Contains(unit) ? Part.Propagation
            : unit == first || !unit.Assumptions.IsEmpty ? Part.Decision
            : Part.Premise);
        if (Learned.From(space, analysis.Graph(), lifts: true) is { VariableCount: > 0 } shortcut)
        {
            spans[shortcut] = SpanOf(last) - SpanOf(first);
            learned.TryAdd(shortcut);
        }
    }
}
