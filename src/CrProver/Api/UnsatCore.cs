namespace CrProver.Api;

/// <summary>Axioms that are enough for a refutation. The checker has accepted one that has no others to use.</summary>
public sealed class UnsatCore
{
    private readonly string[] labels;

    internal UnsatCore(IReadOnlyList<Statement> axioms, string[] labels, bool isMinimal) =>
        (Axioms, this.labels, IsMinimal) = (axioms, labels, isMinimal);

    /// <summary>In the problem's order. Conjectures and negated conjectures are not among them.</summary>
    public IReadOnlyList<Statement> Axioms { get; }

    /// <summary>Whether, for each of them, the checker has accepted a model or a saturation without it.</summary>
    public bool IsMinimal { get; }

    /// <summary>The comment line that the command line prints.</summary>
    public override string ToString() =>
        Names.ForSzsLine($"% Core ({(IsMinimal ? "minimal" : "not shown minimal")}): {string.Join(", ", labels)}")
            .TrimEnd();
}
