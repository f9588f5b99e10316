using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>Takes the bindings of an instance, which are valid until it returns.</summary>
internal delegate void InstanceSink(GeneralClause clause, ReadOnlySpan<Term> bindings);

/// <summary>
/// The first-order half of unit-propagating resolution. A clause watches its first guard. When an atom of that
/// predicate is true, the partial instance moves on to watch the next guard, as in Forgy's Rete. Once all variables are
/// bound, the ground engine has the instance and watches it as any other clause. So each instance is found once, and a
/// literal that comes back after a backjump costs nothing here.
/// </summary>
internal sealed class Joins(TrailSpace space, InstanceSink sink)
{
    private readonly TermBank terms = space.Terms;
    private readonly Shape shape = space.Shape;
    private readonly GroundAtoms atoms = space.Atoms;
    private readonly Budget budget = space.Budget;
    private readonly List<Relation?> byPredicate = [], bySort = [];
    private readonly List<Partial> waiting = [];

    // By an atom's number: how many clauses there were when it last woke its watchers, or 0 if it never has.
    private readonly List<int> heardUpTo = [];
    private Term[] bindings = new Term[8];
    private int serials = 1;

    /// <summary>A clause whose join yields more than this is retired, and listed in <see cref="Wide"/>.</summary>
    public int MostYield { get; } = space.Regime == Regime.Eager ? space.Settings.GroundLimit
        : space.Regime == Regime.BreadthFirst && space.Settings.Order == FactOrder.Trail ? space.Settings.ClauseLimit
        : int.MaxValue;

    /// <summary>How many instances and partial instances the joins have found.</summary>
    public long Yield { get; private set; }

    /// <summary>The clauses of the problem whose instances are too many to make before they are needed.</summary>
    public List<GeneralClause> Wide { get; } = [];

    public long Partials { get; private set; }

    public Relation RelationOf(Symbol predicate) => RelationIn(byPredicate, predicate.Id);

    /// <summary>Where the items are that may match a step, under the bindings of the steps before it.</summary>
    public Meeting MeetingOf(JoinStep step, ReadOnlySpan<Term> known) => step.Pattern.IsVariable
        ? RelationIn(bySort, step.Sort).All
        : RelationOf(terms.Head(step.Pattern)).For(step, known);

    /// <param name="looksBack">If not, it meets an atom that has been true only when that is true again.</param>
    public Watched Watch(GeneralClause clause, bool looksBack)
    {
        var watched = new Watched(clause, serials++);
        if (bindings.Length < clause.VariableCount)
            bindings = new Term[2 * clause.VariableCount];
        if (looksBack || clause.Join[0].Pattern.IsVariable)
            Continue(watched, step: 0);
        else
            RelationOf(terms.Head(clause.Join[0].Pattern)).Watchers.Add(watched);
        return watched;
    }

    /// <summary>Finds the instances that an atom completes, now that it is true or may become so.</summary>
    public void Wake(GroundLiteral literal)
    {
        if (heardUpTo.Count <= literal.Atom)
            heardUpTo.AddRange(new int[atoms.Ground.Atoms]);
        int heard = heardUpTo[literal.Atom];
        if (heard == serials)
            return;

        // An atom that only a theory has may have terms that variables do not range over.
        Term atom = atoms.Meanings[literal].Atom;
        if (atoms.Find(atom) is null)
            return;
        heardUpTo[literal.Atom] = serials;
        Relation relation = RelationOf(terms.Head(atom));
        if (heard == 0)
            Add(relation, atom);
        for (int i = relation.Watchers.Count - 1; i >= 0 && relation.Watchers[i].Serial >= heard; i--)
            Extend(relation.Watchers[i], step: 0, atom);
    }

    public void Welcome(Term term, int sort) => Add(RelationIn(bySort, sort), term);

    public void DropRetired()
    {
        foreach (Relation relation in byPredicate.OfType<Relation>())
        {
            relation.Watchers.RemoveAll(watched => watched.IsRetired);
            relation.All.Waiting.RemoveAll(partial => partial.Watched.IsRetired);
        }
    }

    private Relation RelationIn(List<Relation?> table, int index)
    {
        while (table.Count <= index)
            table.Add(null);
        return table[index] ??= new Relation(terms);
    }

    private void Add(Relation relation, Term item)
    {
        waiting.Clear();
        relation.Add(item, waiting);
        budget.Charge(4);
        foreach ((Watched watched, int step, Term[] known) in waiting)
        {
            known.CopyTo(bindings, 0);
            Extend(watched, step, item);
        }
    }

    private void Extend(Watched watched, int step, Term item)
    {
        JoinStep[] join = watched.Clause.Join;
        budget.Charge(2);
        bool isLast = step + 1 == join.Length;
        if (watched.IsRetired || !join[step].Match(terms, item, bindings) || IsNeedless(join[step].Settled, isLast))
            return;
        Yield++;
        if (++watched.Yield > MostYield && join.Length > 1)
            Retire(watched);
        else if (isLast)
            sink(watched.Clause, bindings.AsSpan(0, watched.Clause.VariableCount));
        else
            Continue(watched, step + 1);
    }

    /// <summary>Takes a step with each item so far, and waits for more.</summary>
    private void Continue(Watched watched, int step)
    {
        JoinStep next = watched.Clause.Join[step];
        Meeting meeting = MeetingOf(next, bindings);
        if (!IsFinal(next))
        {
            meeting.Waiting.Add(new Partial(watched, step, step == 0 ? [] : bindings[..watched.Clause.VariableCount]));
            Partials++;
            budget.Charge(6);
        }
        for (int i = 0; i < meeting.Items.Count && !watched.IsRetired && !budget.IsExhausted; i++)
            Extend(watched, step, meeting.Items[i]);
    }

    /// <summary>Whether the step has all its items before any clause is watched.</summary>
    private bool IsFinal(JoinStep step) =>
        step.Pattern.IsVariable ? !shape.Grows(step.Sort) : shape.IsExtensional(terms.Head(step.Pattern));

    /// <summary>Whether one of the literals is true for good.</summary>
    /// <param name="isLast">If so, the sink will see to the atoms that the ground engine has.</param>
    private bool IsNeedless(Literal[] settled, bool isLast)
    {
        foreach (Literal literal in settled)
        {
            bool isClosed = !literal.IsPositive && shape.IsExtensional(terms.Head(literal.Atom));
            if (isLast && !isClosed)
                continue;
            budget.Charge(2);
            GroundLiteral? found = atoms.Find(terms.LookupInstance(literal.Atom, bindings));
            if (isClosed
                ? found is null || !atoms.Ground.IsFixed(found.Value)
                : found is { } atom && atoms.Ground.IsFixed(literal.IsPositive ? atom : atom.Dual))
            {
                return true;
            }
        }
        return false;
    }

    private void Retire(Watched watched)
    {
        watched.IsRetired = true;
        if (watched.Clause is ProblemClause)
            Wide.Add(watched.Clause);
    }
}
