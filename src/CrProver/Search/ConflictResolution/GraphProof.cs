using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Search.Clauses;

namespace CrProver.Search.ConflictResolution;

/// <summary>Gives the nodes of a conflict graph their bindings, for <see cref="LearningSteps"/> to spell out.</summary>
internal static class GraphProof
{
    /// <param name="decisions">In the order that numbers the variables of the learned clause.</param>
    /// <param name="decided">The decisions of the graph. Any others that are open come with its clauses.</param>
    public static ClauseStep Conflict(
        ProofBuilder proof, ConflictGraph graph, ConflictGraph.Node[] decisions, bool lifts,
        out HashSet<ClauseStep> decided)
    {
        var literals = new Literal[decisions.Length];
        Premise[] chain;
        using (var replay = new Replay(proof.Space, graph, lifts))
        {
            foreach (ConflictGraph.Node node in decisions)
                literals[node.Number] = replay.LiteralOf(node);
            chain = Array.ConvertAll(graph.Propagations, node =>
                new Premise(proof.StepOf(node.Reason.Clause), replay.BindingsOfReason(node)));
        }
        Premise[] units =
            Array.ConvertAll(graph.Decisions, node => Decide(proof, lifts ? null : node.Unit, literals[node.Number]));
        decided = [.. units.Select(unit => unit.Step)];
        return LearningSteps.ConflictOf(proof.Space.Terms, units, chain);
    }

    /// <summary>Decides the unit that the search assumed, or else the instance itself.</summary>
    private static Premise Decide(ProofBuilder proof, Clause? unit, Literal instance)
    {
        Draft decided = proof.Space.Normalize(unit?.Literals[0] ?? instance);
        var matcher = new Matcher(proof.Space.Terms);
        matcher.Match(decided.Literals[0].Atom, instance.Atom);
        return new Premise(proof.Decide(decided.Literals[0]), [.. matcher.Bindings[..decided.VariableCount]]);
    }
}
