using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Logic.Ordering;
using CrProver.Sat;
using CrProver.Search.Clauses;
using CrProver.Search.ConflictResolution;
using CrProver.Search.Guidance;

namespace CrProver.Search;

/// <summary>What one search is asked to do, and with how much memory.</summary>
internal sealed record SearchJob(ClauseForm Form, Strategy Strategy)
{
    // Rough sizes, with a clause's ancestors and its entries in the indexes.
    private const long BytesPerClause = 1200, BytesPerPair = 200;
    private const long BytesPerStored = 1500, BytesPerSuspension = 60;
    private const int MaxDistance = 20, WorkPerSymbol = 20;

    /// <summary>The clauses to start from: the form's, or some of them.</summary>
    public IReadOnlyList<InputClause> Clauses { get; init; } = Form.Clauses;

    /// <summary>How far each of <see cref="Clauses"/> is from the goal, if the strategy cares.</summary>
    public int[]? Distances { get; init; }

    /// <summary>If set, the search works back from this clause, and takes the problem's goal for an axiom.</summary>
    public InputClause? OnlyGoal { get; init; }

    /// <summary>The steps of the inputs, if the proof is the second part of one.</summary>
    public DerivationCache? Inputs { get; init; }

    /// <summary>If set, it makes the term order on the search's own bank, whatever the strategy says.</summary>
    public Func<TermBank, Budget, TermOrder>? Order { get; init; }

    /// <summary>Gives the network of each number.</summary>
    public Func<int, Network> Networks { get; init; } = Network.Stored;

    public Network? Network => Strategy.Passive.GuideTurns > 0 ? Networks(Strategy.Passive.Network) : null;

    public ITrainer? Trainer { get; init; }

    public bool IsGuided => Strategy.Passive.GuideTurns > 0 || Trainer is not null;

    public bool KeepsLog { get; init; } = true;

    /// <summary>Takes what the search has learned, once it has an answer. It needs the log.</summary>
    public Action<ILearner>? Heir { get; init; }

    public int Seed { get; init; }

    public long MemoryBytes { get; init; } = 1L << 30;

    /// <summary>On a large problem, a smaller budget would be spent before the clauses are even taken in.</summary>
    public long LeastWork =>
        Clauses.Sum(clause => WorkPerSymbol * clause.Literals.Sum(literal => (long)Form.Terms.Size(literal.Atom)));

    /// <summary>Tells apart the searches with the same strategy that run side by side.</summary>
    public int Copy { get; init; }

    /// <summary>Of the searches on this very clause form.</summary>
    public ClauseExchange? Exchange { get; init; }

    /// <summary>Of the searches on this form too.</summary>
    public LemmaPool? Lemmas { get; init; }

    /// <summary>The strategy's, where they have an effect. A trainer must see each clause from its start.</summary>
    public UnitSettings Units =>
        Trainer is not null || Form.Signature.HasTheories || Strategy.Method == Method.Paper
        || Strategy.Decisions.Guards > 0 || Clauses.Any(clause => clause.Literals.Length != 1) ? new()
        : Strategy.Simplification.Store == Storing.None ? Strategy.Units
        : Strategy.Units with { IsCompact = false };

    public long BytesPerWaiting => Units.IsCompact ? BytesPerPair : BytesPerClause;

    /// <summary>Runs a brief model search, if a small model is wanted.</summary>
    public Func<SearchResult>? SeekSmallModel { get; init; }

    /// <summary>Hears the size that a model search is at, and the size up to which it has ruled models out.</summary>
    public Action<int, int>? HearSizes { get; init; }

    /// <summary>How often the strategy has run out of room before.</summary>
    public int Overflows { get; init; }

    public long MaxWaiting => (MemoryBytes / 4 / BytesPerWaiting) >> (3 * Math.Min(Overflows, 2));

    /// <summary>Makes what hears each step, given the search's own symbols and terms.</summary>
    public Func<Signature, TermBank, ITracer>? Trace { get; init; }

    /// <summary>
    /// Plain Conflict Resolution has no other way than splitting to deal with ground clauses. A question is answered
    /// from the bindings of its proof, which the name of a component would hide.
    /// </summary>
    public TrailSettings TrailSettings => new(
        Strategy.Split switch
        {
            SplitTime.Off => Strategy.Method == Method.Cr ? SplitTime.Ground : SplitTime.Off,
            _ => Form.Question is null ? Strategy.Split : SplitTime.Ground,
        },
        Form.Question is null ? Strategy.Decisions : Strategy.Decisions with { Guesses = false },
        Strategy.Learning,
        HasLemmas: Strategy.Method == Method.Superposition);

    /// <summary>The job for a search that knows of datatypes and arrays only what clauses say.</summary>
    public SearchJob WithStructureAxioms()
    {
        if (!Form.Signature.HasStructures)
            return this;
        ClauseForm form = Form with { Signature = new Signature(Form.Signature), Terms = new TermBank(Form.Terms) };
        List<InputClause> axioms = StructureAxioms.For(Clauses, form.Signature, form.Terms);
        return this with
        {
            Form = form with { Clauses = [.. Form.Clauses, .. axioms] },
            Clauses = [.. Clauses, .. axioms],
            Distances = Distances is null ? null : [.. Distances, .. axioms.Select(_ => 1)],
        };
    }

    public IEnumerable<Given> Givens(TermBank terms)
    {
        bool hasGoal = Clauses.Any(clause => clause.IsGoal);
        return Clauses.Select((input, i) =>
        {
            bool isGoal = OnlyGoal is null ? input.IsGoal : input == OnlyGoal;
            int distance = isGoal || !hasGoal ? 0 : Math.Clamp(Distances?[i] ?? 1, 1, MaxDistance);
            return new Given(terms, input, (byte)distance, age: Strategy.Passive.AgesByDistance ? distance : 0);
        });
    }

    /// <summary>The ways in which the search is incomplete before it starts.</summary>
    public Gap Gaps(SymbolCensus census) =>
        (Form.IsPartial || Clauses.Count < Form.Clauses.Count ? Gap.DroppedAxioms : Gap.None)
        | (Form.Signature.HasTheories ? Gap.Theories : Gap.None)
        | (Strategy.Method == Method.Paper ? Gap.OpenDecisions : Gap.None)
        | (Strategy.Method == Method.Cr && census.HasEquations && Clauses.Any(clause => clause.Literals.Length > 1)
            ? Gap.UnitParamodulationOnly
            : Gap.None);

    public bool HasRoomFor(long arrayBytes) => BytesOf(arrayBytes, Clauses.Count, 0) < MemoryBytes;

    /// <summary>Arrays count twice, because they double as they grow. The problem itself is not the search's.</summary>
    public long BytesOf(long arrayBytes, int stored, int suspensions) =>
        (2 * (arrayBytes - Form.Terms.Bytes)) + (BytesPerStored * (stored - Clauses.Count))
            + (BytesPerSuspension * suspensions);
}
