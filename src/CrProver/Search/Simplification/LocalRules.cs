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
    private readonly DistinctObjects objects = new(space);

    /// <summary>Resolves <c>X != Y</c> with reflexivity, and settles equations between distinct objects.</summary>
    public Reduction? ReduceEquations(Clause clause)
    {
        List<Link>? links = null;
        for (int i = 0; i < clause.Literals.Length; i++)
        {
            Literal literal = clause.Literals[i];
            if (!terms.IsEquality(literal))
                continue;
            (Term left, Term right) = terms.Sides(literal.Atom);
            bool differ = left != right && objects.Has(left) && objects.Has(right);
            if (literal.IsPositive ? left == right : differ)
                return Reduction.Deletion();
            if (!(literal.IsPositive ? differ : left == right || (left.IsVariable && right.IsVariable)))
                continue;
            var link = new Link(i, differ ? new Place(new Distinction(terms, literal.Atom), 0) : default);
            if (!clause.IsWide)
                return Reduction.To(Resolvent.Of(space, clause, link, replacesNucleus: true));
            (links ??= []).Add(link);
        }
        return links is null
            ? objects.Falsify(clause)
            : Reduction.To(Resolvent.Of(space, clause, [.. links], replacesNucleus: true));
    }

    /// <summary>
    /// Resolves each <c>X != t</c> with reflexivity. The result may be greater in the order, so this is safe only
    /// before the search starts. Null is a tautology.
    /// </summary>
    public Clause? SolveVariables(Clause input)
    {
        Clause? clause = input.IsWide ? SolveInOnePass(input) : input;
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

    private Clause? SolveInOnePass(Clause clause)
    {
        Unifier unifier = space.Unifier;
        unifier.Reserve(clause.VariableCount);
        List<Link> links = [];
        foreach ((int i, Literal literal) in clause.Literals.Index())
        {
            if (!literal.IsPositive && terms.IsEquality(literal) && terms.Sides(literal.Atom) is var (left, right)
                && (IsFree(left) || IsFree(right)) && unifier.Unify(left, 0, right, 0))
            {
                links.Add(new Link(i));
            }
        }
        unifier.Undo();
        return links.Count == 0 ? clause : Resolvent.Of(space, clause, [.. links], replacesNucleus: true);

        bool IsFree(Term side, int offset = 0)
        {
            unifier.Resolve(ref side, ref offset);
            return side.IsVariable;
        }
    }
}
