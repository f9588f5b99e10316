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
    private readonly TrailSpace space;
    private readonly GroundAtoms atoms;
    private readonly GroundEngine ground;
    private readonly Budget budget;
    private readonly Sites sites;
    private readonly Worlds worlds;
    private readonly Blocking blocking;
    private readonly List<Visit> branch = [];

    // The worlds that stand or fall with one on the branch, in the order of their serial numbers.
    private readonly List<World> pending = [];
    private long serials;

    public DepthFirst(TrailSpace space)
    {
        (this.space, atoms, ground, worlds) = (space, space.Atoms, space.Ground, space.Known.Worlds);
        (budget, sites) = (space.Budget, new Sites(space));
        blocking = new Blocking(space, sites);
        branch.Add(new Visit(sites.Root, level: 0, start: -1) { IsNew = false });
    }

    public bool IsStale => false;

    public int Floor => branch[^1].Level;

    public void Offer(GeneralClause clause, ReadOnlySpan<Term> bindings) => sites.Impose(clause, bindings);

    public void Forget(int kept)
    {
        while (branch[^1].Start >= kept)
        {
            space.Narrator?.Tell(TermStep.Left, branch[^1].Site.Term);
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
        space.Narrator?.Tell(TermStep.Blocked, visit.Site.Term, blocker.Term);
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
        space.Narrator?.Tell(TermStep.Completed, visit.Site.Term);
        Return(world, world.IsComplete ? long.MaxValue : visit.LeansOn);
        return true;
    }

    public Structure Describe() => new Folding(space).OfTree(sites, branch[0].World!);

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
            space.Narrator?.Tell(TermStep.Blocked, child.Term, blocker.Term);
            visit.Adopt(child.Term, siblings, blocker, blocker.IsComplete ? long.MaxValue : blocker.Serial);
            return true;
        }
        return false;
    }

    private World Settle(Visit visit)
    {
        Site site = visit.Site;
        budget.Charge(20 + site.Atoms.Count);
        Symbol[] holds = site == sites.Root ? [] : [.. sites.TrueAtoms(site, own: true).Select(space.Terms.Head)];
        visit.World = new World(site.Term, site.Sort, holds, serials++);
        (visit.NextChild, visit.FirstPending, visit.LeansOn) = (0, pending.Count, long.MaxValue);
        visit.Neighbourhoods.Clear();
        if (site != sites.Root)
        {
            worlds.Add(visit.World);
            pending.Add(visit.World);
        }
        return visit.World;
    }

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
        space.Narrator?.Tell(TermStep.Explored, site.Term);
        branch.Add(new Visit(site, ground.Level + 1, ground.Trail.Length));
        SetOpen(site, true);
        space.Universe.Add(site.Term);
        ground.Decide(site.Gate);

        // Else the gate would count as undone.
        ground.Heard++;
    }

    /// <summary>Goes back to the parent, for which the term at hand is this world from now on.</summary>
    private void Return(World world, long leansOn)
    {
        (Visit visit, Visit parent) = (branch[^1], branch[^2]);
        Debug.Assert(parent.SettledAt == visit.Start);
        var links = new Neighbourhood(visit.Site.Term, [.. sites.TrueAtoms(visit.Site, own: false)], Demands: []);
        parent.Adopt(visit.Site.Term, links, world, leansOn);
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
}
