namespace CrProver.Api;

/// <summary>One inference of a <see cref="Proof"/>, or one of its leaves.</summary>
public sealed class ProofStep
{
    internal ProofStep(string rule, Formula formula, IReadOnlyList<ProofStep> parents, Statement? input) =>
        (Rule, Formula, Parents, Input) = (rule, formula, parents, input);

    /// <summary>Such as <c>input</c>, <c>decision</c> or <c>clause_learning</c>. Versions may add rules.</summary>
    public string Rule { get; }

    /// <summary>The closed conclusion. A clause that rests on decisions holds their negations as literals.</summary>
    public Formula Formula { get; }

    /// <summary>The steps that it uses.</summary>
    public IReadOnlyList<ProofStep> Parents { get; }

    /// <summary>The statement of the problem that it repeats, if it does.</summary>
    public Statement? Input { get; }

    /// <summary>The conclusion, and then the rule or the statement's name.</summary>
    public override string ToString() => $"{Formula}   [{Input?.Name ?? Rule}]";
}
