using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>
/// For clauses in which any two terms may meet. An instance that would make a new term waits until a complete trail
/// leaves it unsatisfied. The shallowest of those then bring their terms in, for good.
/// </summary>
internal sealed class BreadthFirst(TermBank terms, Shape shape, GroundAtoms atoms, Universe universe, Budget budget) : IExploration
{
    private readonly List<(GeneralClause Clause, Term[] Bindings)> held = [];

    public int Floor => 0;

    public void Offer(GeneralClause clause, ReadOnlySpan<Term> bindings)
    {
        if (DepthOfNew(clause, bindings) == 0)
            Impose(clause, bindings);
        else if (clause is ProblemClause)
            held.Add((clause, bindings.ToArray()));
    }

    public void Forget(int kept)
    {
    }

    public bool TryBlock() => false;

    public bool TryAdvance()
    {
        int[] depths = [.. held.Select(each => atoms.Satisfies(each.Clause.Literals, each.Bindings) ? int.MaxValue : DepthOfNew(each.Clause, each.Bindings))];
        int least = depths.DefaultIfEmpty(int.MaxValue).Min(), kept = 0;
        for (int i = 0; i < depths.Length; i++)
        {
            (GeneralClause clause, Term[] bindings) = held[i];
            if (depths[i] > least || least == int.MaxValue)
            {
                held[kept++] = held[i];
                continue;
            }
            foreach (Term made in clause.Made)
                universe.Add(terms.Instantiate(made, bindings));
            Impose(clause, bindings);
        }
        held.RemoveRange(kept, held.Count - kept);
        return least < int.MaxValue;
    }

    public Structure Describe()
    {
        var structure = new Structure(terms, shape.Sorts);
        Dictionary<Term, int> elements = [];
        foreach ((Term term, int sort) in universe.Members)
            elements[term] = structure.NewElement(sort);
        bool[] values = atoms.Ground.Model();
        int ElementOf(Term term) => elements.GetValueOrDefault(term, -1);
        for (int number = 0; number < values.Length; number++)
        {
            Term atom = atoms.Meanings[new GroundLiteral(number, positive: true)].Atom;
            if (values[number])
                structure.AddFact(atom, ElementOf);

            // A term of a two-valued sort is folded onto the constant that it agrees with.
            if (terms.Arguments(atom) is [Term only] && !universe.Contains(only)
                && shape.ValuesOf(shape.Sorts.ResultOf(terms.Head(only))) is var (yes, no))
            {
                int twin = elements[values[number] ? yes : no];
                structure.AddValue(only, term => term == only ? twin : ElementOf(term));
            }
        }
        foreach (Term term in elements.Keys)
            structure.AddValue(term, ElementOf);
        return structure;
    }

    /// <summary>That of the deepest term that the instance would make, or 0.</summary>
    private int DepthOfNew(GeneralClause clause, ReadOnlySpan<Term> bindings)
    {
        int depth = 0;
        foreach (Term made in clause.Made)
        {
            budget.Charge(4);
            Term term = terms.Instantiate(made, bindings);
            depth = universe.Contains(term) ? depth : Math.Max(depth, terms.Depth(term));
        }
        return depth;
    }

    private void Impose(GeneralClause clause, ReadOnlySpan<Term> bindings)
    {
        if (atoms.Number(clause, bindings) is not null)
            atoms.Impose(clause, bindings);
    }
}
