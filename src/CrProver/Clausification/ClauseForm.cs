using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Clausification;

/// <summary>
/// Clauses that are satisfiable just when the problem's axioms and negated conjecture are. Searches share it and never
/// change it: each copies the bank and the signature before it adds to them.
/// </summary>
internal sealed record ClauseForm(
    Problem Problem, Signature Signature, TermBank Terms, IReadOnlyList<InputClause> Clauses)
{
    /// <summary>The symbols that preprocessing removed, in that order. A model takes them back, last first.</summary>
    public IReadOnlyList<Elimination> Eliminations => [.. Changes.Select(change => change.Value).OfType<Elimination>()];

    /// <summary>All that preprocessing did to the clauses, in order.</summary>
    public IReadOnlyList<Change> Changes { get; init; } = [];

    /// <summary>Whether some axioms were left out, so that only a refutation shows anything.</summary>
    public bool IsPartial { get; init; }

    /// <summary>How the statements came here, if the bank is not a copy of the problem's.</summary>
    public Transplant? Origin { get; init; }

    /// <summary>With arithmetic: each Skolem symbol, and the user's name for the variable that it stands for.</summary>
    public IReadOnlyList<(string Variable, Symbol Symbol)> Skolems { get; init; } = [];

    /// <summary>Consequences of the problem that earlier searches have learned. A search may ignore them.</summary>
    public IReadOnlyList<InputClause> Lemmas { get; init; } = [];

    /// <summary>Each formula that became clauses, if clausifying the problem again would give other symbols.</summary>
    public IReadOnlyList<Clausified>? Account { get; init; }

    /// <summary>For a <c>question</c>: the unit whose instances in a refutation hold the answers.</summary>
    public InputClause? Question { get; init; }
}

/// <summary>A clause that a search starts from. Its variables are numbered from 0.</summary>
internal abstract class InputClause(Literal[] literals, InputFormula source, bool isGoal)
{
    public Literal[] Literals { get; } = literals;

    /// <summary>The statement that it mainly comes from.</summary>
    public InputFormula Source { get; } = source;

    /// <summary>Whether it stems from a conjecture or a negated conjecture.</summary>
    public bool IsGoal { get; } = isGoal;

    /// <summary>
    /// The step that concludes exactly <see cref="Literals"/>. It is built only for the clauses that a proof uses.
    /// </summary>
    public abstract ClauseStep Derive(DerivationCache cache);
}

/// <summary>The steps built so far for one proof, so that clauses of one formula share them.</summary>
/// <param name="terms">A copy of the clause form's bank, which the steps may add to.</param>
internal sealed class DerivationCache(TermBank terms)
{
    public TermBank Terms { get; } = terms;

    private Dictionary<object, Step> Steps { get; init; } = new(ReferenceEqualityComparer.Instance);

    public T Once<T>(object owner, Func<T> build)
        where T : Step
    {
        if (!Steps.TryGetValue(owner, out Step? step))
            Steps[owner] = step = build();
        return (T)step;
    }

    /// <summary>The same steps, for a proof that goes on in a copy of the bank.</summary>
    public DerivationCache Continue(TermBank copy) => new(copy) { Steps = new(Steps, Steps.Comparer) };

    public bool Has(object owner) => Steps.ContainsKey(owner);
}

/// <summary>One step of preprocessing.</summary>
/// <param name="value">What makes the removed clauses true again, unless they follow from the added ones.</param>
internal sealed class Change(Elimination? value)
{
    public Elimination? Value { get; } = value;

    public List<InputClause> Removed { get; } = [];

    public List<InputClause> Added { get; } = [];
}

/// <summary>
/// The value of a removed symbol. The head is that symbol on distinct variables. The model that results satisfies the
/// problem's own formulas, but maybe not their clauses: the Skolem functions of a removed definition get no value.
/// </summary>
internal abstract record Elimination(Term Head);

/// <summary>The body may mention the symbol itself, and then means its value before this step.</summary>
internal sealed record PredicateElimination(Term Head, Formula Body) : Elimination(Head);

internal sealed record FunctionElimination(Term Head, Term Body) : Elimination(Head);

internal sealed record ConditionalElimination(Term Head, Literal Condition, Term Then, Term Otherwise)
    : Elimination(Head);
