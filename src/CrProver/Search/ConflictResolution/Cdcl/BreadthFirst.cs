using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>
/// For clauses in which any two terms may meet. An instance that would make a new term waits until a complete trail
/// leaves it unsatisfied. The shallowest of those then bring their terms in, for good.
/// </summary>
internal sealed class BreadthFirst(TermBank terms, Shape shape, GroundAtoms atoms, Universe universe, Valuation valuation, CdclSettings settings, Budget budget) : IExploration
{
    private readonly List<(GeneralClause Clause, Term[] Bindings)> held = [];
    private readonly List<Unsatisfied> unsatisfied = [];

    // The literals of the cases that have brought their terms. Once one is true for good, those terms are of no use.
    private readonly HashSet<GroundLiteral> cases = [];
    private int rounds;

    public bool IsStale => cases.Any(atoms.Ground.IsFixed);

    public WideClauses? Wide { get; set; }

    public int Floor => 0;

    public void Offer(GeneralClause clause, ReadOnlySpan<Term> bindings)
    {
        if (!MakesTerm(clause, bindings))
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
        if (atoms.Meanings.Theory is { } theory && (theory.TryObject() || valuation.TryNormalize(theory)))
            return true;
        unsatisfied.Clear();
        Wide?.AddTo(unsatisfied);
        int kept = 0;
        foreach ((GeneralClause clause, Term[] bindings) in CollectionsMarshal.AsSpan(held))
        {
            Truth truth = Array.TrueForAll(bindings, valuation.IsRepresentative) ? valuation.Of(clause.Literals, bindings) : Truth.True;
            if (truth != Truth.True)
                unsatisfied.Add(new Unsatisfied(clause, bindings, truth));
            if (truth >= Truth.New)
                held[kept++] = (clause, bindings);
        }
        held.RemoveRange(kept, held.Count - kept);

        bool widens = !unsatisfied.Exists(each => each.Truth < Truth.New) || ++rounds % settings.Patience == 0;
        (Truth, int)[] costs = [.. unsatisfied.Select(each => (each.Truth, each.Truth < Truth.New ? 0 : DepthOfNew(each)))];
        (Truth, int) least = costs.Where(cost => cost.Item1 >= Truth.New).DefaultIfEmpty().Min();
        int room = widens ? settings.NewTerms : 0;
        long before = atoms.Instances;
        foreach (((GeneralClause clause, Term[] bindings, Truth truth), (Truth, int) cost) in unsatisfied.Zip(costs))
        {
            if (truth >= Truth.New && (cost != least || room-- <= 0))
                continue;
            if (Array.Exists(clause.Made, made => shape.CaseTerms.Contains(made) && !universe.Contains(made)))
                cases.UnionWith(clause.Literals.Where(literal => terms.Arity(literal.Atom) == 0).Select(atoms.LiteralOf));
            foreach (Term made in clause.Made)
                universe.Add(terms.Instantiate(made, bindings));
            Impose(clause, bindings);
        }
        return atoms.Instances > before || universe.Arrivals.Count > 0 || TryInhabit();
    }

    private bool TryInhabit()
    {
        foreach (Term term in shape.CaseTerms.OrderBy(terms.Depth))
        {
            if (terms.Arity(term) == 0 && universe.Of(shape.Sorts.ResultOf(terms.Head(term))).Count == 0)
                universe.Add(term);
        }
        return universe.Arrivals.Count > 0;
    }

    public Structure Describe()
    {
        var structure = new Structure(terms, shape.Sorts);
        Dictionary<Term, int> elements = [];
        foreach ((Term term, int sort) in universe.Members)
            elements[term] = valuation.IsRepresentative(term) ? structure.NewElement(sort) : elements[universe.RepresentativeOf(term)];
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

    private bool MakesTerm(GeneralClause clause, ReadOnlySpan<Term> bindings)
    {
        foreach (Term made in clause.Made)
        {
            budget.Charge(4);
            if (!universe.Contains(terms.LookupInstance(made, bindings)))
                return true;
        }
        return false;
    }

    /// <summary>That of the deepest term that the instance would make.</summary>
    private int DepthOfNew(Unsatisfied instance) => instance.Clause.Made
        .Where(made => valuation.ValueOf(made, instance.Bindings).IsNone)
        .Select(made => terms.Depth(terms.Instantiate(made, instance.Bindings))).DefaultIfEmpty().Max();

    private void Impose(GeneralClause clause, ReadOnlySpan<Term> bindings)
    {
        if (atoms.Number(clause, bindings) is not null)
            atoms.Impose(clause, bindings);
    }
}
