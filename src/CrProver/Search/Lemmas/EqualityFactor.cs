using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Search.Clauses;

namespace CrProver.Search.Lemmas;

//   l = r | l' = r' | C
// ------------------------  where s unifies l and l'
// (r != r' | l' = r' | C) s

internal sealed class EqualityFactor : Clause
{
    private readonly Place first, second;

    private EqualityFactor(Draft draft, Place first, Place second)
        : base(draft)
    {
        (this.first, this.second) = (first, second);
        DescendFrom(first.Clause);
    }

    public override IEnumerable<Clause> Parents => [first.Clause];

    public static EqualityFactor? Of(Workspace space, Place first, Place second)
    {
        bool isNews = Draw(space, first, second) is not null && !space.Conclusion.IsTautology;
        space.Unifier.Undo();
        return isNews ? new EqualityFactor(space.Conclusion.Finish(), first, second) : null;
    }

    public override ClauseStep Explain(ProofBuilder proof)
    {
        (Term right, Term otherRight) = Draw(proof.Space, first, second)!.Value;
        var equal = new Literal(proof.Space.Terms.Make(Symbol.Equality, right, otherRight), positive: true);
        var rewrite = new Rewrite(0, RightToLeft: false, first.Position, [first.Flipped ? 0 : 1]);
        var cases = new Premise(new ClauseStep(Rule.Tautology, [equal, equal.Dual]), [], rewrite);
        return right == otherRight
            ? proof.Conclude(Rule.Factoring, this, proof.Cite(first.Clause, 0))
            : proof.Conclude(Rule.EqualityFactoring, this, proof.Cite(first.Clause, 0), cases);
    }

    /// <returns>The instances of the two right sides.</returns>
    private static (Term, Term)? Draw(Workspace space, Place first, Place second)
    {
        (TermBank terms, Unifier unifier) = (space.Terms, space.Unifier);
        if (!unifier.Unify(first.Near(terms), 0, second.Near(terms), 0))
            return null;
        space.Conclusion.Start();
        space.Conclusion.Add(first.Clause.Literals, 0, except: first.Position);
        (Term right, Term otherRight) = (unifier.Apply(first.Far(terms), 0), unifier.Apply(second.Far(terms), 0));
        space.Conclusion.AddEquation(right, otherRight, positive: false);
        return (right, otherRight);
    }
}
