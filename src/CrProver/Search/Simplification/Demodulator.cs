using System.Diagnostics;
using CrProver.Indexing;
using CrProver.Logic;
using CrProver.Search.Clauses;

namespace CrProver.Search.Simplification;

/// <summary>
/// Demodulation (Wos, Robinson, Carson and Shalla): brings clauses to normal form under the unit equations, innermost
/// terms first. A term's memo is either the time at which it was last normal, so that only newer rules are tried, as in
/// Schulz's E, or the step that last rewrote it.
/// </summary>
internal sealed class Demodulator(Workspace space)
{
    private readonly TermBank terms = space.Terms;
    private readonly Matcher matcher = new(space.Terms);
    private readonly GeneralizationIndex<RewriteRule.Entry> rules = new(space.Terms, space.Budget);
    private readonly List<(Term Redex, RewriteRule Rule, Term Result)> shortcuts = [];
    private readonly List<RewriteRule> used = [];
    private readonly bool isPolymorphic = space.Signature.IsPolymorphic;
    private Literal[] rewritten = new Literal[16];
    private int keptShortcuts;

    private int Now => rules.Stamp + 1;

    public void Add(RewriteRule rule) => rules.Add(rule.Left, RewriteRule.Entry.Of(terms, rule));

    public void Sweep() => rules.Sweep();

    public void KeepShortcuts() => keptShortcuts = shortcuts.Count;

    /// <summary>A memo may then point to another term's shortcut, so each use checks the redex.</summary>
    public void ForgetShortcuts() => CollectionsMarshal.SetCount(shortcuts, keptShortcuts);

    public Reduction? Reduce(Clause clause)
    {
        if (rules.IsEmpty)
            return null;
        Literal[] literals = clause.Literals;
        if (literals.Length > rewritten.Length)
            rewritten = new Literal[2 * literals.Length];
        used.Clear();
        for (int i = 0; i < literals.Length; i++)
        {
            Term atom = literals[i].Atom;
            if (!terms.IsEquality(literals[i]))
            {
                rewritten[i] = literals[i].With(NormalizeArguments(atom, 0));
                continue;
            }
            (Term left, Term right, int before) = (terms.Argument(atom, 0), terms.Argument(atom, 1), used.Count);
            bool isGuarded = clause.IsUnit && literals[i].IsPositive;
            (left, right) =
                (Normalize(left, 0, isGuarded ? right : Term.None), Normalize(right, 0, isGuarded ? left : Term.None));
            if (left == right && literals[i].IsPositive)
                return Reduction.Deletion(UsedAssumptions());
            rewritten[i] = used.Count == before
                ? literals[i]
                : literals[i].With(terms.WithSides(atom, left, right));
        }
        if (used.Count == 0)
            return null;

        space.Unifier.Reserve(clause.VariableCount);
        Conclusion conclusion = space.StartConclusion().Add(rewritten.AsSpan(0, literals.Length), 0);
        return conclusion.IsTautology
            ? Reduction.Deletion(UsedAssumptions())
            : Reduction.To(new Demodulated(conclusion.Finish(), clause, [.. used]));
    }

    /// <summary>What it takes for an equation's sides to have one normal form, or null if they do not.</summary>
    public Assumptions? Join(Term equation)
    {
        used.Clear();
        (Term left, Term right) = terms.Sides(equation);
        return Normalize(left, 0) == Normalize(right, 0) ? UsedAssumptions() : null;
    }

    /// <summary>Whether some rule applies to the term, or to a part of it.</summary>
    public bool IsReducible(Term term)
    {
        if (term.IsVariable || terms.Memo(term).Rewriting == Now)
            return false;
        space.Budget.Charge(1);
        foreach (Term argument in space.Typing.TermArguments(term))
        {
            if (IsReducible(argument))
                return true;
        }
        used.Clear();
        return !Step(term, Term.None).IsNone;
    }

