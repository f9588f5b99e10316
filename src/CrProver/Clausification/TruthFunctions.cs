using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Clausification;

/// <summary>
/// <code>
///   C | f(ts) = true    ![Xs]: (p(Xs) &lt;=&gt; f(Xs) = true)
///   ---------------------------------------------------
///                       C | p(ts)
/// </code>
/// Makes a predicate of each function that is only ever compared with one constant. That often leaves no equality.
/// </summary>
internal sealed class TruthFunctions(Signature signature, TermBank terms)
{
    private readonly Dictionary<Symbol, Predicate> predicates = [];

    public InputClause[] Replace(InputClause[] clauses)
    {
        var census = new SymbolCensus(signature, terms, clauses);
        IEnumerable<(Symbol Function, Term Constant)> tests = clauses.SelectMany(clause => clause.Literals)
            .Select(TestIn).OfType<(Term Application, Term Constant)>()
            .Select(test => (terms.Head(test.Application), test.Constant));
        foreach (((Symbol function, Term constant), int count) in tests.CountBy(test => test))
        {
            if (count == census.Occurrences(function) && signature[function].Kind == SymbolKind.Function)
                predicates[function] = Define(function, constant, clauses[0].Source);
        }
        return Array.ConvertAll(clauses, clause => clause.Literals.Distinct().Aggregate(clause, Replace));
    }

    /// <summary>Between two constants, the older one counts as the truth value.</summary>
    private (Term Application, Term Constant)? TestIn(Literal literal)
    {
        if (!terms.IsEquality(literal) || terms.Sides(literal.Atom) is not ({ IsVariable: false } left, var right)
            || right.IsVariable)
        {
            return null;
        }
        return (terms.Arity(left), terms.Arity(right)) switch
        {
            (0, 0) => left.Handle < right.Handle ? (right, left) : (left, right),
            (_, 0) => (left, right),
            (0, _) => (right, left),
            _ => null,
        };
    }

    private Predicate Define(Symbol function, Term constant, InputFormula source)
    {
        Term[] variables = Term.Variables(signature[function].Arity);
        Symbol symbol = signature.AddFresh("sP", variables.Length, SymbolKind.Predicate);
        var name = new Literal(terms.Make(symbol, variables), positive: true);
        var test = new Literal(terms.Equation(terms.Make(function, variables), constant, Term.None), positive: true);
        Formula formula = Formula.Quantify(
            Connective.ForAll, variables, Formula.Join(Connective.Iff, Formula.Atom(name), Formula.Atom(test)));
        Stage stage = new Stage(new FormulaStep(FormulaRule.Definition, formula) { NewSymbol = symbol })
            .Then(FormulaRule.Nnf, new NegationNormalForm().Of(formula));
        return new Predicate(
            symbol,
            new FormulaClause([name, test.Dual], source, isGoal: false, stage, variables),
            new FormulaClause([name.Dual, test], source, isGoal: false, stage, variables));
    }

    private InputClause Replace(InputClause clause, Literal literal)
    {
        if (TestIn(literal) is not (Term application, _)
            || !predicates.TryGetValue(terms.Head(application), out Predicate? predicate))
        {
            return clause;
        }
        Term[] arguments = [.. terms.Arguments(application)];
        Literal named = literal.With(terms.Make(predicate.Symbol, arguments));
        return new DerivedClause(
            Rule.Resolution,
            Array.ConvertAll(clause.Literals, each => each == literal ? named : each),
            [clause, literal.IsPositive ? predicate.IfTrue : predicate.OnlyIfTrue],
            (steps, _) => [new Premise(steps[0], []), new Premise(steps[1], arguments)]);
    }

    private sealed record Predicate(Symbol Symbol, InputClause IfTrue, InputClause OnlyIfTrue);
}
