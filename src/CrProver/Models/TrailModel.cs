using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Models.Evaluation;

namespace CrProver.Models;

/// <summary>The model that a trail stands for, where there are no functions but constants.</summary>
internal static class TrailModel
{
    /// <summary>
    /// The domain is the constants, modulo the equations among the units. An atom is true just when it is an instance
    /// of a unit. Returns null if that does not satisfy the clauses, or if the budget ends first.
    /// </summary>
    /// <param name="terms">The units' bank, a copy of the form's.</param>
    public static FiniteModel? Build(
        ClauseForm form, TermBank terms, IReadOnlyList<Literal> positiveUnits, Budget budget)
    {
        var domain = new ConstantClasses(terms, FiniteModel.DistinctObjects(form.Signature));
        foreach (Literal literal in form.Clauses.SelectMany(clause => clause.Literals).Concat(positiveUnits))
        {
            budget.Charge(3 * terms.Size(literal.Atom));
            domain.AddConstantsOf(literal.Atom);
        }
        foreach (Literal equation in positiveUnits.Where(terms.IsEquality))
            domain.Equate(terms.Argument(equation.Atom, 0), terms.Argument(equation.Atom, 1));
        if (domain.Number() is not { } elements)
            return null;

        var model = new FiniteModel(form.Signature, form.Terms, elements.Values.DefaultIfEmpty().Max() + 1);
        foreach ((Symbol constant, int element) in elements.Where(pair => pair.Key.Id < form.Signature.Count))
            model.Values[constant] = Table.Constant(arity: 0, element);
        foreach (Literal unit in positiveUnits)
        {
            Symbol head = terms.Head(unit.Atom);
            if (head == Symbol.Equality || head == Symbol.Truth || head.Id >= form.Signature.Count)
                continue;
            budget.Charge(10 * terms.Size(unit.Atom));
            if (!model.Values.ContainsKey(head))
                model.Values.Add(head, new PatternSet());
            ((PatternSet)model[head]).Add(PatternOf(terms, terms.Arguments(unit.Atom), elements));
        }
        return Satisfies(model, form, budget) ? model : null;
    }

    private static int[] PatternOf(TermBank terms, ReadOnlySpan<Term> arguments, Dictionary<Symbol, int> elements)
    {
        int[] pattern = new int[arguments.Length];
        for (int i = 0; i < pattern.Length; i++)
        {
            Term argument = arguments[i];
            pattern[i] = argument.IsVariable ? ~arguments.IndexOf(argument) : elements[terms.Head(argument)];
        }
        return pattern;
    }

    private static bool Satisfies(FiniteModel model, ClauseForm form, Budget budget)
    {
        try
        {
            foreach (InputClause clause in form.Clauses)
            {
                budget.Charge(50 * (1 + clause.Literals.Length));
                Formula closure = Evaluator.Closure(form.Terms, clause.Literals);
                if (budget.IsExhausted || !new Evaluator(model, budget).Holds(closure))
                    return false;
            }
            return true;
        }
        catch (OperationCanceledException)
        {
            return false;
        }
    }

    /// <summary>A union-find over constants, in which the older of two constants leads.</summary>
    private sealed class ConstantClasses
    {
        private readonly TermBank terms;
        private readonly OrderedDictionary<Symbol, int> parents = [];
        private readonly int objectCount;
        private bool isSingleton;

        public ConstantClasses(TermBank terms, List<Symbol> distinctObjects)
        {
            (this.terms, objectCount) = (terms, distinctObjects.Count);
            distinctObjects.ForEach(distinctObject => parents.Add(distinctObject, parents.Count));
        }

        public void AddConstantsOf(Term atom)
        {
            foreach (Term argument in terms.Arguments(atom))
            {
                if (!argument.IsVariable)
                    parents.TryAdd(terms.Head(argument), parents.Count);
            }
        }

        public void Equate(Term left, Term right)
        {
            if (left.IsVariable || right.IsVariable)
            {
                isSingleton |= left != right;
                return;
            }
            (int first, int second) = (Find(parents[terms.Head(left)]), Find(parents[terms.Head(right)]));
            parents.SetAt(Math.Max(first, second), Math.Min(first, second));
        }

        /// <summary>Each constant's element, or null if two distinct objects would share one.</summary>
        public Dictionary<Symbol, int>? Number()
        {
            Dictionary<Symbol, int> elements = [];
            for (int i = 0, size = 0; i < parents.Count; i++)
            {
                int leader = isSingleton ? 0 : Find(i);
                if (leader != i && i < objectCount)
                    return null;
                elements[parents.GetAt(i).Key] = leader == i ? size++ : elements[parents.GetAt(leader).Key];
            }
            return elements;
        }

        private int Find(int index)
        {
            for (int parent; (parent = parents.GetAt(index).Value) != index; index = parent)
                parents.SetAt(index, parents.GetAt(parent).Value);
            return index;
        }
    }
}
