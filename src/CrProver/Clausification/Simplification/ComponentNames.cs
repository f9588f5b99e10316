using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Clausification.Simplification;

/// <summary>
/// <code>
///            C(X) | D(Y)
///   --------------------------------
///   m | n     ~m | C(X)    ~n | D(Y)
/// </code>
/// Riazanov and Voronkov's splitting without backtracking. The instances of the parts add up, where those of the whole
/// would multiply.
/// </summary>
internal sealed class ComponentNames(WorkingSet set)
{
    private readonly ClauseCleaner cleaner = new(set.Terms);
    private readonly Dictionary<Literal[], FormulaStep> definitions = new(new LiteralsComparer<Literal>());

    public void Run()
    {
        for (int number = 0, bound = set.Bound; number < bound && !set.IsOutOfWork; number++)
        {
            if (set.Holds(number) && set.Terms.VariableBound(set[number].Literals) is > 1 and var variables
                && set.Terms.Components(set[number].Literals, variables) is { } parts && parts.Count(HasVariable) > 1)
            {
                Split(number, parts);
            }
        }
    }

    private static Literal NameIn(FormulaStep definition) => definition.Formula.Operands[0].Literal;

    private bool HasVariable(Literal[] part) => !set.Terms.IsGround(part[0].Atom);

    private void Split(int number, Literal[][] parts)
    {
        InputClause whole = set[number];
        var bindings = new Term[set.Terms.VariableBound(whole.Literals)];
        List<FormulaStep> used = [];
        int offset = 0;
        foreach (Literal[] part in parts.Where(HasVariable))
        {
            Literal[] sorted = [.. part.OrderBy(literal => (set.Terms.Head(literal.Atom).Id, literal.IsPositive))];
            Literal[] body = cleaner.Clean(sorted, out Term[] variables)!;
            foreach (Term variable in variables)
                bindings[variable.VariableIndex] = Term.Variable(offset++);
            used.Add(Define(body, whole));
        }
        IEnumerable<Literal> ground = parts.Where(part => !HasVariable(part)).SelectMany(part => part);
        Literal[] options = [.. used.Select(NameIn).Concat(ground).Distinct()];
        set.Remove(number);
        set.Add(new Made(options, whole, cache =>
            new ClauseStep(Rule.Split, options, new Premise(whole.Derive(cache), bindings)) { Formulas = [.. used] }));
    }

    private FormulaStep Define(Literal[] body, InputClause whole)
    {
        set.Budget.Charge(20 * body.Length);
        if (definitions.TryGetValue(body, out FormulaStep? known))
            return known;
        Symbol symbol = set.Typing.AddFresh("sC", SymbolKind.Predicate, [], []);
        var name = new Literal(set.Terms.Make(symbol), positive: true);
        Formula formula = Formula.Join(Connective.Iff, Formula.Atom(name), set.Typing.Closure(body));
        var definition = new FormulaStep(FormulaRule.Definition, formula) { NewSymbol = symbol };
        Literal[] clause = [.. body, name.Dual];
        set.Define(new Made(clause, whole, _ => new ClauseStep(Rule.Component, clause) { Formulas = [definition] }));
        return definitions[body] = definition;
    }

    private sealed class Made(Literal[] literals, InputClause whole, Func<DerivationCache, ClauseStep> step)
        : InputClause(literals, whole.Source, whole.IsGoal)
    {
        public override ClauseStep Derive(DerivationCache cache) => cache.Once(this, () => step(cache));
    }
}