    private Assumptions UsedAssumptions()
    {
        Assumptions all = Assumptions.None;
        Debug.Assert(used.TrueForAll(rule => rule.Equation.IsLive));
        foreach (RewriteRule rule in used)
            all = all.Union(rule.Equation.Assumptions);
        return all;
    }

    /// <param name="depth">Of the term in the whole, which is only built, and held to its limit, afterwards.</param>
    private Term Normalize(Term term, int depth, Term otherSide = default)
    {
        while (!term.IsVariable && terms.Memo(term).Rewriting != Now)
        {
            Term inner = NormalizeArguments(term, depth + 1);
            term = Step(inner, inner == term ? otherSide : Term.None);
            if (term.IsNone)
                return inner;
            otherSide = Term.None;
            if (space.Budget.IsOverdrawn || depth > TermBank.MaxDepth)
                throw new TermLimitException("a normal form is too far away");
        }
        return term;
    }

    private Term NormalizeArguments(Term term, int depth)
    {
        space.Budget.Charge(1);
        ReadOnlySpan<Term> old = terms.Arguments(term);
        if (old is [Term first, Term second] && !isPolymorphic)
        {
            (Term left, Term right) = (Normalize(first, depth), Normalize(second, depth));
            space.Budget.Charge(left == first && right == second ? 0 : 3);
            return left == first && right == second ? term : terms.Make(terms.Head(term), left, right);
        }
        var few = default(FewTerms);
        Span<Term> arguments = FewTerms.Take(ref few, old.Length);
        bool changed = false;
        int types = isPolymorphic ? space.Signature[terms.Head(term)].Type!.TypeArity : 0;
        for (int i = 0; i < old.Length; i++)
            changed |= (arguments[i] = i < types || old[i].IsVariable ? old[i] : Normalize(old[i], depth)) != old[i];
        if (!changed)
            return term;
        space.Budget.Charge(3);
        return terms.Make(terms.Head(term), arguments);
    }

    /// <summary>Rewrites a term with normal arguments once, at the top, or gives <see cref="Term.None"/>.</summary>
    private Term Step(Term term, Term otherSide)
    {
        int memo = terms.Memo(term).Rewriting;
        if (memo == Now)
            return Term.None;
        if (memo < 0 && ~memo < shortcuts.Count && otherSide.IsNone
            && shortcuts[~memo] is (Term redex, RewriteRule rule, Term result) && redex == term && rule.Equation.IsLive)
        {
            used.Add(rule);
            return result;
        }

        var search = new RuleSearch(space, matcher, rules.Values, term, otherSide);
        if (rules.Find(term, ref search, after: Math.Max(0, memo - 1)))
        {
            terms.Memo(term).Rewriting = ~shortcuts.Count;
            shortcuts.Add((term, search.Found.Rule, search.Found.Result));
            used.Add(search.Found.Rule);
            return search.Found.Result;
        }
        if (otherSide.IsNone || !search.MetRule)
            terms.Memo(term).Rewriting = Now;
        return Term.None;
    }

    private ref struct RuleSearch(
        Workspace space, Matcher matcher, ReadOnlySpan<Term> values, Term term, Term otherSide)
        : IVisitor<RewriteRule.Entry>
    {
        private readonly ReadOnlySpan<Term> values = values;

        public (RewriteRule Rule, Term Result) Found { get; private set; }

        public bool MetRule { get; private set; }

        public bool Accepts(ReadOnlySpan<RewriteRule.Entry> entries)
        {
            foreach (RewriteRule.Entry entry in entries)
            {
                MetRule = true;
                Term result = !entry.IsLive ? Term.None
                    : entry.Right.IsNone ? entry.Rule.Apply(space, matcher, term, otherSide)
                    : entry.Rule.Apply(space, entry.Right, values, term, otherSide);
                if (!result.IsNone)
                {
                    Found = (entry.Rule, result);
                    return true;
                }
            }
            return false;
        }
    }
}
