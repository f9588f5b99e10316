using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Search.ConflictResolution;

/// <summary>
/// A guard is a condition on one variable, such as <c>nat(X)</c>, that many clauses have. Propagation can only derive
/// their conclusions again and again, for each term that it knows to pass the guard. With the guard decided for all X,
/// it derives each once, and a conditional equation rewrites. A conflict then teaches which terms had to pass.
/// </summary>
internal static class Guards
{
    /// <summary>A guard of fewer clauses is not worth a decision.</summary>
    private const int LeastUses = 2;

    /// <summary>
    /// The most active guards first. With no conflict yet, that is the number of clauses that each one guards.
    /// </summary>
    public static List<DecidedGuard> MostActive(TermBank terms, IReadOnlyList<InputClause> clauses, int count) =>
    [
        .. (from clause in clauses
            where clause.Literals.Length > 1
            from guard in clause.Literals.Select(literal => GuardOf(terms, literal)).OfType<Literal>().Distinct()
            group clause by guard into uses
            where uses.Count() >= LeastUses
            orderby uses.Count() descending
            select new DecidedGuard(uses.Key, uses.First().Source)).Take(count),
    ];

    /// <summary>The dual of a negative literal whose arguments are ground but for one variable.</summary>
    private static Literal? GuardOf(TermBank terms, Literal literal)
    {
        if (literal.IsPositive || terms.IsEquality(literal))
            return null;
        Term[] open = Array.FindAll([.. terms.Arguments(literal.Atom)], argument => !terms.IsGround(argument));
        return open is [{ IsVariable: true } variable]
            ? new Literal(terms.Replace(literal.Atom, variable, Term.Variable(0)), positive: true)
            : null;
    }
}

// ------
// l |- l

/// <summary>A decision that a whole search is made under, as if it were a clause of the problem.</summary>
internal sealed class DecidedGuard(Literal guard, InputFormula source) : InputClause([guard], source, isGoal: false)
{
    public ClauseStep Step { get; } = ClauseStep.Decide(guard);

    public override ClauseStep Derive(DerivationCache cache) => Step;
}

// D |- false
// ----------
//   |- ~D

/// <summary>What a refutation under guards teaches: the instances of them that it used do not all hold.</summary>
internal sealed class GuardLesson : InputClause
{
    private readonly ClauseStep step;

    private GuardLesson(ClauseStep step, InputFormula source)
        : base(step.Literals, source, isGoal: true) => this.step = step;

    public static GuardLesson From(TermBank terms, ClauseStep conflict, InputFormula source)
    {
        var renaming = new Unifier(terms, Budget.Unlimited());
        int variables = conflict.Open.Max(open => terms.VariableBound(open.Instance.Atom));
        renaming.Reserve(variables);
        Literal[] learned = [.. conflict.Open.Select(open => renaming.Apply(open.Instance.Dual, 0)).Distinct()];
        var premise = new Premise(conflict, renaming.Values(variables, 0));
        return new GuardLesson(new ClauseStep(Rule.ClauseLearning, learned, premise), source);
    }

    public override ClauseStep Derive(DerivationCache cache) => step;
}
