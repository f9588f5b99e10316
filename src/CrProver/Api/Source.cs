using System.Text;
using CrProver.Checker;
using CrProver.Input.SmtLib;
using CrProver.Input.Tptp;

namespace CrProver.Api;

/// <summary>Where a part of a problem, or a solution, comes from: a file, text, a stream or statements.</summary>
public sealed class Source
{
    private readonly Func<Stream>? open;

    private Source(string origin, Func<Stream>? open) => (Origin, this.open) = (origin, open);

    /// <summary>What the SZS lines call it. That of a file lacks <c>.p</c>, <c>.smt2</c> and <c>.gz</c>.</summary>
    public string Name => Names.ForSzsLine(IsFile ? WithoutEndings(Origin) : Origin);

    /// <summary>At first SMT-LIB for a file that ends in <c>.smt2</c> or <c>.smt2.gz</c>, and else TPTP.</summary>
    public InputLanguage Language { get; private init; }

    /// <summary>The path or the name, as messages show it.</summary>
    internal string Origin { get; }

    /// <summary>Of a script's translation, by the name of their statement.</summary>
    private ILookup<string, string[]>? Patterns { get; init; }

    /// <summary>Those that the caller built, of which this is the text.</summary>
    internal Statement[]? Statements { get; private init; }

    private bool IsFile { get; init; }

    /// <summary>A file in any Unicode encoding, and perhaps gzipped. It is read at each use.</summary>
    public static Source FromFile(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        bool isScript = path.EndsWith(".smt2", StringComparison.OrdinalIgnoreCase)
            || path.EndsWith(".smt2.gz", StringComparison.OrdinalIgnoreCase);
        return new(path, null) { IsFile = true, Language = isScript ? InputLanguage.SmtLib : InputLanguage.Tptp };
    }

    /// <summary>TPTP text. Its includes are sought as if it were a file in the current directory.</summary>
    /// <param name="text">The text.</param>
    /// <param name="name">What messages and proofs call it.</param>
    /// <exception cref="ArgumentException">The text has half of a surrogate pair.</exception>
    public static Source FromText(string text, string name = "text")
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentException.ThrowIfNullOrEmpty(name);
        byte[] bytes = new UTF8Encoding(false, throwOnInvalidBytes: true).GetBytes(text);
        return new(name, () => new MemoryStream(bytes));
    }

    /// <summary>
    /// What a stream holds, as a file would. Its text is not kept, so it serves once, and the stream is left open.
    /// </summary>
    /// <param name="stream">The stream.</param>
    /// <param name="name">What messages and proofs call it.</param>
    public static Source FromStream(Stream stream, string name = "stream")
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentException.ThrowIfNullOrEmpty(name);
        Stream? unread = stream;
        return new(name, () => Interlocked.Exchange(ref unread, null)
            ?? throw new InvalidOperationException($"{name} has been read; to use it again, pass it as text"));
    }

    /// <summary>Statements that the caller has built, with the declarations that their sorts call for.</summary>
    public static Source Of(params IEnumerable<Statement> statements)
    {
        ArgumentNullException.ThrowIfNull(statements);
        Statement[] all = [.. statements];
        return Array.Exists(all, statement => statement is null)
            ? throw new ArgumentNullException(nameof(statements))
            : new("statements", () => new MemoryStream(Encoding.UTF8.GetBytes(ExpressionText.Of(all))))
            {
                Statements = all,
            };
    }

    /// <summary>The same source, to be read in that language.</summary>
    /// <exception cref="ArgumentException">It is made of statements, and the language is not TPTP.</exception>
    public Source In(InputLanguage language) =>
        language == Language ? this
        : !Enum.IsDefined(language) ? throw new ArgumentOutOfRangeException(nameof(language))
        : Statements is not null ? throw new ArgumentException("statements are in TPTP", nameof(language))
        : new(Origin, open) { IsFile = IsFile, Language = language };

    /// <summary>
    /// The start of its text, unpacked and decoded as a problem is, for a look at its header. A stream is used up.
    /// </summary>
    /// <param name="mostBytes">How much of it is read and unpacked. The text may end within a character.</param>
    /// <exception cref="InputException">It cannot be read.</exception>
    public string ReadStart(int mostBytes)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(mostBytes);
        try
        {
            using FileStream? file = open is null ? SourceLoader.Open(Origin) : null;
            return Encoding.UTF8.GetString(SourceLoader.LoadStart(file ?? Open()!, Origin, mostBytes).Text);
        }
        catch (Input.Tptp.InputException refusal)
        {
            throw new InputException(refusal);
        }
    }

    /// <summary>Null for a file, which each reader opens for itself.</summary>
    internal Stream? Open() => open?.Invoke();

    /// <summary>TPTP text under this source's name.</summary>
    internal Source WithText(Func<string> text, ILookup<string, string[]>? patterns = null) =>
        new(Origin, () => new MemoryStream(Encoding.UTF8.GetBytes(text()))) { IsFile = IsFile, Patterns = patterns };

    /// <summary>Adds it to a problem. Of a script, the reader gets the translation, and the checker the text.</summary>
    internal void AddTo(ProblemReader reader, CancellationToken stop)
    {
        Stream? stream = Open();
        if (Language == InputLanguage.Tptp)
        {
            int first = reader.Problem.Formulas.Count;
            _ = stream is null ? reader.AddFile(Origin) : reader.AddStream(stream, Origin);
            if (Patterns is not null)
                reader.AddPatterns(first, Patterns);
            return;
        }
        SourceFile script = stream is null ? SourceLoader.Load(Origin, stop) : SourceLoader.Load(stream, Origin, stop);
        byte[] problem = Encoding.UTF8.GetBytes(ScriptReader.Translate(script, stop));
        try
        {
            reader.AddStream(new MemoryStream(problem), Origin);
        }
        catch (Input.Tptp.InputException refusal)
        {
            throw new Input.Tptp.InputException(refusal.Fault, $"in the translation to TPTP of {refusal.Message}");
        }
        reader.Parts[^1] = new Snapshot(Origin, script.Text) { IsSmtLib = true };
    }

    internal static Source[] Own(IEnumerable<Source> sources, string parameter)
    {
        ArgumentNullException.ThrowIfNull(sources, parameter);
        Source[] all = [.. sources];
        return all.Length == 0 || Array.Exists(all, source => source is null)
            ? throw new ArgumentException("a problem needs a source, and none may be null", parameter)
            : all.Length > 1 && Array.Exists(all, source => source.Language == InputLanguage.SmtLib)
                ? throw new ArgumentException("an SMT-LIB script is a problem of its own", parameter)
            : all;
    }

    private static string WithoutEndings(string path)
    {
        string name = Path.GetFileName(Path.TrimEndingDirectorySeparator(path));
        foreach (string ending in (ReadOnlySpan<string>)[".gz", ".p", ".smt2"])
        {
            if (name.Length > ending.Length && name.EndsWith(ending, StringComparison.Ordinal))
                name = name[..^ending.Length];
        }
        return name.Length == 0 ? "unknown" : name;
    }
}
