using CrProver.Checker.Syntax;
using Sprache;

namespace CrProver.Checker;

/// <summary>
/// What a prover printed: perhaps a status and answers, and one solution between SZS output lines. Further refutations
/// may follow it, to show answers or to bear out a model, and further finite models may follow a finite model.
/// </summary>
internal sealed class SolutionFile
{
    private readonly SourceFile file;
    private readonly int start, end;

    public SolutionFile(SourceFile file)
    {
        this.file = file;
        List<SzsLine> lines = [.. SzsLine.In(file)];
        (start, end) = (lines.Find(IsOpening)?.End ?? 0, lines.FindLast(IsClosing)?.Start ?? 0);
        List<SzsLine> unquoted = WithoutQuoted(lines);
        if (unquoted.Where(line => line.Keyword == "status").ElementAtOrDefault(1) is { } second)
            throw second.Fault("this is a second `% SZS status` line");
        SzsLine[] marks = [.. unquoted.Where(line => IsOpening(line) || IsClosing(line))];
        if (!marks.Any(IsOpening))
            throw new Rejection($"{file.Path}: there is no `% SZS output start` line, so no solution to check");
        string? firstForm = marks[0].Words.FirstOrDefault();
        SolutionFile[] all = [.. marks.Chunk(2).Select((pair, i) => new SolutionFile(pair, i > 0 ? firstForm : null))];

        // Between two solutions, quotes hide nothing from a client.
        if (lines.Except(unquoted).FirstOrDefault(line => !all.Any(one => one.Holds(line))) is { } hidden)
            throw hidden.Fault("this claim stands in quotes between two solutions");
        for (int i = 0; i <= all.Length; i++)
            RequireNoStatement(i == 0 ? 0 : all[i - 1].end, i == all.Length ? file.Text.Length : all[i].start);
        (Form, start, end, Further) = (all[0].Form, all[0].start, all[0].end, all[1..]);
        Status = unquoted.Find(line => line.Keyword == "status")?.Words.FirstOrDefault("missing");
        Answers = unquoted.FindAll(line => line.Keyword == "answers");
    }

    /// <param name="firstForm">Null if this is the first solution.</param>
    private SolutionFile(SzsLine[] marks, string? firstForm)
    {
        SzsLine opening = marks[0], closing = marks[^1];
        if (!IsOpening(opening) || opening.Words is not [var form, ..])
            throw opening.Fault("no `% SZS output start` line gives the form of this solution");
        if (!IsClosing(closing) || closing.Start < opening.End || !closing.Words.SequenceEqual(opening.Words))
            throw opening.Fault("no `% SZS output end` line matches this one: the solution is cut short");
        if ((firstForm, form) is not ((null, _) or (_, "CNFRefutation") or ("Model", "Refutation")
            or ("FiniteModel", "FiniteModel")))
        {
            throw opening.Fault("this is a second solution: only refutations, or more finite models, may follow one");
        }
        (file, start, end, Form, IsFurther) = (opening.File, opening.End, closing.Start, form, firstForm is not null);
    }

    /// <summary>Null in a file that holds the solution alone.</summary>
    public string? Status { get; }

    public string Form { get; }

    public IReadOnlyList<SzsLine> Answers { get; } = [];

    /// <summary>The refutations or the models after this solution.</summary>
    public IReadOnlyList<SolutionFile> Further { get; } = [];

    public bool IsFurther { get; }

    /// <summary>Whether it has crprove's remark that the refutation needs no conjecture.</summary>
    public bool BlamesAxioms =>
        !IsFurther && file.Text.AsSpan(0, start).Contains("% The axioms are contradictory", StringComparison.Ordinal);

    /// <summary>Whether it is more than a list of clauses, as a saturation with no certificate is.</summary>
    public bool HasSources => file.Text.AsSpan(start, end - start).Contains("introduced(", StringComparison.Ordinal);

    /// <summary>Its words and distinct objects, among which are all its symbols.</summary>
    public IEnumerable<string> Words()
    {
        var lexer = new Lexer(file, end);
        for (Lexeme token = lexer.At(start); token.Kind != TokenKind.End; token = lexer.At(token.End))
        {
            if (token.Kind is TokenKind.Word or TokenKind.DistinctObject)
                yield return lexer.Spell(token);
        }
    }

    /// <summary>Parses the statements one by one. A rejection of one is given its place and its name.</summary>
    public void ForEach(Grammar grammar, Action<Statement> check)
    {
        Parser<Statement> parser = grammar.AnnotatedFormula();
        for (var token = new Token(new Lexer(file, end), start); !token.AtEnd;)
        {
            int position = token.Position;
            (Statement statement, token) = token.Read(parser);
            try
            {
                check(statement);
            }
            catch (Rejection reason)
            {
                throw reason.At($"{file.Place(position)}: {statement.Name}");
            }
        }
    }

    private static bool IsOpening(SzsLine line) => line.Keyword == "output start";

    private static bool IsClosing(SzsLine line) => line.Keyword == "output end";

    private bool Holds(SzsLine line) => line.Start >= start && line.Start < end;

    /// <summary>Text within a symbol or a name of the solution claims nothing.</summary>
    private List<SzsLine> WithoutQuoted(List<SzsLine> lines)
    {
        var lexer = new Lexer(file, end);
        var token = new Lexeme(TokenKind.End, start, start);
        return lines.FindAll(line =>
        {
            if (!Holds(line))
                return true;
            while (token.End <= line.Start)
                token = lexer.At(token.End);
            return line.Start < token.Start;
        });
    }

    /// <summary>A reader would take a statement beside the solution for a checked one.</summary>
    private void RequireNoStatement(int from, int to)
    {
        ReadOnlySpan<char> outside = file.Text.AsSpan(from, to - from);
        foreach (Range range in outside.SplitAny('\n', '\r'))
        {
            ReadOnlySpan<char> line = outside[range];
            if (line.IndexOf('(') is > 0 and var bracket
                && line[..bracket].Trim() is "cnf" or "fof" or "tff" or "tcf" or "thf" or "include")
            {
                throw file.Fault(from + range.Start.Value, "this statement stands outside the `% SZS output` lines");
            }
        }
    }
}
