using CrProver.Logic;

namespace CrProver.Output.ProofTerms;

/// <summary>
/// Finds the parts of nested conjunctions. Each of them may give a clause, so a walk for each would be quadratic.
/// </summary>
internal sealed class Conjunction
{
    private readonly Prop whole;
    private readonly TermBank terms;
    private readonly Dictionary<Prop, Prop> parents = [];
    private readonly List<Prop> conjuncts = [];
    private ILookup<Literal, Prop>? holders;

    public Conjunction(Prop whole, TermBank terms)
    {
        (this.whole, this.terms) = (whole, terms);
        Visit(whole);
    }

    /// <summary>A proof of a part, from one of the whole.</summary>
    public string Project(Prop part, string proof)
    {
        List<string> projections = [];
        for (; part != whole; part = parents[part])
            projections.Add(parents[part].Left == part ? "(And.left " : "(And.right ");
        return string.Concat(projections) + proof + new string(')', projections.Count);
    }

    /// <summary>All conjuncts: first those that have a rare one of the literals.</summary>
    public IEnumerable<Prop> LikeliestFirst(Literal[] literals)
    {
        holders ??= (from conjunct in conjuncts from literal in LiteralsOf(conjunct, []) select (conjunct, literal))
            .ToLookup(pair => pair.literal, pair => pair.conjunct);
        return literals.Select(literal => holders[terms.Canonical(literal)]).OrderBy(some => some.Count())
            .SelectMany(some => some).Concat(conjuncts).Distinct();
    }

    private HashSet<Literal> LiteralsOf(Prop part, HashSet<Literal> found)
    {
        if (part is { Connective: Connective.Atom } or { Connective: Connective.Not, Body.Connective: Connective.Atom })
            found.Add(terms.Canonical(part.Literal));
        else
            Array.ForEach(part.Operands, operand => LiteralsOf(operand, found));
        return found;
    }

    private void Visit(Prop part)
    {
        if (part.Connective != Connective.And)
        {
            conjuncts.Add(part);
            return;
        }
        foreach (Prop operand in part.Operands.Where(operand => parents.TryAdd(operand, part)))
            Visit(operand);
    }
}
