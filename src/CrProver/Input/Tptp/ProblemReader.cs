using System.Text;
using CrProver.Checker;
using CrProver.Logic;

namespace CrProver.Input.Tptp;

/// <summary>
/// Reads a problem in TPTP's first-order languages, with all that it includes. Bad input throws
/// <see cref="InputException"/>, and a cancelled token <see cref="OperationCanceledException"/>.
/// </summary>
internal sealed class ProblemReader
{
    private readonly TermBank terms;
    private readonly SymbolTable symbols;
    private readonly VariableScope variables = new();
    private readonly List<InputFormula> formulas = [];
    private readonly string? includeDirectory;
    private readonly CancellationToken stop;

    // An explicit stack, so that a chain of includes may be of any length.
    private readonly Stack<OpenFile> open = [];

    // By full path. A file that was read whole adds nothing the second time, and includes that branch and meet
    // again would otherwise take exponential time.
    private readonly HashSet<string> beingRead = [], readWhole = [];
    private readonly Dictionary<string, Snapshot> snapshots = [];

    public ProblemReader(Signature signature, TermBank terms, string? includeDirectory, CancellationToken stop)
    {
        (this.terms, this.includeDirectory, this.stop) = (terms, includeDirectory, stop);
        (symbols, Problem) = (new SymbolTable(signature, terms, variables), new Problem(signature, terms, formulas));
    }

    /// <summary>Goes on from a problem, whose signature and bank it adds to.</summary>
    public ProblemReader(Problem start, string? includeDirectory, CancellationToken stop)
        : this(start.Signature, start.Terms, includeDirectory, stop) => formulas.AddRange(start.Formulas);

    /// <summary>Hears the full path of each included file, before that is read.</summary>
    public Action<string>? OnInclude { get; init; }

    /// <summary>The roles whose statements are only listed in <see cref="Postponed"/>.</summary>
    public Predicate<Role>? Postpones { get; init; }

    public List<Postponed> Postponed { get; } = [];

    /// <summary>All that has been added so far.</summary>
    public Problem Problem { get; }

    /// <summary>The text of each part that has been added, for the checker.</summary>
    public List<Snapshot> Parts { get; } = [];

    /// <summary>Reads into a signature and a bank that may already be in use.</summary>
    public static Problem ReadText(string text, Signature signature, TermBank terms) =>
        new ProblemReader(signature, terms, null, default).Add(new("text", Encoding.UTF8.GetBytes(text)), fullPath: "");

    /// <summary>Counts the other reader's files as read. With its statements come its symbols' spellings.</summary>
    public void GoOnFrom(ProblemReader earlier, bool hasStatements)
    {
        readWhole.UnionWith(earlier.readWhole);
        foreach ((string fullPath, Snapshot snapshot) in earlier.snapshots)
            snapshots[fullPath] = snapshot;
        if (hasStatements)
            symbols.GoOnFrom(earlier.symbols);
    }

    /// <summary>Adds a statement that this or another reader has postponed. On a deep stack.</summary>
    public void Add(Postponed statement)
    {
        var scanner = new Scanner(statement.Keyword.File, stop, statement.Keyword.Start);
        new StatementParser(scanner, symbols, variables, terms) { FileName = statement.FileName }
            .ParseOne(formulas, statement.Role);
    }

    /// <summary>Adds one of another reader's <see cref="Parts"/>, and opens no file. On a deep stack.</summary>
    public void Add(Snapshot part)
    {
        Parts.Add(Replay(part, include: null));
        ReadOpenFiles(search: null);
    }

    /// <summary>Like an include, it adds nothing if the file has been read before.</summary>
    public Problem AddFile(string path)
    {
        SourceFile source = SourceLoader.Load(path, stop);
        string fullPath = Path.GetFullPath(path);
        return readWhole.Contains(fullPath) ? Problem : Add(source, fullPath);
    }

    /// <summary>Includes are sought as if the text were a file in the current directory.</summary>
    public Problem AddStream(Stream stream, string name) => Add(SourceLoader.Load(stream, name, stop), fullPath: "");

