using CrProver.Api;
using CrProver.Cli.Host;
using CrProver.Cli.Proving;

namespace CrProver.Cli.Batch;

/// <summary>Proves a batch's problems as goals of one theory. To read it once, they share this process.</summary>
/// <param name="folder">Null where the batch keeps nothing.</param>
/// <param name="record">Called for one result at a time.</param>
internal sealed class TheoryRunner(RunHeader run, RunFolder? folder, Fingerprints fingerprints, Action<Result> record)
{
    private readonly ProblemSource axioms = new(run.Axioms!);
    private readonly DateTime began = DateTime.UtcNow;

    /// <summary>If it is interrupted, the goals that have no result are still to do.</summary>
    public void Run(IReadOnlyList<ProblemFile> problems, int jobs, CancellationToken stop)
    {
        try
        {
            if (problems.Count > 0)
                Prove(problems, jobs, stop);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            // The summary says how many are missing.
        }
    }

    private void Prove(IReadOnlyList<ProblemFile> problems, int jobs, CancellationToken stop)
    {
        ProverSettings settings = run.Options with { NoCheck = run.Options.NoCheck && !run.Check };
        int? megabytes = settings.MemoryLimit is { } each ? (int)Math.Min((long)each * jobs, int.MaxValue) : null;
        var memory = new MemoryLimit(megabytes, jobs * settings.Cores);
        Theory theory = axioms.ReadTheory(settings.IncludeDir, stop);
        if (theory.Conjectures is [var conjecture, ..])
            throw new UsageException($"--axioms takes no conjecture, but {run.Axioms} has {conjecture.Name}");
        OrderedDictionary<Goal, (ProblemFile File, ProblemSource Source)> goals = [];
        foreach (ProblemFile problem in problems)
        {
            var source = new ProblemSource(problem.FullPath);
            try
            {
                Goal goal = theory.ReadGoal(source.Sources()[0], source.OptionsFor(settings.IncludeDir), stop);
                goals[goal] = (problem, source);
            }
            catch (InputException fault)
            {
                Record(problem, source, $"{fault.Fault}", row => row with { Message = fault.Message.Split('\n')[0] });
            }
        }
        ProverOptions options = new Attempt(axioms, settings, memory, output: null, log: null).OptionsForEach();
        theory.ProveEach(goals.Keys, Hear, options, stop);

        void Hear(Goal goal, ProverResult result)
        {
            (ProblemFile problem, ProblemSource source) = goals[goal];
            string? solution = null;
            if (folder is not null && result.Solution is not null && ProofForm.FormatOf(settings.Proof) is { } format)
            {
                var file = new WholeFile(folder.At(solution = RunFolder.SolutionName(problem, settings.Proof)));
                new Attempt(source, settings, memory, file, log: null).WriteSolution(TextWriter.Null, result, format);
            }
            Record(problem, source, $"{result.Status}", row => WithDetails(row, result) with { Solution = solution });
            memory.CollectBetweenQueries();
        }
    }

    private Result WithDetails(Result row, ProverResult result) => row with
    {
        Seconds = Math.Round(result.Time.TotalSeconds, 3),
        Strategy = result.Strategy,
        Message = result is { Status: Api.Status.Theorem, Proof.UsesConjecture: false }
            ? "crprove: warning: the axioms are contradictory: the proof does not use the conjecture"
            : result.Reason ?? result.WhyNotChecked,
        Check = !run.Check || result.Solution is null ? null
            : result.IsChecked ? Result.CheckPassed
            : Result.CheckSkipped,
    };

    private void Record(ProblemFile problem, ProblemSource source, string status, Func<Result, Result> complete)
    {
        IEnumerable<string> files = [problem.FullPath, run.Axioms!, .. axioms.Included, .. source.Included];
        Result row = complete(new(problem.Shown, problem.FullPath, status, Seconds: 0)
        {
            Expected = ExpectedStatus.Of(problem.FullPath),
            Version = Self.Version,
            Files = folder is null ? null : files.Distinct().ToDictionary(path => path, Fingerprint),
        });
        if (folder is not null && row.Solution is null)
            File.Delete(folder.At(RunFolder.SolutionName(problem, run.Options.Proof)));
        record(row);
    }

    private string Fingerprint(string path) => fingerprints.AsOf(began, path);
}
