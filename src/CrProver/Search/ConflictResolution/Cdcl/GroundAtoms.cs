using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>Gives each ground atom its number in the ground engine, and hands that engine the instances.</summary>
internal sealed class GroundAtoms(TermBank terms, GroundEngine ground, ITrailTheory? theory, Budget budget)
{
    private readonly List<Literal> instance = [];
    private readonly List<GroundLiteral> literals = [];

    // Whether the instance's ground atoms show its bindings: no equation is turned round, or gone as t != t.
    private bool isPlain;

    public GroundEngine Ground => ground;

    public InstanceLog Log { get; } = new();

    public Meanings Meanings { get; } = new(theory);

    /// <summary>Hears of each new atom but the gates.</summary>
    public Action<Term, GroundLiteral>? OnNew { get; set; }

    /// <summary>Hears of each instance, before the ground engine does.</summary>
    public Action<int>? OnInstance { get; set; }

    public long Instances { get; private set; }

    /// <summary>Null if the ground engine does not have the atom, which may be <see cref="Term.None"/>.</summary>
    public GroundLiteral? Find(Term atom) =>
        atom.IsNone || terms.Memo(atom).Number == 0
            ? null
            : new GroundLiteral(terms.Memo(atom).Number - 1, positive: true);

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
        isPlain = true;
        foreach (Literal general in clause.Literals)
        {
            Literal literal = terms.Instantiate(general, bindings), canonical = terms.Canonical(literal);
            budget.Charge(4 + terms.Arity(literal.Atom));
            if (IsTrueForGood(canonical))
                return null;
            isPlain &= canonical == literal && !terms.IsTriviallyTrue(literal.Dual);
            instance.Add(canonical);
        }
        foreach (Literal literal in instance)
        {
            if (isPlain || !terms.IsTriviallyTrue(literal.Dual))
                literals.Add(LiteralOf(literal));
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
        GroundSource source = isPlain
            ? new GroundSource(null, entry)
            : new Instance(clause, [.. bindings], [.. literals]);
        ground.Impose(CollectionsMarshal.AsSpan(literals), source, isImplied: clause is LiftedClause);
        return entry;
    }

    /// <summary>Gives the atom a number if it has none.</summary>
    public GroundLiteral LiteralOf(Literal literal)
    {
        GroundLiteral atom = Find(literal.Atom) ?? Add(literal.Atom);
        return literal.IsPositive ? atom : atom.Dual;
    }

    private bool IsTrueForGood(Literal literal) => Find(literal.Atom) is { } atom
        ? ground.IsFixed(literal.IsPositive ? atom : atom.Dual)
        : terms.IsTriviallyTrue(literal);

    private GroundLiteral Add(Term atom)
    {
        GroundLiteral literal = theory?.LiteralOf(atom) ?? ground.NewAtom(phase: false);
        if (theory is null)
            Meanings.Add(atom);
        terms.Memo(atom).Number = literal.Atom + 1;
        budget.Charge(12);
        OnNew?.Invoke(atom, literal);
        return literal;
    }
}
