using CrProver.Api;
using CrProver.Cli.Host;
using Serilog;

namespace CrProver.Cli.Proving;

/// <summary>One try at one problem: read it, search, and put the outcome into words.</summary>
/// <param name="output">Where the solution goes instead of stdout.</param>
internal sealed class Attempt(
    ProblemSource source, ProverSettings settings, MemoryLimit memory, WholeFile? output, ILogger? log)
{
    public const string StrategyLabel = "% Strategy: ", MemoryLabel = "% Peak memory: ", IncludeLabel = "% Included: ";

    private volatile ProverStatistics counts = ProverStatistics.None;
    private volatile SizeRange? withoutModel;
    private ModelCensus? census;
    private string? winner;

    public bool Traces { get; init; }

    /// <summary>Whether the counts are kept up to date, so that they can be written after an interruption.</summary>
    public bool Counts { get; init; }

    /// <summary>Whether <see cref="ProverSettings.Answers"/> leaves a conjecture as it is.</summary>
    public bool AnswersOnlyQuestions { get; init; }

    private bool SeeksOnlyModels => settings.Strategy.StartsWith("models", StringComparison.Ordinal);

    public Ending Run(CancellationToken stop) => EndingOf(Prove(stop));

    public Ending EndingOf(ProverResult result)
    {
        if (result is { Status: Api.Status.Theorem, Proof.UsesConjecture: false })
            Terminal.Warn("the axioms are contradictory: the proof does not use the conjecture");

        // The text is whole before the status is printed, so a limit that strikes now leaves no half of a proof.
        using var text = new StringWriter();
        result.WriteRemarks(text);
        if (ProofForm.FormatOf(settings.Proof) is { } format && result.Solution is not null)
            WriteSolution(text, result, format);
        return Ending.Of(result, text.GetStringBuilder());
    }

    public ProverResult Prove(CancellationToken stop)
    {
        ProverResult result = Prover.Prove(Read(stop), Options(), stop);
        Note(result);
        if (result.AnswersCutShortBy is { } limit)
            Terminal.Warn($"the {(limit == Api.Status.Timeout ? "time" : "work")} limit cut the answers short");
        return result;
    }

    public ModelCensus Census(SizeRange? sizes, CancellationToken stop) =>
        census = Prover.Models(Read(stop), sizes, Options(), stop);

    /// <summary>Even where a limit has cut it off, a model search says which sizes it has ruled out.</summary>
    public Ending Conclude(Ending ending) =>
        withoutModel is { } sizes && ending.Status?.ExitCode == ExitCodes.NoAnswer ? ending.Saying(sizes) : ending;

    public void Note(ProverResult result) => (counts, winner) = (result.Statistics, result.Strategy);

    public void WriteStatistics(TextWriter writer)
    {
        counts = census?.Statistics ?? counts;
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

    /// <summary>The watchdog keeps the time, since the limit covers reading and printing too.</summary>
    public ProverOptions Options() => new()
    {
        TimeLimit = null,
        WorkLimit = settings.WorkLimit,
        MemoryBudget = memory.PlannedBytes,
        Cores = memory.SearchThreads,
        Strategy = settings.Strategy,
        Seed = settings.Seed,
        MaxAnswers = settings.Answers ?? 1,
        ConjecturesAreQuestions = settings.Answers is not null && !AnswersOnlyQuestions,
        AnswerTimeLimit = settings.TimeLimit is > 0 and < int.MaxValue
            ? TimeSpan.FromSeconds(Math.Max(0, (0.9 * settings.TimeLimit) - Clock.Seconds))
            : null,
        BuildsSolution = settings.Proof != ProofForm.None || !settings.NoCheck,
        ChecksSolution = !settings.NoCheck,
        LearnsGeneralClauses = !settings.NoLearning,
        Progress = Counts || log is not null || SeeksOnlyModels ? Hear : null,
        Trace = Traces ? Terminal.Complain : null,
        Warn = fault => Terminal.Warn($"{fault}; the search goes on, but please report this with the input"),
    };

    /// <summary>For several goals or queries, where the library keeps the time of each.</summary>
    public ProverOptions OptionsForEach() => Options() with
    {
        TimeLimit = settings.TimeLimit is > 0 and < int.MaxValue ? TimeSpan.FromSeconds(settings.TimeLimit) : null,
        AnswerTimeLimit = null,
    };

    public Problem Read(CancellationToken stop)
    {
        Problem problem = source.Read(settings.IncludeDir, stop);
        if (output is not null)
            source.KeepFrom(output, problem.Statements.Count);
        log?.Information("{Seconds:0.000} s: read {Count} formulas", Clock.Seconds, problem.Statements.Count);
        return problem;
    }

    private void Hear(ProverProgress progress)
    {
        (counts, withoutModel) = (progress.Statistics, progress.SizesWithoutModel);
        log?.Information("{Seconds:0.000} s: {News:l}", Clock.Seconds, progress.Message);
    }

    /// <summary>In a file, only TPTP keeps its SZS lines: <c>check</c> reads them, and coqc would not.</summary>
    public void WriteSolution(TextWriter stdout, ProverResult result, SolutionFormat format)
    {
        SolutionText solution = result.Solution!.In(format);
        ProofForm.WarnIfMissing(settings.Proof, solution, isInFile: output is not null);
        if (output is null)
            result.WriteSolutions(stdout, format);
        else
            output.Write(solution.IsTptp ? WriteForCheck : solution.Write);

        void WriteForCheck(TextWriter file)
        {
            result.WriteSolutions(file, format);
            if (result.Answers.Count > 0 && ProofForm.IsCheckable(settings.Proof))
                result.WriteRemarks(file);
        }
    }
}
