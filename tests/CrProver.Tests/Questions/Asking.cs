using CrProver.Logic;
using CrProver.Portfolio;
using CrProver.Portfolio.Questions;
using CrProver.Proofs;
using CrProver.Tests.Checker;
using CrProver.Tptp;
using CrProver.Tptp.Reading;

namespace CrProver.Tests.Questions;

public abstract class Asking : Desk
{
    /// <summary>The answers, which the checker has accepted.</summary>
    protected string[] Ask(string problem, int most = 1, string strategy = "auto")
    {
        (string[] answers, string output) = Solve(problem, most, strategy);
        ShouldHold(Check(problem, output));
        return answers;
    }

    protected static (string[] Answers, string Output) Solve(string text, int most = 1, string strategy = "auto")
    {
        var options = new ProverOptions { Strategy = strategy, WorkLimit = 500_000_000 };
        Solution solution = Prover.Solve(ProblemReader.ReadText(text), options, default).Solution;
        Problem problem = ProblemReader.ReadText(text);
        List<Reply> replies = Inquiry.Run(problem, solution, most, options, default);
        bool isAlone = problem.Formulas.Count(input => input.IsConjecture) == 1;
        string[] answers = [.. replies.Select(reply => Text(reply.Proof))];
        IEnumerable<Solution> all = isAlone && replies.Count > 0 ? [] : [solution];
        return (answers, string.Concat(replies.Select((reply, i) =>
                $"% SZS answers Tuple [{answers[i]}|_] for p{(isAlone ? "" : $" : {reply.Question.Name}")}\n"))
            + string.Concat(all.Concat(replies.Select(reply => reply.Proof)).Select(Printed)));
    }

    private static string Text(Refutation proof)
    {
        var text = new TptpText(proof.Signature, proof.Terms);
        string tuples = string.Join('|', proof.Answers.Select(tuple => $"[{string.Join(',', tuple.Select(text.Of))}]"));
        return proof.Answers.Count == 1 ? tuples : $"({tuples})";
    }

    private static string Printed(Solution solution)
    {
        var text = new StringWriter();
        if (solution is Refutation refutation)
            TstpWriter.Write(text, refutation);
        else
            ModelWriter.Write(text, (CrProver.Models.FiniteModel)solution);
        return Framed(solution is Refutation ? "CNFRefutation" : "FiniteModel", text.ToString());
    }
}
