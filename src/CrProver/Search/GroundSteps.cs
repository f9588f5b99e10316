using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Sat;

namespace CrProver.Search;

/// <summary>The proof of a search whose whole trail is ground.</summary>
internal static class GroundSteps
{
    /// <param name="given">The step of a clause that the ground engine did not derive itself.</param>
    public static ClauseStep Of(
        GroundDerivation root, Func<GroundLiteral, Literal> meaning, Func<GroundDerivation, ClauseStep> given)
    {
        Dictionary<GroundDerivation, ClauseStep> steps = [];
        foreach (GroundDerivation derivation in Dag.ParentsFirst(root, each => each.Antecedents))
        {
            steps[derivation] = derivation.Antecedents.Length == 0
                ? given(derivation)
                : new ClauseStep(Rule.GroundLearning, [.. derivation.Literals.Select(meaning)],
                    [.. derivation.Antecedents.Select(each => new Premise(steps[each], []))]);
        }
        return steps[root];
    }
}
