using CrProver.Logic;
using CrProver.Sat;
using CrProver.Search.Clauses;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>Gives each ground atom its number in the ground engine, and hands that engine the instances.</summary>
internal sealed class GroundAtoms(TermBank terms, GroundEngine ground, Budget budget)
{
    public GroundEngine Ground => ground;

    public Meanings Meanings { get; } = new();

    /// <summary>Hears of each new atom but the gates.</summary>
    public Action<Term, GroundLiteral>? OnNew { get; set; }

    /// <summary>Hears of each instance, before the ground engine does.</summary>
    public Action<Instance>? OnInstance { get; set; }

    public long Instances { get; private set; }

    /// <summary>Null if the ground engine does not have the atom, which may be <see cref="Term.None"/>.</summary>
    public GroundLiteral? Find(Term atom) =>
        atom.IsNone || terms.Memo(atom).Number == 0 ? null : new GroundLiteral(terms.Memo(atom).Number - 1, positive: true);

    /// <summary>Makes no term.</summary>
    public GroundLiteral? Find(Literal literal, ReadOnlySpan<Term> bindings)
    {
        Term atom = terms.LookupInstance(literal.Atom, bindings);
        if (terms.IsEquality(literal) && Find(atom) is null)
        {
            (Term left, Term right) = terms.Sides(literal.Atom);
            (left, right) = (terms.LookupInstance(left, bindings), terms.LookupInstance(right, bindings));
            atom = left.IsNone || right.IsNone ? Term.None : terms.WithSides(literal.Atom, right, left);
        }
        return Find(atom) is { } found ? (literal.IsPositive ? found : found.Dual) : null;
    }

    /// <summary>Whether the trail makes a literal true. An atom that it lacks makes none true.</summary>
    public bool Satisfies(Literal[] clause, ReadOnlySpan<Term> bindings)
    {
        foreach (Literal literal in clause)
        {
            budget.Charge(3);
            if (Find(literal, bindings) is { } found && ground.IsTrue(found))
                return true;
        }
        return false;
    }

    public GroundLiteral NewGate()
    {
        GroundLiteral gate = ground.NewAtom(phase: true);
        Meanings.Add(Term.Truth);
        ground.SetAside(gate.Atom, isAside: true);
        return gate;
    }

    /// <param name="into">Its first places get the clause's literals.</param>
    public void Number(GeneralClause clause, ReadOnlySpan<Term> bindings, Span<GroundLiteral> into)
    {
        for (int i = 0; i < clause.Literals.Length; i++)
        {
            Term atom = terms.Canonical(terms.Instantiate(clause.Literals[i], bindings)).Atom;
            GroundLiteral positive = Find(atom) ?? Add(atom);
            into[i] = clause.Literals[i].IsPositive ? positive : positive.Dual;
            budget.Charge(4 + terms.Arity(atom));
        }
    }

    public void Impose(Instance instance)
    {
        Instances++;
        budget.Charge(14);
        OnInstance?.Invoke(instance);
        ground.Impose(instance, isImplied: instance.Clause is LiftedClause);
    }

    private GroundLiteral Add(Term atom)
    {
        GroundLiteral literal = ground.NewAtom(phase: false);
        Meanings.Add(atom);
        terms.Memo(atom).Number = literal.Atom + 1;
        budget.Charge(12);
        OnNew?.Invoke(atom, literal);
        return literal;
    }
}
