using CrProver.Logic;
using CrProver.Sat;
using CrProver.Search.Clauses;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>Gives each ground atom its number in the ground engine, and hands that engine the instances.</summary>
internal sealed class GroundAtoms(TermBank terms, GroundEngine ground, Budget budget)
{
    private readonly List<Literal> instance = [];
    private readonly List<GroundLiteral> literals = [];
    private bool hasFlip;

    public GroundEngine Ground => ground;

    public InstanceLog Log { get; } = new();

    public Meanings Meanings { get; } = new();

    /// <summary>Hears of each new atom but the gates.</summary>
    public Action<Term, GroundLiteral>? OnNew { get; set; }

    /// <summary>Hears of each instance, before the ground engine does.</summary>
    public Action<int>? OnInstance { get; set; }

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

    /// <summary>The literals of an instance, valid until the next call. Null if one of them is true for good.</summary>
    public List<GroundLiteral>? Number(GeneralClause clause, ReadOnlySpan<Term> bindings)
    {
        instance.Clear();
        literals.Clear();
        hasFlip = false;
        foreach (Literal general in clause.Literals)
        {
            Literal literal = terms.Instantiate(general, bindings), canonical = terms.Canonical(literal);
            budget.Charge(4 + terms.Arity(literal.Atom));
            if (Find(canonical.Atom) is { } atom && ground.IsFixed(literal.IsPositive ? atom : atom.Dual))
                return null;
            hasFlip |= canonical != literal;
            instance.Add(canonical);
        }
        foreach (Literal literal in instance)
        {
            GroundLiteral atom = Find(literal.Atom) ?? Add(literal.Atom);
            literals.Add(literal.IsPositive ? atom : atom.Dual);
        }
        return literals;
    }

    /// <summary>Adds the instance that was numbered last, with any gates that were put after it.</summary>
    /// <returns>Its entry in the <see cref="Log"/>.</returns>
    public int Impose(GeneralClause clause, ReadOnlySpan<Term> bindings)
    {
        Instances++;
        budget.Charge(10);
        int entry = Log.Add(clause, CollectionsMarshal.AsSpan(literals));
        OnInstance?.Invoke(entry);
        GroundSource source = hasFlip ? new Instance(clause, [.. bindings], [.. literals]) : new GroundSource(null, entry);
        ground.Impose(CollectionsMarshal.AsSpan(literals), source, isImplied: clause is LiftedClause);
        return entry;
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
