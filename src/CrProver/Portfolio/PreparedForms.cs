using System.Collections.Concurrent;
using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Search;

namespace CrProver.Portfolio;

/// <summary>What preprocessing and axiom selection make of one clause form. Slices on any core share it.</summary>
internal sealed class PreparedForms(ClauseForm original, CancellationToken stop)
{
    private const long PreprocessingWork = Budget.UnitsPerSecond / 5;

    private readonly ConcurrentDictionary<Preprocessing, Lazy<ClauseForm>> forms = new();
    private readonly ConcurrentDictionary<(Preprocessing, int), int[]> distances = new();
    private readonly Lazy<AxiomSet> axioms = new(() => new AxiomSet(original));

    /// <summary>A part is made anew each time, since it holds a copy of all terms.</summary>
    public ClauseForm For(Strategy strategy)
    {
        if (strategy is { Focus.Count: > 0, Method: not (Method.Models or Method.Ground) }
            && Focus.On(axioms.Value, strategy.Focus, strategy.Tolerance / 100.0) is { IsPartial: true } part)
        {
            return Preprocess(part, strategy.Preprocessing);
        }
        return forms.GetOrAdd(strategy.Preprocessing, steps => new(() => Preprocess(original, steps))).Value;
    }

    /// <summary>How far each clause of the strategy's form is from the goal.</summary>
    public int[] DistancesIn(ClauseForm form, Strategy strategy)
    {
        int[] Measure() => AxiomSelection.Distances(form, strategy.Tolerance / 100.0);
        return form.IsPartial
            ? Measure()
            : distances.GetOrAdd((strategy.Preprocessing, strategy.Tolerance), _ => Measure());
    }

    private ClauseForm Preprocess(ClauseForm form, Preprocessing steps) =>
        Preprocessor.Run(form, steps, new Budget(PreprocessingWork, stop));
}
