using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Output.Equational;

/// <summary>
/// A refutation of unit equations as a direct proof: chains of rewrites that lead from the axioms to the equations that
/// one negative clause denies. The form is that of Smallbone's Twee. It holds no symbol of the prover's own, but for
/// Skolem symbols, and constants that stand for any element.
/// </summary>
/// <param name="Axioms">Those that the chains cite.</param>
/// <param name="Lemmas">Each stands after those that it cites.</param>
/// <param name="Denial">The leaf that is refuted, under the values at which it is.</param>
/// <param name="Goals">The proof of each of that instance's equations, in order.</param>
internal sealed record EquationalProof(
    IReadOnlyList<Equation> Axioms, IReadOnlyList<Equation> Lemmas, StepInstance Denial, IReadOnlyList<Goal> Goals)
{
    /// <summary>
    /// Null if the refutation rests on more than unit equations and their denials, or if the chains would be out of all
    /// proportion to it.
    /// </summary>
    public static EquationalProof? Of(Refutation refutation)
    {
        if (!refutation.Steps.All(step => IsEquational(step, refutation.Terms))
            || ForwardReading.Of(refutation) is not var (denial, cited))
        {
            return null;
        }
        Goal[] goals = LemmaFolding.Of(refutation.Terms, cited);
        List<Equation> all = CitedBy(goals);
        return new(all.FindAll(each => each.Axiom is not null), all.FindAll(each => each.Axiom is null), denial, goals);
    }

    /// <summary>Each stands after those that it cites.</summary>
    public static List<Equation> CitedBy(IEnumerable<Goal> goals) => Dag.ParentsFirst(
        new Equation(Term.None, [.. goals.SelectMany(goal => goal.Chain)]),
        equation => equation.Chain.Select(link => link.Equation))[..^1];

    private static bool IsEquational(Step step, TermBank terms) => step switch
    {
        FormulaStep formula => formula.Abbreviation is null && formula.Rule != FormulaRule.Tautology,
        ClauseStep { Rule: Rule.Input or Rule.Clausify, Literals: var clause } =>
            clause.All(literal => terms.IsEquality(literal) && (clause.Length == 1 || !literal.IsPositive)),
        ClauseStep { Rule: Rule.Tautology, Literals: var clause } =>
            Array.Exists(clause, literal => terms.IsTriviallyTrue(literal) || clause.Contains(literal.Dual)),
        _ => step is ClauseStep { Rule: Rule.Decision or Rule.Component } or ClauseStep { Premises.Length: > 0 },
    };
}

/// <summary>An equation, and a chain from its left side to its right, which is empty for <c>t = t</c>.</summary>
internal sealed record Goal(Term Atom, Link[] Chain);
