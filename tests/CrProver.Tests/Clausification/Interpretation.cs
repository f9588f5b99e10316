using CrProver.Clausification;
using CrProver.Logic;
using Cell = (int Symbol, int Place);

namespace CrProver.Tests.Clausification;

/// <summary>Tables over a small domain, filled by exhaustive search. It shares no code with what it judges.</summary>
internal sealed class Interpretation(Signature signature, TermBank terms, int size)
{
    private readonly Dictionary<Cell, int> cells = [];
    private readonly HashSet<Cell> read = [];
    private Cell? missing;

    public static Formula Disjunction(Literal[] clause) =>
        Formula.Join(Connective.Or, [.. clause.Select(Formula.Atom)]);

    /// <summary>Whether the axioms hold and some conjecture fails. Every table that they read must be full.</summary>
    public bool IsCounterexample(Problem problem)
    {
        missing = null;
        bool Holds(InputFormula input) => input.Formula is not null
            ? Evaluate(input.Formula, [])
            : Instances(input.Literals).All(instance => Evaluate(instance.Formula, instance.Values));
        bool result = problem.Formulas.Where(input => !input.IsConjecture).All(Holds)
            && !(problem.HasConjecture && problem.Formulas.Where(input => input.IsConjecture).All(Holds));
        missing.Should().BeNull();
        return result;
    }

    /// <summary>Fills empty cells so that the clauses hold, if that can be done.</summary>
    public bool TryExtend(ClauseForm form) =>
        Search([.. form.Clauses.SelectMany(clause => Instances(clause.Literals))], 0) is null;

    /// <summary>Fills the empty cells of the signature's symbols.</summary>
    public void Fill(Signature symbols, Random random)
    {
        foreach (Symbol symbol in symbols.Uninterpreted)
        {
            for (int place = 0; place < Math.Pow(size, symbols[symbol].Arity); place++)
                cells.TryAdd((symbol.Id, place), random.Next(Range(symbol)));
        }
    }

    public void Restore(Elimination elimination)
    {
        missing = null;
        (Cell, int)[] table =
        [
            .. Assignments(terms.Arguments(elimination.Head).ToArray(), []).Select(values => (
                CellOf(elimination.Head, values),
                elimination is FunctionElimination function
                    ? Evaluate(function.Body, values)
                    : Evaluate(((PredicateElimination)elimination).Body, values) ? 1 : 0)),
        ];
        missing.Should().BeNull();
        foreach ((Cell cell, int value) in table)
            cells[cell] = value;
    }

    private int Range(Symbol symbol) => signature[symbol].Kind == SymbolKind.Predicate ? 2 : size;

    private IEnumerable<(Formula Formula, Dictionary<Term, int> Values)> Instances(Literal[] clause) =>
        from values in Assignments([.. Enumerable.Range(0, terms.VariableBound(clause)).Select(Term.Variable)], [])
        select (Disjunction(clause), values);

    private IEnumerable<Dictionary<Term, int>> Assignments(Term[] variables, Dictionary<Term, int> outer) =>
        variables.Length == 0
            ? [outer]
            : Enumerable.Range(0, size)
                .SelectMany(value => Assignments(variables[1..], new(outer) { [variables[0]] = value }));

    /// <summary>Null on success, or else the cells that are to blame.</summary>
    private HashSet<Cell> Search((Formula Formula, Dictionary<Term, int> Values)[] instances, int next)
    {
        for (; next < instances.Length; next++)
        {
            missing = null;
            read.Clear();
            bool holds = Evaluate(instances[next].Formula, instances[next].Values);
            if (missing is { } cell)
                return Branch(instances, next, cell);
            if (!holds)
                return [.. read];
        }
        return null;
    }

    private HashSet<Cell> Branch((Formula, Dictionary<Term, int>)[] instances, int next, Cell cell)
    {
        HashSet<Cell> blame = [];
        for (int value = 0; value < Range(new Symbol(cell.Symbol)); value++)
        {
            cells[cell] = value;
            if (Search(instances, next) is not { } found)
                return null;
            cells.Remove(cell);
            if (!found.Remove(cell))
                return found;
            blame.UnionWith(found);
        }
        return blame;
    }

    private bool Evaluate(Formula formula, Dictionary<Term, int> values)
    {
        bool Operand(int i) => Evaluate(formula.Operands[i], values);
        return formula.Connective switch
        {
            Connective.Atom => (Evaluate(formula.Literal.Atom, values) == 1) == formula.Literal.IsPositive,
            Connective.Not => !Operand(0),
            Connective.And => formula.Operands.All(operand => Evaluate(operand, values)),
            Connective.Or => formula.Operands.Any(operand => Evaluate(operand, values)),
            Connective.Implies => !Operand(0) || Operand(1),
            Connective.ImpliedBy => Operand(0) || !Operand(1),
            Connective.Iff => Operand(0) == Operand(1),
            Connective.Xor => Operand(0) != Operand(1),
            Connective.Nor => !(Operand(0) || Operand(1)),
            Connective.Nand => !(Operand(0) && Operand(1)),
            Connective.ForAll => Assignments(formula.Variables, values).All(inner => Evaluate(formula.Body, inner)),
            _ => Assignments(formula.Variables, values).Any(inner => Evaluate(formula.Body, inner)),
        };
    }

    private int Evaluate(Term term, Dictionary<Term, int> values)
    {
        if (term.IsVariable)
            return values[term];
        if (term == Term.Truth)
            return 1;
        if (terms.Head(term) == Symbol.Equality)
            return Evaluate(terms.Argument(term, 0), values) == Evaluate(terms.Argument(term, 1), values) ? 1 : 0;
        Cell cell = CellOf(term, values);
        read.Add(cell);
        if (!cells.TryGetValue(cell, out int value))
            missing ??= cell;
        return value;
    }

    private Cell CellOf(Term term, Dictionary<Term, int> values) => (
        terms.Head(term).Id,
        terms.Arguments(term).ToArray().Aggregate(0, (place, argument) => (place * size) + Evaluate(argument, values)));
}
