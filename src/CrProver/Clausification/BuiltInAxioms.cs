using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Clausification;

/// <summary>What TX0 says of Booleans and tuples. With these axioms, they are types like any other.</summary>
internal static class BuiltInAxioms
{
    /// <summary><c>X = $true | X = $false</c>. The two differ as all distinct objects do.</summary>
    public static InputClause TwoValues(BuiltInTypes types, TermBank terms) =>
        TwoValues(Term.Variable(0), types, terms);

    /// <summary>Its instance for one term.</summary>
    public static InputClause TwoValues(Term term, BuiltInTypes types, TermBank terms)
    {
        Literal Is(Term value) => new(terms.Equation(term, value, types.Boolean), positive: true);
        return new Tautology([Is(types.True), Is(types.False)]);
    }

    /// <summary>That each tuple has members, and that it determines them.</summary>
    public static IEnumerable<FormulaStep> OfTuples(Symbol constructor, Signature signature, TermBank terms)
    {
        SymbolType type = signature[constructor].Type!;
        int length = type.TypeArity;
        Term[] types = Term.Variables(length), kinds = type.Parameters[..length];
        Term Tuple(Term[] members) => terms.Make(constructor, [.. types, .. members]);
        Formula Equal(Term left, Term right, Term sort) => Formula.Atom(new(terms.Equation(left, right, sort), true));
        FormulaStep ForAll(Term[] variables, Term[] sorts, Formula body) => new(
            FormulaRule.Tautology,
            Formula.Quantify(Connective.ForAll, [.. types, .. variables], body, [.. kinds, .. sorts]));

        (Term whole, Term[] parts) = (Term.Variable(length), Term.Variables(length, first: length + 1));
        Formula hasParts = Formula.Quantify(Connective.Exists, parts, Equal(whole, Tuple(parts), type.Result), types);
        yield return ForAll([whole], [type.Result], hasParts);
        if (length == 0)
            yield break;

        (Term[] mine, Term[] yours) = (Term.Variables(length, length), Term.Variables(length, 2 * length));
        Formula agree = Formula.Join(Connective.And, [.. types.Select((sort, i) => Equal(mine[i], yours[i], sort))]);
        Formula determines = Formula.Join(Connective.Implies, Equal(Tuple(mine), Tuple(yours), type.Result), agree);
        yield return ForAll([.. mine, .. yours], [.. types, .. types], determines);
    }

    /// <summary>Stands for a statement, since each clause has one for its source.</summary>
    public static InputFormula Source(string subject) => new($"the axioms of {subject}", Role.Axiom, "", [], null, []);

    private sealed class Tautology(Literal[] literals)
        : InputClause(literals, BuiltInAxioms.Source("$o"), isGoal: false)
    {
        public override ClauseStep Derive(DerivationCache cache) =>
            cache.Once(this, () => new ClauseStep(Rule.Tautology, Literals));
    }
}
