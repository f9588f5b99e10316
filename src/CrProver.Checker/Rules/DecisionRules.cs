using CrProver.Checker.Syntax;
using static CrProver.Checker.Rejection;

namespace CrProver.Checker.Rules;

/// <summary>
/// Reads each clause back as the paper's sequent, to follow every decision to its discharge and to hold the paper's
/// rules to their shapes. That each clause follows from its premises is for <see cref="ClauseRules"/> to see.
/// </summary>
internal static class DecisionRules
{
    // ------
    // l |- l
    public static void Decide(Step step)
    {
        Require(step.Clause is [var literal, var dual] && literal == dual.Dual, "a decision must be l | ~l");
        step.Open = [(step, step.Clause[0])];
    }

    // D1 |- l1  ...  Dn |- ln    D |- ~l1 | ... | ~ln | l
    // --------------------------------------------------- unit_propagation; without l, it is a conflict
    //                D1, ..., Dn, D |- l
    public static void Propagate(Step step, Premise[] premises, bool isConflict)
    {
        if (premises.SkipLast(1).FirstOrDefault(premise => premise.Step.Width > 1) is { } wide)
            throw new Rejection($"all parents but the last must be units, and {wide.Step.Name} is none");
        Require(
            step.Width <= (isConflict ? 0 : 1),
            isConflict ? "a conflict concludes no literal" : "a unit propagation concludes one literal");
    }

    //   D, E |- C
    // ------------- clause_learning, where E is all the instances of some decisions, and of one at least
    //  D |- C | ~E
    /// <summary>A step rests on its premises' open decisions, under their bindings, less those it discharges.</summary>
    public static void Inherit(ExprBank bank, Step step, Premise[] premises, Note info, bool isLearning)
    {
        HashSet<string>? discharged = Listed(info, "discharges"), listed = Listed(info, "decisions");
        Require(isLearning || discharged is null, "only clause_learning discharges decisions");
        if (!isLearning && listed is null && Array.TrueForAll(premises, premise => premise.Step.Open.Length == 0))
            return;
        (discharged, listed) = (discharged ?? [], listed ?? []);
        (Step Decision, Literal Instance)[] inherited = [.. premises.SelectMany(premise => premise.Step.Open.Select(
            open => (open.Decision, bank.Substitute(open.Instance, premise.Bindings)))).Distinct()];
        step.Open = Array.FindAll(inherited, open => !discharged.Contains(open.Decision.Name));

        HashSet<Literal> literals = [.. step.Content.Clause ?? []];
        foreach ((Step decision, Literal instance) in inherited)
        {
            if (discharged.Contains(decision.Name)
                ? !literals.Contains(instance.Dual) && !instance.Dual.IsAbsurd
                : !literals.Contains(instance.Dual) || !listed.Contains(decision.Name))
            {
                throw new Rejection($"the decision {decision.Name}, as {instance}, is neither discharged nor kept");
            }
        }
        Require(
            discharged.IsSubsetOf(inherited.Select(open => open.Decision.Name)), "it discharges no open decision");
        Require(!isLearning || discharged.Count > 0, "clause_learning must discharge a decision");
        Require(
            listed.IsSubsetOf(step.Open.Select(open => open.Decision.Name)), "it lists a decision that is not open");
    }

    private static HashSet<string>? Listed(Note info, string label) => info.Find(label) switch
    {
        null => null,
        { Items: [{ Head: Note.List } list] } => [.. list.Items.Select(item => item.Name)],
        _ => throw new Rejection($"{label}(...) must hold one list"),
    };
}
