using System.Diagnostics;
using CrProver.Logic;

namespace CrProver.Sat;

internal enum GroundOutcome
{
    /// <summary>Every clause is true. Without a theory, every atom has a value too.</summary>
    Satisfied,
    Refuted,
    Interrupted,
    AssumptionsFail,
}

/// <summary>
/// Conflict Resolution on clauses without variables, where it is Marques-Silva and Sakallah's conflict-driven clause
/// learning. It knows nothing of terms.
/// </summary>
internal sealed class GroundEngine
{
    private const int BytesPerAtom = 84;

    private readonly GroundTrail trail = new();
    private readonly ClauseArena clauses = new();
    private readonly GroundRestarts restarts = new();
    private readonly Statistics statistics;
    private readonly Watches watches;
    private readonly GroundStore store;
    private readonly Activity activity;
    private readonly ClauseIntake intake;
    private readonly GroundPropagator propagator;
    private readonly GroundAnalyzer analyzer;
    private readonly GroundDecider decider;
    private readonly GroundReducer reducer;
    private readonly GroundLog? log;
    private Relevancy? relevancy;
    private Inprocessor? inprocessor;

    // Assumption i is the decision of level i + 1.
    private GroundLiteral[] assumed = [];
    private int atoms, capacity;
    private long work;

    public GroundEngine(Statistics statistics, bool keepLog, int seed)
    {
        this.statistics = statistics;
        log = keepLog ? new GroundLog(trail, clauses) : null;
        watches = new Watches(clauses);
        store = new GroundStore(trail, clauses, watches, log);
        activity = new Activity(seed);
        intake = new ClauseIntake(trail);
        propagator = new GroundPropagator(trail, clauses, watches, statistics);
        analyzer = new GroundAnalyzer(trail, clauses, activity);
        decider = new GroundDecider(trail, activity);
        reducer = new GroundReducer(trail, clauses, watches, store, log);
    }

    /// <summary>The literals that hold without any decision. The list only ever grows.</summary>
    public ReadOnlySpan<GroundLiteral> Fixed => trail.Fixed;

    /// <summary>The derivation of the empty clause, once there is one and if the log is kept.</summary>
    public GroundDerivation? Refutation { get; private set; }

    /// <summary>Hears of each learned clause, if the log is kept. It must leave the engine alone.</summary>
    public Action<GroundDerivation>? OnLearned { get; set; }

    /// <summary>Likewise of each clause that is false, while the trail still makes it so.</summary>
    public Action<GroundDerivation>? OnConflict { get; set; }

    /// <summary>Makes the derivation of a clause that was imposed with only a number.</summary>
    public Func<int, GroundDerivation> Recall { set => log?.Recall = value; }

    /// <summary>Needs <see cref="Inprocess"/>.</summary>
    public ClauseExchange.Member? Exchange { get; set; }

    public int Atoms => atoms;

    public long Conflicts => restarts.Conflicts;

    public bool IsRefuted { get; private set; }

    public long Bytes => ((long)BytesPerAtom * capacity) + clauses.Bytes + watches.Bytes + (log?.Bytes ?? 0);

    public int Level => trail.Level;

    /// <summary>Grows whenever a clause from outside propagates or is false.</summary>
    public long Changes { get; private set; }

    /// <summary>Of the clause that was learned last.</summary>
    public int LastGlue { get; private set; }

    /// <summary>How many literals of the trail the caller has looked at. A backjump lowers it.</summary>
    public int Heard { get => trail.Heard; set => trail.Heard = value; }

    public bool IsTrue(GroundLiteral literal) => trail.IsTrue(literal);

    public bool IsFixed(GroundLiteral literal) => trail.IsFixed(literal);

    /// <summary>Of a true literal.</summary>
    public bool IsDecision(GroundLiteral literal) => trail.Of(literal) is { Level: > 0, Reason.IsNone: true };

    /// <summary>The literals that are true, oldest first.</summary>
    public ReadOnlySpan<GroundLiteral> Trail => trail.Literals;

    /// <summary>Of a true literal, in <see cref="Trail"/>.</summary>
    public int PositionOf(GroundLiteral literal) => trail.Of(literal).Position;

    public GroundDerivation? DerivationOf(GroundLiteral fixedLiteral) => log?.Of(fixedLiteral);

    /// <summary>The clause that propagated a literal. It needs the log.</summary>
    /// <param name="asItCame">
    /// If not, a fixed literal has a unit clause. If so, its clause must not have been deleted.
    /// </param>
    public GroundDerivation ReasonOf(GroundLiteral literal, bool asItCame = false) =>
        trail.IsFixed(literal) && !asItCame ? log!.Of(literal) : log!.Of(trail.Of(literal).Reason);

