using CrProver.Checker;
using CrProver.Input.Tptp;
using CrProver.Logic;
using CrProver.Portfolio.Layers;

namespace CrProver.Api.Theories;

/// <summary>
/// What some goals have in common. The reader has passed over the sources' other statements, and a goal's are read into
/// a copy. So no goal's problem has a symbol, a number or a type that only another goal brings in.
/// </summary>
internal sealed class Basis
{
    // Its signature and its bank are only ever copied.
    private readonly ProblemReader reader;
    private readonly Lazy<Layer> layer;
    private readonly Lazy<Goals> checkersOwn;

    private Basis(ProblemReader reader, Source[] sources, string? includeDirectory, Lazy<Goals>? checkersOwn = null)
    {
        (this.reader, Labels, layer) = (reader, LabelsOf(reader.Postponed), new(() => new Layer(Copy(), below: null)));
        Lock gate = new();
        Goals? goals = null;
        this.checkersOwn = checkersOwn ?? new(ReadForChecker, LazyThreadSafetyMode.PublicationOnly);
        var theory = new CheckedLayer(() => this.checkersOwn.Value.Theory);
        Problem = new(reader.Problem, sources, includeDirectory, theory, layer: null);
        Large = LargeTheory.Of(reader.Problem);
        Models = reader.Problem.Formulas.Count == 0 ? null : new(reader.Problem);

        // One thread reads, and a lack of memory is not kept as the outcome.
        Goals ReadForChecker()
        {
            lock (gate)
                return goals ??= new Goals(new ProblemFile(reader.Parts, stop: default));
        }
    }

    /// <summary>Of the statements that have been read. It is never searched.</summary>
    public Problem Problem { get; }

    public List<Postponed> Postponed => reader.Postponed;

    /// <summary>Of the postponed statements, as the checker's <see cref="Goals"/> has them.</summary>
    public string[] Labels { get; }

    /// <summary>Of the same. One that two includes select has only its first place.</summary>
    public IEnumerable<int> DistinctPlaces => Enumerable.Range(0, Labels.Length).DistinctBy(place => Labels[place]);

    public LargeTheory? Large { get; }

    /// <summary>Null if the goals share no axiom.</summary>
    public ModelPool? Models { get; }

    /// <summary>With all but the conjectures read. On a deep stack, as is all that reads here.</summary>
    public static Basis OfAxioms(Source[] sources, ReadOptions options, CancellationToken stop)
    {
        var reader = new ProblemReader(new Signature(), new TermBank(), options.IncludeDirectory, stop)
        {
            OnInclude = options.OnInclude,
            Postpones = role => role is Logic.Role.Conjecture or Logic.Role.Question,
        };
        foreach (Source source in sources)
            source.AddTo(reader, stop);
        return new(reader, sources, options.IncludeDirectory);
    }

    /// <summary>With only the declarations read. The postponed statements have their places in the problem.</summary>
    public static Basis OfDeclarations(Problem problem, CancellationToken stop) =>
        new(ReadDeclarations(problem.Snapshots, stop), problem.Sources, problem.IncludeDirectory);

    /// <summary>The same for this one's sources.</summary>
    public Basis WithoutStatements() =>
        new(ReadDeclarations(reader.Parts, default), Problem.Sources, Problem.IncludeDirectory, checkersOwn);

    /// <summary>A postponed statement as the conjecture, with others as they are.</summary>
    public Goal GoalAt(int place, IEnumerable<int> others)
    {
        (Postponed goal, string label) = (Postponed[place], Labels[place]);
        return new(this, label, Names.ForSzsLine($"{Problem.Name} : {label}"))
        {
            IsQuestion = goal.Role == Logic.Role.Question,
            Read = onTop =>
            {
                Add(others, onTop);
                onTop.Add(goal.IsConjecture ? goal : goal with { Role = Logic.Role.Conjecture });
            },
            ForChecker = goals => goals.For(label),
        };
    }

