using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Search.Clauses;

namespace CrProver.Search.ConflictResolution;

/// <summary>
/// The derivation that a conflict graph is isomorphic to (section 4.1 of the paper): a decision or a unit propagation
/// for each node, and a conflict.
/// </summary>
internal sealed class GraphProof
{
    /// <summary>
    /// Each step repeats its open decisions, so a graph's steps grow with the product of its decisions and its
    /// propagations. Beyond this product, the whole graph is one step.
    /// </summary>
    private const int MaxSpeltOut = 48;

    private readonly ProofBuilder proof;
    private readonly ConflictGraph graph;

    // By a node's number: its literal, the use of its decision or reason, and the use of the step that concludes it.
    private readonly Literal[] literals;
    private readonly Premise[] sources, units;

    /// <param name="decisions">In the order that numbers the variables of the learned clause.</param>
    public GraphProof(ProofBuilder proof, ConflictGraph graph, ConflictGraph.Node[] decisions, bool lifts)
    {
        (this.proof, this.graph) = (proof, graph);
        literals = new Literal[graph.Decisions.Length + graph.Propagations.Length];
        (sources, units) = (new Premise[literals.Length], new Premise[literals.Length]);
        using (var replay = new Replay(proof.Space, graph, lifts))
        {
            foreach (ConflictGraph.Node node in decisions.Concat(graph.Propagations[..^1]))
                literals[node.Number] = replay.LiteralOf(node);
            foreach (ConflictGraph.Node node in graph.Propagations)
                sources[node.Number] = new Premise(proof.StepOf(node.Reason.Clause), replay.BindingsOfReason(node));
        }
        foreach (ConflictGraph.Node node in decisions)
            units[node.Number] = sources[node.Number] = Decide(lifts ? null : node.Unit, literals[node.Number]);
    }

    /// <param name="decided">The decisions of the graph. Any others that are open come with its clauses.</param>
    public ClauseStep Conflict(out HashSet<ClauseStep> decided)
    {
        decided = [.. graph.Decisions.Select(decision => sources[decision.Number].Step)];
        if (graph.Decisions.Length * graph.Propagations.Length > MaxSpeltOut)
            return Infer(Rule.ConflictGraph, [], sources);
        foreach (ConflictGraph.Node node in graph.Propagations[..^1])
            units[node.Number] = Propagate(node, literals[node.Number], except: null);

        // The false clause propagates the dual of its latest refuter.
        ConflictGraph.Node conflict = graph.Propagations[^1];
        ConflictGraph.Node latest = conflict.Refuters.MaxBy(refuter => refuter?.Number ?? -1)!;
        bool isUsedTwice = conflict.Refuters.Count(refuter => refuter == latest) > 1;
        Premise dual = Propagate(conflict, literals[latest.Number].Dual, except: isUsedTwice ? null : latest);
        return Infer(Rule.Conflict, [], [units[latest.Number], dual]);
    }

    /// <summary>Decides the unit that the search assumed, or else the instance itself.</summary>
    private Premise Decide(Clause? unit, Literal instance)
    {
        Draft decided = proof.Space.Normalize(unit?.Literals[0] ?? instance);
        var matcher = new Matcher(proof.Space.Terms);
        matcher.Match(decided.Literals[0].Atom, instance.Atom);
        return new Premise(proof.Decide(decided.Literals[0]), [.. matcher.Bindings[..decided.VariableCount]]);
    }

    private Premise Propagate(ConflictGraph.Node node, Literal literal, ConflictGraph.Node? except)
    {
        if (node.Reason.Clause.IsUnit)
            return sources[node.Number];
        IEnumerable<Premise> refuters = node.Refuters.OfType<ConflictGraph.Node>().Distinct()
            .Where(refuter => refuter != except).Select(refuter => units[refuter.Number]);
        Premise[] premises = [.. refuters, sources[node.Number]];
        Rule rule = premises.Length > 1 ? Rule.UnitPropagation : Rule.Instantiation;
        return new Premise(Infer(rule, [literal], premises), []);
    }

    private ClauseStep Infer(Rule rule, Literal[] conclusion, Premise[] premises)
    {
        IEnumerable<OpenDecision> open =
            from premise in premises
            from each in premise.Step.Open
            select each with { Instance = proof.Space.Terms.Instantiate(each.Instance, premise.Bindings) };
        return new ClauseStep(rule, conclusion, premises) { Open = [.. open.Distinct()] };
    }
}
