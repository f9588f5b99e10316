using System.Text;
using CrProver.Logic;

namespace CrProver.Tptp.Reading;

/// <summary>
/// Reads a problem in TPTP's first-order languages, with all that it includes. Bad input throws
/// <see cref="InputException"/>, and a cancelled token <see cref="OperationCanceledException"/>.
/// </summary>
internal sealed class ProblemReader
{
    private readonly TermBank terms;
    private readonly SymbolTable symbols;
    private readonly VariableScope variables = new();
    private readonly IncludeSearch search;
    private readonly CancellationToken stop;

    // An explicit stack, so that a chain of includes may be of any length.
    private readonly Stack<OpenFile> open = [];

    // By full path. A file that was read whole adds nothing the second time, and includes that branch and meet
    // again would otherwise take exponential time.
    private readonly HashSet<string> beingRead = [], readWhole = [];

    private ProblemReader(Signature signature, TermBank terms, IncludeSearch search, CancellationToken stop) =>
        (symbols, this.terms, this.search, this.stop) =
            (new SymbolTable(signature, terms, variables), terms, search, stop);

    private Action<string>? OnInclude { get; init; }

    /// <param name="onInclude">Hears the full path of each included file, before that is read.</param>
    public static Problem ReadFile(
        string path, string? includeDirectory, CancellationToken stop, Action<string>? onInclude = null) =>
        Read(SourceLoader.Load(path, stop), Path.GetFullPath(path), includeDirectory, new(), new(), stop, onInclude);

    /// <summary>Includes are sought as if the text were a file in the current directory.</summary>
    public static Problem ReadStream(
        Stream stream, string name, string? includeDirectory, CancellationToken stop,
        Action<string>? onInclude = null) =>
        Read(SourceLoader.Load(stream, name, stop), fullPath: "", includeDirectory, new(), new(), stop, onInclude);

    public static Problem ReadText(string text) => ReadText(text, new Signature(), new TermBank());

    /// <summary>Reads into a signature and a bank that may already be in use.</summary>
    public static Problem ReadText(string text, Signature signature, TermBank terms) =>
        Read(new SourceFile("text", Encoding.UTF8.GetBytes(text)), fullPath: "", null, signature, terms, default);

    /// <param name="fullPath">Empty for text that is not from a file.</param>
    private static Problem Read(
        SourceFile source, string fullPath, string? includeDirectory, Signature signature, TermBank terms,
        CancellationToken stop, Action<string>? onInclude = null)
    {
        string folder = fullPath == "" ? "" : IncludeSearch.FolderOf(source.Path);
        var search = new IncludeSearch(folder, includeDirectory, Environment.GetEnvironmentVariable("TPTP"));
        var reader = new ProblemReader(signature, terms, search, stop) { OnInclude = onInclude };
        reader.Open(source, fullPath, folder, include: null);
        return new Problem(signature, terms, DeepStack.Run(reader.ReadFormulas));
    }

    private List<InputFormula> ReadFormulas()
    {
        var formulas = new List<InputFormula>();
        while (open.TryPeek(out OpenFile? file))
        {
            stop.ThrowIfCancellationRequested();
            if (file.Parser.ParseUntilInclude(formulas) is { } include)
                Follow(include, file);
            else
                Close();
        }
        return formulas;
    }

    private void Follow(Include include, OpenFile including)
    {
        string path = search.Find(include.FileName, including.Folder);
        string fullPath = Path.GetFullPath(path);
        if (beingRead.Contains(fullPath))
        {
            throw include.FileName.Error(
                InputFault.InputError, $"the includes form a cycle: {include.FileName} is already being read");
        }
        if (include.Selection is null && including.Parser.Selection is null && readWhole.Contains(fullPath))
            return;
        OnInclude?.Invoke(fullPath);

        // A message shows the path as it was put together, unless that has detours.
        string shown = path.Contains("..", StringComparison.Ordinal) ? fullPath : path;
        Open(SourceLoader.Load(shown, stop), fullPath, IncludeSearch.FolderOf(shown), include);
    }

    private void Open(SourceFile source, string fullPath, string folder, Include? include)
    {
        var parser = new StatementParser(new Scanner(source, stop), symbols, variables, terms)
        {
            FileName = include?.FileName.Unquote() ?? source.Path,
            Selection = include is null ? null : include.Selection ?? open.Peek().Parser.Selection,
        };
        open.Push(new OpenFile(parser, fullPath, folder, include));
        beingRead.Add(fullPath);
    }

    private void Close()
    {
        OpenFile file = open.Pop();
        file.Include?.Selection?.RequireAllFound(file.Include.FileName);
        beingRead.Remove(file.FullPath);
        if (file.Parser.Selection is null)
            readWhole.Add(file.FullPath);
    }

    private sealed record OpenFile(StatementParser Parser, string FullPath, string Folder, Include? Include);
}
