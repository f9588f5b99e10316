using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Sat;
using CrProver.Search.Arithmetic;
using CrProver.Search.Clauses;
using CrProver.Search.ConflictResolution;
using CrProver.Search.Guidance;
using CrProver.Search.Saturation;
using CrProver.Search.Simplification;

namespace CrProver.Search;

/// <summary>Makes the parts that a strategy calls for, and hands them to an <see cref="Engine"/>.</summary>
internal static class EngineFactory
{
    public static Engine Build(SearchJob job, Budget budget, Statistics statistics)
    {
        Strategy strategy = job.Strategy;
        (bool isPaper, bool hasLemmas) = (strategy.Method == Method.Paper, strategy.Method == Method.Superposition);
        (var signature, var terms) = (new Signature(job.Form.Signature), new TermBank(job.Form.Terms));
        signature.Numbers?.AddOperators();
        var census = new SymbolCensus(signature, terms, job.Clauses);
        var universe = new HerbrandUniverse(signature, terms, census);
        bool hasEquality = (census.HasEquality || signature.Numbers is not null) && !isPaper;
        var completeness = new Completeness();
        completeness.Lose(job.Gaps(census));
        GroundJoinability? joinability = strategy.Simplification.Joins ? new(terms, signature, completeness) : null;
        var noise = new SymbolNoise(strategy.Variant);
        var order = job.Order?.Invoke(terms, budget)
            ?? OrderChoice.For(strategy.Order, signature, terms, census, budget, noise);
        var space = new Workspace(signature, terms, order, budget, statistics)
        {
            Tracer = job.Trace?.Invoke(signature, terms),
        };
        budget.Charge((terms.Count / 2) + (10L * signature.Count));

        bool keepsLog = job.KeepsLog || job.Trace is not null;
        GroundEngine? ground = isPaper ? null : new(statistics, keepsLog, job.Seed);
        var inbox = new Inbox(terms);
        var dependencies = new Dependencies(inbox, ground is null ? _ => false : ground.IsFixed);
        Workspace twin = space.Twin();
        ArithmeticRules? arithmetic = signature.Numbers is null || isPaper ? null : new(twin);
        var store = new ClauseStore(
            twin, dependencies, inbox, completeness, hasEquality, infers: !isPaper, joinability, arithmetic);
        var conflicts = new Conflict(twin, store.Units);

        var goal = new Goal(space, strategy.Cost, job.IsGuided);
        Guide? guide =
            job.IsGuided ? new(space, census, goal, job.Network, job.Trainer, strategy.Passive, noise) : null;
        UnitSettings units = job.Units;
        var cost = new Cost(space, strategy.Cost, goal);
        var passive = new PassiveSet(strategy.Passive, cost, budget, completeness, job.MaxWaiting)
        {
            IsPatient = strategy.IsPatient,
            Guide = guide,
            Pairs = units.IsCompact ? new(space, inbox) : null,
        };
        var sieve = new Sieve(space, store, conflicts, passive, goal, dependencies, inbox, completeness)
        {
            WeighsFirst = strategy.Passive.DropsEarly,
            OnlyPrime = units.OnlyPrime,
        };
        UnitPropagation? propagation = hasLemmas && strategy.Propagation.Signs == Propagation.Off
            ? null
            : new(space, strategy.Propagation, isAlone: !hasLemmas) { ReducesGoals = job.OnlyGoal is not null };
        var inferences = new Inferences(
            space, strategy.Inferences, hasLemmas, propagation, sieve, inbox, completeness, hasEquality, arithmetic);

        var learned = new LearnedClauses(space, inbox, store, strategy.Learning.KeepsGeneral);
        ITrail trail = ground is null
            ? new PaperTrail(
                space, dependencies, inbox, new Decider(space, store, conflicts, dependencies, universe), learned,
                job.TrailSettings)
            : new SplitTrail(space, dependencies, inbox, ground, universe, learned, job.TrailSettings);

        return new Engine(
            job, space, inbox, dependencies, arithmetic, store, conflicts, goal, guide, passive, inferences, learned,
            trail, completeness,
            judge: () => new Evidence(job, budget).Of(space, store, census, universe, completeness));
    }
}