    /// <summary>Gives the statements from the first on the patterns of their names, which TPTP cannot write.</summary>
    public void AddPatterns(int first, ILookup<string, string[]> patterns)
    {
        for (int i = first; i < formulas.Count && patterns.Count > 0; i++)
            formulas[i] = formulas[i] with { Patterns = [.. patterns[formulas[i].Name]] };
    }

    /// <param name="fullPath">Empty for text that is not from a file.</param>
    private Problem Add(SourceFile source, string fullPath)
    {
        string folder = fullPath == "" ? "" : IncludeSearch.FolderOf(source.Path);
        var search = new IncludeSearch(folder, includeDirectory, Environment.GetEnvironmentVariable("TPTP"));
        Parts.Add(Open(source, fullPath, folder, include: null));
        return DeepStack.Run(() => ReadOpenFiles(search));
    }

    /// <param name="search">Null if the includes come from the snapshots.</param>
    private Problem ReadOpenFiles(IncludeSearch? search)
    {
        while (open.TryPeek(out OpenFile? file))
        {
            stop.ThrowIfCancellationRequested();
            if (file.Parser.ParseUntilInclude(formulas) is not { } include)
                Close();
            else if (search is not null)
                Follow(include, file, search);
            else if (file.Snapshot.Includes[include.FileName.Unquote()] is var known && Adds(include, known.FullPath))
                Replay(known, include);
        }
        symbols.Checker?.Datatypes.Finish();
        return Problem;
    }

    private void Follow(Include include, OpenFile including, IncludeSearch search)
    {
        string path = search.Find(include.FileName, including.Folder);
        string fullPath = Path.GetFullPath(path);
        if (beingRead.Contains(fullPath))
        {
            throw include.FileName.Error(
                InputFault.InputError, $"the includes form a cycle: {include.FileName} is already being read");
        }
        if (Adds(include, fullPath))
        {
            OnInclude?.Invoke(fullPath);

            // A message shows the path as it was put together, unless that has detours.
            string shown = path.Contains("..", StringComparison.Ordinal) ? fullPath : path;
            Open(SourceLoader.Load(shown, stop), fullPath, IncludeSearch.FolderOf(shown), include);
        }
        including.Snapshot.Includes[include.FileName.Unquote()] = snapshots[fullPath];
    }

    private bool Adds(Include include, string fullPath) =>
        include.Selection is not null || open.Peek().Parser.Selection is not null || !readWhole.Contains(fullPath);

    private Snapshot Replay(Snapshot snapshot, Include? include) =>
        Open(new(snapshot.Path, snapshot.Text), snapshot.FullPath, folder: "", include, snapshot);

    private Snapshot Open(
        SourceFile source, string fullPath, string folder, Include? include, Snapshot? snapshot = null)
    {
        if (snapshot is null && (fullPath == "" || !snapshots.TryGetValue(fullPath, out snapshot)))
            snapshots[fullPath] = snapshot = new Snapshot(source.Path, source.Text) { FullPath = fullPath };
        string fileName = include?.FileName.Unquote() ?? source.Path;
        var parser = new StatementParser(new Scanner(source, stop), symbols, variables, terms)
        {
            FileName = fileName,
            Selection = include is null ? null : include.Selection ?? open.Peek().Parser.Selection,
            Postpones = Postpones is null ? null : Postpone,
        };
        open.Push(new OpenFile(parser, fullPath, folder, include, snapshot));
        beingRead.Add(fullPath);
        return snapshot;

        bool Postpone(Spelling keyword, string name, Role role)
        {
            bool postpones = Postpones(role);
            if (postpones)
                Postponed.Add(new(name, role, snapshot, keyword, fileName));
            return postpones;
        }
    }

    private void Close()
    {
        OpenFile file = open.Pop();
        file.Include?.Selection?.RequireAllFound(file.Include.FileName);
        beingRead.Remove(file.FullPath);
        if (file.Parser.Selection is null)
            readWhole.Add(file.FullPath);
    }

    private sealed record OpenFile(
        StatementParser Parser, string FullPath, string Folder, Include? Include, Snapshot Snapshot);
}
