using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Portfolio.Layers;
using CrProver.Search.ConflictResolution;

namespace CrProver.Portfolio;

/// <summary>From a problem to an answer and its evidence.</summary>
internal static class Prover
{
    /// <summary>Why a value of <see cref="ProverOptions.Strategy"/> is bad, or null if it is good.</summary>
    public static string? Reject(string strategy)
    {
        try
        {
            if (Plan.Named(strategy) is null)
                SearchKind.Of(StrategyText.Read(strategy).Method);
            return null;
        }
        catch (FormatException exception)
        {
            return $"'{strategy}' is neither auto nor a strategy: {exception.Message}";
        }
    }

    public static Outcome Solve(Problem problem, ProverOptions options, CancellationToken stop) =>
        DeepStack.Run(() => Solve(problem, new PreparedForms(problem), options, stop));

    /// <summary>Its searches start from the layer's clauses and lemmas, and leave it what they learn.</summary>
    public static Outcome Solve(Layer layer, ProverOptions options, CancellationToken stop) => DeepStack.Run(() =>
        Solve(layer.Problem, new PreparedForms(layer), options with { Heir = layer.Inherit }, stop));

    private static Outcome Solve(Problem problem, PreparedForms forms, ProverOptions options, CancellationToken stop)
    {
        Plan plan = options.Plan;
        if (plan.TriesDistinctConstants && DistinctConstants.TryRefute(problem, options, stop) is { } refuted)
            return refuted;
        ProblemKind kind = plan.KnowsLargeTheories
            ? ProblemKinds.Of(problem, forms, stop)
            : ProblemKinds.Of(forms.Whole(stop));
        options.Progress?.Invoke(kind == ProblemKind.LargeTheory
            ? $"{problem.Formulas.Count} formulas, of the kind {kind}"
            : $"{forms.Whole(stop).Clauses.Count} clauses, of the kind {kind}");
        var campaign = new Campaign(forms, kind, options, stop);
        Outcome outcome = campaign.Run(options.Strategy);
        if (outcome.Verdict != Verdict.GaveUp)
            return outcome;
        if (Schedule.For(options.Strategy, kind, options.Seed).Next()?.Strategy.Method == Method.Paper)
            return outcome with { WhyGaveUp = PaperTrail.ShortcomingFor(forms.Whole(stop)) };
        return plan.WithoutFunctions is { } next && IsFunctionFree(forms.Whole(stop)) ? campaign.Run(next) : outcome;
    }

    private static bool IsFunctionFree(ClauseForm form) =>
        new SymbolCensus(form.Signature, form.Terms, form.Clauses).IsFunctionFree;
}
