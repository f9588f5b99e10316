using CrProver.Logic;

namespace CrProver.Search.FiniteModels.Numeric;

/// <summary>What evaluation shows of a candidate. In a model each axiom is true, and some conjecture false.</summary>
/// <param name="Falsified">An axiom that is false, or else all conjectures if each is true.</param>
/// <param name="Open">
/// The axioms that it cannot tell of, and the conjectures too unless one is false. Once one is falsified, the list
/// may be short of some.
/// </param>
/// <param name="Evaluator">It knows what of the model was used.</param>
internal sealed record Assessment(List<InputFormula> Falsified, List<InputFormula> Open, NumericEvaluator Evaluator)
{
    /// <summary>Terms evaluated under quantifiers: about 10 ms, since a search asks again and again.</summary>
    public const long QuantifierSteps = 200_000;

    /// <summary>What one statement may spend after those are used up, so that a hard one stops no other.</summary>
    private const long LeastSteps = 500;

    public bool IsModel => Falsified.Count + Open.Count == 0;

    /// <summary>How many it has taken.</summary>
    public long Steps { get; private init; }

    public static Assessment Of(
        NumericModel model, Problem problem, CancellationToken stop, long steps = QuantifierSteps)
    {
        var budget = new Budget(steps, stop);
        var result = new Assessment([], [], new NumericEvaluator(model, budget));
        var defining = new HashSet<InputFormula?>(
            model.Definitions.Values.Select(definition => definition.Source), ReferenceEqualityComparer.Instance);
        InputFormula[] conjectures = [.. problem.Formulas.Where(input => input.IsConjecture)];
        if (conjectures.Length > 0 && !conjectures.Any(IsRefuted))
            result.Falsified.AddRange(result.Open.Count == 0 ? conjectures : []);
        else
            result.Open.Clear();
        foreach (InputFormula axiom in problem.Formulas.Where(input => !input.IsConjecture && !defining.Contains(input))
            .TakeWhile(_ => result.Falsified.Count == 0))
        {
            if (Truth(axiom, wanted: true) == false)
                result.Falsified.Add(axiom);
        }
        return result with { Steps = budget.Spent };

        bool IsRefuted(InputFormula conjecture) => Truth(conjecture, wanted: false) == false;

        bool? Truth(InputFormula input, bool wanted)
        {
            budget.RaiseTo(budget.Spent + LeastSteps);
            bool? truth = result.Evaluator.Truth(input, wanted);
            if (truth is null)
                result.Open.Add(input);
            return truth;
        }
    }
}
