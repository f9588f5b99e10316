using System.Collections.Concurrent;
using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Portfolio.Layers;
using CrProver.Proofs;

namespace CrProver.Portfolio;

/// <summary>
/// What axiom selection, clausification and preprocessing make of one problem, each when it is first asked for. Slices
/// on any core share it.
/// </summary>
internal sealed class PreparedForms
{
    private const long PreprocessingWork = Budget.UnitsPerSecond / 5;

    private readonly ConcurrentDictionary<Preprocessing, Lazy<ClauseForm>> forms = new();
    private readonly ConcurrentDictionary<(Preprocessing, int), int[]> distances = new();
    private readonly Problem problem;
    private readonly Lazy<Focus>? focus;
    private readonly Layer? layer;

    // Clausifying the whole adds to the problem's bank, which nobody may copy meanwhile.
    private readonly Lock bank = new();
    private ClauseForm? whole;

    public PreparedForms(Problem problem)
    {
        this.problem = problem;
        focus = problem.Formulas.Any(problem.IsQuestion) ? null : new(() => new Focus(AxiomSet.Of(problem)));
    }

    public PreparedForms(Layer layer)
        : this(layer.Problem) => this.layer = layer;

    /// <summary>For clauses that are not just their problem's. No strategy can focus on a part of those.</summary>
    public PreparedForms(ClauseForm form) => (problem, whole) = (form.Problem, form);

    public ClauseForm Whole(CancellationToken stop)
    {
        lock (bank)
            return whole ??= layer?.Form(stop) ?? Clausifier.Clausify(problem, stop);
    }

    public ClauseForm For(Strategy strategy, CancellationToken stop)
    {
        Preprocessing steps = strategy.Preprocessing;
        ClauseForm Preprocess(ClauseForm form) => Preprocessor.Run(
            steps.HasFlag(Preprocessing.Structural) ? Structural(form, stop) : form,
            steps & ~Preprocessing.Structural,
            new Budget(PreprocessingWork, stop));
        return strategy.Focus.Count > 0
            && focus?.Value.Choose(strategy.Focus, strategy.Tolerance / 100.0) is int[] chosen
            ? Preprocess(Excerpt([.. chosen.Select(i => problem.Formulas[i])], stop))
            : forms.GetOrAdd(steps, _ => new(() => Preprocess(Whole(stop)))).Value;
    }

    /// <summary>The end of a race may have cut some of it short.</summary>
    public void ForgetPreprocessing()
    {
        forms.Clear();
        distances.Clear();
    }

    /// <summary>How far each clause of the strategy's form is from the goal.</summary>
    public int[] DistancesIn(ClauseForm form, Strategy strategy)
    {
        int[] Measure() => AxiomSelection.Distances(form, strategy.Tolerance / 100.0);
        return form.IsPartial
            ? Measure()
            : distances.GetOrAdd((strategy.Preprocessing, strategy.Tolerance), _ => Measure());
    }

    /// <summary>A refutation of the form, in terms that are the problem's.</summary>
    public Refutation Restore(Refutation refutation, ClauseForm form) =>
        form.Origin?.Back(refutation.Terms, CopyOfBank()).Of(refutation) ?? refutation;

    /// <summary>
    /// The clauses of some statements, in a bank that has no other terms, so that a slice costs what its own axioms
    /// cost. A typed signature goes with its bank, and needs a copy of it.
    /// </summary>
    private ClauseForm Excerpt(InputFormula[] statements, CancellationToken stop)
    {
        TermBank terms = problem.Signature.IsTyped ? CopyOfBank() : new TermBank();
        Transplant? origin = problem.Signature.IsTyped ? null : new Transplant(problem.Terms, terms);
        statements = origin is null ? statements : Array.ConvertAll(statements, origin.Of);
        return Clausifier.Clausify(problem with { Terms = terms, Formulas = statements }, stop) with
        {
            IsPartial = true,
            Origin = origin,
        };
    }

    /// <summary>The clauses of a question, and those that are not just their problem's, stay as they are.</summary>
    private ClauseForm Structural(ClauseForm form, CancellationToken stop) =>
        focus is null || form.Problem.Formulas.All(input => input.Formula is null)
            ? form
            : Clausifier.Structurally(form, stop) with
            {
                IsPartial = form.IsPartial,
                Origin = form.Origin,
                Lemmas = form.Lemmas,
            };

    private TermBank CopyOfBank()
    {
        lock (bank)
            return layer?.CopyOfBank() ?? new TermBank(problem.Terms);
    }
}
