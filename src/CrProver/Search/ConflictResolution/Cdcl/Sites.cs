using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>A term that some instance makes, or the root of them all.</summary>
internal sealed class Site(Term term, int sort, GroundLiteral gate, int depth)
{
    public Term Term { get; } = term;

    /// <summary>
    /// Each clause with an atom of the site has the gate's dual, and so sleeps until the gate is decided.
    /// </summary>
    public GroundLiteral Gate { get; } = gate;

    public int Sort { get; } = sort;

    public int Depth { get; } = depth;

    public bool IsOpen { get; set; }

    public List<Site> Children { get; } = [];

    /// <summary>The atoms whose deepest term it is.</summary>
    public List<GroundLiteral> Atoms { get; } = [];

    /// <summary>The instances of the problem's clauses that make its term, by their entries in the log.</summary>
    public List<int> Makers { get; } = [];

    /// <summary>The others that tie it to its parent.</summary>
    public List<int> Edges { get; } = [];
}

/// <summary>The tree of terms, and which atoms and instances belong to each.</summary>
internal sealed class Sites
{
    private readonly TermBank terms;
    private readonly Sorts sorts;
    private readonly GroundAtoms atoms;
    private readonly Universe universe;
    private readonly Dictionary<Term, Site> byTerm = [];
    private readonly List<(Site Site, bool IsOwn)> byAtom = [];

    public Sites(TrailSpace space)
    {
        (terms, sorts, atoms, universe) = (space.Terms, space.Shape.Sorts, space.Atoms, space.Universe);
        atoms.OnNew += Place;
    }

    public Site Root { get; } = new(Term.None, sort: -1, default, depth: 0) { IsOpen = true };

    public bool Has(Term term) => byTerm.ContainsKey(term);

    public Site OwnerOf(GroundLiteral literal) => byAtom[literal.Atom].Site;

    /// <summary>Whether the atom has the site's term for each argument.</summary>
    public bool IsOwn(GroundLiteral literal, Site site) => byAtom[literal.Atom] == (site, true);

    /// <param name="own">If not, it gives those that link the site to other terms.</param>
    public IEnumerable<Term> TrueAtoms(Site site, bool own) => site.Atoms
        .Where(atom => atoms.Ground.IsTrue(atom) && IsOwn(atom, site) == own).Select(atom => atoms.Meanings[atom].Atom);

    /// <summary>Adds an instance behind the gates of its terms.</summary>
    public void Impose(GeneralClause clause, ReadOnlySpan<Term> bindings)
    {
        if (atoms.Number(clause, bindings) is not { } literals)
            return;
        (Site deepest, bool isEdge) = (literals.Count == 0 ? Root : byAtom[literals[0].Atom].Site, false);
        for (int i = 0; i < clause.Literals.Length; i++)
        {
            (Site site, bool isOwn) = byAtom[literals[i].Atom];
            isEdge |= !isOwn || site != deepest;
            deepest = site.Depth > deepest.Depth ? site : deepest;
            if (site != Root && !CollectionsMarshal.AsSpan(literals)[clause.Literals.Length..].Contains(site.Gate.Dual))
                literals.Add(site.Gate.Dual);
        }
        int entry = atoms.Impose(clause, bindings);
        if (clause is ProblemClause && (isEdge || clause.Made.Length > 0) && deepest != Root)
            (clause.Made.Length > 0 ? deepest.Makers : deepest.Edges).Add(entry);
    }

    private void Place(Term atom, GroundLiteral literal)
    {
        (Site owner, bool isOwn) = (Root, true);
        foreach (Term argument in terms.Arguments(atom))
        {
            Site site = SiteOf(argument);
            isOwn &= argument == terms.Argument(atom, 0);
            owner = site.Depth > owner.Depth ? site : owner;
        }
        while (byAtom.Count < atoms.Ground.Atoms)
            byAtom.Add((Root, false));
        byAtom[literal.Atom] = (owner, isOwn);
        owner.Atoms.Add(literal);
        if (!owner.IsOpen)
            atoms.Ground.SetAside(literal.Atom, isAside: true);
    }

    private Site SiteOf(Term term)
    {
        if (terms.Arity(term) != 1)
            return Root;
        if (byTerm.TryGetValue(term, out Site? site))
            return site;
        if (universe.Contains(term))
            return Root;
        Site parent = SiteOf(terms.Argument(term, 0));
        byTerm[term] = site = new Site(term, sorts.ResultOf(terms.Head(term)), atoms.NewGate(), parent.Depth + 1);
        parent.Children.Add(site);
        return site;
    }
}
