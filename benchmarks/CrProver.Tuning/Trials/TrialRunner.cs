using CrProver.Input.Tptp;
using CrProver.Logic;
using CrProver.Portfolio;
using CrProver.Search.Guidance;
using CrProver.Tuning.Training;

namespace CrProver.Tuning.Trials;

/// <summary>A trial as the journal holds it.</summary>
/// <param name="Proof">The <see cref="Fingerprints"/> of its proof's clauses, if it was watched.</param>
/// <param name="Crash">The message of what the search threw.</param>
internal sealed record TrialResult(
    Verdict Verdict, long Work, bool HasLesson = false, ulong[]? Proof = null, string? Crash = null);

/// <summary>Runs trials on a problem that it reads once. No clock limits them, so each repeats exactly.</summary>
/// <param name="network">Guides each search that has a guide, whichever network that names.</param>
internal sealed class TrialRunner(PoolProblem problem, Func<Network> network)
{
    // A search of so little work has too few clauses to learn from.
    private const long LeastLessonWork = Budget.UnitsPerSecond / 2000;

    private readonly PreparedForms forms = new(Read(problem));
    private readonly ProverOptions options = new() { BuildProof = false, Networks = _ => network() };

    public static ProblemKind KindOf(PoolProblem problem)
    {
        Problem read = Read(problem);
        return ProblemKinds.Of(read, new PreparedForms(read), CancellationToken.None);
    }

    public TrialResult Run(Turn turn) => Run(turn, recorder: null);

    /// <summary>Also saves a lesson, if the search has one.</summary>
    public TrialResult RunAndLearn(Turn turn, KnownProofs known, string lessonFile)
    {
        // A failure teaches only what a guide took in the place of a known proof. Else it is cheaper to repeat the few
        // searches that succeed than to watch them all.
        Recorder? recorder = turn.Strategy.IsGuided && known.All.Count > 0 ? new Recorder(known) : null;
        TrialResult result = Run(turn, recorder);
        if (result.Work < LeastLessonWork || result.Crash is not null)
            return result;
        if (recorder is null && result.Verdict == Verdict.Unsatisfiable)
            Run(turn, recorder = new Recorder(known));
        Lesson? lesson = recorder?.Lesson();
        lesson?.Save(lessonFile);
        return result with { HasLesson = lesson is not null, Proof = recorder?.Proof };
    }

    private static Problem Read(PoolProblem problem) => DeepStack.Run(() =>
    {
        var reader = new ProblemReader(new(), new(), problem.Root, CancellationToken.None);
        Api.Source.FromFile(problem.File).AddTo(reader, CancellationToken.None);
        return reader.Problem;
    });

    private TrialResult Run(Turn turn, Recorder? recorder)
    {
        string? crash = null;
        ProverOptions own = options with
        {
            Statistics = new Statistics(),
            Trainer = recorder,
            Excuses = (_, fault) => (crash = fault.Message) is not null,
        };
        Slice slice = new Schedule([turn.ToString()]).Next()!;
        Outcome? answer = new SliceRunner(forms, own, CancellationToken.None).Run(slice).Answer;
        return new TrialResult(answer?.Verdict ?? Verdict.GaveUp, own.Statistics.Work, Crash: crash);
    }
}
