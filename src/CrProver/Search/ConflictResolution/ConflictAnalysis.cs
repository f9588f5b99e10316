using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Search.Clauses;

namespace CrProver.Search.ConflictResolution;

// [l1]  ...  [ln]
//    :      :
//     false
// --------------------------------------- cl
// ~l1 s11 | ... | ~l1 s1m | ... | ~ln snm      one instance for each path from a decision to the conflict

/// <summary>
/// Walks the implication graph above a conflict and redoes its unifications. Each node gets its instances of the
/// decisions once, whatever the number of paths. The graph is cut at a unit that is not a plain propagation, or that
/// has too many instances: that unit counts as a decision. Other clauses stay outside, their assumptions undischarged.
/// </summary>
/// <param name="lifts">Whether a ground decision is generalised as far as the conflict allows.</param>
/// <param name="outside">The step for a clause outside the graph.</param>
internal sealed class ConflictAnalysis(Workspace space, bool lifts, Func<Clause, ClauseStep> outside)
{
    private const int MaxInstances = 8, MaxNodes = 100;

    private readonly Dictionary<Clause, Sequent> sequents = [];

    // Whether each decision was lifted. All instances of a lifted one stand for one ground literal, so they unify.
    private readonly Dictionary<ClauseStep, bool> decisions = [];
    private int nodes;

    /// <summary>Whether some decision has variables, so that its instances say more than its failure does.</summary>
    public bool HasGeneralDecision => decisions.Keys.Any(step => !space.Terms.IsGround(step.Literals[0].Atom));

    /// <summary>The learning step, or null if there is nothing to learn.</summary>
    public ClauseStep? Learn(Clause conflict)
    {
        if (Propagate(conflict) is not Sequent refuted || !refuted.Step.Open.Any(IsOurs))
            return null;
        space.Unifier.Reserve(refuted.VariableCount);
        Conclusion conclusion = space.StartConclusion();
        foreach (OpenDecision open in refuted.Step.Open.Where(IsOurs))
            conclusion.Add(open.Instance.Dual, 0);
        if (conclusion.IsTautology)
            return null;
        Literal[] learned = [.. conclusion.Literals];
        var premise = new Premise(refuted.Step, space.Unifier.Values(refuted.VariableCount, 0));
        return new ClauseStep(Rule.ClauseLearning, learned, premise)
        {
            Open = [.. refuted.Step.Open.Where(open => !IsOurs(open))],
        };
    }

    private bool IsOurs(OpenDecision open) => decisions.ContainsKey(open.Decision);

    private Sequent SequentOf(Clause clause)
    {
        if (sequents.TryGetValue(clause, out Sequent? known))
            return known;
        return sequents[clause] = !clause.IsUnit || clause.Assumptions.IsEmpty
            ? new Sequent(outside(clause), clause.VariableCount)
            : (space.Terms.IsEquality(clause.Literals[0]) ? null : Propagate(clause)) ?? Decide(clause);
    }

    private Sequent Decide(Clause unit)
    {
        TermBank terms = space.Terms;
        Literal literal = unit.Literals[0];
        bool isLifted = lifts && unit.VariableCount == 0 && !terms.IsEquality(literal);
        if (isLifted)
            literal = literal.With(terms.Make(terms.Head(literal.Atom), Term.Variables(terms.Arity(literal.Atom))));
        ClauseStep decision = ClauseStep.Decide(literal);
        decisions[decision] = isLifted;
        return new Sequent(decision, terms.VariableBound(literal.Atom));
    }

    private Sequent? Propagate(Clause clause)
    {
        if (clause is not Resolvent { Nucleus: var nucleus, Links: var links } || ++nodes > MaxNodes
            || nucleus.Literals.Length - links.Length != clause.Literals.Length
            || links.Any(link => link.IsReflexive || !link.Partner.Clause.IsUnit))
        {
            return null;
        }

        // The premises come first, since they need the unifier too. Each use of one is renamed apart by its offset.
        Sequent[] units = Array.ConvertAll(links, link => SequentOf(link.Partner.Clause));
        var main = new Use(SequentOf(nucleus), Offset: 0);
        List<Use> uses = [];
        int bound = main.Premise.VariableCount;
        foreach ((Link link, Sequent unit) in links.Zip(units))
        {
            uses.Add(new Use(unit, bound));
            space.Unifier.Reserve(bound + unit.VariableCount);
            link.Unify(space, main.Premise.Step.Literals[link.Position], unit.Step.Literals[0], bound);
            bound += unit.VariableCount;
        }
        uses.Add(main);
        MergeLiftedInstances(uses);
        Sequent sequent = Conclude(main.Premise.Step.Literals.Where((_, i) => !Resolvent.IsLinked(links, i)), uses);
        space.Unifier.Undo();
        return sequent.Step.Open.Count(IsOurs) > MaxInstances ? null : sequent;
    }

    private void MergeLiftedInstances(List<Use> uses)
    {
        Dictionary<ClauseStep, (Term Atom, int Offset)> first = [];
        foreach ((Sequent premise, int offset) in uses)
        {
            foreach ((ClauseStep decision, Literal instance) in premise.Step.Open)
            {
                if (decisions.GetValueOrDefault(decision) && !first.TryAdd(decision, (instance.Atom, offset)))
                    space.Unifier.Unify(first[decision].Atom, first[decision].Offset, instance.Atom, offset);
            }
        }
    }

    private Sequent Conclude(IEnumerable<Literal> unrefuted, List<Use> uses)
    {
        Unifier unifier = space.Unifier;
        unifier.StartRenaming();
        Literal[] propagated = [.. unrefuted.Select(literal => unifier.Apply(literal, 0))];
        OpenDecision[] instances =
        [
            .. from use in uses
               from open in use.Premise.Step.Open
               select open with { Instance = unifier.Apply(open.Instance, use.Offset) },
        ];
        int variableCount = unifier.RenamedCount;
        space.Budget.Charge(100 + (20 * instances.Length));

        Premise Cite(Use use) => new(use.Premise.Step, unifier.Values(use.Premise.VariableCount, use.Offset));
        Rule rule = propagated.Length == 0 ? Rule.Conflict : Rule.UnitPropagation;
        var step = new ClauseStep(rule, propagated, [.. uses.Select(Cite)]) { Open = [.. instances.Distinct()] };
        return new Sequent(step, variableCount);
    }

    private sealed record Sequent(ClauseStep Step, int VariableCount);

    private readonly record struct Use(Sequent Premise, int Offset);
}
