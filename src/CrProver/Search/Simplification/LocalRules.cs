using CrProver.Logic;
using CrProver.Search.Clauses;

namespace CrProver.Search.Simplification;

/// <summary>Simplifications that need no other clause.</summary>
internal sealed class LocalRules(Workspace space)
{
    /// <summary>Condensation tries all pairs of literals.</summary>
    private const int MaxCondensed = 30;

    private readonly TermBank terms = space.Terms;
    private readonly Matcher matcher = new(space.Terms);

    /// <summary>Resolves <c>X != Y</c> with reflexivity, and settles equations between distinct objects.</summary>
    public Reduction? ReduceEquations(Clause clause)
    {
        for (int i = 0; i < clause.Literals.Length; i++)
        {
            Literal literal = clause.Literals[i];
            if (!terms.IsEquality(literal))
                continue;
            (Term left, Term right) = terms.Sides(literal.Atom);
            if (left == right)
                return literal.IsPositive ? Reduction.Deletion() : ResolveAway(clause, new Link(i));
            if (!literal.IsPositive && left.IsVariable && right.IsVariable)
                return ResolveAway(clause, new Link(i));
            if (IsDistinctObject(left) && IsDistinctObject(right) && clause is not Distinction)
            {
                return literal.IsPositive
                    ? ResolveAway(clause, new Link(i, new Place(new Distinction(terms, literal.Atom), 0)))
                    : Reduction.Deletion();
            }
        }
        return null;
    }

    /// <summary>
    /// Resolves each <c>X != t</c> with reflexivity. The result may be greater in the order, so this is safe only
    /// before the search starts. Null is a tautology.
    /// </summary>
    public Clause? SolveVariables(Clause input)
    {
        Clause? clause = input;
        for (int i = 0; i < clause?.Literals.Length; i++)
        {
            if (clause.Literals[i].IsPositive || !terms.IsEquality(clause.Literals[i]))
                continue;
            ReadOnlySpan<Term> sides = terms.Arguments(clause.Literals[i].Atom);
            if (Defines(sides[0], sides[1]) || Defines(sides[1], sides[0]))
                (clause, i) = (Resolvent.Of(space, clause, new Link(i), replacesNucleus: true), -1);
        }
        return clause;

        bool Defines(Term variable, Term value) => variable.IsVariable && !terms.Contains(value, variable);
    }

    /// <summary>
    /// Condensation (Joyner): drops a literal that becomes another one by binding only variables that no other uses.
    /// </summary>
    public Reduction? Condense(Clause clause)
    {
        Literal[] literals = clause.Literals;
        if (literals.Length is < 2 or > MaxCondensed || clause.VariableCount is 0 or > 31)
            return null;
        (uint once, uint shared) = (0, 0);
        foreach (Literal literal in literals)
        {
            shared |= once & terms.VariableMask(literal.Atom);
            once |= terms.VariableMask(literal.Atom);
        }

        foreach (Literal literal in literals)
        {
            if ((terms.VariableMask(literal.Atom) & ~shared) == 0)
                continue;
            space.Budget.Charge(literals.Length / 2);
            foreach (Literal other in literals)
            {
                matcher.Undo();
                if (other != literal && other.IsPositive == literal.IsPositive
                    && matcher.Match(literal.Atom, other.Atom) && Fixes(shared & terms.VariableMask(literal.Atom)))
                {
                    return Reduction.To(Instance.Factor(space, clause, literal.Atom, other.Atom, replaces: true));
                }
            }
        }
        return null;
    }

    private bool Fixes(uint variables)
    {
        for (; variables != 0; variables &= variables - 1)
        {
            int index = (int)uint.TrailingZeroCount(variables);
            if (matcher.Bindings[index] != Term.Variable(index))
                return false;
        }
        return true;
    }

    private Reduction ResolveAway(Clause clause, Link link) =>
        Reduction.To(Resolvent.Of(space, clause, link, replacesNucleus: true));

    private bool IsDistinctObject(Term term) =>
        !term.IsVariable && terms.Arity(term) == 0
            && space.Signature[terms.Head(term)].Kind == SymbolKind.DistinctObject;
}
