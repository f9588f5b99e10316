using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Portfolio.Layers;

/// <summary>
/// Brief tries at a small goal, on its clauses as they are. Most of a verifier's queries are decided by then, for less
/// than it costs to preprocess them and set up a schedule.
/// </summary>
internal static class Opening
{
    private const int MostStatements = 1000, MostTerms = 30_000;

    private static readonly Slice Instances = SliceOf("instances:preprocess=0,slice=10");
    private static readonly Slice Cdcl = SliceOf("cdcl:preprocess=0,slice=10");

    /// <summary>A long <c>$distinct</c> is small to read, but has a clause for each pair.</summary>
    public static bool Suits(Problem problem) =>
        problem is { Formulas.Count: <= MostStatements, Terms.Count: <= MostTerms }
        && !problem.Formulas.Any(input => input.Formula?.Connective == Connective.Distinct);

    /// <summary>Null if they find no answer that the caller accepts.</summary>
    public static Outcome? Try(Layer layer, ProverOptions options, CancellationToken stop)
    {
        var forms = new PreparedForms(layer);
        ClauseForm form = forms.Whole(stop);

        // The kind of problem chooses only schedules, and none runs here.
        var campaign = new Campaign(forms, kind: default, options with { Heir = layer.Inherit }, stop);

        // Only the conflict-driven engine learns clauses with variables, and only the other is at home with numbers.
        bool hasVariables = form.Clauses.Any(clause => form.Terms.VariableBound(clause.Literals) > 0);
        return campaign.Try(hasVariables && form.Signature.Numbers is null ? [Cdcl, Instances] : [Instances]);
    }

    private static Slice SliceOf(string text) => Schedule.SliceOf(text, StrategyText.Read(text), round: 0);
}
