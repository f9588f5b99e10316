using System.Diagnostics;
using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Search.Arithmetic;
using CrProver.Search.Clauses;
using CrProver.Search.ConflictResolution;
using CrProver.Search.Guidance;
using CrProver.Search.Saturation;
using CrProver.Search.Simplification;

namespace CrProver.Search;

/// <summary>Why the loop of an <see cref="Engine"/> has stopped.</summary>
internal enum Ending
{
    Refuted,

    /// <summary>Nothing is left to do. <see cref="Evidence"/> says what that is worth.</summary>
    Dry,
    Paused,
    OutOfWork,
    OutOfRoom,
}

/// <summary>The given-clause loop, over the parts that <see cref="EngineFactory"/> has made for its strategy.</summary>
internal sealed class Engine(
    SearchJob job, Workspace space, Inbox inbox, Dependencies dependencies, ArithmeticRules? arithmetic,
    ClauseStore store, Conflict conflicts, Goal goal, Guide? guide, PassiveSet passive, Inferences inferences,
    LearnedClauses learned, ITrail trail, Completeness completeness, Func<SearchResult> judge) : ISearch
{
    // Eliminating several variables multiplies the cases, so only a single case need not wait its turn.
    private const int CasesAtOnce = 1, MostCases = 12;

    // Each instance of a unit that the ground engine learns by a conflict makes it decide all its atoms again. So with
    // this many clauses for it, the units with variables come first, and cut those instances out of them.
    private const int ManyGroundClauses = 256;

    private readonly Strategy strategy = job.Strategy;

    // A conflict with no assumptions, once there is one.
    private Clause? refutation;
    private ProofBuilder? proof;
    private bool isStarted, cutsInput;

    public Signature Signature => space.Signature;

    public TermBank Terms => space.Terms;

    public Completeness Completeness => completeness;

    /// <summary>What the store holds. After a dry ending, that is the saturation.</summary>
    public IEnumerable<Literal[]> Clauses => store.Clauses.Select(clause => clause.Literals);

    private long BytesKept => job.BytesOf(Terms.Bytes + trail.Bytes, store.Count, dependencies.Suspensions);

    public SearchResult Run(SearchTurn turn)
    {
        if (isStarted)
            passive.Reopen();
        else
            Start([]);
        ImportLemmas();
        Ending ending = Search(turn);
        if (ending != Ending.Refuted)
            ExportLemmas();
        return ending switch
        {
            Ending.Refuted => new SearchResult.Refuted(job.Form, Explain),
            Ending.Dry => judge(),
            Ending.Paused =>
                new SearchResult.Paused(job.Form.Terms.Bytes + BytesKept + (job.BytesPerWaiting * passive.Count)),
            Ending.OutOfRoom => new SearchResult.GaveUp(Lack.PassiveRoom),
            _ => new SearchResult.GaveUp(Lack.Work),
        };
    }

    /// <summary>Runs it as a step of another search, so it neither pauses nor looks for a model.</summary>
    /// <param name="decisions">Literals to decide before anything else, as the paper's examples do.</param>
    public Ending Run(params Literal[] decisions)
    {
        Start(decisions);
        return Search(SearchTurn.Endless);
    }

    /// <summary>The derivation of the empty clause, after a refuted ending.</summary>
    public Refutation Explain()
    {
        (ClauseStep root, DerivationCache inputs) = ExplainConflict();
        return Answers.Conclude(root, job.Form, Signature, inputs);
    }

    /// <summary>The same, where some of the job's clauses may be decisions, which stay open.</summary>
    public (ClauseStep Conflict, DerivationCache Inputs) ExplainConflict()
    {
        proof ??= new ProofBuilder(space, job.Inputs);
        return (space.Budget.WithoutLimit(() => proof.Derive(refutation ?? trail.Refutation!)), proof.Inputs);
    }

    private Ending Search(SearchTurn turn)
    {
        while (refutation is null && !trail.IsRefuted)
        {
            Debug.Assert(space.Unifier.Mark == 0);
            ReportHeadway();
            if (space.Budget.IsExhausted)
                return Ending.OutOfWork;
            else if (turn.IsOver(space.Budget))
                return Ending.Paused;
            else if (BytesKept >= job.MemoryBytes)
                return Ending.OutOfRoom;
            else if (inbox.TryTake(out Clause? derived))
                Receive(derived);
            else if (trail.MustBackjump)
                trail.Backjump();
            else if (store.IsCluttered)
                Reduce();
            else if (trail.IsDecisionDue)
                trail.Decide();
            else if (passive.TryTake(out Clause? next))
                Activate(next);
            else if (trail.CanDecide)
                trail.Decide();
            else
                return RunDry();
        }
        job.Trainer?.Finish(Dag.ParentsFirst(refutation ?? trail.Refutation!, each => each.Cited).OfType<Clause>());
        return Ending.Refuted;
    }

    private Ending RunDry()
    {
        Debug.Assert(store.Clauses.All(clause => dependencies.Holds(clause.Assumptions)));
        Debug.Assert(!Completeness.Holds || store.Clauses.All(clause => clause.State == ClauseState.Active));
        return Ending.Dry;
    }

    private void ReportHeadway()
    {
        if (passive.IsDraining)
            space.Budget.Report(Headway.Draining);
    }

    private void Start(Literal[] decisions)
    {
        isStarted = true;
        Given[] givens = [.. job.Givens(Terms)];
        Array.ForEach(givens, goal.Study);
        guide?.Study(givens, strategy.GuidedRules);
        if (arithmetic is not null)
            Array.ForEach(givens, arithmetic.Bridges.Study);
        foreach (Literal literal in decisions)
            trail.Decide(literal, givens[0]);
        cutsInput = strategy.Method != Method.Paper
            && givens.Count(given => given is { VariableCount: 0, IsUnit: false }) > ManyGroundClauses;
        IEnumerable<Given> intake = cutsInput ? givens.OrderByDescending(IsGeneralFact) : givens;
        foreach (Given given in intake.TakeWhile(_ => !space.Budget.IsExhausted))
        {
            ReportHeadway();
            if (refutation is null && store.Prepare(given) is Clause clause && inbox.IsNews(clause))
                Admit(clause, isInput: true);
        }
        trail.NoticeInput(givens.Where(given => given.IsLive));
    }

    private void ImportLemmas()
    {
        if (job.Units.Imports is > 0 and int most)
            Array.ForEach(job.Lemmas?.Lend(most, space) ?? [], inbox.Add);
    }

    private void ExportLemmas()
    {
        if (job.Units.Exports is > 0 and int most && !space.Budget.Stop.IsCancellationRequested)
            space.Budget.WithoutLimit(() => job.Lemmas?.Collect(most, store.Clauses, space));
    }

    private bool IsGeneralFact(Clause clause) =>
        clause is { VariableCount: > 0, Literals: [Literal unit] } && !Terms.IsEquality(unit);

    private void Receive(Clause derived)
    {
        if (derived.IsUrgent)
            Activate(derived);
        else
            Admit(derived);
    }

    /// <summary>Simplifies a new clause, and lets it wait its turn unless it conflicts or splits at once.</summary>
    private void Admit(Clause derived, bool isInput = false)
    {
        Debug.Assert(space.Typing.IsWellTyped(derived.Literals));
        Debug.Assert(derived.VariableCount == Terms.VariableBound(derived.Literals));
        if (!dependencies.Holds(derived.Assumptions))
            return;
        bool storesEarly = strategy.Simplification.StoresWhilePassive(derived.IsUnit)
            || (isInput && cutsInput && IsGeneralFact(derived));
        Clause? clause = derived.IsSifted && !storesEarly ? derived : Simplify(derived, thoroughly: storesEarly);
        if (clause is null || TryEliminate(clause, CasesAtOnce) || trail.TryTakeOver(clause, isEarly: !isInput))
            return;
        if (clause is Given { Input: DecidedGuard })
        {
            Activate(clause);
        }
        else if (isInput && strategy.Inferences.Support && clause.Distance > 0)
        {
            Activate(clause, generates: false);
        }
        else if (passive.TryAdd(clause) && storesEarly && !clause.IsInstance)
        {
            Store(clause);
        }
    }

    /// <summary>Puts a clause to work: a unit joins the trail and propagates, and any clause may give lemmas.</summary>
    private void Activate(Clause next, bool generates = true)
    {
        job.Trainer?.Take(next);
        if (!dependencies.Holds(next.Assumptions) || Abandons(next))
        {
            next.Retire();
            return;
        }
        Clause? clause = next.IsStored ? next : Simplify(next, thoroughly: true);
        if (clause is null || trail.TryTakeOver(clause, isEarly: false) || TryEliminate(clause, MostCases))
            return;
        Debug.Assert(dependencies.Holds(clause.Assumptions));
        clause.Activate();
        goal.Follow(clause);
        guide?.Notice(clause);
        space.Tracer?.Activate(clause);
        trail.NoticeActive(clause);
        learned.Notice(clause);
        if (clause.IsInstance && !clause.IsUnit)
            return;
        if (!clause.IsStored)
            Store(clause);
        inferences.Activate(clause, generates);
    }

    /// <summary>Replaces a clause by so many instances at most, if it has a variable that is only compared.</summary>
    private bool TryEliminate(Clause clause, int most)
    {
        if (clause.VariableCount == 0 || arithmetic?.Variables.Cases(clause, most) is not { } cases)
            return false;
        clause.Retire();
        Array.ForEach(cases, inbox.Add);
        return true;
    }

    /// <summary>
    /// An orphan is redundant. But its repeats were turned away, and they may have had living parents.
    /// </summary>
    private bool Abandons(Clause clause)
    {
        if (!strategy.Passive.DropsOrphans || clause.IsStored || !clause.IsOrphan)
            return false;
        Completeness.Lose(Gap.DiscardedClauses);
        inbox.Forget(clause);
        return true;
    }

    /// <summary>Null if the clause is redundant or gives a conflict, which is then learned from.</summary>
    private Clause? Simplify(Clause derived, bool thoroughly)
    {
        Clause? clause = store.Simplify(derived, thoroughly);
        if (clause is null || conflicts.Find(clause) is not Clause conflict)
            return clause;
        dependencies.Retire(clause, conflict.Assumptions);
        space.Statistics.Conflicts++;
        space.Tracer?.Conflict(conflict);
        learned.Notice(clause);
        if (conflict.Assumptions.IsEmpty)
            refutation = conflict;
        else
            trail.Learn(conflict);
        return null;
    }

    private void Store(Clause clause)
    {
        store.Add(clause);
        trail.NoticeStored(clause);
    }

    private void Reduce()
    {
        store.Sweep();
        inferences.Sweep();
    }
}
