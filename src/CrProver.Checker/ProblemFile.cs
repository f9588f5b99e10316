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
    private readonly Dictionary<object, List<InputStatement>?> files = [];
    private string?[] folders = [];
    private Parser<(string, string[]?)>? directive;

    /// <param name="parts">Together they are the problem, as if a file included each.</param>
    public ProblemFile(Origin[] parts, string? includeDirectory, CancellationToken stop)
        : this(problem => [.. parts.Select(part => problem.ScanPart(part, includeDirectory, stop))])
    {
    }

    public ProblemFile(IEnumerable<Snapshot> parts, CancellationToken stop)
        : this(problem => [.. parts.Select(part => problem.ScanOnce(part, depth: 0, stop)!)]) => IsVetted = true;

    private ProblemFile(Func<ProblemFile, List<InputStatement>[]> scan, ProblemFile? below = null)
    {
        List<InputStatement>[] parts = scan(this);
        List<InputStatement> own = parts is [var only] ? only : [.. parts.SelectMany(part => part).Distinct()];
        own.ForEach(statement => statement.RequireSupported());
        WithDeclarations = below is null ? own : [.. below.WithDeclarations, .. own];
        if (below is not null)
        {
            HashSet<string> symbols = new(below.Symbols);
            symbols.UnionWith(own.SelectMany(statement => statement.Symbols));
            (Symbols, ReadSoFar, IsVetted) = (symbols, below.ReadSoFar, true);
        }
        IsTyped = WithDeclarations.Any(statement => statement.IsTyped);
        Statements = IsTyped ? [.. WithDeclarations.Where(statement => !statement.IsDeclaration)] : WithDeclarations;
        Conjectures = [.. Statements.Where(statement => statement.IsConjecture)];
    }

    public bool IsTyped { get; }

    /// <summary>Whether the prover or an earlier reader has found it well formed.</summary>
    public bool IsVetted { get; set; }

    /// <summary>A reader of its first statements, which has seen no solution and is only ever copied.</summary>
    public Reader? ReadSoFar { get; private set; }

    public IReadOnlyList<InputStatement> WithDeclarations { get; }

    /// <summary>Those that state a formula.</summary>
    public IReadOnlyList<InputStatement> Statements { get; }

    public IReadOnlyList<InputStatement> Conjectures { get; }

    /// <summary>The first statement of each name.</summary>
    public Dictionary<string, InputStatement> ByName => field ??= FirstOfEachName();

    /// <summary>The others, whose names an earlier one has.</summary>
    public ILookup<string, InputStatement> Namesakes =>
        field ??= Statements.Where(statement => ByName[statement.Name] != statement).ToLookup(other => other.Name);

    /// <summary>The names of all symbols, distinct objects and numbers. Finding them takes no parsing.</summary>
    public IReadOnlySet<string> Symbols
    {
        get => field ??= WithDeclarations.SelectMany(statement => statement.Symbols).ToHashSet();
        private set;
    }

    /// <summary>
    /// The problem with further parts that the prover has read. However many such problems are made of this one, its
    /// statements are scanned and typed once. They outlast any one check, so no token ends their reading.
    /// </summary>
    public ProblemFile With(IEnumerable<Snapshot> parts)
    {
        if (IsTyped && ReadSoFar?.StatementCount != WithDeclarations.Count)
            ReadSoFar = new Reader(this);
        return new(problem => [.. parts.Select(part => problem.ScanOnce(part, depth: 0, default)!)], below: this);
    }

    /// <summary>The same problem, as if it had these symbols too, so that no step may take them for fresh.</summary>
    public ProblemFile Reserving(IEnumerable<string> names)
    {
        var copy = (ProblemFile)MemberwiseClone();
        copy.Symbols = Symbols.Concat(names).ToHashSet();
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

    private Dictionary<string, InputStatement> FirstOfEachName()
    {
        var firsts = new Dictionary<string, InputStatement>(Statements.Count);
        foreach (InputStatement statement in Statements)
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
