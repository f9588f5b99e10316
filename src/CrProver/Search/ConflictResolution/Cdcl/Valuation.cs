using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>What a complete trail says of a literal.</summary>
internal enum Truth
{
    False,

    /// <summary>False, but only as every atom is that the trail lacks.</summary>
    Absent,

    /// <summary>It has a term that equals none in the universe.</summary>
    New,

    /// <summary>It is an equation between two such terms, so any value that they share would do.</summary>
    Free,
    True,
}

/// <summary>
/// Evaluates literals in the structure that a complete trail describes, modulo its equations. It makes no term.
/// </summary>
internal sealed class Valuation(TrailSpace space)
{
    private readonly TermBank terms = space.Terms;
    private readonly TwoValuedSorts twoValued = space.Shape.TwoValued;
    private readonly GroundAtoms atoms = space.Atoms;
    private readonly Universe universe = space.Universe;
    private readonly Budget budget = space.Budget;

    /// <summary>
    /// Makes the trail say of the representatives what it says of any terms, so that joins need not know of equations.
    /// False if it does already.
    /// </summary>
    public bool TryNormalize(ITrailTheory theory)
    {
        int before = atoms.Ground.Atoms;
        budget.Charge(6L * universe.Members.Count);
        if (!universe.Represent(theory))
            return false;
        budget.Charge(atoms.Ground.Trail.Length / 2);
        foreach (GroundLiteral literal in atoms.Ground.Trail)
        {
            if (literal.IsPositive && atoms.Meanings[literal] is var fact && !terms.IsEquality(fact))
            {
                budget.Charge(3);
                atoms.LiteralOf(fact.With(universe.Normalize(fact.Atom)));
            }
        }
        return atoms.Ground.Atoms > before;
    }

    /// <summary>The greatest of the literals' values.</summary>
    /// <param name="bindings">Representatives.</param>
    public Truth Of(Literal[] clause, ReadOnlySpan<Term> bindings)
    {
        Truth most = Truth.False;
        for (int i = 0; i < clause.Length && most != Truth.True; i++)
            most = (Truth)Math.Max((int)most, (int)Of(clause[i], bindings));
        return most;
    }

    /// <summary>The representative of a term's instance, or none.</summary>
    public Term ValueOf(Term term, ReadOnlySpan<Term> bindings)
    {
        if (term.IsVariable)
            return bindings[term.VariableIndex];
        Term found = terms.Arity(term) == 0 ? term : Lookup(term, bindings, out _);
        return found.IsNone || (universe.RepresentativeOf(found).IsNone && twoValued.HasValuesOf(terms.Head(term)))
            ? found
            : universe.RepresentativeOf(found);
    }

    private Truth Of(Literal literal, ReadOnlySpan<Term> bindings)
    {
        budget.Charge(3);
        if (terms.IsEquality(literal))
        {
            Term left = ValueOf(terms.Argument(literal.Atom, 0), bindings);
            Term right = ValueOf(terms.Argument(literal.Atom, 1), bindings);
            return left.IsNone && right.IsNone && literal.IsPositive ? Truth.Free
                : left.IsNone || right.IsNone ? Truth.New
                : (left == right) == literal.IsPositive ? Truth.True : Truth.False;
        }
        GroundLiteral? known = atoms.Find(Lookup(literal.Atom, bindings, out bool isNew));
        return isNew ? Truth.New
            : (known is { } atom && atoms.Ground.IsTrue(atom)) == literal.IsPositive ? Truth.True
            : known is null ? Truth.Absent : Truth.False;
    }

    private Term Lookup(Term term, ReadOnlySpan<Term> bindings, out bool hasNewArgument)
    {
        ReadOnlySpan<Term> patterns = terms.Arguments(term);
        var few = default(FewTerms);
        Span<Term> arguments = FewTerms.Take(ref few, patterns.Length);
        hasNewArgument = false;
        for (int i = 0; i < patterns.Length; i++)
        {
            if ((arguments[i] = ValueOf(patterns[i], bindings)).IsNone)
            {
                hasNewArgument = !twoValued.HasValuesOf(terms.Head(patterns[i]));
                return Term.None;
            }
        }
        return terms.Lookup(terms.Head(term), arguments);
    }
}
