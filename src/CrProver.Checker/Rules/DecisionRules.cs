using CrProver.Checker.Syntax;
using static CrProver.Checker.Rejection;

namespace CrProver.Checker.Rules;

/// <summary>Reads each clause back as the paper's sequent, to follow every decision to its discharge.</summary>
internal static class DecisionRules
{
    // ------
    // l |- l
    public static void Decide(Step step)
    {
        Require(step.Clause is [var literal, var dual] && literal == dual.Dual, "a decision must be l | ~l");
        step.Open = [(step, step.Clause[0])];
    }

    /// <summary>A step rests on its premises' open decisions, under their bindings, less those it discharges.</summary>
    public static void Inherit(ExprBank bank, Step step, Premise[] premises, Note info, bool mayDischarge)
    {
        if (info.Items.Length == 1 && Array.TrueForAll(premises, premise => premise.Step.Open.Length == 0))
            return;
        (Step Decision, Literal Instance)[] inherited = [.. premises.SelectMany(premise => premise.Step.Open.Select(
            open => (open.Decision, bank.Substitute(open.Instance, premise.Bindings)))).Distinct()];
        HashSet<string> discharged = Listed(info, "discharges"), listed = Listed(info, "decisions");
        Require(mayDischarge || discharged.Count == 0, "only clause_learning discharges decisions");
        Require(
            discharged.IsSubsetOf(inherited.Select(open => open.Decision.Name)), "it discharges no open decision");

        step.Open = Array.FindAll(inherited, open => !discharged.Contains(open.Decision.Name));
        HashSet<Literal> literals = [.. step.Content.Clause ?? []];
        foreach ((Step decision, Literal instance) in step.Open)
        {
            if (!listed.Contains(decision.Name) || !literals.Contains(instance.Dual))
                throw new Rejection($"the decision {decision.Name}, as {instance}, is neither discharged nor kept");
        }
        Require(
            listed.IsSubsetOf(step.Open.Select(open => open.Decision.Name)), "it lists a decision that is not open");
    }

    private static HashSet<string> Listed(Note info, string label) =>
        info.Find(label) is { Items: [var list] } ? [.. list.Items.Select(item => item.Head)] : [];
}
