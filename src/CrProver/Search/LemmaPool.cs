using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Search.Clauses;

namespace CrProver.Search;

/// <summary>
/// The small equations that the searches of one clause form have activated, with their derivations, in a bank of their
/// own. A later search has them wait in its passive set, so it gets what another order or another cost has found. That
/// is Denzinger's teamwork, and what Smallbone does between runs of Twee. Any number of threads may use it.
/// </summary>
internal sealed class LemmaPool
{
    /// <summary>Bounds the memory, of which a step takes about a kilobyte.</summary>
    private const int MostSteps = 50_000;

    private readonly Lock gate = new();
    private readonly TermBank terms = new();
    private readonly Dictionary<ulong, Lemma> lemmas = [];

    // Each unit is derived once, for all the lemmas that need it. The leaves stand for clauses of the form.
    private readonly Dictionary<Literal, ClauseStep> units = [];
    private readonly Dictionary<ClauseStep, InputClause> leaves = [];

    // The lemmas of one proof share their steps.
    private readonly ConditionalWeakTable<DerivationCache, Transplant> proofs = [];

    /// <summary>So many of the smallest lemmas, as clauses of a search that starts.</summary>
    public Clause[] Lend(int most, Workspace space)
    {
        lock (gate)
        {
            var transplant = new Transplant(terms, space.Terms);
            return [.. lemmas.Values.OrderBy(lemma => lemma.Size).Take(most).Select(lemma =>
                new Borrowed(Draft.Of(space.Terms, transplant.Of(lemma.Step.Literals)), lemma, this))];
        }
    }

    /// <summary>Takes those among so many of a search's smallest equations that are new.</summary>
    /// <param name="clauses">Units that are derived from units alone.</param>
    /// <returns>How many lemmas it has now.</returns>
    public int Collect(int most, IEnumerable<Clause> clauses, Workspace space)
    {
        var hasher = new LiteralHasher(space.Terms);
        var transplant = new Transplant(space.Terms, terms);
        var proof = new ProofBuilder(space);
        Dictionary<ClauseStep, ClauseStep> cited = [];
        lock (gate)
        {
            foreach (Clause clause in clauses.Where(IsLemma).OrderBy(clause => clause.Size).Take(most))
            {
                ulong fingerprint = hasher.Of(clause.Literals[0]);
                if (lemmas.ContainsKey(fingerprint) || units.Count > MostSteps)
                    continue;
                ClauseStep step = transplant.Of(proof.Derive(clause, StandIn), cited.GetValueOrDefault);
                lemmas[fingerprint] = new Lemma(step, clause.Size, clause.Age, clause.Distance, clause.Notes);
                Dag.ParentsFirst(step, NewParents);
            }
            return lemmas.Count;
        }

        ClauseStep? StandIn(IInference inference)
        {
            Literal[] literals = ((Clause)inference).Literals;
            space.Budget.Charge(200);
            if (Known((Clause)inference, transplant.Of(literals)) is not { } known)
                return null;
            var standIn = new ClauseStep(Rule.Input, literals);
            cited[standIn] = known;
            return standIn;
        }

        IEnumerable<ClauseStep> NewParents(ClauseStep step) =>
            units.TryAdd(step.Literals[0], step) ? step.Premises.Select(premise => premise.Step) : [];
    }

    private static bool IsLemma(Clause clause) =>
        clause is { State: ClauseState.Active, Age: > 0, Literals: [{ IsPositive: true }] };

    private ClauseStep? Known(Clause clause, Literal[] literals)
    {
        if (units.TryGetValue(literals[0], out ClauseStep? known) || clause is not Given given)
            return known;
        var leaf = new ClauseStep(Rule.Input, literals);
        (units[literals[0]], leaves[leaf]) = (leaf, given.Input);
        return leaf;
    }

    private ClauseStep Derive(Lemma lemma, DerivationCache cache)
    {
        lock (gate)
        {
            return proofs.GetOrAdd(cache, _ => new Transplant(terms, cache.Terms))
                .Of(lemma.Step, step => leaves.GetValueOrDefault(step)?.Derive(cache));
        }
    }

    private sealed record Lemma(ClauseStep Step, int Size, int Age, byte Distance, GuideNotes Notes);

    /// <summary>The costs and the guide see it as if this search had derived it.</summary>
    private sealed class Borrowed : Clause
    {
        private readonly Lemma lemma;
        private readonly LemmaPool pool;

        public Borrowed(Draft draft, Lemma lemma, LemmaPool pool)
            : base(draft)
        {
            (this.lemma, this.pool) = (lemma, pool);
            (Age, Distance, Notes) = (lemma.Age, lemma.Distance, lemma.Notes.Inherited());
        }

        public override IEnumerable<Clause> Parents => [];

        public override ClauseStep Explain(ProofBuilder proof) => pool.Derive(lemma, proof.Inputs);
    }
}
