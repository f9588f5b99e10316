using System.Diagnostics;
using CrProver.Checker;
using CrProver.Logic;

namespace CrProver.Api.Theories;

/// <summary>
/// Minimises a core by deletion, with clause-set refinement as in Marques-Silva and Lynce: a proof that does without
/// one axiom drops all the others that it does not use, too. An axiom whose test finds no answer is tested again with
/// more work, once the others have had their turn.
/// </summary>
internal sealed class CoreSearch(
    ProverResult refuted, ProverOptions options, Action<UnsatCore>? onProgress, CancellationToken cancellation)
{
    private const int Growth = 4;

    private readonly long start = Stopwatch.GetTimestamp();
    private readonly Problem problem = refuted.Problem;
    private readonly Basis basis = Worker.Run(stop => Basis.OfDeclarations(refuted.Problem, stop), cancellation);

    // Each has a model without it. That is a model of any smaller set too, so it stays needed as the core shrinks.
    private readonly HashSet<int> needed = [];
    private readonly HashSet<int> givenUp = [];

    // Places in the problem, goals included. They are unsatisfiable.
    private int[] core = [.. Enumerable.Range(0, refuted.Problem.Inputs.Count)];
    private long work;

    private TimeSpan? TimeLeft => options.TimeLimit - Stopwatch.GetElapsedTime(start);

    private bool MayGoOn => !(TimeLeft <= TimeSpan.Zero) && !(work >= options.WorkLimit);

    private IEnumerable<int> Axioms => core.Where(place => !problem.Inputs[place].IsGoal);

    public UnsatCore Run()
    {
        Refine(refuted, mayDropGoal: true);
        for (long each = Pursuit.FirstWork; MayGoOn && Axioms.Any(IsOpen); each = Next(each))
        {
            foreach (int axiom in Axioms.ToArray().TakeWhile(_ => MayGoOn).Where(IsOpen))
                Test(axiom, each);
        }
        return Current();

        static long Next(long each) => Math.Min(each * Growth, Budget.LongestTurn);
    }

    private bool IsOpen(int axiom) =>
        !needed.Contains(axiom) && !givenUp.Contains(axiom) && Array.BinarySearch(core, axiom) >= 0;

    private UnsatCore Current() => new(
        [.. Axioms.Select(problem.At)], [.. Axioms.Select(place => basis.Labels[place])], Axioms.All(needed.Contains));

    private void Test(int axiom, long limit)
    {
        int[] rest = [.. core.Where(place => place != axiom)];
        ProverResult result = Prove(rest, limit);
        if (result.IsChecked && result.Proof is not null)
        {
            core = rest;
            Refine(result, mayDropGoal: false);
        }
        else if (result.IsChecked)
        {
            needed.Add(axiom);
        }
        else if (result.Status is Status.GaveUp or Status.MemoryOut
            || (result.Solution is not null && result.Statistics.Work < limit / Growth / Growth))
        {
            // More work would change nothing.
            givenUp.Add(axiom);
        }
    }

    /// <summary>
    /// The statements that a proof cites need not be enough: it may use that two distinct objects differ, and only
    /// another statement has them. So the checker is asked.
    /// </summary>
    /// <param name="result">Its problem is the core.</param>
    private void Refine(ProverResult result, bool mayDropGoal)
    {
        HashSet<Statement> cited = [.. result.Proof!.UsedStatements];
        bool IsCited(int index) => cited.Contains(result.Problem.At(index));
        int[] Used(bool withGoal) =>
            [.. core.Where((place, i) => problem.Inputs[place].IsGoal ? withGoal : IsCited(i))];
        int[][] guesses = mayDropGoal && !result.Proof.UsesConjecture ? [Used(false), Used(true)] : [Used(true)];
        core = Array.Find(guesses, guess => guess.Length == core.Length || IsRefuted(guess, result)) ?? core;
        onProgress?.Invoke(Current());
    }

    private bool IsRefuted(int[] places, ProverResult result)
    {
        bool Holds(CancellationToken stop)
        {
            using var text = new StringWriter();
            result.Proof!.In(SolutionFormat.Tptp).WriteDelimited(text);
            Goal part = basis.GoalOf(places);
            return SolutionChecker.Check(() => basis.ForChecker(part), $"{text}", DeepStack.Bytes, stop).Holds;
        }
        return Worker.Run(Holds, cancellation)
            || (MayGoOn && Prove(places, Pursuit.FirstWork) is { IsChecked: true, Proof: not null });
    }

    private ProverResult Prove(int[] places, long limit)
    {
        Problem part =
            Worker.Run(stop => basis.ProblemOf(basis.GoalOf(places), sharesClauses: false, stop), cancellation);
        TimeSpan? left = TimeLeft;
        ProverOptions limits = options with
        {
            TimeLimit = left < TimeSpan.Zero ? TimeSpan.Zero : left,
            WorkLimit = Math.Min(limit, options.WorkLimit - work ?? long.MaxValue),

            // The strategy that found the proof may be one that finds no models.
            Strategy = "auto",
            AnswerTimeLimit = null,
            ConjecturesAreQuestions = false,
            BuildsSolution = true,
            ChecksSolution = true,
        };
        ProverResult result = Prover.Prove(part, limits, cancellation);
        work += result.Statistics.Work;
        return result;
    }
}
