using CrProver.Checker.Syntax;

namespace CrProver.Checker;

/// <summary>The statements of a problem, with those of its includes.</summary>
internal sealed class ProblemFile
{
    private const int MaxIncludeDepth = 10_000;

    // A file is scanned once, however often it is included. Its entry is null meanwhile, which shows a cycle.
    private readonly Dictionary<string, List<InputStatement>?> files = [];
    private string?[] folders = [];

    public ProblemFile(string path, string? includeDirectory)
        : this([new Origin(path)], includeDirectory, default)
    {
    }

    /// <param name="parts">Together they are the problem, as if a file included each.</param>
    public ProblemFile(Origin[] parts, string? includeDirectory, CancellationToken stop)
    {
        List<InputStatement> all = [.. parts.SelectMany(part => ScanPart(part, includeDirectory, stop))];
        WithDeclarations = parts.Length == 1 ? all : [.. all.Distinct()];
        foreach (InputStatement statement in WithDeclarations)
            statement.RequireSupported();
        IsTyped = WithDeclarations.Any(statement => statement.IsTyped);
        Statements = IsTyped ? [.. WithDeclarations.Where(statement => !statement.IsDeclaration)] : WithDeclarations;
        Conjectures = [.. Statements.Where(statement => statement.IsConjecture)];
    }

    public bool IsTyped { get; }

    public IReadOnlyList<InputStatement> WithDeclarations { get; }

    /// <summary>Those that state a formula.</summary>
    public IReadOnlyList<InputStatement> Statements { get; }

    public IReadOnlyList<InputStatement> Conjectures { get; }

    /// <summary>The names of all symbols, distinct objects and numbers. Finding them takes no parsing.</summary>
    public IReadOnlySet<string> Symbols =>
        field ??= WithDeclarations.SelectMany(statement => statement.Symbols).ToHashSet();

    private static string Unquoted(string word)
    {
        if (word[0] != '\'')
            return word;
        List<char> letters = [];
        for (int i = 1; i < word.Length - 1; i++)
            letters.Add(word[word[i] == '\\' ? ++i : i]);
        return string.Concat(letters);
    }

    private List<InputStatement> ScanPart(Origin part, string? includeDirectory, CancellationToken stop)
    {
        SourceFile file = SourceFile.Read(part, stop);
        folders = [includeDirectory, Environment.GetEnvironmentVariable("TPTP"), Path.Combine(file.Folder, "..", "..")];
        if (part.Stream is not null)
            return Scan(file, depth: 0);
        string key = Path.GetFullPath(part.Path);
        return files.TryAdd(key, null) ? files[key] = Scan(file, depth: 0) : files[key]!;
    }

    private List<InputStatement> Scan(SourceFile file, int depth)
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
            ((string name, string[]? selection), Token next) = start.Read(Grammar.Include);
            HashSet<string>? selected = selection?.ToHashSet();
            List<InputStatement> included = Include(file, start, Unquoted(name), depth + 1);
            if (selection?.Except(included.Select(statement => statement.Name)).FirstOrDefault() is { } missing)
                throw start.Fault($"{name} has no formula named {missing}");
            statements.AddRange(included.Where(statement => selected?.Contains(statement.Name) ?? true));
            (position, hasIncludes) = (next.Position, true);
        }
        return hasIncludes ? [.. statements.Distinct()] : statements;
    }

    private List<InputStatement> Include(SourceFile includer, Token place, string name, int depth)
    {
        string path = folders.Where(folder => !string.IsNullOrEmpty(folder))
            .Prepend(includer.Folder)
            .Select(folder => Path.Combine(folder!, name))
            .SelectMany(candidate => new[] { candidate, candidate + ".gz" })
            .FirstOrDefault(File.Exists) ?? throw place.Fault($"cannot find the included file {name}");
        string key = Path.GetFullPath(path);
        if (!files.TryAdd(key, null))
            return files[key] ?? throw place.Fault($"{name} includes itself");
        if (depth > MaxIncludeDepth)
            throw place.Fault($"includes are nested deeper than the limit of {MaxIncludeDepth}");
        return files[key] = Scan(SourceFile.Read(new(path), includer.Stop), depth);
    }
}
