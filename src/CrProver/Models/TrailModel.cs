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

        // The trail is silent on a distinct object that no clause mentions. Without equality it can mimic any element.
        // That multiplies the patterns, so it comes second.
        bool hasEquality = form.Clauses.Any(clause => clause.Literals.Any(terms.IsEquality));
        int original = elements.FirstOrDefault(pair => domain.IsMentioned(pair.Key)).Value;
        IEnumerable<int> mimics = elements.Where(pair => !hasEquality && !domain.IsMentioned(pair.Key))
            .Select(pair => pair.Value);
        int[] twins = [.. mimics.Prepend(original).Distinct()];
        return Build(form, terms, positiveUnits, elements, [original], budget)
            ?? (twins.Length > 1 ? Build(form, terms, positiveUnits, elements, twins, budget) : null);
    }

    /// <param name="twins">Elements that no predicate is to tell apart.</param>
    private static FiniteModel? Build(
        ClauseForm form, TermBank terms, IReadOnlyList<Literal> positiveUnits, Dictionary<Symbol, int> elements,
        int[] twins, Budget budget)
    {
        var model = new FiniteModel(form.Signature, form.Terms, elements.Values.DefaultIfEmpty().Max() + 1);
        foreach ((Symbol constant, int element) in elements.Where(pair => pair.Key.Id < form.Signature.Count))
            model.Values[constant] = Table.Constant(arity: 0, element);
        foreach (Literal unit in positiveUnits)
        {
            Symbol head = terms.Head(unit.Atom);
            if (head == Symbol.Equality || head == Symbol.Truth || head.Id >= form.Signature.Count)
                continue;
            if (!model.Values.ContainsKey(head))
                model.Values.Add(head, new PatternSet());
            foreach (int[] pattern in WithTwins(PatternOf(terms, terms.Arguments(unit.Atom), elements), twins, 0))
            {
                budget.Charge(10 * (1 + pattern.Length));
                if (budget.IsExhausted)
                    return null;
                ((PatternSet)model[head]).Add(pattern);
            }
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

    /// <summary>Patterns for the tuples that fit this one once each twin is taken for the first twin.</summary>
    private static IEnumerable<int[]> WithTwins(int[] pattern, int[] twins, int position)
    {
        if (twins.Length == 1 || position == pattern.Length)
            return [pattern];
        int entry = pattern[position];
        IEnumerable<int[]> variants = entry == twins[0]
            ? twins.Select(twin => (int[])[.. pattern[..position], twin, .. pattern[(position + 1)..]])
            : [pattern];
        IEnumerable<int[]> patterns = variants.SelectMany(variant => WithTwins(variant, twins, position + 1));

        // The places of a repeated variable may also hold different twins.
        if (entry != ~position || pattern.AsSpan().Count(entry) == 1)
            return patterns;
        int[] instance = Array.ConvertAll(pattern, other => other == entry ? twins[0] : other);
        return patterns.Concat(WithTwins(instance, twins, position));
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
}
