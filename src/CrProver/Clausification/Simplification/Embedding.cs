using CrProver.Logic;

namespace CrProver.Clausification.Simplification;

/// <summary>One direction of an equivalence: a clause, and the literal of it that gives way to the others.</summary>
internal sealed record Bridge(InputClause Clause, Literal Wrapped)
{
    public Literal[] Plain { get; } = Array.FindAll(Clause.Literals, literal => literal != Wrapped);
}

/// <summary>
/// What a problem says of the numbers, or other things, that it has wrapped in a function f: equivalences such as
/// <c>le(f(X),f(Y)) &lt;=&gt; X &lt;= Y</c> and <c>f(X) = f(Y) &lt;=&gt; X = Y</c>, and the definitions of further
/// predicates by those, such as <c>lt(X,Y) &lt;=&gt; le(X,Y) &amp; X != Y</c>.
/// </summary>
internal sealed class Embedding
{
    private const int MaxCandidates = 64, MaxConjuncts = 3;

    private readonly WorkingSet set;
    private readonly TermBank terms;
    private readonly Matcher matcher;
    private readonly List<Bridge> bridges = [];
    private readonly HashSet<Symbol> wrappers = [];

    public Embedding(WorkingSet set)
    {
        (this.set, terms, matcher) = (set, set.Terms, new Matcher(set.Terms));
        Bridge[] all =
        [
            .. from number in Enumerable.Range(0, set.Bound)
               where set.Holds(number) && set[number].Literals.Length is > 1 and <= MaxConjuncts + 1
               from literal in set[number].Literals
               where BindsAll(set[number], literal)
               select new Bridge(set[number], literal),
        ];
        set.Budget.Charge(set.TotalSize + (MaxCandidates * MaxCandidates));
        AddEquivalences([.. all.Where(IsDirect).Take(MaxCandidates)]);
        wrappers.UnionWith(bridges.SelectMany(bridge => Sides(bridge.Wrapped)).Select(terms.Head));
        HashSet<Symbol> known = [.. bridges.Select(bridge => terms.Head(bridge.Wrapped.Atom))];
        AddEquivalences([.. all.Where(bridge => IsDefinition(bridge, known)).Take(MaxCandidates)]);
    }

    public int Count => bridges.Count;

    public bool States(InputClause clause) => bridges.Exists(bridge => bridge.Clause == clause);

    public bool IsWrapped(Term term) => !term.IsVariable && wrappers.Contains(terms.Head(term));

    /// <summary>
    /// The bridges that resolve with the literal, and their bindings. Together they say what it does.
    /// </summary>
    public List<(Bridge Bridge, Term[] Bindings)> Across(Literal literal)
    {
        List<(Bridge, Term[])> found = [];
        foreach (Bridge bridge in Sides(literal) is [Term left, Term right] && IsWrapped(left) && IsWrapped(right)
            && terms.Head(left) == terms.Head(right) ? bridges : [])
        {
            matcher.Undo();
            if (bridge.Wrapped.IsPositive != literal.IsPositive && matcher.Match(bridge.Wrapped.Atom, literal.Atom))
                found.Add((bridge, [.. matcher.Bindings[..terms.VariableBound(bridge.Clause.Literals)]]));
        }
        return found;
    }

    /// <summary>The arguments of a binary relation.</summary>
    private Term[] Sides(Literal literal) =>
        terms.IsEquality(literal) || terms.Arity(literal.Atom) == 2 ? [.. terms.Arguments(literal.Atom)[..2]] : [];

    private bool BindsAll(InputClause clause, Literal literal) => Sides(literal).Length == 2
        && terms.VariableBound(clause.Literals) == 2 && terms.VariableMask(literal.Atom) == 0b11;

    private bool IsOnVariables(Literal literal) =>
        Sides(literal) is [{ IsVariable: true } x, { IsVariable: true } y] && x != y;

    private bool IsDirect(Bridge bridge) => bridge.Plain is [Literal plain] && IsOnVariables(plain)
        && (terms.IsEquality(plain) || set.Signature[terms.Head(plain.Atom)].Operation.IsComparison())
        && Array.TrueForAll(Sides(bridge.Wrapped), side => !side.IsVariable && terms.Size(side) == 2);

    private bool IsDefinition(Bridge bridge, HashSet<Symbol> known) => IsOnVariables(bridge.Wrapped)
        && !known.Contains(terms.Head(bridge.Wrapped.Atom)) && !terms.IsEquality(bridge.Wrapped)
        && set.Signature[terms.Head(bridge.Wrapped.Atom)].Operation == Operation.None
        && Array.TrueForAll(bridge.Plain, plain => known.Contains(terms.Head(plain.Atom)) && IsOnVariables(plain));

    /// <summary>Takes <c>p | l1 | ... | ln</c> if each <c>~p | ~li</c> is there too, and no more for that p.</summary>
    private void AddEquivalences(Bridge[] candidates)
    {
        foreach (Bridge whole in candidates)
        {
            Bridge?[] parts = Array.ConvertAll(
                whole.Plain, plain => Array.Find(candidates, part => IsConverse(part, whole.Wrapped, plain)));
            if (!parts.Contains(null) && !bridges.Exists(old => Overlap(old.Wrapped, whole.Wrapped)))
                bridges.AddRange([whole, .. parts.OfType<Bridge>()]);
        }
    }

    private bool Overlap(Literal one, Literal other)
    {
        matcher.Undo();
        return matcher.Match(one.Atom, other.Atom);
    }

    /// <summary>The two have one size and the same variables, so a match is a renaming.</summary>
    private bool IsConverse(Bridge part, Literal wrapped, Literal plain)
    {
        matcher.Undo();
        return part.Plain is [Literal only] && only.IsPositive != plain.IsPositive
            && part.Wrapped.IsPositive != wrapped.IsPositive && matcher.Match(part.Wrapped.Atom, wrapped.Atom)
            && terms.Canonical(terms.Instantiate(only, matcher.Bindings)).Atom == terms.Canonical(plain).Atom;
    }
}
