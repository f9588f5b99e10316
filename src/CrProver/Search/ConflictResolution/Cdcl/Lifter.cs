using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Search.ConflictResolution.Cdcl;

// [l1]  ...  [ln]
//    :      :
//     false
// ---------------  under the most general unifier that lets the same clauses propagate in the same order
// ~l1 | ... | ~ln

/// <summary>
/// The paper's learning rule, on a ground conflict. It redoes the conflict's propagations on the clauses themselves,
/// each renamed apart, and unifies the literals that had the same ground atom. So the decisions become as general as
/// they can be. Fiori and Weidenbach's SCL learns in this way, and so do Baumgartner, Fuchs and Tinelli's lifted lemmas.
/// </summary>
/// <remarks>
/// A ground fact is decided too, so that the clause holds wherever its like is known. Its dual in the clause is a
/// <i>condition</i>. A learned clause is lifted at most once, and only when it or a descendant is wanted.
/// </remarks>
internal sealed class Lifter(TermBank terms, GroundAtoms atoms, Budget budget, Statistics statistics)
{
    private const int Positive = 1, Negative = 2;

    private readonly Unifier unifier = new(terms, budget);
    private readonly Stack<GroundDerivation> wanted = [];
    private readonly List<GeneralClause> chain = [];
    private readonly List<GroundLiteral> met = [], learned = [];

    // By an atom's number: a general atom that stands for it, and the signs with which the chain has it.
    private (Term Atom, int Offset, int Signs)[] slots = [];
    private int variables;

    public int MostConditions { get; init; }

    /// <summary>Says of a fact's general form whether it is a premise, so that its conditions take the fact's place.</summary>
    public required Predicate<GeneralClause> IsTraced { get; init; }

    /// <summary>The work so far.</summary>
    public long Work { get; private set; }

    /// <summary>Null if it has no form with variables, or if <see cref="Work"/> reaches the limit first.</summary>
    public Instance? Lift(GroundDerivation root, long limit)
    {
        long start = budget.Spent;
        wanted.Clear();
        wanted.Push(root);
        while (wanted.TryPeek(out GroundDerivation? next) && Work + budget.Spent - start < limit && !budget.IsExhausted)
        {
            int before = wanted.Count;
            foreach (GroundDerivation antecedent in FormOf(next) is null ? next.Antecedents : [])
            {
                if (FormOf(antecedent) is null)
                    wanted.Push(antecedent);
            }
            if (wanted.Count == before && FormOf(wanted.Pop()) is null)
                next.Generalization = Generalize(next) ?? AsItIs(next);
        }
        Work += budget.Spent - start;
        return FormOf(root) is { Clause: LiftedClause } form ? form : null;
    }

    private static Instance? FormOf(GroundDerivation derivation) =>
        derivation as Instance ?? (Instance?)derivation.Generalization;

    private Instance AsItIs(GroundDerivation derivation)
    {
        GroundLiteral[] literals = Array.FindAll(derivation.Literals, literal => !atoms.Meanings.IsGate(literal));
        budget.Charge(10 + literals.Length);
        Literal[] clause = Array.ConvertAll(literals, literal => atoms.Meanings[literal]);
        return new Instance(new GroundLemma(derivation, clause, atoms.Meanings), [], literals);
    }

    private Instance? Generalize(GroundDerivation derivation)
    {
        if (derivation.Antecedents.Length <= 1)
            return derivation.Antecedents is [var only] ? FormOf(only) : null;
        if (slots.Length < atoms.Ground.Atoms)
            slots = new (Term, int, int)[2 * atoms.Ground.Atoms];
        foreach (GroundDerivation antecedent in derivation.Antecedents)
        {
            Instance form = FormOf(antecedent)!;
            if (antecedent.Literals.Length > 1 || (form.Clause.VariableCount > 0 && IsTraced(form.Clause)))
                Use(form);
        }
        Instance? lifted = Conclude();
        foreach (GroundLiteral literal in met)
            slots[literal.Atom] = default;
        variables = 0;
        met.Clear();
        chain.Clear();
        unifier.Undo();
        return lifted;
    }

    private void Use(Instance form)
    {
        (Literal[] literals, int offset) = (form.Clause.Literals, variables);
        unifier.Reserve(variables += form.Clause.VariableCount);
        chain.Add(form.Clause);
        (form.Clause as LiftedClause)?.IsUsed = true;
        budget.Charge(3 + literals.Length);
        int place = 0;
        foreach (Literal literal in literals)
        {
            Term atom = literal.Atom;
            if (terms.IsEquality(literal) && (form.Bindings.Length > 0 || terms.IsGround(atom)))
            {
                Literal instance = terms.Instantiate(literal, form.Bindings);
                if (terms.IsTriviallyTrue(instance.Dual) && form.Clause is not GroundLemma)
                {
                    Unify(terms.Argument(atom, 0), offset, terms.Argument(atom, 1), offset);
                    continue;
                }
                atom = instance.Atom == atoms.Meanings[form.Literals[place]].Atom ? atom : terms.Flip(atom);
            }
            GroundLiteral ground = form.Literals[place++];
            ref (Term Atom, int Offset, int Signs) slot = ref slots[ground.Atom];
            if (slot.Signs == 0)
            {
                (slot.Atom, slot.Offset) = (atom, offset);
                met.Add(ground);
            }
            else
            {
                Unify(atom, offset, slot.Atom, slot.Offset);
            }
            slot.Signs |= ground.IsPositive ? Positive : Negative;
        }
    }

    private void Unify(Term one, int oneOffset, Term other, int otherOffset)
    {
        if (!unifier.Unify(one, oneOffset, other, otherOffset))
            throw new InvalidOperationException("a conflict is no instance of its clauses");
    }

    /// <summary>The literals that the chain has with one sign only are those of the learned clause.</summary>
    private Instance? Conclude()
    {
        learned.Clear();
        foreach (GroundLiteral literal in met)
        {
            if (slots[literal.Atom].Signs != (Positive | Negative))
                learned.Add(literal);
        }

        // In the order of their predicates, so that variants of a clause number their variables alike.
        learned.Sort((one, other) => Rank(one).CompareTo(Rank(other)));
        unifier.StartRenaming();
        List<Literal> literals = new(learned.Count);
        List<GroundLiteral> instance = new(learned.Count);
        List<GeneralClause> facts = [];
        int conditions = 0;
        foreach (GroundLiteral ground in learned)
        {
            Term atom = unifier.Apply(slots[ground.Atom].Atom, slots[ground.Atom].Offset);
            bool isCondition = atoms.Ground.IsFixed(ground.Dual);
            if (isCondition && terms.IsGround(atom))
            {
                facts.Add(AsItIs(atoms.Ground.DerivationOf(ground.Dual)!).Clause);
                continue;
            }
            conditions += isCondition ? 1 : 0;
            literals.Add(new Literal(atom, ground.IsPositive));
            instance.Add(ground);
        }
        int count = unifier.RenamedCount;
        budget.Charge(30 + (4 * learned.Count) + variables);
        if (count == 0 || conditions > MostConditions)
            return null;
        statistics.GeneralLearned++;
        var clause = new LiftedClause([.. literals], count, [.. facts, .. chain], unifier.Values(variables, offset: 0));
        return new Instance(clause, [], [.. instance]);
    }

    private long Rank(GroundLiteral literal) => ((long)terms.Head(slots[literal.Atom].Atom).Id << 32) + literal.Code;
}
