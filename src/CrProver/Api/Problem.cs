using CrProver.Checker;
using CrProver.Clausification;
using CrProver.Input.Tptp;
using CrProver.Logic;
using CrProver.Output.Tptp;
using CrProver.Portfolio.Layers;

namespace CrProver.Api;

/// <summary>How a problem's includes are read.</summary>
public sealed record ReadOptions
{
    /// <summary>Where to look for an include that is not beside its file, before <c>$TPTP</c>.</summary>
    public string? IncludeDirectory { get; init; }

    /// <summary>Hears the full path of each included file before that is read. To refuse the file, throw.</summary>
    public Action<string>? OnInclude { get; init; }
}

/// <summary>
/// Statements that are well formed and well typed. It is immutable: several threads may prove one problem at once.
/// </summary>
public sealed class Problem
{
    private readonly Logic.Problem parsed;
    private readonly int parsedTerms;
    private readonly Statement?[] statements;
    private bool hasLentTerms;

    private Problem(Source[] sources, ReadOptions options, CancellationToken stop, Problem? below = null)
    {
        (Sources, IncludeDirectory) = ([.. below?.Sources ?? [], .. sources], options.IncludeDirectory);
        Logic.Problem start = below?.Layer!.Sequel(stop) ?? new(new(), new(), []);
        var reader = new ProblemReader(start, options.IncludeDirectory, stop) { OnInclude = options.OnInclude };
        List<(int Start, Statement[] Statements)> built = [];
        foreach (Source source in sources)
        {
            if (source.Statements is { } own)
                built.Add((reader.Problem.Formulas.Count, own));
            source.AddTo(reader, stop);
        }
        (parsed, parsedTerms, Snapshots) = (reader.Problem, reader.Problem.Terms.Count, reader.Parts);
        statements = new Statement?[parsed.Formulas.Count];
        below?.statements.CopyTo(statements, 0);
        foreach ((int first, Statement[] own) in built)
            own.CopyTo(statements, first);
    }

    /// <summary>A problem that has been put together from a theory's statements.</summary>
    /// <param name="layer">If there is one, that has the bank.</param>
    internal Problem(
        Logic.Problem parsed, Source[] sources, string? includeDirectory, CheckedLayer checkersOwn, Layer? layer)
    {
        (this.parsed, parsedTerms, statements) = (parsed, parsed.Terms.Count, new Statement?[parsed.Formulas.Count]);
        (Sources, IncludeDirectory, Snapshots) = (sources, includeDirectory, []);
        (CheckedLayer, Layer, hasLentTerms) = (checkersOwn, layer, layer is not null);
    }

    /// <summary>That of its last source. For one of a theory's own goals, that goal's name follows a colon.</summary>
    public string Name
    {
        get => field ?? Sources[^1].Name;
        internal init;
    }

    /// <summary>In the order in which they were read, those of includes too. A declaration is no statement.</summary>
    public IReadOnlyList<Statement> Statements => field ??= [.. Enumerable.Range(0, statements.Length).Select(At)];

    /// <summary>What in it is legal, but probably not what was meant.</summary>
    public IReadOnlyList<string> Warnings => Inputs.Count == 0
        ? [$"{Name} has no formulas"]
        : [.. Inputs.Where(ClauseAsQuestion.Is).Select(input => ClauseAsQuestion.Warning(input, parsed))];

    internal Source[] Sources { get; private set; }

    /// <summary>The sources as they were when they were read, but for those of a layer below.</summary>
    internal IReadOnlyList<Snapshot> Snapshots { get; }

    /// <summary>Of a problem that others may be put on top of.</summary>
    internal Layer? Layer { get; private set; }

    /// <summary>Of the same: the checker's own reading.</summary>
    internal CheckedLayer? CheckedLayer { get; private set; }

    internal string? IncludeDirectory { get; }

    internal IReadOnlyList<InputFormula> Inputs => parsed.Formulas;

    /// <summary>The statement at a place, if another problem has it too.</summary>
    internal Func<int, Statement?>? Shared { private get; init; }

    /// <summary>The problem that this TPTP text states.</summary>
    /// <exception cref="InputException">The text is not a problem that the prover takes.</exception>
    public static Problem Parse(string text) => Read([Source.FromText(text)]);

    /// <summary>The one problem that these files state together.</summary>
    /// <exception cref="InputException">A file cannot be read, or is not a problem that the prover takes.</exception>
    public static Problem Load(params IEnumerable<string> paths) => Read(paths.Select(Source.FromFile));

    /// <summary>The problem of these statements.</summary>
    /// <exception cref="InputException">A formula has a free variable, or uses a symbol in two ways.</exception>
    public static Problem Of(params IEnumerable<Statement> statements) => Read([Source.Of(statements)]);

    /// <summary>The one problem that these sources state together, as if a file included each in turn.</summary>
    /// <exception cref="InputException">A source cannot be read, or is not a problem that the prover takes.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Problem Read(
        IEnumerable<Source> sources, ReadOptions? options = null, CancellationToken cancellationToken = default)
    {
        Source[] all = Source.Own(sources, nameof(sources));
        return Worker.Run(stop => new Problem(all, options ?? new(), stop), cancellationToken);
    }

    /// <summary>Writes, as TPTP, clauses that have a model just if the axioms and the negated conjecture do.</summary>
    /// <exception cref="TermLimitException">A term of a clause would be too large.</exception>
    public void WriteClauses(TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        Worker.Finish(() => TstpWriter.Write(writer, Clausifier.Clausify(ForOneRun())));
    }

    /// <summary>
    /// The problem of another's statements and these further ones. The other is not read, clausified or typed by the
    /// checker again, and what searches learn from its statements alone serves all problems on top of it.
    /// </summary>
    /// <param name="below">Null, or from this method too.</param>
    internal static Problem OnTopOf(Problem? below, Source[] sources, ReadOptions options, CancellationToken stop)
    {
        Problem problem = Worker.Run(token => new Problem(sources, options, token, below), stop);
        (problem.Layer, problem.hasLentTerms) = (new Layer(problem.parsed, below?.Layer), true);
        problem.CheckedLayer = new CheckedLayer(problem.Snapshots, below?.CheckedLayer);
        return problem;
    }

    /// <summary>This layer as the query of a script, which the checker has translated for itself.</summary>
    /// <param name="text">The whole of that translation.</param>
    internal Problem CheckedAs(CheckedLayer translation, Source text)
    {
        var query = (Problem)MemberwiseClone();
        (query.CheckedLayer, query.Sources) = (translation, [text]);
        return query;
    }

    /// <summary>
    /// With a bank that holds just what was read, for clausification to add to. The first run gets the reader's own,
    /// since most problems have only one, and a large one may leave no room for a copy.
    /// </summary>
    internal Logic.Problem ForOneRun() => Interlocked.Exchange(ref hasLentTerms, true)
        ? parsed with { Terms = new TermBank(parsed.Terms, parsedTerms) }
        : parsed;

    /// <summary>The statement for one of the <see cref="Inputs"/>. Most of a large problem's are never made.</summary>
    internal Statement At(int index)
    {
        if (statements[index] is null)
        {
            Statement made = Shared?.Invoke(index) ?? new Statement(parsed.Formulas[index], parsed);
            Interlocked.CompareExchange(ref statements[index], made, null);
        }
        return statements[index]!;
    }
}
