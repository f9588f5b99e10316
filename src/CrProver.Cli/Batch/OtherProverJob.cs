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
    private string? status, complaint;

    /// <summary>After a comment sign, which is <c>#</c> for E. SMT solvers print a bare word.</summary>
    [GeneratedRegex(@"^\s*(?:[%#]*\s*SZS status\s+(?<szs>[A-Za-z]+)|(?<smt>sat|unsat|unknown|timeout)\s*$)")]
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
        if (isInterrupted)
            return null;
        return new Result(problem.Shown, problem.FullPath, verdict, Math.Round(prover.Seconds, 3))
        {
            Expected = ExpectedStatus.Of(problem.FullPath),
            Solution = isAnswer && solution is not null ? solutionName : null,
            Message = verdict != Status.Error.Name ? prover.FirstError
                : prover.WasKilledFromOutside ? Result.Killed
                : complaint ?? prover.FirstError ?? $"no status, and exit code {prover.ExitCode}",
            Version = Self.Version,
            Files = files,
        };
    }

    /// <summary>
    /// The first SZS answer stands, since a portfolio may print a status for each strategy that fails. A script has
    /// the status of its last query. After an error, a solver answers for a script that is not the user's.
    /// </summary>
    private void Hear(string line, TextWriter kept)
    {
        kept.WriteLine(line);
        complaint ??= line.StartsWith("(error ", StringComparison.Ordinal) ? line : null;
        GroupCollection words = StatusLine.Match(line).Groups;
        status = words["smt"].Value switch
        {
            "" => words["szs"].Success && ExpectedStatus.HasModel(status) is null ? words["szs"].Value : status,
            _ when complaint is not null => Status.Error.Name,
            "sat" => "Satisfiable",
            "unsat" => "Unsatisfiable",
            "unknown" => Status.GaveUp.Name,
            _ => Status.Timeout.Name,
        };
    }
}
