using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Portfolio;

/// <summary>From a problem to an answer and its evidence.</summary>
internal static class Prover
{
    private const string BriefModelSearch = "models:pre=pbe,slice=25";

    /// <summary>Why a value of <see cref="ProverOptions.Strategy"/> is bad, or null if it is good.</summary>
    public static string? Reject(string strategy)
    {
        try
        {
            if (strategy != "auto")
                StrategyText.Read(strategy);
            return null;
        }
        catch (FormatException exception)
        {
            return $"'{strategy}' is neither auto nor a strategy: {exception.Message}";
        }
    }

    public static Outcome Solve(Problem problem, ProverOptions options, CancellationToken stop) => DeepStack.Run(() =>
    {
        ClauseForm form = Clausifier.Clausify(problem, stop);
        ProblemKind kind = ProblemKinds.Of(form);
        options.Progress?.Invoke($"{form.Clauses.Count} clauses, of the kind {kind}");
        Outcome outcome = Race.Run(form, Schedule.For(options.Strategy, kind), options, stop);

        // Without functions, the trail finds a model too large to ground, or the refutation that shows there is none.
        if (options.Strategy == "models" && outcome.Verdict == Verdict.GaveUp && IsFunctionFree(form))
            return Race.Run(form, Schedule.For("cr", kind), options, stop);

        // A finite model can be read and checked, and a saturation cannot, so a small one is worth a moment more.
        if (options is { Strategy: "auto", BuildProof: true } && outcome.Solution is Saturation
            && Race.Run(form, Schedule.For(BriefModelSearch, kind), options, stop) is { Solution: not null } model)
        {
            return model;
        }
        return outcome;
    });

    private static bool IsFunctionFree(ClauseForm form) =>
        new SymbolCensus(form.Signature, form.Terms, form.Clauses).IsFunctionFree;
}
