using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Search.FiniteModels.Numeric;

namespace CrProver.Search.FiniteModels;

/// <summary>From the values of a ground trail to a model of what the user wrote, where they give one.</summary>
internal static class Counterexample
{
    /// <summary>A model in which the input has been evaluated, or null. Nothing in the values is trusted.</summary>
    public static NumericModel? From(
        GroundValues values, ClauseForm form, CancellationToken stop, long steps = Assessment.QuantifierSteps)
    {
        foreach (NumericModel model in Candidates(values, form, stop))
        {
            if (Assessment.Of(model, form.Problem, stop, steps, mostOpen: 0) is { IsModel: true } assessment)
                return Trimmed(model, form.Problem, assessment.Evaluator, stop);
        }
        return null;
    }

    /// <summary>
    /// Interpretations that agree with the trail, and differ where it is silent. They share a signature and a bank,
    /// which go on from the trail's. A problem has none if it is untyped, or if a formula has type variables.
    /// </summary>
    public static IEnumerable<NumericModel> Candidates(
        GroundValues values, ClauseForm form, CancellationToken stop = default)
    {
        if (!form.Signature.IsTyped || Vocabulary.HasTypeVariables(form.Problem) || HasFractionalInteger(values))
            yield break;
        values = values with { Terms = new TermBank(values.Terms) };
        var vocabulary = Vocabulary.Of(form.Problem, values.Terms);
        var trail = TrailValues.Of(values, vocabulary.Sorts);
        var tables = new TrailTables(trail, form);
        foreach (Filling filling in vocabulary.HasVariables ? Enum.GetValues<Filling>() : [Filling.Plain])
            yield return new CandidateBuilder(trail.Space, form, tables, filling).Build(vocabulary, stop);
    }

    private static bool HasFractionalInteger(GroundValues values) => values.Values.Values.Any(value => !value.IsNone
        && values.Signature[values.Terms.Head(value)] is { Value.IsInteger: false } number
        && number.ResultType() == values.Signature.Numbers!.Int);

    /// <summary>A reader wants to see only the witnesses, divisions by zero and wrong selectors that matter.</summary>
    private static NumericModel Trimmed(
        NumericModel model, Problem problem, NumericEvaluator evaluation, CancellationToken stop)
    {
        ((string, Term) Variable, Term Value)[] given =
            [.. model.Witnesses.SelectMany(variable => variable.Select(value => (variable.Key, value)))];
        model.Witnesses = evaluation.UsedWitnesses.ToLookup(used => used.Variable, used => used.Value);
        if (!evaluation.UsedWitnesses.SetEquals(given))
        {
            Assessment again = Assessment.Of(model, problem, stop);
            evaluation = again.IsModel ? again.Evaluator : evaluation;
            model.Witnesses = (again.IsModel ? evaluation.UsedWitnesses : evaluation.UsedWitnesses.Union(given))
                .ToLookup(used => used.Variable, used => used.Value);
        }
        foreach (Term key in model.Definitions.Keys.Except(evaluation.UsedDefinitions).Reverse().ToList())
        {
            if (model.IsPartial(model.Definitions[key]))
                model.Definitions.Remove(key);
        }
        return model;
    }
}
