using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Clausification;

/// <summary>
/// Finds the assertions that can be unfolded: abbreviations, and axioms <c>![Xs]: f(Xs) = t</c> or
/// <c>![Xs]: (p(Xs) &lt;=&gt; A)</c>. A constant needs no unfolding, so its definition is an assertion like any other.
/// </summary>
internal static class DefiningAssertions
{
    /// <summary>With the symbol that each defines. No symbol has two, and none depends on itself.</summary>
    public static Dictionary<FormulaStep, Symbol> Among(FormulaStep[] steps, Signature signature, TermBank terms)
    {
        Dictionary<FormulaStep, Symbol> found = [];
        Dictionary<Symbol, Symbol[]> uses = [];
        var collector = new SymbolCollector(signature, terms);
        foreach (FormulaStep step in steps)
        {
            if (step.Abbreviation is { } abbreviation && signature[abbreviation.Symbol].Arity > 0)
                (found[step], uses[abbreviation.Symbol]) = (abbreviation.Symbol, SymbolsOf(step.Formula));
        }
        foreach (FormulaStep step in steps.Where(step => step.Abbreviation is null))
        {
            (Term[] variables, _, Formula matrix) = step.Formula.Prefix(Connective.ForAll);
            foreach ((Term head, Formula meaning) in variables.Length > 0 ? Readings(matrix, terms) : [])
            {
                if (head.IsVariable || terms.Arity(head) != variables.Length || !terms.HasDistinctVariables(head))
                    continue;
                (Symbol symbol, Symbol[] used) = (terms.Head(head), SymbolsOf(meaning));
                if (symbol == Symbol.Equality || !signature[symbol].IsFree || uses.ContainsKey(symbol)
                    || Reaches(used, symbol, []))
                {
                    continue;
                }
                (found[step], uses[symbol]) = (symbol, used);
                break;
            }
        }
        return found;

        Symbol[] SymbolsOf(Formula formula)
        {
            collector.Clear();
            collector.Add(formula);
            return [.. collector.Symbols];
        }

        bool Reaches(Symbol[] used, Symbol target, HashSet<Symbol> seen) => Array.Exists(used, symbol =>
            symbol == target || (seen.Add(symbol) && Reaches(uses.GetValueOrDefault(symbol, []), target, seen)));
    }

    /// <summary>What may be defined, and a formula with the symbols of its meaning.</summary>
    private static IEnumerable<(Term Head, Formula Meaning)> Readings(Formula matrix, TermBank terms)
    {
        for (int side = 0; side < 2; side++)
        {
            if (matrix.Connective == Connective.Iff && matrix.Operands[side].Connective == Connective.Atom)
                yield return (matrix.Operands[side].Literal.Atom, matrix.Operands[1 - side]);
            if (matrix is { Connective: Connective.Atom, Literal.IsPositive: true } && terms.IsEquality(matrix.Literal))
            {
                Term atom = matrix.Literal.Atom, value = terms.Argument(atom, 1 - side);
                yield return (terms.Argument(atom, side), Formula.Atom(new(terms.WithSides(atom, value, value), true)));
            }
        }
    }
}
