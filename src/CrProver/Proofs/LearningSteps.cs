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
        Premise[] decisions = Array.ConvertAll(learned, literal => new Premise(ClauseStep.Decide(literal.Dual), []));
        ClauseStep conflict = ConflictOf(terms, decisions, chain);
        return new ClauseStep(
            conflict.Open.Length > 0 ? Rule.ClauseLearning : Rule.Instantiation, learned, new Premise(conflict, []));
    }

    /// <summary>The steps up to the conflict, which has the decisions open, and any that come with the chain.</summary>
    /// <param name="decisions">Each with the bindings of the instance that the chain uses.</param>
    public static ClauseStep ConflictOf(TermBank terms, Premise[] decisions, Premise[] chain)
    {
        var steps = new LearningSteps(terms);
        return decisions.Length * chain.Length > MaxSpeltOut
            ? steps.Infer(Rule.ConflictGraph, [], [.. decisions, .. chain])
            : steps.SpellOut(decisions, chain);
    }

    private ClauseStep Infer(Rule rule, Literal[] conclusion, Premise[] premises)
    {
        IEnumerable<OpenDecision> open =
            from premise in premises
            from each in premise.Step.Open
            select each with { Instance = terms.Instantiate(each.Instance, premise.Bindings) };
        return new ClauseStep(rule, conclusion, premises) { Open = [.. open.Distinct()] };
    }

    /// <summary>Without each <c>t != t</c>, but with the literals that the bindings make the same.</summary>
    private Literal[] InstanceOf(Premise premise) =>
    [
        .. premise.Step.Literals.Select(literal => terms.Canonical(terms.Instantiate(literal, premise.Bindings)))
            .Where(literal => !terms.IsTriviallyTrue(literal.Dual)),
    ];

    private ClauseStep SpellOut(Premise[] decisions, Premise[] chain)
    {
        foreach (Premise decision in decisions)
        {
            Literal decided = terms.Instantiate(decision.Step.Literals[0], decision.Bindings);
            trail.TryAdd(terms.Canonical(decided), (decision, trail.Count));
        }
        foreach (Premise reason in chain)
        {
            Literal[] instance = InstanceOf(reason);
            Literal[] open = [.. instance.Where(literal => !trail.ContainsKey(literal.Dual)).Distinct()];
            if (open is [Literal implied])
                trail.TryAdd(implied, (Propagate(reason, instance.Except(open), implied), trail.Count));
            else if (open.Length == 0)
                return Conflict(reason, instance);
        }
        throw new InvalidOperationException("the propagations behind a learned clause reach no conflict");
    }

    /// <summary>The false clause propagates the dual of its latest refuter, which may refute others too.</summary>
    private ClauseStep Conflict(Premise reason, Literal[] instance)
    {
        if (instance.Length == 0)
            return Infer(Rule.Instantiation, [], [reason]);
        Literal latest = instance.MaxBy(literal => trail[literal.Dual].Position);
        int place = Array.IndexOf(instance, latest);
        Premise dual = Propagate(reason, instance.Where((_, i) => i != place).Distinct(), latest);
        return Infer(Rule.Conflict, [], [trail[latest.Dual].Unit, dual]);
    }

    private Premise Propagate(Premise reason, IEnumerable<Literal> refuted, Literal implied)
    {
        if (reason.Step.Literals.Length == 1)
            return reason;
        Premise[] premises = [.. refuted.Select(each => trail[each.Dual].Unit), reason];
        Rule rule = premises.Length > 1 ? Rule.UnitPropagation : Rule.Instantiation;
        return new Premise(Infer(rule, [implied], premises), []);
    }
}
