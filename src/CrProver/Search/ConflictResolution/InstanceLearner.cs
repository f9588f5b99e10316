using CrProver.Search.Clauses;

namespace CrProver.Search.ConflictResolution;

/// <summary>
/// First-order learning beside the ground engine. That engine learns from each conflict that its assumptions do not all
/// hold, which is enough to block them. The clauses learned here need block nothing: they speak of the instances of a
/// decision with variables.
/// </summary>
internal sealed class InstanceLearner(Workspace space, LearnedClauses learned)
{
    /// <summary>The instances of a decision with variables are worth a clause of at most this length.</summary>
    private const int MaxInstances = 6;

    // The trail still falsifies what this teaches, so it waits for the backjump.
    private Clause? firstConflict;

    public void Hear(Clause conflict) => firstConflict ??= conflict;

    public void AfterBackjump()
    {
        if (firstConflict is null)
            return;
        var analysis = new ConflictAnalysis(
            space, firstConflict, unit => unit.Assumptions.IsEmpty ? Part.Premise : Part.Propagation);
        firstConflict = null;
        if (analysis.Hypotheses.Count <= MaxInstances
            && analysis.Hypotheses.Exists(decision => decision.Unit.VariableCount > 0))
        {
            learned.TryAdd(Learned.From(space, analysis.Graph(), lifts: false));
        }
    }
}
