using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Search.Clauses;

namespace CrProver.Search.Saturation;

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
        Conclusion? conclusion = Draw(space, first, second);
        space.Unifier.Undo();
        return conclusion is { IsTautology: false } ? new EqualityFactor(conclusion.Finish(), first, second) : null;
    }

    public override ClauseStep Explain(ProofBuilder proof)
    {
        TermBank terms = proof.Space.Terms;
        Conclusion conclusion = Draw(proof.Space, first, second)!;
        Term right = conclusion.InstanceOf(first.Far(terms), 0);
        Term otherRight = conclusion.InstanceOf(second.Far(terms), 0);
        Term equation = conclusion.InstanceOf(second.Literal.Atom, 0);
        var equal = new Literal(terms.WithSides(equation, right, otherRight), positive: true);
        var rewrite = new Rewrite(0, RightToLeft: false, first.Position, [first.Flipped ? 0 : 1]);
        var cases = new Premise(new ClauseStep(Rule.Tautology, [equal, equal.Dual]), [], rewrite);
        Premise premise = proof.Cite(conclusion, first.Clause, 0);
        return right == otherRight
            ? proof.Conclude(Rule.Factoring, this, conclusion, premise)
            : proof.Conclude(Rule.EqualityFactoring, this, conclusion, premise, cases);
    }

    private static Conclusion? Draw(Workspace space, Place first, Place second)
    {
        TermBank terms = space.Terms;
        (Term type, Term otherType) = (terms.EquationType(first.Literal.Atom), terms.EquationType(second.Literal.Atom));
        if (!space.Unifier.Unify(first.Near(terms), 0, second.Near(terms), 0)
            || (type != otherType && !space.Unifier.Unify(type, 0, otherType, 0)))
        {
            return null;
        }
        Conclusion conclusion = space.StartConclusion().Add(first.Clause.Literals, 0, except: first.Position);
        Term right = conclusion.InstanceOf(first.Far(terms), 0);
        conclusion.AddEquation(right, conclusion.InstanceOf(second.Far(terms), 0), first.Literal.Dual, 0);
        return conclusion;
    }
}
