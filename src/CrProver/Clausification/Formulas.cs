using CrProver.Logic;

namespace CrProver.Clausification;

/// <summary>What the stages of clausification all need to know about formulas.</summary>
internal static class Formulas
{
    public static bool IsQuantified(this Formula formula) =>
        formula.Connective is Connective.ForAll or Connective.Exists;

    public static bool IsJunction(this Formula formula) =>
        formula.Operands.Length > 1 && formula.Connective is not (Connective.Iff or Connective.Xor);

    /// <summary>
    /// Each connective but the two equivalences is a conjunction or a disjunction of operands with signs:
    /// <c>A =&gt; B</c> is <c>~A | B</c>. This tells which, for the formula or for its negation.
    /// </summary>
    public static bool IsConjunctive(this Formula junction, bool positive) =>
        (junction.Connective is Connective.And or Connective.Nor) == positive;

    /// <summary>The sign of an operand in that reading.</summary>
    public static bool SignOf(this Formula junction, int operand) => junction.Connective switch
    {
        Connective.And or Connective.Or => true,
        Connective.Implies => operand == 1,
        Connective.ImpliedBy => operand == 0,
        _ => false,
    };

    /// <summary>The same connective on other operands, or the very formula if they are the old ones.</summary>
    public static Formula With(this Formula formula, params ReadOnlySpan<Formula> operands)
    {
        if (operands.SequenceEqual(formula.Operands, ReferenceEqualityComparer.Instance))
            return formula;
        if (formula.IsQuantified())
            return Formula.Quantify(formula.Connective, formula.Variables, operands[0], formula.Types);
        return formula.Connective == Connective.Not
            ? Formula.Not(operands[0])
            : Formula.Join(formula.Connective, operands.ToArray());
    }

    /// <summary>A quantified formula less its first variables, over another body.</summary>
    public static Formula Without(this Formula quantified, int count, Formula body) => Formula.Quantify(
        quantified.Connective, quantified.Variables[count..], body, [.. quantified.Types.Skip(count)]);

    /// <summary>What the leading quantifiers of one kind bind, and what stands below them.</summary>
    public static (Term[] Variables, Term[] Types, Formula Matrix) Prefix(this Formula formula, Connective quantifier)
    {
        List<Formula> prefix = [];
        for (; formula.Connective == quantifier; formula = formula.Body)
            prefix.Add(formula);
        return ([.. prefix.SelectMany(one => one.Variables)], [.. prefix.SelectMany(one => one.Types)], formula);
    }

    /// <summary>The type of a quantifier's variable, or none in an untyped problem.</summary>
    public static Term TypeAt(this Formula quantified, int index) =>
        quantified.Types.Length == 0 ? Term.None : quantified.Types[index];

    /// <summary><c>$ite</c> on formulas.</summary>
    public static Formula Cases(Formula condition, Formula then, Formula otherwise) => Formula.Join(
        Connective.And,
        Formula.Join(Connective.Implies, condition, then),
        Formula.Join(Connective.Implies, Formula.Not(condition), otherwise));

    public static Formula Map(this Formula formula, Func<Formula, Formula> change) =>
        formula.With(Array.ConvertAll(formula.Operands, change.Invoke));

    /// <summary>Of a formula in negation normal form.</summary>
    public static bool HasExistential(this Formula formula) =>
        formula.Connective == Connective.Exists || Array.Exists(formula.Operands, HasExistential);

    /// <summary>The bindings apply to quantifiers too, so a bound variable can only be renamed.</summary>
    public static Formula Instantiate(this TermBank terms, Formula formula, Term[] bindings)
    {
        if (formula.Connective == Connective.Atom)
        {
            Literal instance = terms.Instantiate(formula.Literal, bindings);
            return instance == formula.Literal ? formula : Formula.Atom(instance);
        }
        if (!formula.IsQuantified())
            return formula.Map(operand => terms.Instantiate(operand, bindings));
        Term[] variables = Array.ConvertAll(formula.Variables, variable => terms.Instantiate(variable, bindings));
        Term[] types = Array.ConvertAll(formula.Types, type => terms.Instantiate(type, bindings));
        return Formula.Quantify(formula.Connective, variables, terms.Instantiate(formula.Body, bindings), types);
    }

    /// <summary>Whether the arguments are variables, each a different one.</summary>
    public static bool HasDistinctVariables(this TermBank terms, Term term) =>
        terms.Arguments(term).ToArray().Where(argument => argument.IsVariable).Distinct().Count() == terms.Arity(term);
}
