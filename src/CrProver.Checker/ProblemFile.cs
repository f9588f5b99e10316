using System.Text;
using CrProver.Checker.Syntax;
using Sprache;

namespace CrProver.Checker;

/// <summary>The statements of a problem, with those of its includes.</summary>
internal sealed class ProblemFile
{
    private const int MaxIncludeDepth = 10_000;

    // A file is scanned once, however often it is included. Its entry is null meanwhile, which shows a cycle.
    // The key is a full path or a snapshot.
    private readonly Dictionary<object, List<InputStatement>?> files;

    // A problem on top of others shares what the lowest has, which may be a large theory, and lists only the rest.
    private readonly ProblemFile? lowest;
    private readonly List<InputStatement> own;
    private string?[] folders = [];
    private Parser<(string, string[]?)>? directive;

    /// <param name="parts">Together they are the problem, as if a file included each.</param>
    public ProblemFile(Origin[] parts, string? includeDirectory, CancellationToken stop)
        : this(problem => [.. parts.Select(part => problem.ScanPart(part, includeDirectory, stop))])
    {
    }

    public ProblemFile(IEnumerable<Snapshot> parts, CancellationToken stop)
        : this(problem => [.. parts.Select(part => problem.ScanOnce(part, depth: 0, stop)!)]) => IsVetted = true;

    private ProblemFile(
        Func<ProblemFile, List<InputStatement>[]> scan, ProblemFile? below = null, ProblemFile? whole = null)
    {
        (lowest, files) = (below?.lowest ?? below, whole?.files ?? []);
        List<InputStatement>[] parts = scan(this);
        List<InputStatement> added = parts is [var only] ? only : [.. parts.SelectMany(part => part).Distinct()];
        if (lowest is not null && files.Keys.Any(lowest.files.ContainsKey))
            added = [.. added.Except(lowest.own)];
        added.ForEach(statement => statement.RequireSupported());
        own = below?.lowest is null ? added : [.. below.own, .. added];
        IsTyped = below?.IsTyped == true || added.Exists(statement => statement.IsTyped);
        Conjectures = [.. below?.Conjectures ?? [], .. added.Where(statement => statement.IsConjecture)];
        if (below is not null)
            (Symbols, ReadSoFar) = (below.Symbols.With(added.SelectMany(each => each.Symbols)), below.ReadSoFar);
        IsVetted = below is not null || whole is not null;
    }

    public bool IsTyped { get; }

    /// <summary>Whether the prover or an earlier reader has found it well formed.</summary>
    public bool IsVetted { get; set; }

    /// <summary>A reader of its first statements, which has seen no solution and is only ever copied.</summary>
    public Reader? ReadSoFar { get; private set; }

    public IReadOnlyList<InputStatement> WithDeclarations => field ??= lowest is null ? own : [.. lowest.own, .. own];

    /// <summary>Those that state a formula.</summary>
    public IReadOnlyList<InputStatement> Statements =>
        field ??= IsTyped ? [.. WithDeclarations.Where(statement => !statement.IsDeclaration)] : WithDeclarations;

    public IReadOnlyList<InputStatement> Conjectures { get; }

    /// <summary>The names of all symbols, distinct objects and numbers. Finding them takes no parsing.</summary>
    public SymbolNames Symbols
    {
        get => field ??= new([.. own.SelectMany(statement => statement.Symbols)]);
        private set;
    }

    /// <summary>The first of its own statements of each name.</summary>
    private Dictionary<string, InputStatement> ByName => field ??= FirstOfEachName();

    /// <summary>The others, whose names an earlier one has.</summary>
    private ILookup<string, InputStatement> Namesakes =>
        field ??= own.Where(one => !one.IsDeclaration && ByName[one.Name] != one).ToLookup(other => other.Name);

    /// <summary>The statements of that name, in order.</summary>
    public IEnumerable<InputStatement> Named(string name) => (lowest?.Named(name) ?? [])
        .Concat(ByName.TryGetValue(name, out InputStatement? first) ? Namesakes[name].Prepend(first) : []);

    /// <summary>
    /// The problem with further parts that the prover has read. However many such problems are made of this one, its
    /// statements are scanned and typed once. They outlast any one check, so no token ends their reading.
    /// </summary>
    public ProblemFile With(IEnumerable<Snapshot> parts) =>
        With(problem => [.. parts.Select(part => problem.ScanOnce(part, depth: 0, default)!)]);

    /// <summary>The same for one statement, of a problem that has been vetted.</summary>
    public ProblemFile With(InputStatement goal) => With(_ => [[goal]]);

    /// <summary>Its declarations, and just these statements. It must have been vetted.</summary>
    public ProblemFile Only(IEnumerable<InputStatement> statements) =>
        new(_ => [[.. WithDeclarations.Where(statement => statement.IsDeclaration), .. statements]], whole: this);

