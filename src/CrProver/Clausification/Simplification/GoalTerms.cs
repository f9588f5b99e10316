using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Clausification.Simplification;

/// <summary>
/// Defines a constant for each ground compound term of the goal, by a flat equation: for <c>f(g(a))</c>,
/// <c>sF0 = g(a)</c> and <c>sF1 = f(sF0)</c>. Rewriting then makes whatever mentions the goal's terms light, which
/// draws a search by weight towards the goal.
/// </summary>
internal sealed class GoalTerms(WorkingSet set)
{
    private readonly Dictionary<Term, (Term Constant, FormulaStep Definition)> names = [];

    public void Run()
    {
        for (int number = 0, bound = set.Bound; number < bound; number++)
        {
            if (!set.Holds(number) || !set[number].IsGoal)
                continue;
            foreach (Literal literal in set[number].Literals)
                NameArguments(literal.Atom, set[number].Source);
        }
    }

    private void NameArguments(Term term, InputFormula source)
    {
        set.Budget.Charge(2);
        foreach (Term argument in set.Terms.Arguments(term))
        {
            if (set.Terms.Depth(argument) == 0 || names.ContainsKey(argument))
                continue;
            NameArguments(argument, source);
            if (set.IsOutOfWork)
                return;
            if (set.Terms.IsGround(argument))
                Name(argument, source);
        }
    }

    private void Name(Term term, InputFormula source)
    {
        Term[] arguments = [.. set.Terms.Arguments(term)];
        Step[] earlier = [.. arguments.Where(names.ContainsKey).Distinct().Select(named => names[named].Definition)];
        Term flat = set.Terms.Make(set.Terms.Head(term), Array.ConvertAll(arguments, ConstantFor));
        Symbol symbol = set.Signature.AddFresh("sF", 0, SymbolKind.Function);
        Term constant = set.Terms.Make(symbol);
        var equation = new Literal(set.Terms.Make(Symbol.Equality, constant, flat), positive: true);
        FormulaStep definition = new(FormulaRule.Definition, Formula.Atom(equation), earlier) { NewSymbol = symbol };
        names[term] = (constant, definition);
        set.Add(new FormulaClause([equation], source, isGoal: true, new Stage(definition), []));
        set.Budget.Charge(50);
    }

    private Term ConstantFor(Term term) => set.Terms.Depth(term) == 0 ? term : names[term].Constant;
}
