using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Sat;
using CrProver.Search.Clauses;
using CrProver.Search.ConflictResolution;
using CrProver.Search.Saturation;
using CrProver.Search.Simplification;
using CrProver.Search.Splitting;

namespace CrProver.Search;

internal enum Ending
{
    Refuted,

    /// <summary>Nothing is left to do. <see cref="Engine.Completeness"/> says what that is worth.</summary>
    Dry,
    OutOfWork,
    OutOfRoom,
}

/// <summary>One search: one trail, one log and one clause store, set up as a strategy says.</summary>
internal sealed class Engine
{
    private readonly SearchJob job;
    private readonly Strategy strategy;
    private readonly Workspace space;
    private readonly HerbrandUniverse universe;
    private readonly GroundEngine ground;
    private readonly Components components;
    private readonly Inbox inbox;
    private readonly Dependencies dependencies;
    private readonly GroundProofBuilder groundProof;
    private readonly Branch branch;
    private readonly Splitter splitter;
    private readonly Learner learner;
    private readonly ClauseStore store;
    private readonly Goal goal;
    private readonly PassiveSet passive;
    private readonly Patience patience;
    private readonly Inferences inferences;
    private readonly Decider decider;

    public Engine(SearchJob job, Budget budget, Statistics statistics)
    {
        (this.job, strategy) = (job, job.Strategy);
        (Signature, Terms) = (new Signature(job.Form.Signature), new TermBank(job.Form.Terms));
        Census = new SymbolCensus(Signature, Terms, job.Clauses);
        universe = new HerbrandUniverse(Signature, Terms, Census);
        GroundJoinability? joinability =
            strategy.Simplification.Joins ? new GroundJoinability(Terms, Signature, Completeness) : null;
        var order = OrderChoice.For(strategy.Order, Signature, Terms, Census, budget);
        space = new Workspace(Signature, Terms, order, budget, statistics);
        budget.Charge((Terms.Count / 2) + (10L * Signature.Count));

        ground = new GroundEngine(statistics, job.KeepsLog, job.Seed);
        inbox = new Inbox(Terms);
        dependencies = new Dependencies(inbox, ground.IsFixed);
        store = new ClauseStore(space.Twin(), dependencies, inbox, Completeness, Census.HasEquality, joinability);

        List<Choice> log = [];
        components = new Components(space, ground);
        groundProof = new GroundProofBuilder(space, ground, components, log);
        branch = new Branch(space, ground, components, dependencies, inbox, groundProof);
        splitter = new Splitter(space, ground, components, branch, log, job.Split);

        goal = new Goal(space, strategy.Cost);
        var cost = new Cost(space, strategy.Cost, goal);
        passive = new PassiveSet(strategy.Passive, cost, budget, Completeness, job.MaxWaiting)
        {
            IsPatient = job.IsPatient,
        };
        patience = new Patience(job, budget, passive);
        var sieve = new Sieve(space, store, passive, goal, dependencies, inbox, Completeness)
        {
            WeighsFirst = strategy.Passive.Blunt,
        };

        bool drawsLemmas = strategy.Method == Method.Lemmas;
        Propagator? propagator = drawsLemmas && strategy.Propagate == Propagation.Off
            ? null
            : new Propagator(space, sieve, backward: strategy.Propagate != Propagation.Forward, isAlone: !drawsLemmas);
        learner = new Learner(space, splitter, inbox, strategy.Learn);
        decider = new Decider(space, components, branch, dependencies, inbox, universe, job.Decisions);
        inferences = new Inferences(
            space, strategy.Lemmas, drawsLemmas, propagator, sieve, inbox, Completeness, Census.HasEquality);
        Completeness.Lose(job.Gaps(Census));
    }

    public Signature Signature { get; }

    public TermBank Terms { get; }

    public SymbolCensus Census { get; }

    public Completeness Completeness { get; } = new();

    /// <summary>What the store holds. After a dry ending, that is the saturation.</summary>
    public IEnumerable<Literal[]> Clauses => store.Clauses.Select(clause => clause.Literals);

    /// <summary>The model that the trail of a function-free search describes: all other atoms are false.</summary>
    public IEnumerable<Literal> PositiveUnits => Clauses.Where(clause => clause is [{ IsPositive: true }])
        .Select(unit => universe.WithoutFreshConstants(unit[0]));

