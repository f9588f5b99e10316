using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Search.Clauses;

namespace CrProver.Search;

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

    /// <summary>The learning step, after which the workspace's conclusion holds the learned clause.</summary>
    public ClauseStep? Learn(Clause conflict)
    {
        if (Propagate(conflict) is not Sequent refuted || !refuted.Step.Open.Any(IsOurs))
            return null;
        space.Conclusion.Start();
        space.Unifier.Reserve(refuted.VariableCount);
        foreach (OpenDecision open in refuted.Step.Open.Where(IsOurs))
            space.Conclusion.Add(open.Instance.Dual, 0);
        Literal[] learned = [.. space.Conclusion.Literals];
        return new ClauseStep(Rule.ClauseLearning, learned, new Premise(refuted.Step, space.Unifier.Values(refuted.VariableCount, 0)))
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
            literal = literal.With(terms.Make(terms.Head(literal.Atom), [.. Enumerable.Range(0, terms.Arity(literal.Atom)).Select(Term.Variable)]));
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
        Sequent[] premises = [.. links.Select(link => SequentOf(link.Partner.Clause)), SequentOf(nucleus)];
        int[] offsets = new int[premises.Length];
        int bound = premises[^1].VariableCount;
        for (int i = 0; i < links.Length; bound += premises[i++].VariableCount)
            offsets[i] = bound;
        Unifier unifier = space.Unifier;
        unifier.Reserve(bound);
        Literal[] literals = premises[^1].Step.Literals;
        for (int i = 0; i < links.Length; i++)
            links[i].Unify(space, literals[links[i].Position], premises[i].Step.Literals[0], offsets[i]);

        var instances = premises.Zip(offsets).SelectMany(use => use.First.Step.Open.Select(open => (Open: open, Offset: use.Second))).ToList();
        foreach (var lifted in instances.Where(each => decisions.GetValueOrDefault(each.Open.Decision)).GroupBy(each => each.Open.Decision))
        {
            foreach ((OpenDecision open, int offset) in lifted.Skip(1))
                unifier.Unify(lifted.First().Open.Instance.Atom, lifted.First().Offset, open.Instance.Atom, offset);
        }

        unifier.StartRenaming();
        Literal[] propagated = [.. literals.Where((_, i) => !Resolvent.IsLinked(links, i)).Select(literal => unifier.Apply(literal, 0))];
        OpenDecision[] opens = [.. instances.Select(each => each.Open with { Instance = unifier.Apply(each.Open.Instance, each.Offset) }).Distinct()];
        int variableCount = unifier.RenamedCount;
        Premise[] cited = [.. premises.Select((premise, i) => new Premise(premise.Step, unifier.Values(premise.VariableCount, offsets[i])))];
        unifier.Undo();
        space.Budget.Charge(100 + (20 * instances.Count));
        var step = new ClauseStep(propagated.Length == 0 ? Rule.Conflict : Rule.UnitPropagation, propagated, cited) { Open = opens };
        return opens.Count(IsOurs) > MaxInstances ? null : new Sequent(step, variableCount);
    }

    private sealed record Sequent(ClauseStep Step, int VariableCount);
}
