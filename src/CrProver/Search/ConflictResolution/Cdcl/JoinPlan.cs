using CrProver.Logic;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>One step towards an instance, which binds some of a clause's variables.</summary>
/// <param name="Pattern">The atom of a negative literal, to match with true atoms, or a variable, to take each term.</param>
/// <param name="Sort">Of that variable.</param>
/// <param name="Key">The place by which those atoms are looked up.</param>
/// <param name="Binds">The variables that no earlier step has.</param>
/// <param name="Settled">The other literals that become ground.</param>
internal sealed record JoinStep(Term Pattern, int Sort, Key? Key, int[] Binds, Literal[] Settled)
{
    /// <summary>An argument of a pattern that matches every term.</summary>
    public static Term Any => Term.Truth;

    /// <summary>Binds the step's variables anew.</summary>
    public bool Match(TermBank terms, Term item, Term[] bindings)
    {
        foreach (int variable in Binds)
            bindings[variable] = Term.None;
        return Match(terms, Pattern, item, bindings);
    }

    private static bool Match(TermBank terms, Term pattern, Term target, Term[] bindings)
    {
        if (pattern.IsVariable)
        {
            ref Term value = ref bindings[pattern.VariableIndex];
            return (value.IsNone ? value = target : value) == target;
        }
        if (terms.IsGround(pattern) || terms.Head(pattern) != terms.Head(target))
            return pattern == target || pattern == Any;
        ReadOnlySpan<Term> arguments = terms.Arguments(pattern);
        for (int i = 0; i < arguments.Length; i++)
        {
            if (!Match(terms, arguments[i], terms.Argument(target, i), bindings))
                return false;
        }
        return true;
    }
}

/// <summary>
/// Chooses a clause's guards: negative literals that between them have as many of its variables as can be. An atom is
/// false unless the trail makes it true, so only the instances whose guards are true can ever propagate or be false.
/// </summary>
internal sealed class JoinPlan(TermBank terms, Shape shape, GeneralClause clause, Func<Symbol, long> breadth)
{
    private readonly bool[] isBound = new bool[clause.VariableCount];
    private readonly List<JoinStep> steps = [];
    private readonly List<(Literal Literal, int[] Variables)> open =
        [.. clause.Literals.Select(literal => (literal, VariablesOf(terms, literal.Atom)))];

    public JoinStep[] Steps()
    {
        int[] sorts = shape.Sorts.OfVariables(clause);
        List<(Literal Literal, int[] Variables)> guards =
            [.. clause.Literals.Where(literal => CanGuard(literal, sorts)).Select(Loosen).Select(guard => (guard, VariablesOf(terms, guard.Atom)))];
        while (guards.RemoveAll(guard => Unbound(guard.Variables) == 0) >= 0 && guards.Count > 0)
        {
            (Literal widest, int[] variables) = guards.MaxBy(
                guard => (Unbound(guard.Variables), guard.Variables.Length, IsLink(guard.Literal), -BreadthOf(guard.Literal)));

            // A name is true of far fewer terms than the relation that it guards, so it is the one to watch.
            Literal narrowest = steps.Count > 0 || (IsLink(widest) && variables.Length == 1) ? widest : guards
                .Where(guard => guard.Variables.Contains(variables[0]) && !guard.Variables.Except(variables).Any())
                .MinBy(guard => (BreadthOf(guard.Literal), guard.Literal != widest)).Literal;
            Add(narrowest.Atom, sort: -1);
        }
        foreach (int variable in Enumerable.Range(0, sorts.Length).Where(variable => !isBound[variable]))
            Add(Term.Variable(variable), sorts[variable]);
        return [.. steps];
    }

    private static int[] VariablesOf(TermBank terms, Term term) => terms.IsGround(term)
        ? []
        : [.. terms.Subterms(term).Where(part => part.IsVariable).Select(part => part.VariableIndex).Distinct()];

    private static Key? KeyIn(Term[] arguments, Predicate<Term> fits, bool isHead) =>
        Array.FindIndex(arguments, fits) is >= 0 and var place ? new Key(place, isHead) : null;

    private int Unbound(int[] variables) => variables.Count(variable => !isBound[variable]);

    /// <summary>With equations, an atom that has any other term in a place may be the same atom.</summary>
    private Literal Loosen(Literal guard) => !shape.HasEquations ? guard : guard.With(terms.Make(
        terms.Head(guard.Atom), [.. terms.Arguments(guard.Atom).ToArray().Select(each => each.IsVariable ? each : JoinStep.Any)]));

    /// <summary>In a tree, blocking must see each instance that a link calls for, whatever is true of the child.</summary>
    private bool IsLink(Literal guard) => shape.IsTree && terms.Arguments(guard.Atom) is [Term first, .. var rest] && rest.ContainsAnyExcept(first);

    private long BreadthOf(Literal guard) => breadth(terms.Head(guard.Atom));

    /// <summary>A variable of a two-valued sort takes just those two values, whatever else its predicate is true of.</summary>
    private bool CanGuard(Literal literal, int[] sorts) => !literal.IsPositive && !terms.IsEquality(literal)
        && !(terms.Arguments(literal.Atom) is [{ IsVariable: true } only] && shape.ValuesOf(sorts[only.VariableIndex]) is not null);

    private void Add(Term pattern, int sort)
    {
        Term[] arguments = pattern.IsVariable ? [] : [.. terms.Arguments(pattern)];
        Key? key = KeyIn(arguments, argument => Unbound(VariablesOf(terms, argument)) == 0 && !terms.IsGround(argument), isHead: false)
            ?? KeyIn(arguments, argument => terms.IsGround(argument) && argument != JoinStep.Any, isHead: false)
            ?? KeyIn(arguments, argument => !argument.IsVariable && argument != JoinStep.Any, isHead: true);
        int[] binds = Array.FindAll(VariablesOf(terms, pattern), variable => !isBound[variable]);
        Array.ForEach(binds, variable => isBound[variable] = true);
        Literal[] settled =
        [
            .. open.Where(each => Unbound(each.Variables) == 0 && each.Literal != new Literal(pattern, positive: false))
                .Select(each => each.Literal),
        ];
        open.RemoveAll(each => Unbound(each.Variables) == 0);
        steps.Add(new JoinStep(pattern, sort, key, binds, settled));
    }
}
