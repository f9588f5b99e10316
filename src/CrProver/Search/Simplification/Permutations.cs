using CrProver.Logic;
using CrProver.Search.Clauses;

namespace CrProver.Search.Simplification;

/// <summary>
/// Joinability modulo associativity and commutativity (Avenhaus, Hillenbrand and Löchner). Those two laws breed an
/// equation for every permutation, and ordered rewriting needs only the smallest few.
/// </summary>
internal sealed class Permutations(TermBank terms, Completeness completeness)
{
    /// <summary>The size of a side of the laws that are kept: three variables under two symbols.</summary>
    private const int LawSize = 5;

    private readonly HashSet<Symbol> associative = [], commutative = [];
    private readonly List<Symbol> both = [];

    /// <summary>Notes a unit equation that is one of the two laws.</summary>
    public void Notice(Clause equation)
    {
        Term atom = equation.Literals[0].Atom;
        ReadOnlySpan<Term> sides = terms.Arguments(atom);
        if (!equation.Assumptions.IsEmpty || terms.Size(sides[0]) + terms.Size(sides[1]) > 2 * LawSize
            || sides[0].IsVariable || terms.Arity(sides[0]) != 2)
        {
            return;
        }
        Symbol f = terms.Head(sides[0]);
        (Term x, Term y, Term z) = (Term.Variable(0), Term.Variable(1), Term.Variable(2));
        Term F(Term left, Term right) => terms.Make(f, left, right);
        bool Reads(Term left, Term right) => new Matcher(terms).Match(atom, terms.WithSides(atom, left, right));
        bool Implies(Term left, Term right) => Reads(left, right) || Reads(right, left);

        if (Implies(F(x, y), F(y, x)))
            commutative.Add(f);

        // With commutativity, each of these gives associativity. Rewriting may have turned one into another.
        if (Implies(F(F(x, y), z), F(x, F(y, z))) || Implies(F(x, F(y, z)), F(y, F(x, z)))
            || Implies(F(x, F(y, z)), F(z, F(x, y))))
        {
            associative.Add(f);
        }
        if (associative.Contains(f) && commutative.Contains(f) && !both.Contains(f))
            both.Add(f);
    }

    public Reduction? Reduce(Clause clause)
    {
        foreach (Literal literal in both.Count == 0 ? [] : clause.Literals)
        {
            if (!literal.IsPositive || !terms.IsEquality(literal))
                continue;
            (Term left, Term right) = terms.Sides(literal.Atom);
            if (terms.Size(left) == terms.Size(right) && (terms.Size(left) > LawSize || !clause.IsUnit)
                && Fingerprint(left) == Fingerprint(right))
            {
                completeness.Lose(Gap.Permutations);
                return Reduction.Deletion();
            }
        }
        return null;
    }

    /// <summary>Equal for terms that are equal modulo the laws. A collision would only drop a clause.</summary>
    private ulong Fingerprint(Term term)
    {
        if (term.IsVariable)
            return Mix((ulong)term.Handle);
        Symbol head = terms.Head(term);
        ulong hash = (ulong)head.Id;
        if (both.Contains(head))
            return Mix(hash + SumOfOperands(term, head));
        foreach (Term argument in terms.Arguments(term))
            hash = Mix(hash) + Fingerprint(argument);
        return Mix(hash);
    }

    private ulong SumOfOperands(Term term, Symbol head) => term.IsVariable || terms.Head(term) != head
        ? Fingerprint(term)
        : SumOfOperands(terms.Argument(term, 0), head) + SumOfOperands(terms.Argument(term, 1), head);

    private static ulong Mix(ulong value)
    {
        value = (value + 1) * 0x9E3779B97F4A7C15;
        return (value ^ (value >> 31)) * 0xBF58476D1CE4E5B9;
    }
}
