using System.Globalization;
using CrProver.Cli.Host;
using CrProver.Cli.Proving;

namespace CrProver.Cli.Batch;

/// <summary>One problem, proved and checked in processes of their own, so that a crash costs one row.</summary>
/// <param name="folder">Null where the batch keeps nothing.</param>
internal sealed class Job(
    ProblemFile problem, RunHeader run, RunFolder? folder, Fingerprints fingerprints, CancellationToken stop)
{
    private const string StatusLabel = "% SZS status ", NoCertificate = "a saturation cannot be checked";

    /// <summary>The prover keeps its own limit. This is for one that hangs.</summary>
    private const double OverrunSeconds = 10;

    private const double LeastCheckSeconds = 60;

    private readonly string solutionName = RunFolder.SolutionName(problem, run.Options.Proof);

    private string? SolutionPath =>
        folder is null || run.Options.Proof == ProofForm.None ? null : Path.GetFullPath(folder.At(solutionName));

    /// <summary>Null if it was interrupted: the problem is then still to do.</summary>
    public Result? Run()
    {
        DateTime began = DateTime.UtcNow;
        Dictionary<string, string>? files =
            folder is null ? null : new() { [problem.FullPath] = fingerprints.Of(problem.FullPath) };
        ChildProcess prover = Prove();
        string status = StatusOf(prover);
        if (stop.IsCancellationRequested || status == Status.User.Name || prover.DiedOfInterruption)
            return null;

        foreach (string included in RestsOfLines(Attempt.IncludeLabel, prover.Output))
            files?.TryAdd(included, fingerprints.AsOf(began, included));

        bool isAnswer = ExpectedStatus.HasModel(status) is not null;
        if (!isAnswer && SolutionPath is not null)
            File.Delete(SolutionPath);

        var result = new Result(problem.Shown, problem.FullPath, status, Math.Round(prover.Seconds, 3))
        {
            Expected = ExpectedStatus.Of(problem.FullPath),
            MemoryMb = WordAfter(Attempt.MemoryLabel, prover.Output) is { } megabytes
                ? long.Parse(megabytes, CultureInfo.InvariantCulture)
                : null,
            Strategy = RestsOfLines(Attempt.StrategyLabel, prover.Output).FirstOrDefault(),
            Solution = File.Exists(SolutionPath) ? solutionName : null,
            Message = isAnswer ? Warnings(prover)
                : status == Status.Error.Name ? WhyItFailed(prover)
                : prover.FirstError,
            Version = Self.Version,
            Files = files,
        };
        return run.Check && isAnswer ? Checked(result, prover.Output) : result;
    }

    /// <summary>An answer counts only with exit code 0: with another, its solution was cut short.</summary>
    private static string StatusOf(ChildProcess prover) => WordAfter(StatusLabel, prover.Output) switch
    {
        _ when prover.Overran => Status.Timeout.Name,
        null => Status.Error.Name,
        var status when prover.ExitCode == ExitCodes.Success || ExpectedStatus.HasModel(status) is null => status,
        _ => prover.ExitCode == ExitCodes.NoAnswer ? Status.Timeout.Name : Status.Error.Name,
    };

    private static string WhyItFailed(ChildProcess child) =>
        child.WasKilledFromOutside ? Result.Killed : child.FirstError ?? $"exit code {child.ExitCode}";

    private static string? Warnings(ChildProcess prover) =>
        prover.Errors.Trim() is [_, ..] lines ? lines.ReplaceLineEndings("; ") : null;

    private static List<string> RestsOfLines(string label, string text)
    {
        List<string> rests = [];
        foreach (ReadOnlySpan<char> line in text.AsSpan().EnumerateLines())
        {
            if (line.StartsWith(label, StringComparison.Ordinal))
                rests.Add(line[label.Length..].ToString());
        }
        return rests;
    }

    private static string? WordAfter(string label, string text) =>
        RestsOfLines(label, text).FirstOrDefault()?.Split(' ')[0];

    private ChildProcess Prove()
    {
        double limit = run.Options.TimeLimit;
        string[] output = SolutionPath is null ? [] : ["--output", SolutionPath];
        string[] report = TptpFile.HasScriptName(problem.FullPath) ? ["--stats", "--szs"] : ["--stats"];
        return ChildProcess.Run(
            Self.Child([.. run.Options.ToArguments(), .. report, .. output, problem.FullPath]),
            input: "", limit == 0 ? 0 : limit + OverrunSeconds, stop);
    }

    private Result? Checked(Result result, string printed)
    {
        double limit = run.Options.TimeLimit;
        string[] includes = run.Options.IncludeDir is { } directory ? ["--include-dir", directory] : [];
        ChildProcess checker = ChildProcess.Run(
            Self.Child(["check", .. includes, problem.FullPath, SolutionPath ?? "-"]),
            SolutionPath is null ? printed : "", limit == 0 ? 0 : Math.Max(LeastCheckSeconds, 10 * limit), stop);
        if (stop.IsCancellationRequested || checker.DiedOfInterruption)
            return null;
        if (checker.ExitCode == ExitCodes.Success)
            return result with { Check = Result.CheckPassed };
        if (checker.Overran)
            return result with { Check = Result.CheckUnfinished };
        if (checker.FirstError?.StartsWith(NoCertificate, StringComparison.Ordinal) == true)
            return result with { Check = Result.CheckSkipped };
        Result failed = result with { Check = Result.CheckFailed, Message = WhyItFailed(checker) };
        return failed.CheckLackedMemory ? failed with { Check = Result.CheckUnfinished } : failed;
    }
}
