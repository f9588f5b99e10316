using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Clausification;

/// <summary>
/// <code>
///   ![X]: (p(X) | (q(X) &amp; r))
///   ------------------------- clausify
///          p(X) | q(X)
/// </code>
/// A clause takes all operands of each disjunction, and one of each conjunction. Its variables cannot clash: two
/// quantifiers bind one number only in different operands of a conjunction.
/// </summary>
internal sealed class Distribution(ClauseCleaner cleaner, List<InputClause> clauses)
{
    private readonly List<Literal> literals = [];
    private readonly List<Formula> conjunctions = [];

    /// <summary>Adds the clauses of a universal formula in negation normal form.</summary>
    public void AddClauses(Formula formula, Stage stage, InputFormula source, bool isGoal)
    {
        Choose(formula, next: 0);

        void Choose(Formula choice, int next)
        {
            (int literalCount, int conjunctionCount) = (literals.Count, conjunctions.Count);
            Take(choice);
            if (next < conjunctions.Count)
            {
                foreach (Formula operand in conjunctions[next].Operands)
                    Choose(operand, next + 1);
            }
            else if (cleaner.Clean(CollectionsMarshal.AsSpan(literals), out Term[] variables) is { } clause)
            {
                clauses.Add(new FormulaClause(clause, source, isGoal, stage, variables));
            }
            CollectionsMarshal.SetCount(literals, literalCount);
            CollectionsMarshal.SetCount(conjunctions, conjunctionCount);
        }
    }

    private void Take(Formula formula)
    {
        if (formula.Connective == Connective.Atom)
        {
            literals.Add(formula.Literal);
        }
        else if (formula.Connective == Connective.And)
        {
            conjunctions.Add(formula);
        }
        else
        {
            foreach (Formula operand in formula.Operands)
                Take(operand);
        }
    }
}

/// <summary>A clause of a formula.</summary>
/// <param name="variables">The formula's variable for each of the clause's.</param>
internal sealed class FormulaClause(Literal[] literals, InputFormula source, bool isGoal, Stage stage, Term[] variables)
    : InputClause(literals, source, isGoal)
{
    public Term[] Variables { get; } = variables;

    public override ClauseStep Derive(DerivationCache cache) => cache.Once(this, () =>
        new ClauseStep(Rule.Clausify, Literals)
        {
            Formulas = [stage.Derive(cache)],
            FormulaVariables = Variables,
        });
}
