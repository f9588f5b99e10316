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
/// they can be. Fiori and Weidenbach's SCL learns in this way, as do Baumgartner, Fuchs and Tinelli's lifted lemmas.
/// </summary>
/// <remarks>
/// A ground fact is decided too, so that the clause holds wherever its like is known. Its dual in the clause is a
/// <i>condition</i>. A learned clause is lifted at most once, and only when it or a descendant is wanted.
/// </remarks>
internal sealed class Lifter(TrailSpace space, Statistics statistics)
{
    private const int Positive = 1, Negative = 2, Own = 4, MostRemembered = 100_000;

    private readonly TermBank terms = space.Terms;
    private readonly GroundAtoms atoms = space.Atoms;
    private readonly Budget budget = space.Budget;
    private readonly Unifier unifier = new(space.Terms, space.Budget);
    private readonly Stack<GroundDerivation> wanted = [];
    private readonly List<GeneralClause> chain = [];
    private readonly List<GroundLiteral> met = [], learned = [];

    // The same conflict recurs at many terms, and one clause then serves for all.
    private readonly Dictionary<Literal[], LiftedClause> concluded = new(new LiteralsComparer<Literal>());

    // By an atom's number: a general atom that stands for it, the signs with which the chain has it, and whether it is
    // one of the ground clause's own.
    private (Term Atom, int Offset, int Signs)[] slots = [];
    private int variables;

    /// <summary>Whether a fact's general form is a premise, so that its conditions take the fact's place.</summary>
    public required Predicate<GeneralClause> IsTraced { get; init; }

    /// <summary>The work so far.</summary>
    public long Work { get; private set; }

    /// <summary>Null if it has no form with variables, or if <see cref="Work"/> reaches the limit first.</summary>
    public LiftedForm? Lift(GroundDerivation root, long limit)
    {
        long start = budget.Spent;
        wanted.Clear();
        wanted.Push(root);
        while (Work + budget.Spent - start < limit && !budget.IsExhausted && wanted.TryPeek(out GroundDerivation? next))
        {
            int before = wanted.Count;
            foreach (GroundDerivation antecedent in FormOf(next) is null ? next.Antecedents : [])
            {
                if (FormOf(antecedent) is null && !IsPlainFact(antecedent))
                    wanted.Push(antecedent);
            }
            if (wanted.Count == before && FormOf(wanted.Pop()) is null)
                next.Generalization = Generalize(next) ?? AsItIs(next);
        }
        Work += budget.Spent - start;
        return FormOf(root) as LiftedForm;
    }

    private static Instance? FormOf(GroundDerivation derivation) =>
        derivation as Instance ?? (Instance?)derivation.Generalization;

    /// <summary>One that follows from several others would only bring them all in as conditions.</summary>
    private bool IsPlainFact(GroundDerivation clause) =>
        clause is { Literals.Length: 1, Antecedents.Length: > 2 } && space.Settings.Order != FactOrder.Chains;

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
        Instance? last = null;
        foreach (GroundDerivation antecedent in derivation.Antecedents)
        {
            Instance? form = FormOf(antecedent);
            if (antecedent.Literals.Length > 1 || (form?.Clause.VariableCount > 0 && IsTraced(form.Clause)))
                Use(last = form!);
        }

        // With one clause in the chain, there is nothing to learn but that clause.
        Instance? lifted = chain.Count == 1 && last!.Clause.VariableCount > 0 ? last : Conclude(derivation);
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
    private LiftedForm? Conclude(GroundDerivation derivation)
    {
        ListLearned(derivation);
        unifier.StartRenaming();
        List<Literal> literals = new(learned.Count);
        List<GroundLiteral> instance = new(learned.Count), pinned = [];
        int conditions = 0;
        foreach (GroundLiteral ground in learned)
        {
            (Term general, int offset, int signs) = slots[ground.Atom];
            (Term atom, bool isCondition) = (unifier.Apply(general, offset), (signs & Own) == 0);
            if (isCondition && terms.IsGround(atom))
            {
                pinned.Add(ground.Dual);
                continue;
            }
            conditions += isCondition ? 1 : 0;
            literals.Add(new Literal(atom, ground.IsPositive));
            instance.Add(ground);
        }
        budget.Charge(30 + (4 * learned.Count));
        if (unifier.RenamedCount == 0 || conditions > space.Settings.MostConditions)
            return null;
        statistics.GeneralLearned++;
        return new LiftedForm(ClauseOf([.. literals], pinned), [.. instance], derivation);
    }

    private void ListLearned(GroundDerivation derivation)
    {
        learned.Clear();
        foreach (GroundLiteral literal in met)
        {
            if (slots[literal.Atom].Signs != (Positive | Negative))
                learned.Add(literal);
        }
        foreach (GroundLiteral literal in derivation.Literals)
            slots[literal.Atom].Signs |= slots[literal.Atom].Signs == 0 ? 0 : Own;

        // In the order of their predicates, so that variants of a clause number their variables alike.
        learned.Sort((one, other) => Rank(one).CompareTo(Rank(other)));
    }

    /// <param name="pinned">Facts that no other could stand in for. They are premises, and no conditions.</param>
    private LiftedClause ClauseOf(Literal[] literals, List<GroundLiteral> pinned)
    {
        if (concluded.TryGetValue(literals, out LiftedClause? known))
            return known;
        if (concluded.Count == MostRemembered)
            concluded.Clear();
        budget.Charge(variables);
        GeneralClause[] premises =
            [.. pinned.Select(fact => AsItIs(atoms.Ground.DerivationOf(fact)!).Clause), .. chain];
        int count = unifier.RenamedCount;
        return concluded[literals] = new LiftedClause(literals, count, premises, unifier.Values(variables, offset: 0));
    }

    private long Rank(GroundLiteral literal) => ((long)terms.Head(slots[literal.Atom].Atom).Id << 32) + literal.Code;
}
