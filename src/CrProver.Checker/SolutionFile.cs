using CrProver.Checker.Syntax;
using Sprache;

namespace CrProver.Checker;

/// <summary>What a prover printed: perhaps a status and answers, and one solution between SZS output lines.</summary>
internal sealed class SolutionFile
{
    private readonly SourceFile file;
    private readonly int start, end;

    public SolutionFile(SourceFile file)
    {
        this.file = file;
        List<SzsLine> lines = [.. SzsLine.In(file)];
        SzsLine? opening = lines.Find(line => line.Keyword == "output start");
        SzsLine? closing = lines.FindLast(line => line.Keyword == "output end");
        (start, end) = (opening?.End ?? 0, closing?.Start ?? 0);
        lines = WithoutQuoted(lines);
        foreach (string keyword in (string[])["status", "output start", "output end"])
        {
            if (lines.Where(line => line.Keyword == keyword).ElementAtOrDefault(1) is { } second)
                throw second.Fault($"this is a second `% SZS {keyword}` line");
        }
        if (opening?.Words is not [var form, ..])
            throw new Rejection($"{file.Path}: there is no `% SZS output start` line, so no solution to check");
        if (closing is null || end < start || !closing.Words.SequenceEqual(opening.Words))
            throw opening.Fault("no `% SZS output end` line matches this one: the solution is cut short");
        RequireNoStatement(0, start);
        RequireNoStatement(end, file.Text.Length);
        Form = form;
        Status = lines.Find(line => line.Keyword == "status")?.Words.FirstOrDefault("missing");
        Answers = lines.FindAll(line => line.Keyword == "answers");
    }

    /// <summary>Null in a file that holds the solution alone.</summary>
    public string? Status { get; }

    public string Form { get; }

    public IReadOnlyList<SzsLine> Answers { get; }

    /// <summary>Whether it has crprove's remark that the refutation needs no conjecture.</summary>
    public bool BlamesAxioms =>
        file.Text.AsSpan(0, start).Contains("% The axioms are contradictory", StringComparison.Ordinal);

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
                throw file.Fault(position, $"{statement.Name}: {reason.Message}");
            }
        }
    }

    /// <summary>Text within a symbol or a name of the solution claims nothing.</summary>
    private List<SzsLine> WithoutQuoted(List<SzsLine> lines)
    {
        var lexer = new Lexer(file, end);
        var token = new Lexeme(TokenKind.End, start, start);
        return lines.FindAll(line =>
        {
            if (line.Start < start || line.Start >= end)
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
