using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Sat;
using CrProver.Search.Clauses;

namespace CrProver.Search.ConflictResolution;

/// <summary>
/// The trail of <c>--strategy paper</c>: decisions on literals, with or without variables, and nothing else. Each
/// conflict is cut at its first unique implication point, the clause is learned, and the last decision is taken back.
/// If that clause is lifted, no ground clause is learned beside it, which is how SCL works.
/// </summary>
internal sealed class PaperTrail(
    Workspace space, Dependencies dependencies, Inbox inbox, Decider decider, LearnedClauses learned,
    TrailSettings settings) : ITrail
{
    /// <summary>In conflicts. A restart lets the literals that have grown active be decided first.</summary>
    private const int RestartPeriod = 100;

    /// <summary>The activations that come before the next decision, after a conflict that taught nothing.</summary>
    private const int CatchUp = 10;

    private const long BytesPerDecision = 100;

    // A decision's tag is its number, so the greatest among a clause's assumptions is the latest.
    private readonly Dictionary<GroundLiteral, Literal> open = [];
    private readonly List<Clause> conflicts = [];
    private int decisions, activations, sinceRestart;

    public bool IsRefuted => false;

    public IInference? Refutation => null;

    public bool MustBackjump => conflicts.Count > 0;

    public bool IsDecisionDue => CanDecide && activations >= settings.Decisions.Interval;

    public bool CanDecide => decider.HasWork;

    public long Bytes => (BytesPerDecision * decisions) + decider.Bytes;

    /// <summary>What the clauses need that the paper's rules lack, as a sentence. Null if nothing.</summary>
    public static string? ShortcomingFor(ClauseForm form) =>
        form.Signature.Numbers is not null ? "paper has no rule for arithmetic, which the problem uses"
        : form.Signature.HasStructures ? "paper has no rule for datatypes or arrays, which the problem uses"
        : new SymbolCensus(form.Signature, form.Terms, form.Clauses).HasEquations
            ? "paper has no rule for equality, and the problem has equations"
        : null;

    /// <summary>What is left of a clause with several literals open is no conclusion of the paper's rules.</summary>
    public bool TryTakeOver(Clause clause, bool isEarly)
    {
        if (isEarly || clause is not Resolvent { IsUnit: false })
            return false;
        decider.Require(clause);
        clause.Retire();
        return true;
    }

    public void NoticeActive(Clause clause)
    {
        activations++;
        if (clause.IsUnit)
            return;
        if (Array.TrueForAll(clause.Literals, literal => literal.IsPositive))
            decider.Require(clause);
        if (clause is Learned)
            decider.Prefer(clause);
    }

    public void Decide()
    {
        activations = 0;
        if (decider.Choose(new GroundLiteral(decisions)) is Decision decision)
            Assume(decision);
    }

    public void Decide(Literal literal, Clause source) =>
        Assume(Decision.Of(space, literal, new GroundLiteral(decisions), source));

    public void Learn(Clause conflict) => conflicts.Add(conflict);

    public void Backjump()
    {
        foreach (Clause conflict in conflicts)
        {
            if (dependencies.Holds(conflict.Assumptions))
                Retract(Analyze(conflict));
            else
                space.Tracer?.Skip(conflict, "one of its decisions is already taken back");
        }
        conflicts.Clear();
        if (++sinceRestart == RestartPeriod)
        {
            sinceRestart = 0;
            space.Statistics.Restarts++;
            Array.ForEach([.. open.Keys], Retract);
        }
        space.Budget.Charge(4L * dependencies.Revive());
        decider.Reconsider();
    }

    private void Assume(Decision decision)
    {
        var tag = new GroundLiteral(decisions++);
        open[tag] = decision.Literals[0];
        dependencies.Assume(tag);
        inbox.Return(decision);
        if (decision.VariableCount == 0)
            space.Statistics.GroundDecisions++;
        else
            space.Statistics.GeneralDecisions++;
    }

    private void Retract(GroundLiteral tag)
    {
        open.Remove(tag, out Literal decided);
        space.Tracer?.Backjump([decided]);
        dependencies.Retract(tag);
    }

    /// <returns>The decision to take back.</returns>
    private GroundLiteral Analyze(Clause conflict)
    {
        GroundLiteral last = conflict.Assumptions.Literals[^1];
        Clause point = FirstImplicationPoint(conflict, last);
        var analysis = new ConflictAnalysis(space, conflict, unit =>
            unit.Assumptions.IsEmpty ? Part.Premise
            : unit != point && unit.Assumptions.Contains(last) ? Part.Propagation
            : Part.Decision);
        ConflictGraph? graph = analysis.Graph();
        Learned? lesson = Learned.From(space, graph, lifts: settings.Learning.Kind == Learning.Lifted);
        space.Statistics.GroundLearned += lesson is { VariableCount: 0 } ? 1 : 0;
        decider.Bump(analysis.Hypotheses.Select(decided => decided.Unit.Literals[0]));

        // A clause that is already known would have stopped the decision, so propagation has to catch up.
        if (lesson is null)
            activations = -CatchUp;

        bool isKept = learned.TryAdd(lesson);
        if (!isKept)
            space.Tracer?.Skip(conflict, WhyNothingIsLearned(graph, lesson));

        // The instances that are learned need not stop a decision with variables from being made again.
        if ((lesson is not null && !isKept) || point.VariableCount > 0)
            decider.Forbid(open[last]);
        return last;
    }

    private static string WhyNothingIsLearned(ConflictGraph? graph, Learned? lesson) =>
        lesson is not null ? "its clause has variables, and only ground clauses are learned"
        : graph is null ? "the instances of its decisions give no conflict graph"
        : graph.Decisions is [] ? "its graph needs no decision"
        : "it would teach only an instance of a known clause";

    /// <summary>
    /// The ground unit nearest to the conflict that every path from the last decision goes through, or that decision.
    /// </summary>
    private Clause FirstImplicationPoint(Clause conflict, GroundLiteral last)
    {
        HashSet<Clause> seen = [];
        PriorityQueue<Clause, int> youngestFirst = new();
        for (Clause unit = conflict; ;)
        {
            foreach (Clause parent in unit.Parents)
            {
                if (parent.Assumptions.Contains(last) && seen.Add(parent))
                    youngestFirst.Enqueue(parent, -parent.Age);
            }
            space.Budget.Charge(20);
            unit = youngestFirst.Dequeue();
            if (unit is Decision || (youngestFirst.Count == 0 && unit.VariableCount == 0 && seen.Count > 1))
                return unit;
        }
    }
}
