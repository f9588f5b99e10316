using CrProver.Checker.Syntax;
using Sprache;

namespace CrProver.Checker;

/// <summary>What a prover printed: perhaps a status, and one solution between SZS output lines.</summary>
internal sealed class SolutionFile
{
    private readonly SourceFile file;
    private readonly int start, end;

    public SolutionFile(SourceFile file)
    {
        this.file = file;
        List<SzsLine> lines = [.. SzsLines(file.Text)];
        Status = Only("status", line => line.Words is ["status", _, ..])?.Words[1];
        SzsLine opening = Only("output start", line => line.Words is ["output", "start", _, ..])
            ?? throw new Rejection($"{file.Path}: there is no `% SZS output start` line, so no solution to check");
        SzsLine? closing = Only("output end", line => line.Words is ["output", "end", ..]);
        if (closing is null || closing.Start < opening.Start || closing.Subject != opening.Subject)
            throw file.Fault(opening.Start, "no `% SZS output end` line matches this one: the solution is cut short");
        (Form, start, end) = (opening.Words[2], opening.Start, closing.Start);

        SzsLine? Only(string what, Predicate<SzsLine> test) => lines.FindAll(test) switch
        {
            [] => null,
            [var line] => line,
            [_, var second, ..] => throw file.Fault(second.Start, $"this is a second `% SZS {what}` line"),
        };
    }

    /// <summary>Null in a file that holds the solution alone.</summary>
    public string? Status { get; }

    public string Form { get; }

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

    private static IEnumerable<SzsLine> SzsLines(string text)
    {
        const string Mark = "% SZS ";
        for (int at = 0; (at = text.IndexOf(Mark, at, StringComparison.Ordinal)) >= 0; at += Mark.Length)
        {
            if (at > 0 && text[at - 1] is not ('\n' or '\r'))
                continue;
            int end = text.IndexOfAny(['\n', '\r'], at) is >= 0 and var found ? found : text.Length;
            string[] words = text[(at + Mark.Length)..end].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            yield return new SzsLine(at, words);
        }
    }

    private sealed record SzsLine(int Start, string[] Words)
    {
        /// <summary>Of an output line: the form and the problem's name.</summary>
        public string Subject => string.Join(' ', Words.Skip(2));
    }
}
