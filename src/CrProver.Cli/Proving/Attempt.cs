using CrProver.Cli.Host;
using CrProver.Logic;
using CrProver.Portfolio;
using CrProver.Proofs;
using CrProver.Tptp;
using Serilog;

namespace CrProver.Cli.Proving;

/// <summary>One try at one problem: read it, search, and put the outcome into words.</summary>
/// <param name="output">Where the solution goes instead of stdout.</param>
internal sealed class Attempt(
    ProblemSource source, ProverSettings settings, MemoryLimit memory, WholeFile? output, ILogger? log)
{
    public const string StrategyLabel = "% Strategy: ", MemoryLabel = "% Peak memory: ", IncludeLabel = "% Included: ";

    private readonly Statistics statistics = new();
    private string? winner;

    public bool Traces { get; init; }

    public Ending Run(CancellationToken stop)
    {
        Problem problem = source.Read(settings.IncludeDir, stop);
        if (output is not null)
            source.KeepFrom(output, problem);
        log?.Information("{Seconds:0.000} s: read {Count} formulas", Clock.Seconds, problem.Formulas.Count);
        Outcome outcome = Prover.Solve(problem, OptionsFor(problem), stop);
        log?.Information("{Seconds:0.000} s: the search ended with {Verdict}", Clock.Seconds, outcome.Verdict);

        // A step that has begun is finished, so an answer can come too late. After a saturation, the rest of the work
        // went into seeking a model in its place.
        bool isLate = statistics.Work > settings.WorkLimit && outcome.Solution is not Saturation;
        if (isLate || outcome.Verdict == Verdict.WorkOut)
            return Ending.WorkOut;
        winner = outcome.Strategy;

        // The text is whole before the status is printed, so a limit that strikes now leaves no half of a proof.
        using var text = new StringWriter();
        if (outcome.Solution is Refutation refutation)
            WriteRemarks(text, refutation, problem);
        if (outcome.Solution is not null && settings.Proof != ProofForm.None)
            WriteSolution(text, ProofForm.Of(outcome.Solution, settings.Proof, problem));
        string? warning = problem.Formulas.Count == 0 ? $"crprove: warning: {source.Name} has no formulas" : null;
        return new Ending(StatusOf(outcome.Verdict, problem.HasConjecture), text.GetStringBuilder(), warning);
    }

    public void WriteStatistics(TextWriter writer)
    {
        Statistics counts = statistics;
        foreach (string file in source.Included)
            writer.WriteLine(IncludeLabel + Terminal.Printable(file));
        if (winner is not null)
            writer.WriteLine(StrategyLabel + winner);
        writer.WriteLine($"% Decisions: {counts.GroundDecisions} ground, {counts.GeneralDecisions} non-ground");
        writer.WriteLine($"% Learned clauses: {counts.GroundLearned} ground, {counts.GeneralLearned} non-ground");
        writer.WriteLine($"% Components: {counts.Components}");
        writer.WriteLine($"% Propagations: {counts.Propagations}");
        writer.WriteLine($"% Conflicts: {counts.Conflicts}");
        writer.WriteLine($"% Restarts: {counts.Restarts}");
        writer.WriteLine($"% Lemmas: {counts.Lemmas}");
        writer.WriteLine($"% Work: {counts.Work}");
        writer.WriteLine($"% Time: {Clock.Seconds:0.000} s");
        writer.WriteLine($"{MemoryLabel}{memory.PeakBytes / MemoryLimit.Megabyte} MB");
    }

    private static Status StatusOf(Verdict verdict, bool hasConjecture) => verdict switch
    {
        Verdict.Unsatisfiable => hasConjecture ? Status.Theorem : Status.Unsatisfiable,
        Verdict.Satisfiable => hasConjecture ? Status.CounterSatisfiable : Status.Satisfiable,
        Verdict.MemoryOut => Status.MemoryOut,
        _ => Status.GaveUp,
    };

    private ProverOptions OptionsFor(Problem problem) => new()
    {
        Strategy = settings.Strategy,
        Cores = memory.SearchThreads,
        WorkLimit = settings.WorkLimit ?? long.MaxValue,
        LearnsGeneralClauses = !settings.NoLearning,
        Trace = Traces ? (name, symbols, terms) => new TraceWriter(Terminal.Complain, name, symbols, terms) : null,
        Seed = settings.Seed,
        MemoryBytes = memory.PlannedBytes,
        BuildProof = settings.Proof != ProofForm.None || problem.Formulas.Any(input => input.Role == Role.Question),
        Progress = log is null ? null : news => log.Information("{Seconds:0.000} s: {News:l}", Clock.Seconds, news),
        Statistics = statistics,
    };

    private void WriteRemarks(TextWriter writer, Refutation refutation, Problem problem)
    {
        static bool IsGoal(Step step) => step.Input is { IsConjecture: true } or { Role: Role.NegatedConjecture };
        if (problem.HasConjecture && !refutation.Steps.Any(IsGoal))
            writer.WriteLine("% The axioms are contradictory: the proof does not use the conjecture.");
        if (refutation.Answers.Count == 0)
            return;
        var tptp = new TptpText(refutation.Signature, refutation.Terms);
        string Tuple(Term[] answer) => $"[{string.Join(',', answer.Select(term => tptp.Of(term)))}]";
        string tuples = string.Join('|', refutation.Answers.Select(Tuple));
        string answer = refutation.Answers.Count == 1 ? tuples : $"({tuples})";
        writer.WriteLine($"% SZS answers Tuple [{answer}|_] for {source.Name}");
    }

    /// <summary>In a file, only TPTP keeps its SZS lines: <c>check</c> reads them, and coqc would not.</summary>
    private void WriteSolution(TextWriter stdout, SolutionText solution)
    {
        if (output is null)
            solution.WriteDelimited(stdout, source.Name);
        else
            output.Write(solution.IsTptp ? file => solution.WriteDelimited(file, source.Name) : solution.Write);
    }
}
