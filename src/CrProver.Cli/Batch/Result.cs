using System.Text.Json.Serialization;
using CrProver.Cli.Host;
using CrProver.Cli.Proving;
using CrProver.Tptp.Reading;

namespace CrProver.Cli.Batch;

/// <summary>One row of a run's results.</summary>
/// <param name="Problem">The path as the user's words led to it.</param>
/// <param name="Path">The full path, which identifies the row.</param>
/// <param name="Seconds">The wall-clock time of the prover's process.</param>
internal sealed record Result(string Problem, string Path, string Status, double Seconds)
{
    public const string CheckPassed = "passed", CheckFailed = "failed", CheckSkipped = "skipped";
    public const string CheckUnfinished = "unfinished";

    public string? Expected { get; init; }

    public long? MemoryMb { get; init; }

    public string? Strategy { get; init; }

    public string? Check { get; init; }

    /// <summary>The solution's file, from the run's folder.</summary>
    public string? Solution { get; init; }

    /// <summary>The first line that the prover or the checker wrote to stderr.</summary>
    public string? Message { get; init; }

    public bool Contradiction =>
        ExpectedStatus.HasModel(Status) is { } found && ExpectedStatus.HasModel(Expected) == !found;

    /// <summary>What is wrong with this result, or null. One fault makes the batch fail.</summary>
    [JsonIgnore]
    public string? Fault =>
        Contradiction ? $"contradicts the expected {Expected}"
        : Check == CheckFailed ? $"failed the check: {Message}"
        : Status == Proving.Status.Error.Name ? $"failed: {Message}"
        : null;

    [JsonIgnore]
    public bool IsBadInput => Enum.TryParse<InputFault>(Status, out _);

    [JsonIgnore]
    public bool IsSolved => ExpectedStatus.HasModel(Status) is not null && Fault is null;
}

/// <summary>What <c>run.json</c> holds: all that must stay the same for results to belong to one run.</summary>
internal sealed record RunHeader(int Format, string Version, ProverSettings Options, bool Check)
{
    public const int CurrentFormat = 1;

    [JsonIgnore]
    public IEnumerable<string> Arguments => Check ? Options.ToArguments().Append("--check") : Options.ToArguments();

    /// <param name="folder">Where this header is stored.</param>
    public void RequireSame(RunHeader wanted, string folder)
    {
        static string Only(RunHeader one, RunHeader other) => one.Version != other.Version
            ? $"version {one.Version}"
            : string.Join(' ', one.Arguments.Except(other.Arguments).DefaultIfEmpty("the defaults"));
        if (this != wanted)
        {
            throw new UsageException(
                $"{folder} holds a run with {Only(this, wanted)}, not with {Only(wanted, this)}; " +
                "one run has one version and one set of options, so repeat them or choose another folder");
        }
    }
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true)]
[JsonSerializable(typeof(Result))]
[JsonSerializable(typeof(RunHeader))]
internal sealed partial class StoredJson : JsonSerializerContext;
