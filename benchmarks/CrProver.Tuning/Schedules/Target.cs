using CrProver.Portfolio;
using CrProver.Settings;
using CrProver.Tuning.Trials;

namespace CrProver.Tuning.Schedules;

/// <summary>What is tuned on its own: the section of one schedule file for one kind of problem.</summary>
/// <param name="File"><c>auto</c> or <c>cr</c>.</param>
internal sealed record Target(string File, ProblemKind Kind)
{
    public static readonly Candidate Models = Candidate.Parse("models:preprocess=pbe");

    /// <summary>The typed kinds of <c>cr</c> take its slices for Equality, and to it no theory is large.</summary>
    public static readonly Target[] All =
    [
        .. from file in (string[])["auto", "cr"]
           from kind in Enum.GetValues<ProblemKind>()
           let target = new Target(file, kind)
           where kind != ProblemKind.Ground && (target.IsAuto || !(target.IsTyped || target.IsLarge))
           select target,
    ];

    public bool IsAuto => File == "auto";

    /// <summary>The slices of Equality follow those of such a kind.</summary>
    public bool IsTyped => Kind is ProblemKind.SortedEquality or ProblemKind.PolymorphicEquality;

    public bool IsLarge => Kind == ProblemKind.LargeTheory;

    public bool HasFiniteModels => IsAuto && Kind is not (ProblemKind.PolymorphicEquality or ProblemKind.Arithmetic);

    /// <summary>A search that loses no refutation. Every schedule must have one.</summary>
    public Candidate Fair =>
        Candidate.Parse(!IsAuto ? "cr"
            : Kind == ProblemKind.Arithmetic ? "superposition:preprocess=pbeucs,patient"
            : "superposition:preprocess=pbeu,patient");

    /// <summary>The fair search answers most easy problems at once, and small models come as fast.</summary>
    public Turn[] Opening => IsLarge ? [] : HasFiniteModels ? [new(Fair, 8), new(Models, 12)] : [new(Fair, 8)];

    public bool Admits(Method method) =>
        IsAuto || method == Method.Cr || (method == Method.Instances && Kind == ProblemKind.Arithmetic);

    /// <summary>Clausifying is not counted as work, so a large theory must have a focus to show its cost.</summary>
    public bool Admits(Candidate strategy) =>
        Admits(strategy.Method) && (!IsLarge || strategy.Recipe["max-axioms"] > 0);

    public override string ToString() => $"{File} {Kind}";
}
