using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Clausification;

/// <summary>
/// A formula on its way to clauses, as the recipe for its proof step. Written out, the stages of one formula can be
/// quadratic in its size, so only those that a proof uses ever are.
/// </summary>
internal sealed class Stage
{
    private readonly Stage? parent;
    private readonly Func<FormulaStep, TermBank, FormulaStep> build;

    public Stage(FormulaStep step) => build = (_, _) => step;

    private Stage(Stage parent, Func<FormulaStep, TermBank, FormulaStep> build) =>
        (this.parent, this.build) = (parent, build);

    public Stage Then(FormulaRule rule, Formula conclusion) =>
        new(this, (premise, _) => new FormulaStep(rule, conclusion, premise));

    /// <summary>
    /// <code>
    ///   ![Xs]: (A1 &amp; ... &amp; An)
    ///   ---------------------- conjunct
    ///         ![Xs]: Ai
    /// </code>
    /// </summary>
    public Stage Conjunct(int index) =>
        new(this, (premise, _) => new FormulaStep(FormulaRule.Conjunct, Conjunct(premise.Formula, index), premise));

    /// <summary>
    /// <code>
    ///   ... ?[Y]: A ...
    ///   --------------------- skolemize, at the first existential
    ///   ... A[Y := f(Xs)] ...
    /// </code>
    /// </summary>
    public Stage Skolemized(Term variable, Term witness) => new(this, (premise, terms) =>
        new FormulaStep(FormulaRule.Skolemize, Witness(premise.Formula, witness, terms)!, premise)
        {
            NewSymbol = terms.Head(witness),
            Skolem = (variable, witness),
        });

    public FormulaStep Derive(DerivationCache cache)
    {
        var chain = new Stack<Stage>([this]);
        while (!cache.Has(chain.Peek()) && chain.Peek().parent is { } earlier)
            chain.Push(earlier);
        FormulaStep step = null!;
        foreach (Stage stage in chain)
            step = cache.Once(stage, () => stage.build(step, cache.Terms));
        return step;
    }

    private static Formula Conjunct(Formula formula, int index) => formula.Connective == Connective.ForAll
        ? formula.With(Conjunct(formula.Body, index))
        : formula.Operands[index];

    /// <summary>Puts the witness for the first existential variable. Null if there is none.</summary>
    private static Formula? Witness(Formula formula, Term witness, TermBank terms)
    {
        if (formula.Connective == Connective.Exists)
        {
            var bindings = new Term[formula.Variables[0].VariableIndex + 1];
            bindings[^1] = witness;
            Formula body = terms.Instantiate(formula.Body, bindings);
            return Formula.Quantify(Connective.Exists, formula.Variables[1..], body);
        }
        for (int i = 0; i < formula.Operands.Length; i++)
        {
            if (Witness(formula.Operands[i], witness, terms) is { } changed)
                return formula.With([.. formula.Operands.AsSpan(0, i), changed, .. formula.Operands.AsSpan(i + 1)]);
        }
        return null;
    }
}
