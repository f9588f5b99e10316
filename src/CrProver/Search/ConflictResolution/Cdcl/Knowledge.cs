using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>What the engine knows apart from its ground atoms, and so keeps when it forgets those.</summary>
internal sealed class Knowledge
{
    private readonly Dictionary<int, Term> inhabitants = [];

    public Knowledge(ClauseForm form, IReadOnlyList<InputClause> clauses, CdclSettings settings, Budget budget)
    {
        (Signature, Terms) = (new Signature(form.Signature), new TermBank(form.Terms));
        (Settings, Budget, Worlds) = (settings, budget, new Worlds(Signature.Count, budget));
        InputClause[] lemmas = settings.LiftShare == 0
            ? []
            : [.. form.Lemmas.Where(lemma => Terms.VariableBound(lemma.Literals) > 0)];
        Shape = new Shape(Signature, Terms, clauses, lemmas);
        Inherited = new(lemmas.Select(lemma => LiftedClause.Inherit(new ProblemClause(lemma, Terms))));
        budget.Charge(10L * clauses.Count);
        foreach (ProblemClause clause in Shape.Clauses.Where(clause => clause.VariableCount > 0))
        {
            budget.Charge(30L * clause.Literals.Sum(literal => Terms.Size(literal.Atom)));
            clause.Join = new JoinPlan(Terms, Shape, clause, Shape.Breadth).Steps();
        }
    }

    public Signature Signature { get; }

    public TermBank Terms { get; }

    public Shape Shape { get; }

    public CdclSettings Settings { get; }

    public Budget Budget { get; }

    public LiftedClauses Lifted { get; } = new();

    /// <summary>What searches for earlier goals have lifted, until this one watches it.</summary>
    public Queue<LiftedClause> Inherited { get; }

    /// <summary>The propositions whose values have been found.</summary>
    public List<GroundLemma> Facts { get; } = [];

    public Worlds Worlds { get; }

    /// <summary>A fresh constant, for a sort that the problem has no ground term of.</summary>
    public Term InhabitantOf(int sort)
    {
        if (inhabitants.TryGetValue(sort, out Term constant))
            return constant;
        SymbolType? type = Signature.IsTyped ? new([], Shape.Sorts.TypeOf(sort)) : null;
        return inhabitants[sort] = Terms.Make(Signature.AddFresh("sE", arity: 0, SymbolKind.Function, type));
    }
}
