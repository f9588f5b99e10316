using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Search.Theories;

/// <summary>Puts the trail's equations and atoms into the congruence closure, and says which literals follow.</summary>
internal sealed class EqualityTheory
{
    private readonly GroundSpace space;
    private readonly Congruence congruence;
    private readonly Func<Node, Node, GroundLiteral> equationOf;
    private readonly Node truth = new(-1, Term.None, Symbol.Truth, []), falsity = new(-2, Term.None, Symbol.Truth, []);

    // Each literal holds because the two terms are equal. Without one, it is their equation, for arithmetic to hear.
    private readonly Queue<(GroundLiteral? Literal, Node One, Node Other)> implied = [];

    // Terms of one constructor that have become equal, and a place at which their arguments must follow.
    private readonly Queue<(Node One, Node Other, int Place)> injections = [];
    private readonly List<GroundLiteral> reasons = [];

    public EqualityTheory(GroundSpace space, Func<Node, Node, GroundLiteral> equationOf)
    {
        (this.space, this.equationOf, truth.Constant, falsity.Constant) = (space, equationOf, truth, falsity);
        congruence = new Congruence(space.Budget) { OnMerge = Notice };
    }

    public int Mark => congruence.Mark;

    public bool IsTrue(Node atom) => atom.Root == truth;

    public void Add(Node application) => congruence.Add(application);

    public void Add(Atom equation)
    {
        (Node left, Node right) = (equation.Nodes[0], equation.Nodes[1]);
        (left.Equations ??= []).Add(equation);
        (right.Equations ??= []).Add(equation);
        if (left.Root == right.Root)
            implied.Enqueue((equation.Literal, left, right));
    }

    public void Assert(Atom atom, GroundLiteral literal)
    {
        if (atom.Kind == AtomKind.Predicate)
            congruence.Merge(atom.Nodes[0], literal.IsPositive ? truth : falsity, literal);
        else if (atom.Kind == AtomKind.Equation && literal.IsPositive)
            congruence.Merge(atom.Nodes[0], atom.Nodes[1], literal);
        else if (atom.Kind == AtomKind.Equation && atom.Nodes[0].Root == atom.Nodes[1].Root)
            implied.Enqueue((atom.Literal, atom.Nodes[0], atom.Nodes[1]));
    }

    public void Undo(int mark)
    {
        implied.Clear();
        injections.Clear();
        congruence.Undo(mark);
    }

    /// <summary>A clause that is false or unit.</summary>
    public TheoryClause? Next()
    {
        if (congruence.Clash is var (one, other))
            return Explain(null, one, other);
        while (implied.TryDequeue(out (GroundLiteral? Literal, Node One, Node Other) next))
        {
            GroundLiteral literal = next.Literal ?? equationOf(next.One, next.Other);
            if (!space.Ground.IsTrue(literal))
                return Explain(literal, next.One, next.Other);
        }
        return NextInjection();
    }

    /// <summary>First that the two terms are equal, and then that their arguments are.</summary>
    private TheoryClause? NextInjection()
    {
        for (; injections.TryPeek(out (Node One, Node Other, int Place) next); injections.Dequeue())
        {
            (Node mine, Node yours) = (next.One.Arguments[next.Place], next.Other.Arguments[next.Place]);
            if (mine.Root == yours.Root)
                continue;
            (GroundLiteral whole, GroundLiteral part) = (equationOf(next.One, next.Other), equationOf(mine, yours));
            if (!space.Ground.IsTrue(whole))
                return Explain(whole, next.One, next.Other);
            if (!space.Ground.IsTrue(part))
            {
                return new InstanceClause(
                    [whole.Dual, part], space.Laws.Injectivity(next.One.Term, next.Other.Term, next.Place).Derive, []);
            }
        }
        return null;
    }

    private CongruenceClause Explain(GroundLiteral? conclusion, Node one, Node other)
    {
        reasons.Clear();
        if (conclusion is { } literal)
            reasons.Add(literal.Dual);
        congruence.Explain(one, other, reasons);
        space.Budget.Charge(20 + (3 * reasons.Count));
        var clause = new GroundLiteral[reasons.Count];
        for (int i = 0; i < clause.Length; i++)
            clause[i] = reasons[i].Dual;
        return new CongruenceClause(clause);
    }

    private void Notice(Node from, Node to, bool areCongruent)
    {
        if (areCongruent && from.Sum is not null)
            implied.Enqueue((null, from, to));
        (Node member, Node root) = (from, to.Root);
        if (from.Root.Constant is { } mine && root.Constant is { } theirs && Congruence.AreAlike(mine, theirs))
        {
            for (int place = 0; place < mine.Arguments.Length; place++)
                injections.Enqueue((mine, theirs, place));
        }
        do
        {
            if (root.Term.IsNone && member.Literal is { } atom)
                implied.Enqueue((root == truth ? atom : atom.Dual, member, root));
            for (int i = 0; i < member.Equations?.Count; i++)
            {
                space.Budget.Charge(1);
                Node[] sides = member.Equations[i].Nodes;
                if (sides[0].Root == root || sides[1].Root == root)
                    implied.Enqueue((member.Equations[i].Literal, sides[0], sides[1]));
            }
            member = member.Next;
        }
        while (member != from);
    }
}
