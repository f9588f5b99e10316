using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Sat;
using CrProver.Search.Clauses;
using CrProver.Search.FiniteModels;
using CrProver.Search.Instantiation;
using CrProver.Search.Theories;

namespace CrProver.Search;

/// <summary>
/// Conflict Resolution modulo equality and arithmetic. The trail is ground, and the theories propagate and conflict on
/// it as clauses do. Whenever it makes all clauses true, the loop looks for a reason why it is no model yet.
/// </summary>
internal sealed class InstanceEngine : ISearch, ILearner
{
    /// <summary>Branching can go on for ever, so after this many branches the quantifiers have their turn.</summary>
    private const int MostBranches = 30;

    private const long BytesPerAtom = 450;

    private readonly SearchJob job;
    private readonly GroundSpace space;
    private readonly TheoryTrail trail;
    private readonly Integers integers;
    private readonly Products products;
    private readonly StructureTheory? structures;
    private readonly Relevance relevance;
    private readonly Candidate model;
    private readonly Instantiator instantiator;
    private readonly ITracer? tracer;
    private readonly TracedTheory? traced;
    private readonly GroundBequest? bequest;
    private readonly ModelRepair? repair;
    private int branches;

    // Products and quantifiers share the work evenly. Each is charged for the ground search that it causes.
    private long productLead, turnStart;
    private bool isTurnOfProducts;

    public InstanceEngine(SearchJob job, Budget budget, Statistics statistics)
    {
        this.job = job;
        var ground = new GroundEngine(statistics, job.KeepsLog || job.Trace is not null, job.Seed);
        space = new GroundSpace(job.Form, ground, budget);
        trail = new TheoryTrail(space);
        tracer = job.Trace?.Invoke(space.Signature, space.Terms);
        traced = tracer is null ? null : new TracedTheory(trail, ground, tracer);
        (integers, products) = (new Integers(space, trail), new Products(space, trail));
        structures = space.Signature.HasStructures ? new StructureTheory(space, trail, job.Clauses) : null;
        relevance = new Relevance(space, trail, Settings.Matched);
        model = new Candidate(space, trail, relevance);
        instantiator = new Instantiator(space, Settings, trail, relevance, model);
        for (int i = 0; i < job.Clauses.Count && !budget.IsOverdrawn; i++)
            instantiator.Add(job.Clauses[i], job.Strategy.Cost.StepCost * Math.Min(job.Distances?[i] ?? 0, 10));
        foreach (InputClause lemma in job.Form.Changes.Count == 0 ? job.Form.Lemmas : [])
        {
            if (space.Terms.VariableBound(lemma.Literals) == 0)
                instantiator.Add(lemma, remoteness: 0);
        }
        instantiator.Start();
        repair = Counterexample.AppliesTo(job.Form) ? new ModelRepair(job, space, trail, model, statistics) : null;
        bequest = job.Heir is null ? null : new GroundBequest(space, trail);
    }

    private InstanceSettings Settings => job.Strategy.Instances;

    private long Bytes => space.Terms.Bytes + space.Ground.Bytes + (BytesPerAtom * trail.Atoms.Count);

    public SearchResult Run(SearchTurn turn)
    {
        Budget budget = space.Budget;
        while (space.Ground.Solve(budget, (ITheory?)traced ?? trail) == GroundOutcome.Satisfied)
        {
            if (!job.HasRoomFor(Bytes))
                return new SearchResult.GaveUp(Lack.Memory);
            if (!TryObject() && RunDry() is { } result)
                return result;
            if (turn.IsOver(budget))
                return new SearchResult.Paused(Bytes);
        }
        if (!space.Ground.IsRefuted)
            return new SearchResult.GaveUp(Lack.Work);
        traced?.CatchUp();
        tracer?.TellGround(GroundStep.Conflict, []);
        return new SearchResult.Refuted(job.Form, Explain);
    }

    public Bequest? Learned(int mostSteps) => bequest?.Learned(mostSteps);

    /// <summary>The trail's values may not be part of any model. Null if there are more terms to try.</summary>
    private SearchResult? RunDry()
    {
        bool isRepaired = repair is { Found: null } && !space.Budget.IsExhausted && repair.TryAtRest();
        if (repair?.Found is { } found)
            return new SearchResult.Model(found);
        if (space.Budget.IsExhausted)
            return new SearchResult.GaveUp(Lack.Work);
        if (isRepaired)
            return null;
        space.Budget.Charge(job.LeastWork);
        bool hasSplit = structures?.TrySpeculate() == true;
        return instantiator.TryWiden() || hasSplit || repair?.HasPassed == true
            ? null
            : new SearchResult.GaveUp(Lack.Method);
    }

    private Refutation Explain()
    {
        var inputs = new DerivationCache(space.Terms);
        ClauseStep root = GroundSteps.Of(space.Ground.Refutation!, trail.Meaning, given =>
            ((TheoryClause)given).Explain(space, inputs, Array.ConvertAll(given.Literals, trail.Meaning)));
        return Answers.Conclude(root, job.Form, space.Signature, inputs);
    }

    /// <summary>Adds a decision or some clauses that the trail's values do not satisfy.</summary>
    private bool TryObject()
    {
        trail.Arithmetic.Settle();
        if (branches++ < MostBranches && integers.TryBranch())
            return true;
        ReadModel();
        if (model.TrySeparate())
            return true;
        if (structures?.TryObject(relevance.Nodes, relevance.FalseEquations) == true)
            return true;
        productLead += (isTurnOfProducts ? 1 : -1) * (space.Budget.Spent - turnStart);
        (branches, turnStart) = (0, space.Budget.Spent);
        if (isTurnOfProducts = productLead <= 0 && products.TryRefine())
            return true;
        if (instantiator.HasQuantifiers && repair is { IsDue: true }
            && (structures?.TryComplete() == true || repair.TryInPassing() || repair.Found is not null))
        {
            return repair.Found is null;
        }
        return instantiator.TryInstantiate() || integers.TryBranch() || products.TryRefine()
            || structures?.TryComplete() == true;
    }

    private void ReadModel()
    {
        relevance.Read();
        if (instantiator.HasQuantifiers && space.Signature.Numbers is not null && !Settings.RepairsFirst)
        {
            relevance.Spread();
            trail.Arithmetic.Settle();
        }
        model.Read();
    }
}
