using CrProver.Api.Theories;
using CrProver.Checker;
using CrProver.Input.Tptp;

namespace CrProver.Api;

/// <summary>
/// Axioms that are read and prepared once, and then asked about any number of goals, by any number of threads. A goal
/// gets the status that the problem of the axioms and that goal alone has.
/// </summary>
public sealed class Theory
{
    private readonly Basis basis;
    private readonly ReadOptions readOptions;
    private readonly Lazy<Basis> declarations;

    private Theory(Source[] sources, ReadOptions options, CancellationToken stop)
    {
        (basis, readOptions) = (Basis.OfAxioms(sources, options, stop), options);
        declarations = new(() => Worker.Finish(() => basis.WithoutStatements()));

        // Each is read again for its own problem. This finds their mistakes before any is proved.
        if (basis.Postponed.Count > 0)
            basis.ReadOnTop(reader => basis.Postponed.ForEach(reader.Add), options, stop);
        Conjectures = [.. basis.DistinctPlaces.Select(place => basis.GoalAt(place, others: []))];
    }

    /// <summary>That of its last source.</summary>
    public string Name => basis.Problem.Name;

    /// <summary>All its statements but the conjectures and the questions, in order.</summary>
    public IReadOnlyList<Statement> Axioms => basis.Problem.Statements;

    /// <summary>A goal for each conjecture and each question of its sources. None of them sees another.</summary>
    public IReadOnlyList<Goal> Conjectures { get; }

    /// <summary>The theory that this TPTP text states.</summary>
    /// <exception cref="InputException">The text is not a problem that the prover takes.</exception>
    public static Theory Parse(string text) => Read([Source.FromText(text)]);

    /// <summary>The one theory that these files state together.</summary>
    /// <exception cref="InputException">A file cannot be read, or is not a problem that the prover takes.</exception>
    public static Theory Load(params IEnumerable<string> paths) => Read(paths.Select(Source.FromFile));

    /// <summary>The one theory that these sources state together, as if a file included each in turn.</summary>
    /// <exception cref="ArgumentException">A source is an SMT-LIB script.</exception>
    /// <exception cref="InputException">A source cannot be read, or is not a problem that the prover takes.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Theory Read(
        IEnumerable<Source> sources, ReadOptions? options = null, CancellationToken cancellationToken = default)
    {
        Source[] all = Source.Own(sources, nameof(sources));
        RequireTptp(all[0], nameof(sources));
        return Worker.Run(stop => new Theory(all, options ?? new(), stop), cancellationToken);
    }

    /// <summary>A goal for each axiom, as a conjecture of the other axioms.</summary>
    public IReadOnlyList<Goal> AxiomsAsGoals()
    {
        Basis bare = declarations.Value;
        int[] axioms = [.. bare.DistinctPlaces.Where(place => !bare.Postponed[place].IsConjecture)];
        return [.. axioms.Select(place => bare.GoalAt(place, axioms.Where(other => other != place)))];
    }

    /// <summary>Reads a goal, which may have axioms and declarations of its own. The theory does not change.</summary>
    /// <param name="source">If it includes one of the theory's files, that is not read again.</param>
    /// <param name="options">Null for those with which the theory was read.</param>
    /// <param name="cancellationToken">Ends the reading.</param>
    /// <exception cref="ArgumentException">The source is an SMT-LIB script.</exception>
    /// <exception cref="InputException">It cannot be read, or makes no problem with the theory.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public Goal ReadGoal(Source source, ReadOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(source);
        RequireTptp(source, nameof(source));
        return Worker.Run(stop => GoalOf(source, options ?? readOptions, stop), cancellationToken);
    }

    /// <summary>Searches for a proof or a model of one of its goals, until it has one or reaches a limit.</summary>
    /// <exception cref="ArgumentException">The goal is another theory's.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public ProverResult Prove(Goal goal, ProverOptions? options = null, CancellationToken cancellationToken = default)
    {
        var pursuit = new Pursuit(Own(goal, nameof(goal)), options ??= new()) { IsAlone = true };
        while (true)
        {
            if (pursuit.NextRound(options.Cores, cancellationToken) is { } result)
                return result;
        }
    }

    /// <summary>
    /// Proves goals in rounds of growing work, so that the easy ones do not wait behind a hard one. It returns when
    /// each has had its result.
    /// </summary>
    /// <param name="goals">Of this theory.</param>
    /// <param name="onResult">It is called as <see cref="ProverOptions.Progress"/> is.</param>
    /// <param name="options">The limits on time and work are for each goal. They share the cores and memory.</param>
    /// <param name="cancellationToken">Ends all the searches.</param>
    /// <exception cref="ArgumentException">A goal is another theory's.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public void ProveEach(
        IEnumerable<Goal> goals, Action<Goal, ProverResult> onResult, ProverOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(goals);
        ArgumentNullException.ThrowIfNull(onResult);
        Goal[] all = [.. goals.Select(goal => Own(goal, nameof(goals)))];
        new Agenda(all, options ?? new(), onResult).Run(cancellationToken);
    }

    private static void RequireTptp(Source source, string parameter)
    {
        if (source.Language == InputLanguage.SmtLib)
            throw new ArgumentException("a theory and its goals are in TPTP; a script has push and pop", parameter);
    }

    private Goal Own(Goal goal, string parameter)
    {
        ArgumentNullException.ThrowIfNull(goal, parameter);
        return goal.Basis == basis || (declarations.IsValueCreated && goal.Basis == declarations.Value)
            ? goal
            : throw new ArgumentException($"{goal} is a goal of another theory", parameter);
    }

    private Goal GoalOf(Source source, ReadOptions options, CancellationToken stop)
    {
        void First(ProblemReader reader) => source.AddTo(reader, stop);
        ProblemReader read = basis.Large is null
            ? basis.ReadOnTop(First, options, stop)
            : basis.ReadAlone(First, options, stop);
        List<Snapshot> parts = read.Parts;
        var goal = new Goal(basis, source.Name, source.Name)
        {
            Source = source,
            IsQuestion = read.Problem.Formulas.Any(read.Problem.IsQuestion),
            Read = reader => parts.ForEach(reader.Add),
            ForChecker = goals => goals.Theory.With(parts),
        };
        if (basis.Large?.Fits(read.Problem) == false)
            basis.ReadOnTop(goal.Read, new(), stop);
        return goal;
    }
}
