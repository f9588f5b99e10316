using CrProver.Logic;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>
/// Chooses a clause's guards: negative literals that between them have as many of its variables as can be. An atom is
/// false unless the trail makes it true, so only the instances whose guards are true can ever propagate or be false.
/// </summary>
internal sealed class JoinPlan(TermBank terms, Shape shape, GeneralClause clause, Func<Symbol, long> breadth)
{
    private readonly bool[] isBound = new bool[clause.VariableCount];
    private readonly List<JoinStep> steps = [];
    private readonly List<Part> open = [.. clause.Literals.Select(literal => PartOf(terms, literal))];

    public JoinStep[] Steps()
    {
        int[] sorts = shape.Sorts.OfVariables(clause);
        Part[] guards =
            [.. clause.Literals.Where(each => CanGuard(each, sorts)).Select(each => PartOf(terms, Loosen(each)))];
        while (guards.Where(guard => Unbound(guard.Variables) > 0).MaxBy(Width) is { } widest)
            Add((steps.Count == 0 ? NameOver(widest, guards) : widest).Literal.Atom, sort: -1);
        foreach (int variable in Enumerable.Range(0, sorts.Length).Where(variable => !isBound[variable]))
            Add(Term.Variable(variable), sorts[variable]);
        return [.. steps];
    }

    private static Part PartOf(TermBank terms, Literal literal) => new(literal, VariablesOf(terms, literal.Atom));

    private static int[] VariablesOf(TermBank terms, Term term) => terms.IsGround(term)
        ? []
        : [.. terms.Subterms(term).Where(part => part.IsVariable).Select(part => part.VariableIndex).Distinct()];

    private static Key? KeyIn(Term[] arguments, Predicate<Term> fits, bool isHead) =>
        Array.FindIndex(arguments, fits) is >= 0 and var place ? new Key(place, isHead) : null;

    private int Unbound(int[] variables) => variables.Count(variable => !isBound[variable]);

    private (int, int, bool, long) Width(Part guard) =>
        (Unbound(guard.Variables), guard.Variables.Length, IsLink(guard.Literal), -BreadthOf(guard.Literal));

    /// <summary>
    /// A name is true of far fewer terms than the relation that it guards, so it is the one to watch.
    /// </summary>
    private Part NameOver(Part widest, Part[] guards) => IsLink(widest.Literal) && widest.Variables.Length == 1
        ? widest
        : guards.Where(guard => guard.Variables.Contains(widest.Variables[0]))
            .Where(guard => !guard.Variables.Except(widest.Variables).Any())
            .MinBy(guard => (BreadthOf(guard.Literal), guard != widest))!;

    /// <summary>With equations, an atom that has any other term in a place may be the same atom.</summary>
    private Literal Loosen(Literal guard)
    {
        if (!shape.HasEquations)
            return guard;
        Term[] loose = [.. terms.Arguments(guard.Atom).ToArray().Select(each => each.IsVariable ? each : JoinStep.Any)];
        return guard.With(terms.Make(terms.Head(guard.Atom), loose));
    }

    /// <summary>
    /// In a tree, blocking must see each instance that a link calls for, whatever is true of the child.
    /// </summary>
    private bool IsLink(Literal guard) =>
        shape.IsTree && terms.Arguments(guard.Atom) is [Term first, .. var rest] && rest.ContainsAnyExcept(first);

    /// <summary>Likewise each instance that makes the child.</summary>
    private bool IsOfChild(Literal literal) =>
        shape.IsTree && Array.Exists(clause.Made, child => terms.Contains(literal.Atom, child));

    private long BreadthOf(Literal guard) => breadth(terms.Head(guard.Atom));

    /// <summary>
    /// A variable of a two-valued sort takes just those two values, whatever else its predicate is true of.
    /// </summary>
    private bool CanGuard(Literal literal, int[] sorts) =>
        !literal.IsPositive && !terms.IsEquality(literal) && !IsOfChild(literal)
        && !(terms.Arguments(literal.Atom) is [{ IsVariable: true } only]
            && shape.TwoValued.ValuesOf(sorts[only.VariableIndex]) is not null);

    private void Add(Term pattern, int sort)
    {
        Term[] arguments = pattern.IsVariable ? [] : [.. terms.Arguments(pattern)];
        bool IsKnown(Term argument) => argument != JoinStep.Any && Unbound(VariablesOf(terms, argument)) == 0;
        Key? key = KeyIn(arguments, argument => IsKnown(argument) && !terms.IsGround(argument), isHead: false)
            ?? KeyIn(arguments, IsKnown, isHead: false)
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

    private sealed record Part(Literal Literal, int[] Variables);
}
