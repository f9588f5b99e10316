using System.Diagnostics;
using CrProver.Logic;
using CrProver.Sat;
using CrProver.Search.Clauses;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>
/// For clauses whose terms form a tree. When all atoms of a term have values, the search turns to one child that they
/// need, and when that is done it backjumps over the child and turns to the next. So the trail holds one branch, and
/// only learned clauses and <see cref="Worlds"/> remember the rest. On modal formulas this is Goré and Kikkert's
/// CEGAR-tableaux.
/// </summary>
internal sealed class DepthFirst : IExploration
{
    private readonly TermBank terms;
    private readonly Shape shape;
    private readonly GroundAtoms atoms;
    private readonly GroundEngine ground;
    private readonly Universe universe;
    private readonly Budget budget;
    private readonly Sites sites;
    private readonly Worlds worlds;
    private readonly Blocking blocking;
    private readonly List<Visit> branch = [];

    // The worlds that stand or fall with one on the branch, in the order of their serial numbers.
    private readonly List<World> pending = [];
    private long serials;

    public DepthFirst(TermBank terms, Shape shape, GroundAtoms atoms, Universe universe, Worlds worlds, Budget budget)
    {
        (this.terms, this.shape, this.atoms, ground) = (terms, shape, atoms, atoms.Ground);
        (this.universe, this.worlds, this.budget) = (universe, worlds, budget);
        sites = new Sites(terms, shape.Sorts, atoms, universe);
        blocking = new Blocking(terms, atoms, sites, worlds, budget);
        branch.Add(new Visit(sites.Root, level: 0, start: -1) { IsNew = false });
    }

    public Narrator? Narrator { get; init; }

    public bool IsStale => false;

    public int Floor => branch[^1].Level;

    public void Offer(GeneralClause clause, ReadOnlySpan<Term> bindings) => sites.Impose(clause, bindings);

    public void Forget(int kept)
    {
        while (branch[^1].Start >= kept)
        {
            Unsettle(branch[^1]);
            Leave();
        }
        if (branch[^1].SettledAt > kept)
            Unsettle(branch[^1]);
    }

    public bool TryBlock()
    {
        Visit visit = branch[^1];
        if (!visit.IsNew)
            return false;
        visit.IsNew = false;
        if (blocking.Read(visit.Site) is not { } around)
            return false;
        if (!branch[^2].Neighbourhoods.Exists(known => blocking.AreAlike(known, around)))
            branch[^2].Neighbourhoods.Add(around);
        if (blocking.Find(visit.Site, around) is not { } blocker)
            return false;
        Narrator?.Tell(TermStep.Blocked, visit.Site.Term, blocker.Term);
        Return(blocker, blocker.IsComplete ? long.MaxValue : blocker.Serial);
        return true;
    }

    public bool TryAdvance()
    {
        Visit visit = branch[^1];
        if (visit.World is not null && HasNewAtom(ground.Trail[visit.SettledAt..]))
            Unsettle(visit);
        World world = visit.World ?? Settle(visit);
        visit.SettledAt = ground.Trail.Length;
        while (visit.NextChild < visit.Site.Children.Count)
        {
            Site child = visit.Site.Children[visit.NextChild++];
            if (IsNeeded(child) && !TryBlockUnseen(visit, child))
            {
                Enter(child);
                return true;
            }
        }
        if (visit.Site == sites.Root)
            return false;

        // As in Tarjan's algorithm: if nothing below leans on a world further up, all of it is complete.
        if (visit.LeansOn >= world.Serial)
        {
            pending[visit.FirstPending..].ForEach(worlds.Complete);
            pending.RemoveRange(visit.FirstPending, pending.Count - visit.FirstPending);
        }
        Narrator?.Tell(TermStep.Completed, visit.Site.Term);
        Return(world, world.IsComplete ? long.MaxValue : visit.LeansOn);
        return true;
    }

    public Structure Describe()
    {
        var structure = new Structure(terms, shape.Sorts);
        Dictionary<Term, int> roots = [];
        foreach ((Term term, int sort) in universe.Members.Where(member => !sites.Has(member.Term)))
            roots[term] = structure.NewElement(sort);
        int Root(Term term) => roots.GetValueOrDefault(term, -1);
        foreach (Term term in roots.Keys)
            structure.AddValue(term, Root);
        foreach (GroundLiteral atom in sites.Root.Atoms.Where(ground.IsTrue))
            structure.AddFact(atoms.Meanings[atom].Atom, Root);

        Dictionary<World, int> elements = new() { [branch[0].World!] = -1 };
        for (var open = new Queue<World>(elements.Keys); open.TryDequeue(out World? world);)
        {
            foreach (Symbol predicate in world.Holds)
                structure.AddFact(predicate, [.. Enumerable.Repeat(elements[world], shape.ArityOf(predicate))]);
            foreach ((Term child, Term linked, Term[] links, World image) in world.Children)
            {
                if (elements.TryAdd(image, 0))
                {
                    elements[image] = structure.NewElement(image.Sort);
                    open.Enqueue(image);
                }
                int ElementOf(Term term) => term == child || term == linked ? elements[image] : term == world.Term ? elements[world] : Root(term);
                structure.AddValue(child, ElementOf);
                Array.ForEach(links, link => structure.AddFact(link, ElementOf));
            }
        }
        foreach (Symbol relation in shape.Transitive.Select(law => law.Relation))
            structure.Close(relation, budget);
        return structure;
    }

