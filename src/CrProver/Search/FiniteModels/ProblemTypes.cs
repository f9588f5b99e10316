using CrProver.Logic;

namespace CrProver.Search.FiniteModels;

/// <summary>The types for which a model of a problem has to give a domain.</summary>
internal static class ProblemTypes
{
    /// <summary>All constants that are declared, and <c>$i</c> if a symbol or a variable has it.</summary>
    /// <param name="terms">A copy of the problem's bank.</param>
    public static IEnumerable<Term> Of(Problem problem, TermBank terms) => problem.Signature.Types is not { } types
        ? [Term.None]
        : problem.Signature.TypeSymbols.Where(symbol => problem.Signature[symbol].Arity == 0)
            .Select(symbol => terms.Make(symbol)).Where(type => type != types.Individual || Uses(problem, type));

    private static bool Uses(Problem problem, Term type)
    {
        bool HasIt(SymbolInfo symbol) => symbol.ResultType() == type || symbol.ArgumentTypes().Contains(type);
        bool Binds(Formula formula) => formula.Types.Contains(type) || Array.Exists(formula.Operands, Binds);
        var typing = new Typing(problem.Signature, problem.Terms);
        return problem.Signature.Uninterpreted.Any(symbol => HasIt(problem.Signature[symbol]))
            || problem.Formulas.Any(input => Binds(input.Formula ?? typing.Closure(input.Literals))
                || input.Abbreviations.Any(abbreviation => Binds(abbreviation.Definition)));
    }
}
