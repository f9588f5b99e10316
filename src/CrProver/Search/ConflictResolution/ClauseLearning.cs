using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Search.Clauses;

namespace CrProver.Search.ConflictResolution;

// [l1]  ...  [ln]
//    :      :
//     false
// ---------------------------------------  where the sij are composed along the paths from li to the conflict
// ~l1 s11 | ... | ~l1 s1m | ... | ~ln snm

/// <summary>
/// What a conflict teaches: that the instances of the decisions above it do not all hold. When <c>p(X)</c> fails, that
/// is not <c>~p(X)</c>, but perhaps <c>~p(a) | ~p(b)</c>.
/// </summary>
internal sealed class Learned : Clause
{
    private readonly ConflictGraph graph;
    private readonly ConflictGraph.Node[] decisions;

    private Learned(Draft draft, ConflictGraph graph, ConflictGraph.Node[] decisions, bool isLifted)
        : base(draft)
    {
        (this.graph, this.decisions, IsLifted, Tenure) = (graph, decisions, isLifted, Tenure.Used);
        foreach (ConflictGraph.Node node in graph.Propagations)
        {
            Age = Math.Max(Age, node.Reason.Clause.Age);
            RelyOn(node.Reason.Clause);
        }
        foreach (ConflictGraph.Node decision in decisions)
            Distance = Math.Min(Distance, decision.Unit?.Distance ?? Distance);
    }

    /// <summary>Whether its decisions are the most general ones that lead to the same conflict.</summary>
    public bool IsLifted { get; }

    /// <summary>The clause of the graph's own instances, literal for literal.</summary>
    public Literal[] Instance => Array.ConvertAll(decisions, decision => decision.Literal.Dual);

    public override IEnumerable<Clause> Parents => graph.Propagations.Select(node => node.Reason.Clause);

    public override bool IsUrgent => true;

    /// <summary>Null if the graph has no decision, or would only teach the clause that it finds false.</summary>
    public static Learned? From(Workspace space, ConflictGraph? graph, bool lifts)
    {
        if (graph is null or { Decisions: [] }
            || (graph.Propagations is [var conflict] && conflict.Refuters.Length == graph.Decisions.Length))
        {
            return null;
        }

        // With the largest literal first, clauses about the same terms number their variables alike.
        ConflictGraph.Node[] decisions = [.. graph.Decisions];
        Array.Sort(Array.ConvertAll(decisions, each => LargestFirst(space.Terms, each.Literal)), decisions);
        using var replay = new Replay(space, graph, lifts);
        var draft = Draft.Of(space.Terms, Array.ConvertAll(decisions, decision => replay.LiteralOf(decision).Dual));
        space.Budget.Charge(60 + draft.Size);
        space.Statistics.GeneralLearned += draft.VariableCount > 0 ? 1 : 0;
        return new Learned(draft, graph, decisions, lifts);
    }

    public override ClauseStep Explain(ProofBuilder proof)
    {
        ClauseStep conflict = GraphProof.Conflict(proof, graph, decisions, IsLifted, out var discharged);
        return new ClauseStep(Rule.ClauseLearning, Literals, new Premise(conflict, []))
        {
            Open = Array.FindAll(conflict.Open, open => !discharged.Contains(open.Decision)),
        };
    }

    private static long LargestFirst(TermBank terms, Literal literal) =>
        ((long)-terms.Size(literal.Atom) << 32) + literal.Code;
}
