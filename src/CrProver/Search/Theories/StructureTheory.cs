using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Search.Theories;

/// <summary>
/// Datatypes and arrays by lemmas on demand, after de Moura and Rueß. It looks at a trail that satisfies the clauses
/// and whose numbers are sorted out, and adds the instances of the laws that this trail lacks. If there are none, the
/// ground clauses have a model.
/// </summary>
internal sealed class StructureTheory
{
    /// <summary>Every so many trails the other lemmas have a turn, since instances may never run out.</summary>
    private const int Interval = 4;

    /// <summary>How many of those the first such turn takes. Each later one takes more.</summary>
    private const int FirstBatch = 4;

    private readonly GroundSpace space;
    private readonly TheoryTrail trail;
    private readonly DatatypeLemmas datatypes;
    private readonly ArrayLemmas arrays;
    private readonly HashSet<(InputClause Law, Term, Term)> taken = [];
    private List<Lemma> lacking = [];
    private int turns;

    public StructureTheory(GroundSpace space, TheoryTrail trail, IEnumerable<InputClause> clauses) =>
        (this.space, this.trail, datatypes, arrays) =
        (space, trail, new DatatypeLemmas(space, clauses), new ArrayLemmas(space, trail));

    /// <summary>Reads the trail, and adds the lemmas that are due. False if it adds none.</summary>
    /// <param name="nodes">The terms that a model must give values, with all their parts.</param>
    /// <param name="disequations">The false equations that it must respect.</param>
    public bool TryObject(List<Node> nodes, List<Atom> disequations)
    {
        space.Budget.Charge(10 + (2L * nodes.Count) + disequations.Count);
        lacking = [.. datatypes.Lacking(nodes, disequations), .. arrays.Lacking(nodes, disequations)];
        return TryAdd(Urgency.Now, int.MaxValue)
            || (++turns % Interval == 0 && TryAdd(Urgency.Speculative, FirstBatch + (turns / Interval)));
    }

    /// <summary>Adds the other lemmas that the trail which it read last needs, to be a model.</summary>
    public bool TryComplete() => TryAdd(Urgency.Eventually, int.MaxValue);

    /// <summary>Adds some of the oldest lemmas that are left.</summary>
    public bool TrySpeculate() => TryAdd(Urgency.Speculative, FirstBatch + (turns / Interval));

    private bool TryAdd(Urgency least, int most)
    {
        int added = 0;
        foreach (Lemma lemma in lacking.Where(lemma => lemma.Urgency <= least).OrderBy(lemma => lemma.Generation))
        {
            if (added == most || space.Budget.IsExhausted)
                break;
            InputClause law = lemma.Law();
            if (lemma.Bindings is [Term first, ..] && !taken.Add((law, first, lemma.Bindings[^1])))
                continue;
            if (added++ == 0)
                space.Ground.Retreat(trail);
            trail.Instantiate(law.Literals, lemma.Bindings, law.Derive, lemma.Generation);
        }
        return added > 0;
    }
}
