using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Search.Clauses;
using CrProver.Search.Ground;
using CrProver.Search.Heuristics;
using CrProver.Search.Simplification;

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
    private readonly Assignment assignment;
    private readonly Strategy strategy;
    private readonly Workspace space;
    private readonly HerbrandUniverse universe;
    private readonly GroundEngine ground;
    private readonly Components components;
    private readonly Inbox inbox;
    private readonly Trail trail;
    private readonly Splitter splitter;
    private readonly Learner learner;
    private readonly ClauseStore store;
    private readonly Goal goal;
    private readonly ClauseQueue queue;
    private readonly Inferences inferences;
    private readonly Decider decider;

    public Engine(Assignment assignment, Budget budget, Statistics statistics)
    {
        (this.assignment, strategy) = (assignment, assignment.Strategy);
        (Signature, Terms) = (new Signature(assignment.Form.Signature), new TermBank(assignment.Form.Terms));
        Census = new SymbolCensus(Signature, Terms, assignment.Clauses);
        universe = new HerbrandUniverse(Signature, Census);
        Joinability? joinability = strategy.Joins ? new Joinability(Terms, Signature, Completeness) : null;
        var order = OrderChoice.For(strategy, Signature, Terms, Census, budget);
        space = new Workspace(Signature, Terms, order, budget, statistics);
        budget.Charge((Terms.Count / 2) + (10L * Signature.Count));

        ground = new GroundEngine(statistics, assignment.KeepsLog, assignment.Seed);
        components = new Components(space, ground);
        inbox = new Inbox(Terms);
        trail = new Trail(space, ground, components, inbox);
        splitter = new Splitter(space, ground, components, trail, assignment.Splitting);
        learner = new Learner(space, splitter, inbox, strategy.Learn);
        store = new ClauseStore(space.Twin(), trail, inbox, Completeness, Census.HasEquality, joinability);
        goal = new Goal(space, strategy);
        var cost = new Cost(space, strategy, goal);
        queue = new ClauseQueue(strategy, cost, budget, Completeness, assignment.MaxWaiting);
        var sieve = new Sieve(space, store, queue, goal, trail, inbox, Completeness) { WeighsFirst = strategy.Blunt };
        inferences = new Inferences(space, strategy, sieve, inbox, Completeness, Census.HasEquality);
        decider = new Decider(space, components, trail, inbox, universe, assignment.Guesses, strategy.DecideEvery);
        Completeness.Lose(assignment.Gaps(Census));
    }

    public Signature Signature { get; }

    public TermBank Terms { get; }

    public SymbolCensus Census { get; }

    public Completeness Completeness { get; } = new();

    /// <summary>What the store holds. After a dry ending, that is the saturation.</summary>
    public IEnumerable<Literal[]> Clauses => store.Clauses.Select(clause => clause.Literals);

    /// <summary>The model that the trail of a function-free search describes: all other atoms are false.</summary>
    public IEnumerable<Literal> PositiveUnits => Clauses.Where(clause => clause is [{ IsPositive: true }])
        .Select(unit => universe.WithoutFreshConstant(Terms, unit[0]));

    /// <param name="decisions">Literals to decide before anything else, as the paper's examples do.</param>
    public Ending Run(params Literal[] decisions)
    {
        Start(decisions);
        while (learner.Refutation is null && !ground.IsRefuted)
        {
            if (space.Budget.IsExhausted)
                return Ending.OutOfWork;
            else if (!assignment.HasRoomFor(Terms.Bytes + ground.Bytes, store.Count, trail.Suspensions))
                return Ending.OutOfRoom;
            else if (inbox.TryTake(out Clause? derived))
                Admit(derived);
            else if (splitter.HasNews)
                Backjump();
            else if (store.IsCluttered)
                Reduce();
            else if (decider.IsDue)
                decider.Decide();
            else if (queue.TryTake(out Clause? next))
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
        var proof = new ProofBuilder(space, ground, components, splitter.Log);
        ClauseStep root = proof.Derive(learner.Refutation ?? (object)ground.Refutation!);
        ClauseStep? question = assignment.Form.Question?.Derive(proof.Inputs);
        IReadOnlyList<Term[]> answers = question is null ? [] : Answers.Of(root, question, Terms);
        return new Refutation(Signature, Terms, root) { Answers = answers };
    }

    /// <summary>Reports each conflict and each first-order clause learned, with the clauses that it assumes.</summary>
    public void Observe(Action<Literal[], Literal[][]> observer) => learner.OnLearned = clause =>
        observer(clause.Literals, Array.ConvertAll([.. clause.Assumptions.Literals], components.ClauseOf));

    private void Start(Literal[] decisions)
    {
        Given[] givens = [.. assignment.Givens(Terms)];
        Array.ForEach(givens, goal.Study);
        foreach (Literal literal in decisions)
            decider.TryDecide(literal, givens[0]);
        if (Census.HasEquations)
            Distinction.Between(space, Completeness).ForEach(inbox.Add);
        foreach (Given given in givens.TakeWhile(_ => !space.Budget.IsExhausted))
        {
            if (learner.Refutation is null && store.Prepare(given) is Clause clause && inbox.IsNews(clause))
                Admit(clause, isInput: true);
        }
    }

    /// <summary>Simplifies a new clause, and lets it wait its turn unless it conflicts or splits at once.</summary>
    private void Admit(Clause derived, bool isInput = false)
    {
        if (!trail.Holds(derived.Assumptions))
            return;
        bool storesEarly = strategy.Store == Storing.All || (strategy.Store == Storing.Units && derived.IsUnit);
        Clause? clause = derived.IsSifted && !storesEarly ? derived : Simplify(derived, thoroughly: storesEarly);
        if (clause is null || ((isInput || strategy.Split == Splitting.Early) && splitter.TrySplit(clause)))
            return;
        if (isInput && strategy.Support && clause.Distance > 0)
            Activate(clause, generates: false);
        else if (queue.TryAdd(clause) && storesEarly && !clause.IsInstance)
            Store(clause);
    }

    /// <summary>Puts a clause to work: a unit joins the trail and propagates, and any clause may give lemmas.</summary>
    private void Activate(Clause next, bool generates = true)
    {
        if (!trail.Holds(next.Assumptions) || Abandons(next))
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
        if (!strategy.DropsOrphans || clause.IsStored || !clause.IsOrphan)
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
        trail.Retire(clause, conflict.Assumptions);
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
        trail.Follow();
        learner.AfterBackjump();
    }

    private void Reduce()
    {
        store.Sweep();
        inferences.Sweep();
    }
}