    /// <summary>Some postponed statements as they are, with none read before.</summary>
    public Goal GoalOf(int[] places) => new(this, Problem.Name, Problem.Name)
    {
        Read = onTop => Add(places, onTop),
        ForChecker = goals => goals.Only(places.Select(place => Labels[place])),
    };

    /// <summary>Reads further statements into a copy.</summary>
    public ProblemReader ReadOnTop(Action<ProblemReader> read, ReadOptions options, CancellationToken stop) =>
        Read(Copy(), read, options, hasStatements: true, stop);

    /// <summary>Reads them into an empty signature and bank.</summary>
    public ProblemReader ReadAlone(Action<ProblemReader> read, ReadOptions options, CancellationToken stop) =>
        Read(new(new(), new(), []), read, options, hasStatements: false, stop);

    /// <summary>The whole problem of a goal.</summary>
    /// <param name="sharesClauses">Whether it is a layer on the axioms' clauses and lemmas.</param>
    public Problem ProblemOf(Goal goal, bool sharesClauses, CancellationToken stop)
    {
        Layer? below = sharesClauses && Problem.Inputs.Count > 0 ? layer.Value : null;
        Logic.Problem whole = Read(below?.Sequel(stop) ?? Copy(), goal.Read, new(), hasStatements: true, stop).Problem;
        return ProblemOf(goal, whole, Problem.Inputs.Count, place => place, below is null ? null : new(whole, below));
    }

    /// <summary>The problem of a goal and the axioms at these places.</summary>
    public Problem ProblemOf(Goal goal, Logic.Problem part, int[] places) =>
        ProblemOf(goal, part, places.Length, place => places[place], top: null);

    public ProblemFile ForChecker(Goal goal) => goal.ForChecker(checkersOwn.Value);

    private static ProblemReader ReadDeclarations(IEnumerable<Snapshot> parts, CancellationToken stop)
    {
        var reader = new ProblemReader(new Signature(), new TermBank(), null, stop) { Postpones = _ => true };
        foreach (Snapshot part in parts)
            reader.Add(part);
        return reader;
    }

    private static string[] LabelsOf(List<Postponed> statements)
    {
        string[] labels = new string[statements.Count];
        Dictionary<(Snapshot, int), string> known = [];
        Dictionary<string, int> counts = [];
        foreach ((int place, Postponed one) in statements.Index().OrderBy(each => !each.Item.IsConjecture))
        {
            if (!known.TryGetValue((one.File, one.Keyword.Start), out string? label))
            {
                int count = counts[one.Name] = counts.GetValueOrDefault(one.Name) + 1;
                known[(one.File, one.Keyword.Start)] = label = count == 1 ? one.Name : $"{one.Name}#{count}";
            }
            labels[place] = label;
        }
        return labels;
    }

    private Problem ProblemOf(Goal goal, Logic.Problem parsed, int axioms, Func<int, int> placeOf, Layer? top)
    {
        Source[] sources = goal.Source is null ? Problem.Sources : [.. Problem.Sources, goal.Source];
        return new(parsed, sources, Problem.IncludeDirectory, new(() => ForChecker(goal)), top)
        {
            Name = $"{goal}",
            Shared = place => place < axioms ? Problem.At(placeOf(place)) : goal.Source?.Statements?[place - axioms],
        };
    }

    private void Add(IEnumerable<int> places, ProblemReader onTop)
    {
        foreach (int place in places)
            onTop.Add(Postponed[place]);
    }

    private Logic.Problem Copy() =>
        reader.Problem with { Signature = new(reader.Problem.Signature), Terms = new(reader.Problem.Terms) };

    private ProblemReader Read(
        Logic.Problem start, Action<ProblemReader> read, ReadOptions options, bool hasStatements,
        CancellationToken stop)
    {
        var onTop = new ProblemReader(start, options.IncludeDirectory, stop) { OnInclude = options.OnInclude };
        onTop.GoOnFrom(reader, hasStatements);
        read(onTop);
        return onTop;
    }
}
