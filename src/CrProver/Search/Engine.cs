using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Search.Clauses;
using CrProver.Search.Ground;
using CrProver.Search.Heuristics;

namespace CrProver.Search;

internal enum Ending
{
    Refuted,

    /// <summary>Nothing is left to do. <see cref="Engine.Completeness"/> says what that is worth.</summary>
    Dry,

    /// <summary>The budget or the memory is spent.</summary>
    Interrupted,
}

/// <summary>One search: one trail, one log and one clause store, set up as a strategy says.</summary>
internal sealed class Engine
{
    /// <summary>The longest first-order clause that is worth learning.</summary>
    private const int MaxLearned = 6;

    private readonly Assignment assignment;
    private readonly Strategy strategy;
    private readonly Workspace space;
    private readonly GroundEngine ground;
    private readonly Components components;
    private readonly Inbox inbox;
    private readonly Trail trail;
    private readonly Splitter splitter;
    private readonly ClauseStore store;
    private readonly ClauseQueue queue;
    private readonly Inferences inferences;
    private readonly Decider decider;
    private readonly List<Clause> lessons = [];
    private Clause? refutation;
    private int sinceDecision;

    public Engine(Assignment assignment, Budget budget, Statistics statistics)
    {
        (this.assignment, strategy) = (assignment, assignment.Strategy);
        var signature = new Signature(assignment.Form.Signature);
        var terms = new TermBank(assignment.Form.Terms);
        Census = new SymbolCensus(signature, terms, assignment.Clauses);
        Universe = Census.Functions.Any(symbol => signature[symbol].Arity == 0)
            ? Census.Functions
            : [signature.AddFresh("sE", 0, SymbolKind.Function), .. Census.Functions];
        space = new Workspace(signature, terms, OrderChoice.For(strategy, signature, terms, Census, budget), budget, statistics);
        ground = new GroundEngine(statistics, assignment.KeepsLog, assignment.Seed);
        components = new Components(space, ground);
        inbox = new Inbox(terms);
        trail = new Trail(space, ground, components, inbox);
        splitter = new Splitter(space, ground, components, trail);
        store = new ClauseStore(space.Twin(), trail, inbox, Completeness, Census.HasEquality);
        queue = new ClauseQueue(strategy, new Cost(space, strategy, Census, assignment.Clauses), budget, Completeness, assignment.MaxWaiting);
        var sieve = new Sieve(space, store, queue, trail, inbox, weighsFirst: strategy.Blunt);
        inferences = new Inferences(space, strategy, sieve, inbox, Completeness, Census.HasEquality);
        decider = new Decider(space, components, trail, inbox, Universe);

        Completeness.LoseIf(assignment.Clauses.Count < assignment.Form.Clauses.Count, Gap.DroppedAxioms);
        Completeness.LoseIf(strategy.Method == Method.Cr && Census.HasEquations && assignment.Clauses.Any(clause => clause.Literals.Length > 1), Gap.UnitParamodulationOnly);
        budget.Charge((terms.Count / 2) + (10L * signature.Count));
    }

    public Completeness Completeness { get; } = new();

    public SymbolCensus Census { get; }

    /// <summary>The symbols of the Herbrand universe. If the problem has no constant, the first is a fresh one.</summary>
    public IReadOnlyList<Symbol> Universe { get; }

    public Signature Signature => space.Signature;

    public TermBank Terms => space.Terms;

    /// <summary>What the store holds. After a dry ending, that is the saturation.</summary>
    public IEnumerable<Literal[]> Clauses => store.Clauses.Select(clause => clause.Literals);

    /// <summary>The trail's positive literals. A fresh constant is the only element there is, so a variable stands for it.</summary>
    public IEnumerable<Literal> PositiveUnits => Clauses.Where(clause => clause is [{ IsPositive: true }]).Select(clause =>
        Universe == Census.Functions ? clause[0] : clause[0].With(Terms.Replace(clause[0].Atom, Terms.Make(Universe[0]), Term.Variable(0))));

    /// <summary>Hears of each conflict and each first-order clause learned, with the clauses that it assumes.</summary>
    public Action<Literal[], Literal[][]>? OnLearned { get; init; }

    private bool IsInterrupted => space.Budget.IsExhausted || !assignment.HasRoomFor(space.Terms.Bytes + ground.Bytes, store.Count);

    /// <param name="decisions">Literals to decide before anything else, as the paper's examples do.</param>
    public Ending Run(params Literal[] decisions)
    {
        Start(decisions);
        while (refutation is null && !IsInterrupted)
        {
            if (inbox.TryTake(out Clause? derived))
            {
                Admit(derived);
            }
            else if (splitter.HasNews)
            {
                if (Backjump() == GroundOutcome.Refuted)
                    return Ending.Refuted;
            }
            else if (store.IsCluttered)
                Reduce();
            else if (decider.HasWork && sinceDecision >= strategy.DecideEvery)
                Decide();
            else if (queue.TryTake(out Clause? given))
                Activate(given);
            else if (decider.HasWork)
                Decide();
            else
                return Ending.Dry;
        }
        return refutation is null ? Ending.Interrupted : Ending.Refuted;
    }

    /// <summary>The derivation of the empty clause, after a refuted ending.</summary>
    public Refutation Explain()
    {
        space.Budget.Lift();
        var proof = new ProofBuilder(space, ground, components, splitter.Log);
        ClauseStep root = proof.Derive(refutation ?? (object)ground.Refutation!);
        return new Refutation(space.Signature, space.Terms, root)
        {
            Answers = assignment.Form.Question is InputClause question ? Answers.Of(root, question.Derive(proof.Inputs), space.Terms) : [],
        };
    }