    /// <summary>The sign to decide next. A backjump that undoes the atom replaces it by the sign that it had.</summary>
    public void SetPhase(GroundLiteral preferred) => decider.SetPhase(preferred);

    /// <summary>Promises that the search will have no assumptions, no theory, and no clauses added later.</summary>
    public void Inprocess(int interval) => inprocessor = new Inprocessor(trail, clauses, store, reducer, interval);

    /// <summary>After <see cref="GroundOutcome.Satisfied"/>: the value of each atom, eliminated or not.</summary>
    public bool[] Model()
    {
        bool[] model = [.. Enumerable.Range(0, atoms).Select(atom => IsTrue(new GroundLiteral(atom, positive: true)))];
        inprocessor?.Eliminated.Extend(model);
        return model;
    }

    /// <summary>The positive literal of a new atom, which is first decided with the given sign.</summary>
    public GroundLiteral NewAtom(bool phase)
    {
        if (atoms == capacity)
            Reserve(Math.Max(32, 2 * capacity));
        activity.Add(atoms);
        decider.SetPhase(new GroundLiteral(atoms, phase));
        return new GroundLiteral(atoms++, positive: true);
    }

    /// <summary>
    /// Adds a clause at any time. It undoes only the levels that make the clause false, or all for a unit.
    /// </summary>
    public void Add(ReadOnlySpan<GroundLiteral> clause, int origin = -1)
    {
        Debug.Assert(inprocessor?.Eliminated.Touches(clause.ToArray()) != true);
        if (!IsRefuted && intake.TryPrepare(clause, out Span<GroundLiteral> literals))
            Insert(literals, glue: 0, log is null ? null : new GroundDerivation(clause.ToArray(), [], origin));
    }

    /// <summary>Adds a clause that a search with a theory must make true.</summary>
    public void Require(GroundDerivation clause)
    {
        if (IsRefuted || !intake.TryPrepare(clause.Literals, out Span<GroundLiteral> literals))
            return;
        (relevancy ??= new Relevancy(trail, activity, decider)).Add(literals);
        Insert(literals, glue: 0, clause);
    }

    /// <summary>
    /// Decides a literal that has no value, on a trail that is <see cref="GroundOutcome.Satisfied"/>.
    /// </summary>
    public void Decide(GroundLiteral literal)
    {
        Debug.Assert(!trail.IsAssigned(literal));
        statistics.GroundDecisions++;
        Assume(literal);
    }

    /// <summary>Takes back every decision, and tells the theory.</summary>
    public void Retreat(ITheory theory)
    {
        decider.Backjump(0);
        Synchronize(theory);
    }

    /// <summary>
    /// Goes on from the current trail, until there is an answer or the budget or the given work is spent.
    /// </summary>
    /// <param name="tables">Stands for clauses that are too many to add.</param>
    public GroundOutcome Solve(
        Budget budget, long maxWork = long.MaxValue, ReadOnlySpan<GroundLiteral> assumptions = default,
        ITheory? tables = null)
    {
        Debug.Assert(inprocessor is null || (assumptions.IsEmpty && tables is null));
        if (!assumptions.IsEmpty && !assumptions.SequenceEqual(assumed))
            decider.Backjump(0);
        assumed = assumptions.ToArray();

        long start = work;
        while (!IsRefuted)
        {
            if (TryLearn(budget))
                continue;
            if (tables is not null && Consult(tables) is { } implied)
                Accept(implied.Literals, implied, isCheap: true);
            else if (trail.Level < assumed.Length && trail.IsFalse(assumed[trail.Level]))
                return GroundOutcome.AssumptionsFail;
            else if (trail.Level < assumed.Length)
                Assume(assumed[trail.Level]);
            else if (trail.Count == atoms)
                return Satisfy();
            else if (budget.IsExhausted || work - start >= maxWork)
                return GroundOutcome.Interrupted;
            else if (restarts.IsDue)
                Restart(assumed.Length);
            else if (reducer.IsDue)
                Charge(budget, reducer.Reduce(work));
            else if (Conflicts >= inprocessor?.DueAt)
                Simplify(inprocessor, budget);
            else if (trail.Level == 0 && Exchange?.Received.TryDequeue(out SharedClause? shared) == true)
                Receive(shared);
            else
                Decide(budget);
        }
        return GroundOutcome.Refuted;
    }

