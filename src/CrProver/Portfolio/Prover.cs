using CrProver.Logic;

namespace CrProver.Portfolio;

/// <summary>From a problem to an answer and its evidence.</summary>
internal static class Prover
{
    /// <summary>Why a value of <see cref="ProverOptions.Strategy"/> is bad, or null if it is good.</summary>
    public static string? Reject(string strategy) =>
        strategy is "auto" or "cr" or "lemmas" or "models" ? null : $"there is no strategy '{strategy}'";

    public static Outcome Solve(Problem problem, ProverOptions options, CancellationToken stop) => new(Verdict.GaveUp);
}