    private void Start(Literal[] decisions)
    {
        bool hasGoal = assignment.Clauses.Any(clause => clause.IsGoal);
        for (int i = 0; i < assignment.Clauses.Count; i++)
        {
            InputClause input = assignment.Clauses[i];
            byte distance = input.IsGoal || !hasGoal ? (byte)0 : (byte)Math.Clamp(assignment.Distances?[i] ?? 1, 1, 20);
            inbox.Add(store.Prepare(new Given(space.Terms, input, distance, strategy.AgesByDistance ? distance : 0)));
        }
        if (Census.HasEquations)
            Distinction.Between(space, Completeness).ForEach(inbox.Add);
        foreach (Literal literal in decisions)
            decider.TryDecide(literal, new Given(space.Terms, assignment.Clauses[0], 0, 0));
    }

    /// <summary>Simplifies a new clause, and lets it wait its turn unless it conflicts or splits at once.</summary>
    private void Admit(Clause derived)
    {
        bool isStoredEarly = strategy.Store == Storing.All || (strategy.Store == Storing.Units && derived.IsUnit);
        if (!trail.Holds(derived.Assumptions)
            || (derived.IsSifted && !isStoredEarly ? derived : Simplify(derived, thoroughly: isStoredEarly)) is not Clause clause)
        {
            return;
        }
        if ((strategy.Split == Splitting.Early || derived is Given) && TrySplit(clause))
            return;
        if (strategy.Support && derived is Given && clause.Distance > 0)
            Activate(clause, generates: false);
        else if (queue.TryAdd(clause) && !clause.IsInstance && isStoredEarly)
            Store(clause);
    }

    /// <summary>Puts a clause to work: a unit joins the trail and propagates, and any clause may give lemmas.</summary>
    private void Activate(Clause given, bool generates = true)
    {
        if (!trail.Holds(given.Assumptions))
        {
            given.State = ClauseState.Retired;
            return;
        }
        if (strategy.DropsOrphans && !given.IsStored && given.IsOrphan)
        {
            // Its repeats were turned away as they came, and they may have had living parents.
            Completeness.Lose(Gap.DiscardedClauses);
            inbox.Forget(given);
            given.State = ClauseState.Retired;
            return;
        }
        if ((given.IsStored ? given : Simplify(given, thoroughly: true)) is not Clause clause || TrySplit(clause))
            return;
        sinceDecision++;
        Completeness.LoseIf(!generates, Gap.SetOfSupport);
        clause.State = ClauseState.Active;
        if (strategy.Method == Method.Cr && !clause.IsUnit && Array.TrueForAll(clause.Literals, literal => literal.IsPositive))
            decider.Add(clause);
        if (clause.IsInstance && !clause.IsUnit)
            return;
        if (!clause.IsStored)
            Store(clause);
        inferences.Activate(clause, generates);
    }

    /// <summary>Null if the clause is redundant or gives a conflict, which is then learned from.</summary>
    private Clause? Simplify(Clause derived, bool thoroughly)
    {
        Clause? clause = store.Simplify(derived, thoroughly);
        if (clause is null)
            return null;
        if (clause.Literals.Length == 0)
        {
            Learn(clause);
            return null;
        }
        if (clause.IsUnit && store.FindConflict(clause) is Clause conflict)
        {
            trail.Retire(clause, conflict.Assumptions);
            Learn(conflict);
            return null;
        }
        return clause;
    }

    private void Store(Clause clause)
    {
        store.Add(clause);
        if (clause.IsUnit && clause.VariableCount == 0)
            splitter.Share(clause);
    }

    private bool TrySplit(Clause clause)
    {
        bool isOn = strategy.Split != Splitting.Off || strategy.Method == Method.Cr;

        // An answer is read from the bindings of the proof, and a name would hide them.
        bool groundOnly = strategy.Split <= Splitting.Ground || assignment.Form.Question is not null;
        if (!isOn || !splitter.TrySplit(clause, groundOnly))
            return false;
        clause.State = ClauseState.Retired;
        return true;
    }

    private void Learn(Clause conflict)
    {
        space.Statistics.Conflicts++;
        if (conflict.Assumptions.IsEmpty)
        {
            refutation = conflict;
            return;
        }
        space.Statistics.GroundLearned++;
        splitter.Refute(conflict);
        Report(conflict);
        if (strategy.Learn != Learning.Ground && lessons.Count == 0
            && Learned.From(space, conflict, lifts: strategy.Learn == Learning.Lifted) is { Literals.Length: <= MaxLearned } lesson)
        {
            space.Statistics.GeneralLearned++;
            Report(lesson);
            lessons.Add(lesson);
        }
    }

    private void Report(Clause clause) =>
        OnLearned?.Invoke(clause.Literals, Array.ConvertAll([.. clause.Assumptions.Literals], components.ClauseOf));

    /// <summary>Lets the ground engine satisfy what it has been told, and follows it. Lessons wait until then.</summary>
    private GroundOutcome Backjump()
    {
        GroundOutcome outcome = ground.Solve(space.Budget, maxWork: Budget.UnitsPerSecond);
        if (outcome == GroundOutcome.Satisfied)
        {
            splitter.HasNews = false;
            trail.Follow();
            lessons.ForEach(inbox.Add);
            lessons.Clear();
        }
        return outcome;
    }

    private void Decide()
    {
        sinceDecision = 0;
        decider.DecideNext(withVariables: strategy.Guess && assignment.Form.Question is null);
    }

    private void Reduce()
    {
        store.Sweep();
        inferences.Sweep();
    }
}
