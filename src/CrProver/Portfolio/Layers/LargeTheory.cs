using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Portfolio.Layers;

/// <summary>
/// An untyped theory with the tables for choosing among its axioms. A goal that has been read on its own is put
/// together with just the chosen ones, so nothing else is copied or clausified. Any number of threads may use it.
/// </summary>
internal sealed class LargeTheory
{
    private readonly Problem theory;
    private readonly Lazy<Focus> focus;

    private LargeTheory(Problem theory) =>
        (this.theory, focus) = (theory, new(() => new Focus(AxiomSet.Of(theory, awaitsGoal: true))));

    /// <summary>The usual schedule for large theories, up to its first slice that needs all the axioms.</summary>
    public IReadOnlyList<Slice> Slices => field ??=
    [
        .. StoredSchedules.Read("auto", ProblemKind.LargeTheory)
            .Select(line => Schedule.SliceOf(line, StrategyText.Read(line), round: 0))
            .TakeWhile(slice => slice.Strategy.Focus.Count > 0),
    ];

    /// <summary>Null if it is typed or not large.</summary>
    public static LargeTheory? Of(Problem theory) =>
        !theory.Signature.IsTyped && ProblemKinds.HasManyAxioms(theory) ? new(theory) : null;

    /// <summary>Runs one slice. Only a refutation shows anything, and without one the result is null.</summary>
    /// <param name="part">From <see cref="Choose"/>.</param>
    public static Outcome? Try(Problem part, Slice slice, ProverOptions options, CancellationToken stop)
    {
        var forms = new PreparedForms(Clausifier.Clausify(part, stop) with { IsPartial = true });
        return new Campaign(forms, ProblemKind.LargeTheory, options, stop).Try([slice]);
    }

    /// <summary>
    /// Whether the goal's symbols are the theory's of the same names. A number may have another spelling there.
    /// </summary>
    public bool Fits(Problem goal) => !goal.Signature.IsTyped && goal.Signature.Uninterpreted.All(symbol =>
        goal.Signature[symbol] is var info && (info.Kind != SymbolKind.DistinctObject || info.Name[0] == '"')
        && (!theory.Signature.TryFind(info.Name, out Symbol same) || theory.Signature[same] == info));

    /// <param name="goal">It <see cref="Fits"/>.</param>
    public Focus FocusOn(Problem goal) => focus.Value.On(
    [
        .. goal.Signature.Uninterpreted.SelectMany(
            symbol => theory.Signature.TryFind(goal.Signature[symbol].Name, out Symbol same) ? [same] : (Symbol[])[]),
    ]);

    /// <summary>The slice's axioms and then the goal, and the axioms' places. Null if it takes all.</summary>
    public (Problem Part, int[] Places)? Choose(Problem goal, Focus onGoal, Slice slice)
    {
        if (onGoal.Choose(slice.Strategy.Focus, slice.Strategy.Tolerance / 100.0) is not { } places)
            return null;
        var excerpt = new Excerpt(theory.Signature);
        InputFormula[] axioms = excerpt.Copy(theory, places.Select(place => theory.Formulas[place]));
        return (new(excerpt.Signature, excerpt.Terms, [.. axioms, .. excerpt.Copy(goal, goal.Formulas)]), places);
    }
}
