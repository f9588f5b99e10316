using CrProver.Checker.Syntax;

namespace CrProver.Checker.Rules;

/// <summary>A step of a refutation, as the steps after it see it.</summary>
internal sealed class Step(string name, Content content)
{
    public string Name { get; } = name;

    public Content Content { get; } = content;

    public Literal[] Clause => Content.Clause ?? throw new Rejection($"{Name} must be a cnf statement");

    public Expr Formula => Content.Formula ?? throw new Rejection($"{Name} must be a fof statement");

    /// <summary>The conjectures that this leaf repeats. Such a leaf is no premise: it may only be negated.</summary>
    public InputStatement[] Conjectures { get; set; } = [];

    /// <summary>The instances of decisions that the step rests on.</summary>
    public (Step Decision, Literal Instance)[] Open { get; set; } = [];
}

/// <summary>A citation of an earlier step.</summary>
/// <param name="Bindings">Any will do for soundness: they only spare the checker a search.</param>
internal sealed record Premise(Step Step, Dictionary<Expr, Expr> Bindings, Note? Rewrite)
{
    public Literal[] Instance(ExprBank bank) => Bindings.Count == 0
        ? Step.Clause
        : Array.ConvertAll(Step.Clause, literal => bank.Substitute(literal, Bindings));
}
