using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Search.FiniteModels.Numeric;

namespace CrProver.Search.FiniteModels;

/// <summary>From the values of a ground trail to a model of what the user wrote, where they give one.</summary>
internal static class Counterexample
{
    /// <summary>Terms evaluated under quantifiers: about 10 ms, since a search asks again and again.</summary>
    private const long QuantifierSteps = 200_000;

    /// <summary>
    /// A model in which the input has been evaluated, or null. Nothing in the values is trusted. A problem gets none
    /// unless it has arithmetic, and neither type variables nor tuples. Symbols that preprocessing removed are not
    /// taken back, so a form without eliminations does best.
    /// </summary>
    public static NumericModel? From(GroundValues values, ClauseForm form, CancellationToken cancellation)
    {
        Signature signature = form.Signature;
        if (signature.Numbers is null || signature.HasStructures || signature.IsPolymorphic
            || signature.TypeSymbols.Any(type => signature[type].IsTuple))
        {
            return null;
        }
        var tables = new TrailTables(values, form);
        foreach (bool repeats in (bool[])[false, true])
        {
            NumericModel model = tables.Complete(repeats);
            if (Evaluated(model) is { } evaluation)
                return Trimmed(model, evaluation);
        }
        return null;

        NumericEvaluator? Evaluated(NumericModel model)
        {
            var evaluator = new NumericEvaluator(model, new Budget(QuantifierSteps, cancellation));
            return evaluator.Satisfies(form.Problem) ? evaluator : null;
        }

        // A reader wants to see only the witnesses and the divisions by zero that matter.
        NumericModel Trimmed(NumericModel model, NumericEvaluator evaluation)
        {
            ILookup<(string, Term), Rational> all = model.Witnesses;
            model.Witnesses = evaluation.UsedWitnesses.ToLookup(used => used.Variable, used => used.Value);
            if (model.Witnesses.Count < all.Count && Evaluated(model) is null)
                model.Witnesses = all;
            foreach (Symbol division in model.Tables.Keys.Where(symbol => signature[symbol].Operation.Divides())
                .Except(evaluation.UsedDivisions).ToList())
            {
                model.Tables.Remove(division);
            }
            return model;
        }
    }
}
