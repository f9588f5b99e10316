namespace CrProver.Logic.Ordering;

/// <summary>Extends a term order to literals. Equations are the smallest, and a negation exceeds its atom.</summary>
/// <param name="predicatesFirst">Whether the predicates' ranks count before anything else.</param>
internal sealed class LiteralOrder(TermBank terms, TermOrder order, bool predicatesFirst)
{
    public bool IsGreater(Literal left, Literal right)
    {
        if (left.Atom == right.Atom)
            return !left.IsPositive && right.IsPositive;
        if (terms.IsEquality(left) || terms.IsEquality(right))
            return terms.IsEquality(right) && (!terms.IsEquality(left) || IsGreaterEquation(left, right));
        return predicatesFirst && terms.Head(left.Atom) != terms.Head(right.Atom)
            ? order.Precedes(terms.Head(right.Atom), terms.Head(left.Atom))
            : order.IsGreater(left.Atom, right.Atom);
    }

    /// <summary>Compares <c>s = t</c> as the multiset {s, t}, and <c>s != t</c> as {s, s, t, t}.</summary>
    private bool IsGreaterEquation(Literal left, Literal right)
    {
        ReadOnlySpan<Term> mine = terms.Arguments(left.Atom), theirs = terms.Arguments(right.Atom);
        Span<int> myCount = [Copies(left), Copies(left)], theirCount = [Copies(right), Copies(right)];
        for (int i = 0; i < 2; i++)
        {
            for (int j = 0; j < 2; j++)
            {
                int shared = mine[i] == theirs[j] ? Math.Min(myCount[i], theirCount[j]) : 0;
                myCount[i] -= shared;
                theirCount[j] -= shared;
            }
        }
        for (int j = 0; j < 2; j++)
        {
            if (theirCount[j] > 0
                && !(myCount[0] > 0 && order.IsGreater(mine[0], theirs[j]))
                && !(myCount[1] > 0 && order.IsGreater(mine[1], theirs[j])))
            {
                return false;
            }
        }
        return myCount[0] + myCount[1] > 0;
    }

    private static int Copies(Literal equation) => equation.IsPositive ? 1 : 2;
}