    /// <param name="decisions">Literals to decide before anything else, as the paper's examples do.</param>
    public Ending Run(params Literal[] decisions)
    {
        Start(decisions);
        while (learner.Refutation is null && !ground.IsRefuted)
        {
            patience.Renew();
            if (space.Budget.IsExhausted)
                return Ending.OutOfWork;
            else if (!job.HasRoomFor(Terms.Bytes + ground.Bytes, store.Count, dependencies.Suspensions))
                return Ending.OutOfRoom;
            else if (inbox.TryTake(out Clause? derived))
                Admit(derived);
            else if (splitter.HasNews)
                Backjump();
            else if (store.IsCluttered)
                Reduce();
            else if (decider.IsDue)
                decider.Decide();
            else if (passive.TryTake(out Clause? next))
                Activate(next);
            else if (decider.HasWork)
                decider.Decide();
            else
                return Ending.Dry;
        }
        return Ending.Refuted;
    }

    /// <summary>The derivation of the empty clause, after a refuted ending.</summary>
    public Refutation Explain()
    {
        space.Budget.RaiseTo(long.MaxValue);
        var proof = new ProofBuilder(space);
        ClauseStep root = proof.Derive(learner.Refutation ?? groundProof.InferenceOf(ground.Refutation!));
        ClauseStep? question = job.Form.Question?.Derive(proof.Inputs);
        IReadOnlyList<Term[]> answers = question is null ? [] : Answers.Of(root, question, Terms);
        return new Refutation(Signature, Terms, root) { Answers = answers };
    }

    /// <summary>Reports each conflict and each first-order clause learned, with the clauses that it assumes.</summary>
    public void Observe(Action<Literal[], Literal[][]> observer) => learner.OnLearned = clause =>
        observer(clause.Literals, Array.ConvertAll([.. clause.Assumptions.Literals], components.ClauseOf));

    private void Start(Literal[] decisions)
    {
        Given[] givens = [.. job.Givens(Terms)];
        Array.ForEach(givens, goal.Study);
        foreach (Literal literal in decisions)
            decider.TryDecide(literal, givens[0]);
        foreach (Given given in givens.TakeWhile(_ => !space.Budget.IsExhausted))
        {
            patience.Renew();
            if (learner.Refutation is null && store.Prepare(given) is Clause clause && inbox.IsNews(clause))
                Admit(clause, isInput: true);
        }
        splitter.ShareEarly(givens.Where(given => given.IsLive));
    }

    /// <summary>Simplifies a new clause, and lets it wait its turn unless it conflicts or splits at once.</summary>
    private void Admit(Clause derived, bool isInput = false)
    {
        if (!dependencies.Holds(derived.Assumptions))
            return;
        bool storesEarly = strategy.Simplification.StoresWhilePassive(derived);
        Clause? clause = derived.IsSifted && !storesEarly ? derived : Simplify(derived, thoroughly: storesEarly);
        if (clause is null || ((isInput || strategy.Split == SplitTime.Early) && splitter.TrySplit(clause)))
            return;
        if (isInput && strategy.Lemmas.Support && clause.Distance > 0)
            Activate(clause, generates: false);
        else if (passive.TryAdd(clause) && storesEarly && !clause.IsInstance)
            Store(clause);
    }

    /// <summary>Puts a clause to work: a unit joins the trail and propagates, and any clause may give lemmas.</summary>
    private void Activate(Clause next, bool generates = true)
    {
        if (!dependencies.Holds(next.Assumptions) || Abandons(next))
        {
            next.State = ClauseState.Retired;
            return;
        }
        Clause? clause = next.IsStored ? next : Simplify(next, thoroughly: true);
        if (clause is null || splitter.TrySplit(clause))
            return;
        clause.State = ClauseState.Active;
        goal.Follow(clause);
        if (strategy.Method == Method.Cr)
            decider.Notice(clause);
        if (clause.IsInstance && !clause.IsUnit)
            return;
        if (!clause.IsStored)
            Store(clause);
        inferences.Activate(clause, generates);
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
        if (clause is null || store.FindConflict(clause) is not Clause conflict)
            return clause;
        dependencies.Retire(clause, conflict.Assumptions);
        learner.Learn(conflict);
        return null;
    }

    private void Store(Clause clause)
    {
        store.Add(clause);
        splitter.Share(clause);
    }

    /// <summary>
    /// Lets the ground engine learn, backjump, restart and decide until it is content, and follows it.
    /// </summary>
    private void Backjump()
    {
        if (ground.Solve(space.Budget, maxWork: Budget.UnitsPerSecond) != GroundOutcome.Satisfied)
            return;
        splitter.HasNews = false;
        branch.Follow();
        learner.AfterBackjump();
    }

    private void Reduce()
    {
        store.Sweep();
        inferences.Sweep();
    }
}
