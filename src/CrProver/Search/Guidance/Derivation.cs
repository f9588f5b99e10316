using CrProver.Search.Clauses;
using CrProver.Search.Saturation;
using CrProver.Search.Simplification;
using CrProver.Search.Splitting;
using static CrProver.Search.Guidance.Features;

namespace CrProver.Search.Guidance;

/// <summary>The features that tell how a clause came about.</summary>
internal static class Derivation
{
    public static void Describe(Clause clause, FeatureVector vector)
    {
        Lineage lineage = clause.Lineage;
        float leaves = Math.Max(1, lineage.Leaves);
        vector.SetAll(
            Ancestors,
            Log(clause.Age) / 2,
            Log(clause.Assumptions.Literals.Length),
            Log(leaves) / 4,
            2 * lineage.GoalLeaves / leaves,
            Log(lineage.Distances / leaves),
            Log(lineage.ParentSize) / 3,
            Log(lineage.ParentLength) / 2,
            Log(lineage.Siblings) / 6,
            clause.Size < lineage.ParentSize ? 1 : 0);
        vector.SetAll(
            Parents,
            Log(lineage.LeastSize) / 3,
            Log(lineage.LeastLength) / 2,
            Log(lineage.LeastAge) / 2,
            Log(lineage.LeastTurn) / 6,
            Log(lineage.GoalParents),
            Log(lineage.GroundParents),
            Log(lineage.Simplifiers),
            clause.Size <= lineage.LeastSize ? 1 : 0,
            clause.Literals.Length < lineage.ParentLength ? 1 : 0,
            clause.Literals.Length > lineage.ParentLength ? 1 : 0);
        vector.Set(Ages + Math.Min(clause.Age, 5));
        vector.Set(Distances + Math.Min((int)clause.Distance, 5));
        vector.Set(Rules + RuleOf(clause));
    }

    private static int RuleOf(Clause clause) => clause switch
    {
        Superposed => 0,
        Demodulated => 1,
        Resolvent resolvent => resolvent.Age > resolvent.Nucleus.Age ? 2 : 3,
        Given => 4,
        Assumed => 5,
        _ => 6,
    };
}
