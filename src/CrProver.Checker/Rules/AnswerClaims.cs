using CrProver.Checker.Syntax;

namespace CrProver.Checker.Rules;

/// <summary>The answers of the <c>% SZS answers</c> lines. Each must be shown by one of the refutations.</summary>
internal sealed class AnswerClaims(ProblemFile problem, IEnumerable<SzsLine> lines)
{
    private readonly List<Claim> open = [.. lines.Select(line => new Claim(line))];

    public bool AreOpen => open.Count > 0;

    /// <summary>Settles each answer, which may be a disjunction, that lists all the tuples of a refutation.</summary>
    /// <param name="question">The name of the question that the refutation answers.</param>
    /// <param name="tuples">One of these at least makes it true.</param>
    /// <param name="reader">The refutation's, which knows its Skolem symbols.</param>
    public void Settle(string question, Expr[] tuples, Reader reader)
    {
        // Among several conjectures, a line must say which it is about.
        bool IsAbout(SzsLine line) => problem.Conjectures.Count == 1
            || line.File.Text.AsSpan(0, line.End).TrimEnd().EndsWith($" : {question}", StringComparison.Ordinal);
        open.RemoveAll(claim => IsAbout(claim.Line) && claim.IsSettledWith(tuples, reader));
    }

    public void RequireAllSettled()
    {
        if (open is [var claim, ..])
        {
            throw claim.Line.Fault(claim.Objection ?? (problem.Conjectures.Count > 1
                ? "the solution shows no answer to a question whose name ends this line, as in `for PROBLEM : NAME`"
                : "the solution shows no answer to a question"));
        }
    }

    private sealed class Claim(SzsLine line)
    {
        private readonly HashSet<int> shown = [];

        public SzsLine Line => line;

        /// <summary>What the last refutation had against it.</summary>
        public string? Objection { get; private set; }

        public bool IsSettledWith(Expr[] tuples, Reader reader)
        {
            var first = new Token(new Lexer(line.File, line.End), line.Rest);
            Expr[][] answers = first.Read(reader.Grammar.Answers()).Value;
            foreach (int i in Enumerable.Range(0, answers.Length).Where(i => !shown.Contains(i)))
            {
                if (Against(answers[i], tuples, reader) is { } reason)
                    Objection = $"the refutation does not show this answer: {reason}";
                else
                    shown.Add(i);
            }
            return shown.Count == answers.Length;
        }

        private static string? Against(Expr[] answer, Expr[] tuples, Reader reader)
        {
            Expr Meant(Expr tuple) => reader.Bank.List(
                [.. tuple.Parts.Select((term, i) => reader.Term(term, tuples[0].Parts.ElementAtOrDefault(i)?.Type))]);
            try
            {
                return tuples.Except(answer.Select(Meant)).FirstOrDefault() is { } missing
                    ? $"it rests on {missing}"
                    : null;
            }
            catch (Rejection illTyped)
            {
                // Another refutation may declare its symbols.
                return illTyped.Message;
            }
        }
    }
}
