using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Portfolio.Questions;

/// <summary>
/// Finds the axioms that symbols connect with a question, so that each of many questions costs what its own axioms
/// cost. As in Nelson and Oppen's combination, the others cannot bear on it unless something bounds a domain.
/// </summary>
internal sealed class Topics
{
    // Fewer statements cost less than finding a part of them.
    private const int FewestStatements = 32;

    private readonly Problem problem;
    private readonly Symbol[][] symbolsOf;
    private readonly ILookup<Symbol, int> axiomsWith;

    private Topics(Problem problem)
    {
        this.problem = problem;
        var collector = new SymbolCollector(problem.Signature, problem.Terms);
        symbolsOf = [.. problem.Formulas.Select(SymbolsOf)];
        axiomsWith = Enumerable.Range(0, symbolsOf.Length).Where(place => !problem.Formulas[place].IsConjecture)
            .SelectMany(place => symbolsOf[place], (place, symbol) => (place, symbol))
            .ToLookup(use => use.symbol, use => use.place);

        Symbol[] SymbolsOf(InputFormula input)
        {
            collector.Clear();
            collector.Add(input);
            return [.. collector.Symbols];
        }
    }

    /// <summary>Null if statements may bear on each other without a symbol, as by a division by 0.</summary>
    public static Topics? Of(Problem problem) =>
        problem.Formulas.Count < FewestStatements || problem.Signature.HasStructures
        || problem.Signature.Uninterpreted.Any(symbol => problem.Signature[symbol].Operation.Divides())
        || problem.Formulas.Any(input => !input.IsConjecture && MayBoundADomain(input, problem.Terms))
            ? null
            : new Topics(problem);

    /// <summary>The question at that place and its axioms, or null if those are most of the problem.</summary>
    public Problem? Around(int question)
    {
        if (MayBoundADomain(problem.Formulas[question], problem.Terms))
            return null;
        SortedSet<int> places = [question];
        HashSet<Symbol> met = [];
        var pending = new Stack<int>(places);
        while (pending.TryPop(out int place))
        {
            foreach (int axiom in symbolsOf[place].Where(met.Add).SelectMany(symbol => axiomsWith[symbol]))
            {
                if (places.Add(axiom))
                    pending.Push(axiom);
            }
            if (2 * places.Count > problem.Formulas.Count)
                return null;
        }
        InputFormula[] statements = [.. places.Select(place => problem.Formulas[place])];
        return problem.Signature.IsTyped ? problem with { Formulas = statements } : OnItsOwn(statements);
    }

    /// <summary>Only a positive equation with a variable for a side can.</summary>
    private static bool MayBoundADomain(InputFormula input, TermBank terms)
    {
        return input.Abbreviations.Any(abbreviation => Has(abbreviation.Definition, sign: true))
            || (input.Formula is { } stated ? Has(stated, sign: !input.IsConjecture) : input.Literals!.Any(IsSuch));

        bool IsSuch(Literal literal) => literal.IsPositive && terms.IsEquality(literal)
            && terms.Sides(literal.Atom) is ({ IsVariable: true }, _) or (_, { IsVariable: true });

        // With no sign, both count.
        bool Has(Formula formula, bool? sign) => formula.Connective switch
        {
            Connective.Atom =>
                (sign != false && IsSuch(formula.Literal)) || (sign != true && IsSuch(formula.Literal.Dual)),
            Connective.Not => Has(formula.Body, !sign),
            Connective.ForAll or Connective.Exists => Has(formula.Body, sign),
            Connective.Iff or Connective.Xor => formula.Operands.Any(side => Has(side, null)),
            _ => formula.Operands.Index().Any(each => Has(each.Item, formula.SignOf(each.Index) ? sign : !sign)),
        };
    }

    private Problem OnItsOwn(InputFormula[] statements)
    {
        var excerpt = new Excerpt(problem.Signature);
        InputFormula[] copies = excerpt.Copy(problem, statements);
        return problem with
        {
            Signature = excerpt.Signature,
            Terms = excerpt.Terms,
            Formulas = [.. copies.Zip(statements, (copy, input) => copy with { Original = input })],
        };
    }
}
