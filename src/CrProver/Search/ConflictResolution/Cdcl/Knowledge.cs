using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>What the engine knows that does not depend on its ground atoms, and so keeps when it forgets those.</summary>
internal sealed class Knowledge
{
    private readonly Dictionary<int, Term> inhabitants = [];

    public Knowledge(ClauseForm form, IReadOnlyList<InputClause> clauses, Budget budget)
    {
        (Signature, Terms, Worlds) = (new Signature(form.Signature), new TermBank(form.Terms), new Worlds(form.Signature.Count, budget));
        Shape = new Shape(Signature, Terms, clauses);
        foreach (ProblemClause clause in Shape.Clauses)
        {
            budget.Charge(10 + (clause.VariableCount == 0 ? 0 : 30 * clause.Literals.Sum(literal => Terms.Size(literal.Atom))));
            if (clause.VariableCount > 0)
                clause.Join = new JoinPlan(Terms, Shape, clause, Shape.Breadth).Steps();
        }
    }

    public Signature Signature { get; }

    public TermBank Terms { get; }

    public Shape Shape { get; }

    public LiftedClauses Lifted { get; } = new();

    /// <summary>The propositions whose values have been found.</summary>
    public List<GroundLemma> Facts { get; } = [];

    public Worlds Worlds { get; }

    /// <summary>A fresh constant, for a sort that the problem has no ground term of.</summary>
    public Term InhabitantOf(int sort)
    {
        Term type = Shape.Sorts.TypeOf(sort);
        if (!inhabitants.TryGetValue(sort, out Term constant))
            inhabitants[sort] = constant = Terms.Make(Signature.AddFresh("sE", 0, SymbolKind.Function, type.IsNone ? null : new([], type)));
        return constant;
    }
}