    /// <summary>The same loop with one more source of propagations and conflicts.</summary>
    /// <param name="assumptions">If they are not those of the last call, no decision may be left.</param>
    public GroundOutcome Solve(Budget budget, ITheory theory, ReadOnlySpan<GroundLiteral> assumptions = default)
    {
        Debug.Assert(trail.Level == 0 || assumptions.SequenceEqual(assumed));
        assumed = assumptions.ToArray();
        relevancy ??= new Relevancy(trail, activity, decider);
        while (!IsRefuted)
        {
            if (TryLearn(budget))
                continue;
            if (Consult(theory) is { } implied)
                Accept(implied.Literals, implied);
            else if (budget.IsExhausted)
                return GroundOutcome.Interrupted;
            else if (trail.Level < assumed.Length && trail.IsFalse(assumed[trail.Level]))
                return GroundOutcome.AssumptionsFail;
            else if (trail.Level < assumed.Length)
                Assume(assumed[trail.Level]);
            else if (restarts.IsDue)
                Restart(assumed.Length);
            else if (reducer.IsDue)
                Charge(budget, reducer.Reduce(work));
            else if (relevancy.Choose(budget) is { } literal)
                Decide(literal);
            else
                return GroundOutcome.Satisfied;
        }
        return GroundOutcome.Refuted;
    }

    /// <summary>Propagates, and learns from the conflict if there is one. False if there is none.</summary>
    public bool TryLearn(Budget budget)
    {
        GroundClause conflict = propagator.Propagate();
        Charge(budget, propagator.TakeWork() + analyzer.TakeWork());
        if (!conflict.IsNone)
            Learn(conflict);
        return !conflict.IsNone;
    }

    /// <summary>Restarts, deletes learned clauses or eliminates atoms, if one of them is due.</summary>
    /// <param name="floor">The level that a restart goes back to.</param>
    public bool TryTidy(Budget budget, int floor)
    {
        if (restarts.IsDue)
            Restart(floor);
        else if (reducer.IsDue)
            Charge(budget, reducer.Reduce(work));
        else if (Conflicts >= inprocessor?.DueAt)
            Simplify(inprocessor, budget);
        else
            return false;
        return true;
    }

    /// <summary>Decides the most active atom that is not set aside. False if they all have values.</summary>
    /// <param name="isSparing">Whether it decides that the atom is false, whatever it was before.</param>
    public bool TryDecide(Budget budget, bool isSparing)
    {
        Charge(budget, decider.DropDecided());
        if (activity.IsEmpty)
            return false;
        if (isSparing)
            Decide(new GroundLiteral(activity.Top, positive: false));
        else
            Decide(budget);
        return true;
    }

    /// <summary>An atom that is set aside is not decided, though it may be propagated.</summary>
    public void SetAside(int atom, bool isAside) => decider.SetAside(atom, isAside);

    public void Backjump(int level) => decider.Backjump(level);

    /// <summary>Adds a clause that may be unit or false, and then propagates or learns at once.</summary>
    /// <param name="isImplied">Whether it may be deleted, as a learned clause is.</param>
    public void Impose(ReadOnlySpan<GroundLiteral> clause, GroundSource source, bool isImplied)
    {
        (int Count, int Level, long Conflicts) before = (trail.Count, trail.Level, Conflicts);
        if (!IsRefuted && inprocessor?.Eliminated.Touches(clause) != true)
            Accept(clause, source, isCheap: true, isImplied);
        Changes += !IsRefuted && before == (trail.Count, trail.Level, Conflicts) ? 0 : 1;
    }

    /// <summary>
    /// Right after <see cref="GroundOutcome.AssumptionsFail"/>, some assumptions that cannot hold together.
    /// </summary>
    public HashSet<GroundLiteral> FailedAssumptions() =>
        [assumed[trail.Level], .. analyzer.DecisionsBehind(assumed[trail.Level].Dual)];

    /// <summary>At the same time, the derivation of the clause of their duals. It needs the log.</summary>
    public GroundDerivation DeriveFailure() => log!.Derive(
        [.. FailedAssumptions().Select(assumption => assumption.Dual)], ReasonOf(assumed[trail.Level].Dual));

    private GroundClause Insert(ReadOnlySpan<GroundLiteral> literals, int glue, GroundSource source)
    {
        if (literals.IsEmpty)
        {
            Refute(log?.Of(source));
            return GroundClause.None;
        }
        if (literals.Length == 1)
            decider.Backjump(0);
        else if (trail.IsFalse(literals[0]))
            decider.Backjump(trail.Of(literals[0]).Level - 1);

        // This may propagate at a higher level than need be, and a backjump may then leave the clause unit.
        // The open literal is still watched, so no conflict is missed.
        GroundClause stored = store.Add(literals, glue, source);
        if (!trail.IsAssigned(literals[0]) && (literals.Length == 1 || trail.IsFalse(literals[1])))
            trail.Assign(literals[0], stored);
        if (literals.Length == 1 && propagator.Propagate() is { IsNone: false } conflict)
            Refute(log?.Of(conflict));
        return stored;
    }

