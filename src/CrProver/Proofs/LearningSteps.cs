using CrProver.Logic;

namespace CrProver.Proofs;

/// <summary>
/// The derivation that a conflict graph is isomorphic to (section 4.1 of the paper): a decision or a unit propagation
/// for each node, a conflict, and the learning rule.
/// </summary>
internal sealed class LearningSteps
{
    /// <summary>
    /// Each step repeats its open decisions, so a graph's steps grow with the product of its decisions and its
    /// propagations. Beyond this product, the whole graph is one step.
    /// </summary>
    private const int MaxSpeltOut = 48;

    private readonly TermBank terms;

    // The step that concludes each true literal, and how many were true before it.
    private readonly Dictionary<Literal, (Premise Unit, int Position)> trail = [];

    private LearningSteps(TermBank terms) => this.terms = terms;

    /// <param name="chain">With the clause's duals decided, each propagates in turn, until one is false.</param>
    public static ClauseStep Of(TermBank terms, Literal[] learned, Premise[] chain)
    {
        var steps = new LearningSteps(terms);
        Premise[] decisions = Array.ConvertAll(learned, literal => new Premise(ClauseStep.Decide(literal.Dual), []));
        ClauseStep conflict = learned.Length * chain.Length > MaxSpeltOut
            ? Infer(Rule.ConflictGraph, [], [.. decisions, .. chain])
            : steps.SpellOut(decisions, chain);
        return new ClauseStep(
            conflict.Open.Length > 0 ? Rule.ClauseLearning : Rule.Instantiation, learned, new Premise(conflict, []));
    }

    /// <summary>Only units have open decisions, and those are used as they stand.</summary>
    private static ClauseStep Infer(Rule rule, Literal[] conclusion, Premise[] premises) =>
        new(rule, conclusion, premises) { Open = [.. premises.SelectMany(each => each.Step.Open).Distinct()] };

    private ClauseStep SpellOut(Premise[] decisions, Premise[] chain)
    {
        foreach (Premise decision in decisions)
            trail.TryAdd(terms.Canonical(decision.Step.Literals[0]), (decision, trail.Count));
        foreach (Premise reason in chain)
        {
            Literal[] instance =
            [
                .. reason.Step.Literals.Select(literal => terms.Canonical(terms.Instantiate(literal, reason.Bindings)))
                    .Where(literal => !terms.IsTriviallyTrue(literal.Dual)).Distinct(),
            ];
            Literal[] open = Array.FindAll(instance, literal => !trail.ContainsKey(literal.Dual));
            if (open is [Literal implied])
                trail.TryAdd(implied, (Propagate(reason, instance, implied), trail.Count));
            else if (open.Length == 0)
                return Conflict(reason, instance);
        }
        throw new InvalidOperationException("the propagations behind a learned clause reach no conflict");
    }

    /// <summary>The false clause propagates the dual of its latest refuter.</summary>
    private ClauseStep Conflict(Premise reason, Literal[] instance)
    {
        if (instance.Length == 0)
            return Infer(Rule.Instantiation, [], [reason]);
        Literal latest = instance.MaxBy(literal => trail[literal.Dual].Position);
        return Infer(Rule.Conflict, [], [trail[latest.Dual].Unit, Propagate(reason, instance, latest)]);
    }

    private Premise Propagate(Premise reason, Literal[] instance, Literal implied)
    {
        if (reason.Step.Literals.Length == 1)
            return reason;
        Premise[] premises = [.. instance.Where(each => each != implied).Select(each => trail[each.Dual].Unit), reason];
        Rule rule = premises.Length > 1 ? Rule.UnitPropagation : Rule.Instantiation;
        return new Premise(Infer(rule, [implied], premises), []);
    }
}