    private static bool HasNewAtom(ReadOnlySpan<GroundLiteral> literals)
    {
        foreach (GroundLiteral literal in literals)
        {
            if (literal.IsPositive)
                return true;
        }
        return false;
    }

    /// <summary>Whether an instance that makes the term has no true literal.</summary>
    private bool IsNeeded(Site child)
    {
        foreach (int maker in child.Makers)
        {
            budget.Charge(2);
            if (!HasTrue(atoms.Log.LiteralsOf(maker)))
                return true;
        }
        return false;
    }

    private bool HasTrue(ReadOnlySpan<GroundLiteral> literals)
    {
        foreach (GroundLiteral literal in literals)
        {
            if (ground.IsTrue(literal))
                return true;
        }
        return false;
    }

    /// <summary>Spares the search the work of entering a child, if a world meets what its siblings had to.</summary>
    private bool TryBlockUnseen(Visit visit, Site child)
    {
        foreach (Neighbourhood siblings in visit.Neighbourhoods)
        {
            if (blocking.Find(child, siblings) is not { } blocker)
                continue;
            Narrator?.Tell(TermStep.Blocked, child.Term, blocker.Term);
            visit.Adopt(child.Term, siblings, blocker, blocker.IsComplete ? long.MaxValue : blocker.Serial);
            return true;
        }
        return false;
    }

    private World Settle(Visit visit)
    {
        Site site = visit.Site;
        budget.Charge(20 + site.Atoms.Count);
        Symbol[] holds = site == sites.Root ? [] : [.. TrueAtoms(site, own: true).Select(terms.Head)];
        (visit.World, visit.NextChild, visit.FirstPending) = (new World(site.Term, site.Sort, holds, serials++), 0, pending.Count);
        visit.LeansOn = long.MaxValue;
        visit.Neighbourhoods.Clear();
        if (site != sites.Root)
        {
            worlds.Add(visit.World);
            pending.Add(visit.World);
        }
        return visit.World;
    }

    private IEnumerable<Term> TrueAtoms(Site site, bool own) => site.Atoms
        .Where(atom => ground.IsTrue(atom) && sites.IsOwn(atom, site) == own).Select(atom => atoms.Meanings[atom].Atom);

    private void Unsettle(Visit visit)
    {
        if (visit.World is null)
            return;
        pending[visit.FirstPending..].ForEach(worlds.Remove);
        pending.RemoveRange(visit.FirstPending, pending.Count - visit.FirstPending);
        (visit.World, visit.SettledAt) = (null, -1);
    }

    private void Enter(Site site)
    {
        Narrator?.Tell(TermStep.Explored, site.Term);
        branch.Add(new Visit(site, ground.Level + 1, ground.Trail.Length));
        SetOpen(site, true);
        universe.Add(site.Term);
        ground.Decide(site.Gate);
        ground.Heard++;
    }

    /// <summary>Goes back to the parent, for which the term at hand is this world from now on.</summary>
    private void Return(World world, long leansOn)
    {
        (Visit visit, Visit parent) = (branch[^1], branch[^2]);
        Debug.Assert(parent.SettledAt == visit.Start);
        parent.Adopt(visit.Site.Term, new(visit.Site.Term, [.. TrueAtoms(visit.Site, own: false)], []), world, leansOn);
        ground.Backjump(visit.Level - 1);
        Leave();
    }

    private void Leave()
    {
        SetOpen(branch[^1].Site, false);
        branch.RemoveAt(branch.Count - 1);
    }

    private void SetOpen(Site site, bool isOpen)
    {
        site.IsOpen = isOpen;
        budget.Charge(10 + site.Atoms.Count);
        foreach (GroundLiteral atom in site.Atoms)
            ground.SetAside(atom.Atom, !isOpen);
    }

    /// <param name="level">That of the site's gate.</param>
    /// <param name="start">The gate's place on the trail.</param>
    private sealed class Visit(Site site, int level, int start)
    {
        public Site Site { get; } = site;

        public int Level { get; } = level;

        public int Start { get; } = start;

        /// <summary>Whether it has yet to be tested for blocking.</summary>
        public bool IsNew { get; set; } = true;

        /// <summary>Null until all the site's atoms have values.</summary>
        public World? World { get; set; }

        /// <summary>How long the trail was then.</summary>
        public int SettledAt { get; set; } = -1;

        public int NextChild { get; set; }

        /// <summary>Where its own world is among the pending ones.</summary>
        public int FirstPending { get; set; }

        /// <summary>The serial number of the oldest pending world that blocks a term below it.</summary>
        public long LeansOn { get; set; }

        /// <summary>Of the children that have been entered since it was settled, one for each kind of link.</summary>
        public List<Neighbourhood> Neighbourhoods { get; } = [];

        public void Adopt(Term child, Neighbourhood around, World image, long leansOn)
        {
            World!.Children.Add((child, around.Term, around.Links, image));
            LeansOn = Math.Min(LeansOn, leansOn);
        }
    }
}