    private void Synchronize(ITheory theory)
    {
        theory.Forget(trail.Heard);
        relevancy?.Forget(trail.Heard);
    }

    private GroundDerivation? Consult(ITheory theory)
    {
        Synchronize(theory);
        trail.Heard = trail.Count;
        return theory.Propagate(trail.Literals);
    }

    /// <summary>A theory can repeat its clauses, so they are deleted as learned clauses are.</summary>
    /// <param name="isCheap">Whether the theory gives many such reasons for each conflict.</param>
    private void Accept(
        ReadOnlySpan<GroundLiteral> clause, GroundSource implied, bool isCheap = false, bool mayGo = true)
    {
        if (!intake.TryPrepare(clause, out Span<GroundLiteral> literals))
            return;
        int glue = mayGo ? literals.Length : 0;
        if (literals.Length > 1 && trail.IsFalse(literals[0]))
        {
            decider.Backjump(trail.Of(literals[0]).Level);
            GroundClause conflict = store.Add(literals, glue, implied);
            if (mayGo)
                reducer.CountLearned(conflict);
            Learn(conflict);
        }
        else if (Insert(literals, glue, implied) is { IsNone: false } reason && mayGo)
        {
            reducer.CountLearned(reason, isCheap);
        }
    }

    private void Receive(SharedClause shared)
    {
        if (!inprocessor!.Eliminated.Touches(shared.Literals)
            && intake.TryPrepare(shared.Literals, out Span<GroundLiteral> literals)
            && Insert(literals, shared.Glue, shared.Derivation) is { IsNone: false } stored)
        {
            reducer.CountLearned(stored);
        }
    }

    private void Simplify(Inprocessor simplifier, Budget budget)
    {
        decider.Backjump(0);
        Charge(budget, simplifier.Run(atoms, work, budget, out GroundClause conflict));
        if (!conflict.IsNone)
            Learn(conflict);
    }

    private void Learn(GroundClause conflict)
    {
        statistics.Conflicts++;
        OnConflict?.Invoke(log!.Of(conflict));
        if (trail.Level == 0)
        {
            Refute(log?.Of(conflict));
            return;
        }
        ReadOnlySpan<GroundLiteral> clause = analyzer.Analyze(conflict, out int glue);
        GroundDerivation? derivation = log?.Derive(clause, log.Of(conflict));
        if (restarts.IsStable)
            decider.OfferTarget(trail.UpTo(trail.Level - 1));
        decider.Backjump(clause.Length == 1 ? 0 : trail.Of(clause[1]).Level);
        GroundClause learned = store.Add(clause, glue, derivation);
        trail.Assign(clause[0], learned);

        statistics.GroundLearned++;
        LastGlue = glue;
        activity.Age();
        restarts.CountConflict(glue);
        reducer.CountLearned(learned);
        Exchange?.Offer(clause, glue, derivation);
        if (derivation is not null)
            OnLearned?.Invoke(derivation);
    }

    private void Decide(Budget budget)
    {
        statistics.GroundDecisions++;
        Charge(budget, decider.Decide(followTarget: restarts.IsStable));
    }

    private void Assume(GroundLiteral assumption)
    {
        trail.OpenLevel();
        if (!trail.IsTrue(assumption))
            trail.Assign(assumption, GroundClause.None);
    }

    private void Restart(int floor)
    {
        statistics.Restarts++;
        decider.Backjump(floor);
        decider.ReleaseTarget();
        restarts.CountRestart();
    }

    private GroundOutcome Satisfy()
    {
        Debug.Assert(trail.Propagated == trail.Count);
        restarts.Focus();
        return GroundOutcome.Satisfied;
    }

    private void Refute(GroundDerivation? conflict)
    {
        IsRefuted = true;
        Refutation = log?.Derive([], conflict!);
    }

    private void Charge(Budget budget, long amount)
    {
        work += amount;
        budget.Charge(amount);
    }

    private void Reserve(int newCapacity)
    {
        capacity = newCapacity;
        trail.Reserve(capacity);
        watches.Reserve(capacity);
        activity.Reserve(capacity);
        intake.Reserve(capacity);
        analyzer.Reserve(capacity);
        decider.Reserve(capacity);
        log?.Reserve(capacity);
    }
}
