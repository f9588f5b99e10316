using CrProver.Checker;
using CrProver.Logic;
using CrProver.Output;

namespace CrProver.Api;

/// <summary>Puts a result before the checker, as the very text that would be printed.</summary>
/// <param name="refuse">Hears what the checker has against a result.</param>
internal sealed class Referee(Action<string> refuse, CancellationToken stop)
{
    /// <summary>The result with the checker's word on it, or null if that is a refusal. On a deep stack.</summary>
    public ProverResult? Rule(ProverResult result)
    {
        Checker.CheckResult verdict = Check(result);
        if (verdict.Holds || verdict.IsBeyondLimit)
            return result.Checked(verdict.Holds ? null : verdict.Message);
        refuse($"the checker refuses what {result.Strategy} found: {verdict.Message}");
        return null;
    }

    /// <summary>A result that the checker has ruled on, with answers that it does not refuse.</summary>
    /// <param name="seek">Finds up to so many answers to each question.</param>
    public ProverResult Add(ProverResult ruled, Func<int, List<Answer>> seek, int most)
    {
        // One check of all is the cheapest, and only a fault or a limit makes it fail.
        List<Answer> answers = seek(most);
        ProverResult whole = ruled.With(answers);
        if (answers.Count == 0 || Check(whole).Holds)
            return answers.Count == 0 ? whole : whole.Checked(whyNot: null);

        Dictionary<(Statement, string), ProverResult?> rulings = [];
        if (answers.Count(answer => Alone(answer) is null) is > 0 and int refused)
            answers = seek((int)Math.Min((long)most + refused, int.MaxValue));
        ProverResult[] kept = [.. answers.Select(Alone).OfType<ProverResult>()
            .GroupBy(single => single.Answers[0].Question).SelectMany(ofQuestion => ofQuestion.Take(most))];
        return ruled.With([.. kept.Select(single => single.Answers[0])])
            .Checked(kept.Append(ruled).Max(single => single.WhyNotChecked));

        ProverResult? Alone(Answer answer) => rulings.TryGetValue((answer.Question, $"{answer}"), out var known)
            ? known
            : rulings[(answer.Question, $"{answer}")] = Rule(ruled.With([answer]));
    }

    private static string Printed(ProverResult result)
    {
        using var text = new PieceWriter();
        result.Write(text);
        return text.ToString();
    }

    private Checker.CheckResult Check(ProverResult result)
    {
        try
        {
            result.Solution!.KeepText();
            return result.Problem.CheckedLayer is { } layer
                ? SolutionChecker.Check(layer.Read, Printed(result), DeepStack.Bytes, stop)
                : SolutionChecker.Check(result.Problem.Snapshots, Printed(result), DeepStack.Bytes, stop);
        }
        catch (Exception limit) when (limit is TermLimitException or OutOfMemoryException)
        {
            string reason = limit is TermLimitException ? limit.Message : "the checker ran out of memory";
            return new(false, reason) { IsBeyondLimit = true };
        }
    }
}
