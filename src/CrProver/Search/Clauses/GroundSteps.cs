using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Sat;

namespace CrProver.Search.Clauses;

/// <summary>The proof of a search whose whole trail is ground.</summary>
/// <param name="given">The step of a clause that the ground engine did not derive itself.</param>
internal sealed class GroundSteps(Func<GroundLiteral, Literal> meaning, Func<GroundDerivation, ClauseStep> given)
{
    private readonly Dictionary<GroundDerivation, ClauseStep> steps = [];

    public static ClauseStep Of(
        GroundDerivation root, Func<GroundLiteral, Literal> meaning, Func<GroundDerivation, ClauseStep> given) =>
        new GroundSteps(meaning, given).Last(Dag.ParentsFirst(root, each => each.Antecedents));

    /// <summary>Null if it needs more new steps than there is room for.</summary>
    public ClauseStep? Of(GroundDerivation root, ref int room) => steps.GetValueOrDefault(root)
        ?? (Dag.Within(ref room, root, each => each.Antecedents.Where(one => !steps.ContainsKey(one))) is { } missing
            ? Last(missing)
            : null);

    private ClauseStep Last(List<GroundDerivation> parentsFirst)
    {
        foreach (GroundDerivation derivation in parentsFirst)
        {
            steps[derivation] = derivation.Antecedents.Length == 0
                ? given(derivation)
                : new ClauseStep(Rule.GroundLearning, [.. derivation.Literals.Select(meaning)],
                    [.. derivation.Antecedents.Select(each => new Premise(steps[each], []))]);
        }
        return steps[parentsFirst[^1]];
    }
}
