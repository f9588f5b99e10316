using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Portfolio.Questions;

/// <summary>One answer, which is the <see cref="Refutation.Answers"/> of a proof of that question alone.</summary>
/// <param name="Problem">The axioms and that question.</param>
internal sealed record Reply(InputFormula Question, Problem Problem, Refutation Proof);

/// <summary>
/// Answers the questions of a problem whose status is settled. Every answer is read off a refutation of its own, so
/// nothing in this folder has to be trusted: it only chooses which instances of a question to refute.
/// </summary>
internal static class Inquiry
{
    /// <param name="newBank">Makes a bank with just the terms that were read.</param>
    /// <param name="solution">What settled the problem, after the work that the options' statistics show.</param>
    /// <param name="most">How many different answers each question may get.</param>
    /// <param name="options">For the further searches.</param>
    /// <param name="stop">Ends them. The answers so far stand.</param>
    public static List<Reply> Run(
        Problem problem, Func<TermBank> newBank, Solution solution, int most, ProverOptions options,
        CancellationToken stop)
    {
        InputFormula[] goals = [.. problem.Formulas.Where(input => input.IsConjecture)];
        var effort = new Effort(options, stop);
        List<Reply> replies = [];
        foreach (InputFormula question in goals.Where(problem.AsksForTerms))
        {
            bool Stays(InputFormula input) => !input.IsConjecture || ReferenceEquals(input, question);
            Problem alone = problem with { Formulas = [.. problem.Formulas.Where(Stays)] };
            Problem Fresh() => alone with { Terms = newBank() };
            Solution? own = goals.Length == 1
                ? solution
                : effort.Spend(effort.ForAnswer, limited => Prover.Solve(Fresh(), limited, stop))?.Solution;
            if (own is not Refutation { Answers.Count: > 0 } first)
                continue;

            // Clausification repeats itself, so the symbols are those of the first proof.
            IEnumerable<Refutation> proofs = effort.IsSpent
                ? [first]
                : new AnswerSearch(Clausifier.Clausify(Fresh(), CancellationToken.None), effort).From(first, most);
            replies.AddRange(proofs.Select(proof => new Reply(question, alone, proof)));
        }
        return replies;
    }
}
