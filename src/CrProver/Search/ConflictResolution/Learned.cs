using CrProver.Proofs;
using CrProver.Search.Clauses;

namespace CrProver.Search.ConflictResolution;

/// <summary>A first-order clause that a conflict teaches.</summary>
internal sealed class Learned : Clause
{
    private readonly Clause conflict;
    private readonly bool lifts;

    private Learned(Draft draft, Clause conflict, bool lifts, IEnumerable<Clause> used)
        : base(draft)
    {
        (this.conflict, this.lifts, Distance) = (conflict, lifts, conflict.Distance);
        foreach (Clause clause in used)
            DescendFrom(clause);
    }

    /// <summary>The whole graph, which holds every clause that the analysis asks for.</summary>
    public override IEnumerable<Clause> Parents => [conflict];

    /// <summary>Null if the conflict teaches nothing beyond what the ground engine learns from it.</summary>
    public static Learned? From(Workspace space, Clause conflict, bool lifts)
    {
        // Only a proof needs to know how the clauses outside the graph were derived.
        Dictionary<ClauseStep, Clause> standIns = [];
        var analysis = new ConflictAnalysis(space, lifts, clause =>
        {
            var standIn = new ClauseStep(Rule.Input, clause.Literals);
            standIns[standIn] = clause;
            return standIn;
        });
        if (analysis.Learn(conflict) is not ClauseStep step || !analysis.HasGeneralDecision)
            return null;
        IEnumerable<Clause> used = Dag.ParentsFirst(step, each => each.Premises.Select(premise => premise.Step))
            .Where(standIns.ContainsKey).Select(standIn => standIns[standIn]);
        return new Learned(Draft.Of(space.Terms, step.Literals), conflict, lifts, used);
    }

    public override ClauseStep Explain(ProofBuilder proof) =>
        new ConflictAnalysis(proof.Space, lifts, proof.StepOf).Learn(conflict)!;
}
