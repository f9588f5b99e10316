using System.Text.Json.Serialization;
using CrProver.Api;
using CrProver.Cli.Host;
using CrProver.Cli.Proving;

namespace CrProver.Cli.Batch;

/// <summary>One row of a run's results.</summary>
/// <param name="Problem">The path as the user's words led to it.</param>
/// <param name="Path">The full path, which identifies the row.</param>
/// <param name="Seconds">The wall-clock time of the prover's process.</param>
internal sealed record Result(string Problem, string Path, string Status, double Seconds)
{
    public const string CheckPassed = "passed", CheckFailed = "failed", CheckSkipped = "skipped";
    public const string CheckUnfinished = "unfinished";

    /// <summary>The <see cref="Message"/> for a prover or a checker that SIGKILL ended.</summary>
    public const string Killed = "killed from outside, perhaps for want of memory";

    private const string KilledAsOnceStored = "exit code 137", OutOfMemory = "crprove: Memory limit exceeded";

    public string? Expected { get; init; }

    public long? MemoryMb { get; init; }

    public string? Strategy { get; init; }

    public string? Check { get; init; }

    /// <summary>The solution's file, from the run's folder.</summary>
    public string? Solution { get; init; }

    /// <summary>What the prover warned of beside its answer, or else the first line of an error.</summary>
    public string? Message { get; init; }

    /// <summary>Of the crprove that made the row. Null stands for that of the run's header.</summary>
    public string? Version { get; init; }

    /// <summary>Counts the tries at the problem. Of several rows for it, the one with the highest holds.</summary>
    public int Attempt { get; init; }

    /// <summary>The <see cref="Fingerprints"/> of the problem and of what it includes, by full path.</summary>
    public IReadOnlyDictionary<string, string>? Files { get; init; }

    public bool Contradiction =>
        ExpectedStatus.HasModel(Status) is { } found && ExpectedStatus.HasModel(Expected) == !found;

    /// <summary>What is wrong with this result, or null. One fault makes the batch fail.</summary>
    [JsonIgnore]
    public string? Fault =>
        Contradiction ? $"contradicts the expected {Expected}"
        : Check == CheckFailed && !CheckLackedMemory ? $"failed the check: {Message}"
        : Status == Proving.Status.Error.Name ? $"failed: {Message}"
        : null;

    /// <summary>Whether the cause may lie outside the problem's text: a kill, a full disk, a missing file.</summary>
    [JsonIgnore]
    public bool IsMishap =>
        Status is nameof(Proving.Status.Error) or nameof(InputFault.InputError)
        || (!Contradiction && (CheckLackedMemory || Message is Killed or KilledAsOnceStored));

    /// <summary>Earlier versions stored such a check as failed.</summary>
    [JsonIgnore]
    public bool CheckLackedMemory => Check is CheckFailed or CheckUnfinished
        && Message is { } cause
        && (cause is Killed or KilledAsOnceStored || cause.StartsWith(OutOfMemory, StringComparison.Ordinal));

    [JsonIgnore]
    public bool IsBadInput => Enum.TryParse<InputFault>(Status, out _);

    [JsonIgnore]
    public bool IsSolved => ExpectedStatus.HasModel(Status) is not null && Fault is null;
}

/// <summary>What <c>run.json</c> holds: the options that all rows share, and the version that began.</summary>
internal sealed record RunHeader(int Format, string Version, ProverSettings Options, bool Check)
{
    /// <summary>Another prover's run has its own format, so that no earlier version resumes it with crprove.</summary>
    public const int OwnFormat = 1, OtherProverFormat = 2;

    /// <summary>Likewise for a run with <see cref="Axioms"/>, which an earlier version would leave out.</summary>
    public const int TheoryFormat = 3;

    /// <summary>The full path of the theory for which each problem is a goal.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Axioms { get; init; }

    /// <summary>The command that runs in crprove's place.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Prover { get; init; }

    [JsonIgnore]
    public IEnumerable<string> Arguments => Prover is not null
        ? [$"--prover={Prover}", .. Options.ToArguments().Where(AppliesToAnyProver)]
        : Options.ToArguments().Concat(Check ? ["--check"] : []).Concat(Axioms is null ? [] : [$"--axioms={Axioms}"]);

    /// <summary>Whether an argument of crprove's means something to the runner itself.</summary>
    public static bool AppliesToAnyProver(string argument) =>
        argument.Split('=')[0] is "--time-limit" or "--cores" || argument == $"--proof={ProofForm.None}";

    /// <summary>Another version is only pointed out, since what an earlier one stored must stay of use.</summary>
    /// <param name="folder">Where this header is stored.</param>
    public void RequireSameOptions(RunHeader wanted, string folder)
    {
        static string Only(RunHeader one, RunHeader other) =>
            string.Join(' ', one.Arguments.Except(other.Arguments).DefaultIfEmpty("the defaults"));
        if (this with { Version = wanted.Version } != wanted)
        {
            throw new UsageException(
                $"{folder} holds a run with {Only(this, wanted)}, not with {Only(wanted, this)}; " +
                "one run has one set of options, so repeat them or choose another folder");
        }
        if (Version != wanted.Version)
            Terminal.Warn($"{folder} was begun by version {Version}, not {wanted.Version}; its rows are kept");
    }
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true)]
[JsonSerializable(typeof(Result))]
[JsonSerializable(typeof(RunHeader))]
internal sealed partial class StoredJson : JsonSerializerContext;
