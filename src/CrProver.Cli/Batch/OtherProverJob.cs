using System.Text.RegularExpressions;
using CrProver.Cli.Host;
using CrProver.Cli.Proving;

namespace CrProver.Cli.Batch;

/// <summary>One problem, given to another prover. All that it prints with an answer is kept as its solution.</summary>
/// <param name="folder">Null where the batch keeps nothing.</param>
internal sealed partial class OtherProverJob(
    ProblemFile problem, ProverCommand command, ProverSettings options, RunFolder? folder, Fingerprints fingerprints)
{
    private readonly string solutionName = RunFolder.SolutionName(problem, ProofForm.Text);
    private string? status;

    /// <summary>After a comment sign, which is <c>#</c> for E. SMT solvers print a bare word.</summary>
    [GeneratedRegex(@"^\s*(?:[%#]*\s*SZS status\s+(?<word>[A-Za-z]+)|(?<word>sat|unsat|unknown|timeout)\s*$)")]
    private static partial Regex StatusLine { get; }

    /// <summary>Null if it was interrupted: the problem is then still to do.</summary>
    public Result? Run(CancellationToken stop)
    {
        Dictionary<string, string>? files =
            folder is null ? null : new() { [problem.FullPath] = fingerprints.Of(problem.FullPath) };
        string? solution = options.Proof == ProofForm.None ? null : folder?.At(solutionName);
        ChildProcess prover = null!;
        void Prove(TextWriter kept) => prover = ChildProcess.Follow(
            command.For(problem.FullPath), line => Hear(line, kept), options.TimeLimit, stop);
        if (solution is null)
            Prove(TextWriter.Null);
        else
            new WholeFile(solution).Write(Prove);

        bool isInterrupted = stop.IsCancellationRequested || prover.DiedOfInterruption;
        string verdict = prover.Overran ? Status.Timeout.Name : status ?? Status.Error.Name;
        bool isAnswer = ExpectedStatus.HasModel(verdict) is not null;
        if (solution is not null && (isInterrupted || !isAnswer))
            File.Delete(solution);
        return isInterrupted ? null : new Result(problem.Shown, problem.FullPath, verdict, Math.Round(prover.Seconds, 3))
        {
            Expected = ExpectedStatus.Of(problem.FullPath),
            Solution = isAnswer && solution is not null ? solutionName : null,
            Message = verdict != Status.Error.Name ? prover.FirstError
                : prover.WasKilledFromOutside ? Result.Killed
                : prover.FirstError ?? $"no status, and exit code {prover.ExitCode}",
            Version = Self.Version,
            Files = files,
        };
    }

    /// <summary>The first answer stands. Before it, a portfolio may print a status for each strategy that fails.</summary>
    private void Hear(string line, TextWriter kept)
    {
        kept.WriteLine(line);
        if (ExpectedStatus.HasModel(status) is not null || StatusLine.Match(line) is not { Success: true } match)
            return;
        status = match.Groups["word"].Value switch
        {
            "sat" => "Satisfiable",
            "unsat" => "Unsatisfiable",
            "unknown" => Status.GaveUp.Name,
            "timeout" => Status.Timeout.Name,
            var szs => szs,
        };
    }
}
