using CrProver.Logic;
using CrProver.Sat;
using CrProver.Search.Clauses;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>
/// For clauses in which any two terms may meet. An instance that would make a new term waits until a complete trail
/// leaves it unsatisfied. The shallowest of those then bring their terms in, for good.
/// </summary>
internal sealed class BreadthFirst : IExploration
{
    private readonly TrailSpace space;
    private readonly Universe universe;
    private readonly Valuation valuation;
    private readonly WideClauses wide;
    private readonly List<(GeneralClause Clause, Term[] Bindings)> held = [];

    // The literals of the cases that have brought their terms. Once one is true for good, those terms are of no use.
    private readonly HashSet<GroundLiteral> cases = [];
    private int rounds, seenFacts;

    public BreadthFirst(TrailSpace space, Joins joins)
    {
        (this.space, universe, valuation) = (space, space.Universe, new Valuation(space));
        wide = new WideClauses(space, joins, valuation);
    }

    public bool IsStale { get; private set; }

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
        for (ReadOnlySpan<GroundLiteral> facts = space.Ground.Fixed; seenFacts < facts.Length; seenFacts++)
            IsStale |= cases.Contains(facts[seenFacts]);
    }

    public bool TryBlock() => false;

    public bool TryAdvance()
    {
        if (space.Theory is { } theory && (theory.TryObject() || valuation.TryNormalize(theory)))
            return true;
        ILookup<bool, Unsatisfied> byNovelty =
            wide.Find().Concat(ReviewHeld()).ToLookup(instance => instance.Truth >= Truth.New);
        long before = space.Atoms.Instances;
        bool widens = !byNovelty.Contains(false) || ++rounds % space.Settings.TermInterval == 0;
        Unsatisfied[] shallowest = widens ? [.. Shallowest(byNovelty[true])] : [];
        foreach (Unsatisfied instance in byNovelty[false].Concat(shallowest))
            Admit(instance.Clause, instance.Bindings);
        return space.Atoms.Instances > before || universe.Arrivals.Count > 0 || TryInhabit();
    }

    public Structure Describe() => new Folding(space).OfUniverse();

    /// <summary>
    /// Those that the trail leaves unsatisfied. One whose terms have come in the meantime waits no more.
    /// </summary>
    private List<Unsatisfied> ReviewHeld()
    {
        List<Unsatisfied> unsatisfied = [];
        held.RemoveAll(instance =>
        {
            (GeneralClause clause, Term[] bindings) = instance;
            if (!universe.AreRepresentatives(bindings))
                return false;
            Truth truth = valuation.Of(clause.Literals, bindings);
            if (truth != Truth.True)
                unsatisfied.Add(new Unsatisfied(clause, bindings, truth));
            return truth < Truth.New;
        });
        return unsatisfied;
    }

    private IEnumerable<Unsatisfied> Shallowest(IEnumerable<Unsatisfied> instances) =>
        (instances.GroupBy(each => (each.Truth, DepthOfNew(each))).MinBy(group => group.Key)?.AsEnumerable() ?? [])
        .Take(space.Settings.NewTerms);

    /// <summary>That of the deepest term that the instance would make.</summary>
    private int DepthOfNew(Unsatisfied instance) => instance.Clause.Made
        .Where(made => valuation.ValueOf(made, instance.Bindings).IsNone)
        .Select(made => space.Terms.Depth(space.Terms.Instantiate(made, instance.Bindings))).DefaultIfEmpty().Max();

    private void Admit(GeneralClause clause, Term[] bindings)
    {
        IEnumerable<Literal> propositions = clause.Literals.Where(literal => space.Terms.Arity(literal.Atom) == 0);
        if (Array.Exists(clause.Made, made => space.Shape.CaseTerms.Contains(made) && !universe.Contains(made)))
            cases.UnionWith(propositions.Select(space.Atoms.LiteralOf));
        foreach (Term term in clause.Made.Select(made => space.Terms.Instantiate(made, bindings)))
        {
            if (!universe.Contains(term))
                space.Narrator?.Tell(TermStep.Explored, term);
            universe.Add(term);
        }
        Impose(clause, bindings);
    }

    /// <summary>No sort is empty, even if no case that has its constants is true.</summary>
    private bool TryInhabit()
    {
        foreach (Term constant in space.Shape.CaseTerms.Where(term => space.Terms.Arity(term) == 0))
        {
            if (universe.Of(space.Shape.Sorts.ResultOf(space.Terms.Head(constant))).Count == 0)
                universe.Add(constant);
        }
        return universe.Arrivals.Count > 0;
    }

    private bool MakesTerm(GeneralClause clause, ReadOnlySpan<Term> bindings)
    {
        foreach (Term made in clause.Made)
        {
            space.Budget.Charge(4);
            if (!universe.Contains(space.Terms.LookupInstance(made, bindings)))
                return true;
        }
        return false;
    }

    private void Impose(GeneralClause clause, ReadOnlySpan<Term> bindings)
    {
        if (space.Atoms.Number(clause, bindings) is not null)
            space.Atoms.Impose(clause, bindings);
    }
}
