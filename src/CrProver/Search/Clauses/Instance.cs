using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Search.Clauses;

//  C
// ---  where s unifies two given terms
// C s

/// <summary>An instance of one clause: a factor, or one case of a variable.</summary>
internal sealed class Instance : Clause
{
    private readonly Clause parent;
    private readonly Term left, right;

    private Instance(Draft draft, Clause parent, Term left, Term right)
        : base(draft) => (this.parent, this.left, this.right) = (parent, left, right);

    public override IEnumerable<Clause> Parents => [parent];

    /// <summary>Merges two atoms of a clause. A factor that subsumes the clause replaces it.</summary>
    public static Instance? Factor(Workspace space, Clause clause, Term left, Term right, bool replaces = false)
    {
        Instance? factor = Of(space, clause, left, right);
        if (replaces)
            factor?.Succeed(clause);
        else
            factor?.DescendFrom(clause);
        return factor;
    }

    /// <summary>Gives a variable a value, whose own variables are numbered after the clause's.</summary>
    public static Instance? Case(Workspace space, Clause clause, Term variable, Term value)
    {
        Instance? instance = Of(space, clause, variable, value);
        instance?.DescendFrom(clause);
        instance?.IsInstance = true;
        return instance;
    }

    public override ClauseStep Explain(ProofBuilder proof)
    {
        Draw(proof.Space, parent, left, right);
        return proof.Conclude(left.IsVariable ? Rule.Instantiation : Rule.Factoring, this, proof.Cite(parent, 0));
    }

    private static Instance? Of(Workspace space, Clause parent, Term left, Term right)
    {
        bool isNews = Draw(space, parent, left, right) && !space.Conclusion.IsTautology;
        space.Unifier.Undo();
        return isNews ? new Instance(space.Conclusion.Finish(), parent, left, right) : null;
    }

    private static bool Draw(Workspace space, Clause parent, Term left, Term right)
    {
        space.Unifier.Reserve(Math.Max(parent.VariableCount, space.Terms.VariableBound(right)));
        if (!space.Unifier.Unify(left, 0, right, 0))
            return false;
        space.Conclusion.Start();
        space.Conclusion.Add(parent.Literals, 0);
        return true;
    }
}