    /// <summary>The same problem, as if it had these symbols too, so that no step may take them for fresh.</summary>
    public ProblemFile Reserving(IEnumerable<string> names)
    {
        var copy = (ProblemFile)MemberwiseClone();
        copy.Symbols = Symbols.With(names);
        return copy;
    }

    /// <summary>A refutation holds without what a datatype's role says, but a model must satisfy it.</summary>
    public void RequireNoDatatype()
    {
        if (WithDeclarations.FirstOrDefault(statement => statement.IsOfDatatype || statement.HasArrays) is { } use)
            throw use.Fault("only a refutation can be checked against a problem with datatypes or arrays");
    }

    private static SourceFile InTptp(SourceFile file, bool isSmtLib) => isSmtLib ? SmtLib.Script.Translate(file) : file;

    private static string Unquoted(string word)
    {
        if (word[0] != '\'')
            return word;
        List<char> letters = [];
        for (int i = 1; i < word.Length - 1; i++)
            letters.Add(word[word[i] == '\\' ? ++i : i]);
        return string.Concat(letters);
    }

    private ProblemFile With(Func<ProblemFile, List<InputStatement>[]> scan)
    {
        if (IsTyped && ReadSoFar?.StatementCount != WithDeclarations.Count)
            ReadSoFar = new Reader(this);
        return new(scan, below: this);
    }

    private Dictionary<string, InputStatement> FirstOfEachName()
    {
        var firsts = new Dictionary<string, InputStatement>(own.Count);
        foreach (InputStatement statement in own.Where(statement => !statement.IsDeclaration))
            firsts.TryAdd(statement.Name, statement);
        return firsts;
    }

    private List<InputStatement> ScanPart(Origin part, string? includeDirectory, CancellationToken stop)
    {
        SourceFile file = InTptp(SourceFile.Read(part, stop), part.IsSmtLib);
        folders = [includeDirectory, Environment.GetEnvironmentVariable("TPTP"), Path.Combine(file.Folder, "..", "..")];
        if (part.Stream is not null)
            return Scan(file, depth: 0);
        string key = Path.GetFullPath(part.Path);
        return files.TryAdd(key, null) ? files[key] = Scan(file, depth: 0) : files[key]!;
    }

    /// <summary>Null if the snapshot is being scanned.</summary>
    private List<InputStatement>? ScanOnce(Snapshot snapshot, int depth, CancellationToken stop)
    {
        if (!files.TryAdd(snapshot, null))
            return files[snapshot];
        if (lowest?.files.GetValueOrDefault(snapshot) is { } scanned)
            return files[snapshot] = scanned;
        var file = new SourceFile(snapshot.Path, Encoding.UTF8.GetString(snapshot.Text), stop);
        return files[snapshot] = Scan(InTptp(file, snapshot.IsSmtLib), depth, snapshot);
    }

    private List<InputStatement> Scan(SourceFile file, int depth, Snapshot? snapshot = null)
    {
        var lexer = new Lexer(file, file.Text.Length);
        List<InputStatement> statements = [];
        (int position, bool hasIncludes) = (0, false);
        while (lexer.At(position) is { Kind: not TokenKind.End } first)
        {
            if (lexer.Spell(first) != "include")
            {
                (InputStatement statement, position) = InputStatement.Scan(lexer, first);
                statements.Add(statement);
                continue;
            }
            var start = new Token(lexer, position);
            ((string name, string[]? selection), Token next) = start.Read(directive ??= Grammar.Include());
            HashSet<string>? selected = selection?.ToHashSet();
            if (depth == MaxIncludeDepth)
                throw Rejection.Limit($"includes are nested deeper than the limit of {depth}").At(start.Place);
            List<InputStatement> included = (snapshot is null
                ? Include(file, start, Unquoted(name), depth + 1)
                : ScanOnce(snapshot.Includes[Unquoted(name)], depth + 1, file.Stop))
                ?? throw start.Fault($"{Unquoted(name)} includes itself");
            if (selection?.Except(included.Select(statement => statement.Name)).FirstOrDefault() is { } missing)
                throw start.Fault($"{name} has no formula named {missing}");
            statements.AddRange(included.Where(statement => selected?.Contains(statement.Name) ?? true));
            (position, hasIncludes) = (next.Position, true);
        }
        return hasIncludes ? [.. statements.Distinct()] : statements;
    }

    /// <summary>Null if the file is being scanned.</summary>
    private List<InputStatement>? Include(SourceFile includer, Token place, string name, int depth)
    {
        string path = folders.Where(folder => !string.IsNullOrEmpty(folder))
            .Prepend(includer.Folder)
            .Select(folder => Path.Combine(folder!, name))
            .SelectMany(candidate => new[] { candidate, candidate + ".gz" })
            .FirstOrDefault(File.Exists) ?? throw place.Fault($"cannot find the included file {name}");
        string key = Path.GetFullPath(path);
        return files.TryAdd(key, null)
            ? files[key] = Scan(SourceFile.Read(new(path), includer.Stop), depth)
            : files[key];
    }
}
