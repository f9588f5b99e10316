using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Portfolio.Layers;

/// <summary>
/// Frees ground learned clauses of a goal. A SAT solver drops the literals that are false for good, so nearly all that
/// it learns rests on the goal's facts. Their duals go back into the clause, as if the facts had been decided:
/// <code>
///   u   C1  ...  Cn            C1  ...  Cn
///   ---------------  becomes   -----------
///          D                     D | ~u
/// </code>
/// </summary>
/// <param name="isShared">Whether a step's derivation does without the goal's clauses and symbols.</param>
internal sealed class Conditions(Predicate<ClauseStep> isShared)
{
    private const int MostConditions = 8;

    private readonly Dictionary<ClauseStep, ClauseStep?> freed = [];

    /// <summary>Null if it needs more of the goal than a few facts in shared symbols.</summary>
    public ClauseStep? Free(ClauseStep root)
    {
        IEnumerable<ClauseStep> Missing(ClauseStep step) => step.Rule != Rule.GroundLearning || isShared(step)
            ? []
            : step.Premises.Select(premise => premise.Step).Where(parent => !freed.ContainsKey(parent));
        foreach (ClauseStep step in freed.ContainsKey(root) ? [] : Dag.ParentsFirst(root, Missing))
            freed[step] = isShared(step) ? step : step.Rule == Rule.GroundLearning ? Redo(step) : null;
        return freed[root];
    }

    private ClauseStep? Redo(ClauseStep step)
    {
        List<Premise> chain = [];
        List<Literal> literals = [.. step.Literals];
        foreach (Premise premise in step.Premises)
        {
            if (premise.Bindings.Length > 0)
                return null;
            if (freed[premise.Step] is { } shared)
            {
                chain.Add(premise with { Step = shared });
                literals.AddRange(shared.Literals.Except(premise.Step.Literals));
            }
            else if (premise.Step.Literals is [Literal fact])
            {
                literals.Add(fact.Dual);
            }
            else
            {
                return null;
            }
        }
        var redone = new ClauseStep(Rule.GroundLearning, [.. literals.Distinct()], [.. chain]);
        bool isShort = redone.Literals.Length <= step.Literals.Length + MostConditions;
        return chain.Count > 0 && isShort && isShared(redone) ? redone : null;
    }
}
