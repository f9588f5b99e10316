using CrProver.Tests.Seeded.Problems;
using CrProver.Tests.Seeded.Puzzles;
using CsCheck;

namespace CrProver.Tests.Seeded.Hunting;

/// <summary>A run of a puzzle that went wrong.</summary>
internal sealed record Miss(Puzzle Puzzle, Run Run)
{
    public string Symptom => Finding.SymptomOf(Run.Fault, Run.Reason);

    public override string ToString() =>
        $"% {Run.Fault}: {Run.Reason.ReplaceLineEndings("\n% ")}\n% {Run.Setup}\n{Puzzle}";
}

/// <summary>For each seed: draws a puzzle, and runs the conflict-driven engine on both sides of its edge.</summary>
internal static class PuzzleHunt
{
    private const int DrawnPerSide = 6;

    private static readonly Setup Plain = new("cdcl");

    /// <summary>It must answer, and has about 100 ms to do so.</summary>
    private static readonly Setup Decider = Plain with { Work = 5_000_000 };

    public static Miss[] Try(string family, int seed, Tally tally)
    {
        var dice = new Dice(seed);
        List<Miss> misses = [];
        foreach (Puzzle side in Puzzle.Families[family](dice).Sides())
        {
            Setup[] drawn = dice.Draw(Setup.ConflictDriven.Array[DrawnPerSide]);
            Run[] runs = Judge(side, [side.MustBeDecided ? Decider : Plain, Plain with { Learns = false }, .. drawn]);
            tally.Add(family, runs);
            misses.AddRange(runs.Where(run => run.Fault != Fault.None).Select(run => new Miss(side, run)));
        }
        return [.. misses];
    }

    /// <summary>Takes from its settings and its constraints for as long as its symptom stays.</summary>
    public static Miss Shrink(Miss miss)
    {
        while (true)
        {
            IEnumerable<(Puzzle Puzzle, Setup Setup)> trials =
            [
                .. miss.Run.Setup.Simpler.Select(setup => (miss.Puzzle, setup)),
                .. miss.Puzzle.Smaller().Select(puzzle => (puzzle, miss.Run.Setup)),
            ];
            Miss? smaller = trials.Select(trial => new Miss(trial.Puzzle, Judge(trial.Puzzle, [trial.Setup])[0]))
                .FirstOrDefault(other => other.Symptom == miss.Symptom);
            if (smaller is null)
                return miss;
            miss = smaller;
        }
    }

    private static Run[] Judge(Puzzle puzzle, Setup[] setups)
    {
        (string text, bool isSatisfiable) = ($"{puzzle}", puzzle.IsSatisfiable());
        return
        [
            .. from setup in setups
               let run = Run.Of(text, setup)
               select run switch
               {
                   _ when run.IsSatisfiable == !isSatisfiable =>
                       run with { Fault = Fault.Disagreement, Reason = $"{run.Evidence} and brute force" },
                   { IsSatisfiable: null, Fault: Fault.None } when setup == Decider && puzzle.MustBeDecided =>
                       run with { Fault = Fault.Undecided, Reason = isSatisfiable ? "no model" : "no refutation" },
                   _ => run,
               },
        ];
    }
}
