using CrProver.Clausification;
using CrProver.Indexing;
using CrProver.Logic;
using CrProver.Search.Clauses;

namespace CrProver.Search.Heuristics;

/// <summary>The size of a clause, discounted for whatever it has in common with the goal.</summary>
internal sealed class Cost
{
    private const int SymbolCost = 10, MaxShared = 200;

    private readonly Workspace space;
    private readonly Strategy strategy;
    private readonly int[] symbolCosts;
    private readonly UnificationIndex<GoalTerm>? goalTerms;
    private readonly List<Bucket<GoalTerm>> found = [];
    private readonly List<int> met = [];
    private readonly Matcher matcher;

    public Cost(Workspace space, Strategy strategy, SymbolCensus census, IEnumerable<InputClause> clauses)
    {
        (this.space, this.strategy, matcher) = (space, strategy, new Matcher(space.Terms));
        symbolCosts = [.. Enumerable.Range(0, space.Signature.Count)
            .Select(id => census.IsInGoal(new Symbol(id)) ? strategy.GoalSymbolCost : SymbolCost)];
        if (strategy.GoalTermShare == 100)
            return;
        goalTerms = space.NewIndex<GoalTerm>();
        foreach (Literal literal in clauses.Where(clause => clause.IsGoal).SelectMany(clause => clause.Literals))
        {
            foreach (Term term in space.Terms.Subterms(literal.Atom).Where(term => space.Terms.Size(term) > 1))
                goalTerms.Add(term, default);
        }
    }

    public long Of(Clause clause)
    {
        long cost = (long)strategy.AssumptionCost * clause.Assumptions.Literals.Length;
        met.Clear();
        foreach (Literal literal in clause.Literals)
            cost += strategy.LiteralCost + (Of(literal) * (literal.IsPositive ? strategy.PositiveShare : 100) / 100);
        return clause.Distance == 0 ? cost : cost * strategy.FarShare / 100;
    }

    private long Of(Literal literal)
    {
        if (!space.Terms.IsEquality(literal))
            return Once(literal.Atom);
        (long left, long right) =
            (Once(space.Terms.Argument(literal.Atom, 0)), Once(space.Terms.Argument(literal.Atom, 1)));
        return Math.Max(left, right) + (Math.Min(left, right) * strategy.LesserSideShare / 100);
    }

    /// <summary>The cost of a term, less what its repeats of earlier subterms save.</summary>
    private long Once(Term term) => strategy.SharesSubterms ? Math.Max(1, Of(term) - Savings(term)) : Of(term);

    private long Savings(Term term)
    {
        if (space.Terms.Size(term) == 1 || met.Count > MaxShared)
            return 0;
        space.Budget.Charge(1);
        if (met.Contains(term.Handle))
            return Math.Max(0, Of(term) - SymbolCost);
        met.Add(term.Handle);
        long savings = 0;
        foreach (Term argument in space.Terms.Arguments(term))
            savings += Savings(argument);
        return savings;
    }

    private int Of(Term term)
    {
        if (term.IsVariable)
            return strategy.VariableCost;
        TermBank terms = space.Terms;
        if (terms.Memo(term, TermMemo.Cost) == 0)
        {
            space.Budget.Charge(1);
            long sum = symbolCosts[terms.Head(term).Id];
            foreach (Term argument in terms.Arguments(term))
                sum += Of(argument);
            if (goalTerms is not null && MatchesGoal(term, goalTerms))
                sum = sum * strategy.GoalTermShare / 100;
            terms.Memo(term, TermMemo.Cost) = (int)Math.Clamp(sum, 1, int.MaxValue);
        }
        return terms.Memo(term, TermMemo.Cost);
    }

    private bool MatchesGoal(Term term, UnificationIndex<GoalTerm> index)
    {
        found.Clear();
        index.Instances(term, found);
        foreach (Bucket<GoalTerm> bucket in found)
        {
            matcher.Undo();
            if (matcher.Match(term, bucket.Term))
                return true;
        }
        return false;
    }

    private readonly record struct GoalTerm : IEntry
    {
        public bool IsLive => true;
    }
}
