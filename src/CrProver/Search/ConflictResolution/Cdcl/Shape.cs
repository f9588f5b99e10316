using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>What the engine reads from the structure of a problem's clauses, before it starts.</summary>
internal sealed class Shape
{
    /// <summary>A predicate with fewer arguments has few enough atoms to take them as they come.</summary>
    private const int StateArity = 4;

    private readonly Signature signature;
    private readonly TermBank terms;
    private readonly int[] positiveUses;
    private readonly bool[] isDerived;
    private readonly HashSet<int> growing;

    /// <param name="lemmas">Consequences of the inputs, which only have to fit the sorts.</param>
    public Shape(Signature signature, TermBank terms, IReadOnlyList<InputClause> inputs, InputClause[]? lemmas = null)
    {
        (this.signature, this.terms) = (signature, terms);
        Sorts = new Sorts(signature, terms, lemmas is [_, ..] ? [.. inputs, .. lemmas] : inputs);
        (positiveUses, isDerived) = (new int[signature.Count], new bool[signature.Count]);
        Clauses = [.. inputs.Select(input => new ProblemClause(input, terms))];
        Array.ForEach(Clauses, CountUses);
        HasEquations = positiveUses[Symbol.Equality.Id] > 0 || signature.HasTheories;
        TwoValued = new TwoValuedSorts(terms, Sorts, HasEquations ? [] : Clauses);
        Transitive = [.. inputs.Select(input => Transitivity.Of(terms, input)).OfType<Transitivity>()];
        foreach (ProblemClause clause in Clauses)
        {
            clause.Made = MadeBy(clause);
            if (clause.Literals is [{ IsPositive: false, Atom: var goal }] && IsState(goal))
                Goals.TryAdd(terms.Head(goal), goal);
        }
        IsFinite = !HasEquations && Array.TrueForAll(Clauses, clause => clause.Made.Length == 0);
        IsTree = !HasEquations && !IsFinite && Array.TrueForAll(Clauses, each => IsLocal(each) || IsTransitivity(each));
        if (!IsTree && !IsFinite)
            FindCaseTerms();
        growing = [.. Clauses.SelectMany(clause => clause.Made).Select(made => Sorts.ResultOf(terms.Head(made)))];
    }

    public Sorts Sorts { get; }

    public TwoValuedSorts TwoValued { get; }

    public ProblemClause[] Clauses { get; }

    public bool HasVariables => Array.Exists(Clauses, clause => clause.VariableCount > 0);

    /// <summary>Whether no clause makes a term or an equation, so that all instances could be listed.</summary>
    public bool IsFinite { get; }

    /// <summary>For each predicate whose atoms are like the states of a puzzle, one that a clause denies.</summary>
    public Dictionary<Symbol, Term> Goals { get; } = [];

    public Transitivity[] Transitive { get; }

    /// <summary>Whether a clause or arithmetic may make two terms equal.</summary>
    public bool HasEquations { get; }

    /// <summary>
    /// Whether the terms form a tree in which a clause speaks of one term and at most one neighbour, as those of a
    /// modal formula do. Transitivity does not count, since <see cref="Transitivity"/> has a local form of it.
    /// </summary>
    public bool IsTree { get; }

    /// <summary>
    /// The ground terms that stand only in clauses with a proposition, such as the witnesses against one conjunct of a
    /// goal. They count as new terms, and so come only with their case.
    /// </summary>
    public HashSet<Term> CaseTerms { get; } = [];

    /// <summary>False if a theory has added one of the clause's symbols.</summary>
    public bool Knows(GeneralClause clause) => !signature.HasTheories || clause.Literals.All(
        literal => terms.Subterms(literal.Atom).All(term => term.IsVariable || terms.Head(term).Id < isDerived.Length));

    /// <summary>Whether some clause makes terms of the sort.</summary>
    public bool Grows(int sort) => growing.Contains(sort);

    public bool IsTransitivity(ProblemClause clause) => Array.Exists(Transitive, law => law.Axiom == clause.Input);

    /// <summary>Whether only ground facts make it true, so that every other atom of it can stay false.</summary>
    public bool IsExtensional(Symbol predicate) =>
        !HasEquations && !isDerived[predicate.Id] && predicate != Symbol.Equality;

    /// <summary>Lower for a predicate that is likely to be true of fewer terms.</summary>
    public long Breadth(Symbol predicate) => IsExtensional(predicate) ? 0
        : positiveUses[predicate.Id] + (signature[predicate].IsIntroduced ? 1 : 1L << 32);

    /// <summary>The terms whose instances may be new to the universe, inner ones first.</summary>
    public Term[] MadeBy(GeneralClause clause) => clause.VariableCount == 0 && CaseTerms.Count == 0 ? [] :
    [
        .. TermsOf(clause).Where(term => terms.IsGround(term) ? CaseTerms.Contains(term) : IsOpenEnded(term))
            .Distinct().OrderBy(terms.Depth),
    ];

    /// <summary>Whether the clause speaks of one term, or of one and its child or neighbour.</summary>
    public bool IsLocal(GeneralClause clause) => clause.VariableCount switch
    {
        0 => true,
        _ when Array.Exists(clause.Literals, terms.IsEquality) => false,
        1 => clause.Made is [] || (clause.Made is [Term made] && terms.Arity(made) == 1),
        _ => clause is { VariableCount: 2, Made: [] }
            && clause.Literals.Any(literal => !literal.IsPositive && terms.VariableMask(literal.Atom) == 0b11),
    };

    private void CountUses(ProblemClause clause)
    {
        foreach (Literal literal in clause.Literals)
        {
            int predicate = terms.Head(literal.Atom).Id;
            positiveUses[predicate] += literal.IsPositive ? 1 : 0;
            isDerived[predicate] |= literal.IsPositive && (clause.VariableCount > 0 || clause.Literals.Length > 1);
        }
    }

    private bool IsState(Term atom) => terms.Arity(atom) >= StateArity && isDerived[terms.Head(atom).Id];

    private bool IsOpenEnded(Term term) => !TwoValued.HasValuesOf(terms.Head(term));

    private IEnumerable<Term> TermsOf(GeneralClause clause) => clause.Literals
        .SelectMany(literal => terms.Subterms(literal.Atom).Skip(1))
        .Where(term => !term.IsVariable && signature[terms.Head(term)].Kind != SymbolKind.Type);

    private void FindCaseTerms()
    {
        ILookup<bool, ProblemClause> byCase =
            Clauses.ToLookup(clause => Array.Exists(clause.Literals, literal => terms.Arity(literal.Atom) == 0));
        CaseTerms.UnionWith(byCase[true].SelectMany(TermsOf).Where(term => terms.IsGround(term) && IsOpenEnded(term)));
        CaseTerms.ExceptWith(byCase[false].SelectMany(TermsOf));
        foreach (ProblemClause clause in byCase[true])
            clause.Made = MadeBy(clause);
    }
}
