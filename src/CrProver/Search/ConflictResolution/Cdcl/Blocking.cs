using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>
/// One literal of a clause about a world. The clauses stand one after the other, each with its last marked.
/// </summary>
internal readonly record struct Demand(Symbol Predicate, bool IsPositive, bool IsLast);

/// <summary>What a parent asks of any child that it has these links to.</summary>
/// <param name="Links">The true atoms between the parent and the child that has this term.</param>
internal sealed record Neighbourhood(Term Term, Term[] Links, Demand[] Demands);

/// <summary>
/// Finds a world that can stand for a new term. Each instance that ties the term to its parent must stay true, so what
/// the other literals leave of it is a demand on the term's own atoms.
/// </summary>
internal sealed class Blocking(TrailSpace space, Sites sites)
{
    private readonly TermBank terms = space.Terms;
    private readonly GroundAtoms atoms = space.Atoms;
    private readonly List<Demand> demands = [];

    /// <summary>Of a site that has been entered and propagated. Null if its links are not yet settled.</summary>
    public Neighbourhood? Read(Site site)
    {
        demands.Clear();
        space.Budget.Charge(site.Atoms.Count);
        Term[] links = [.. sites.TrueAtoms(site, own: false)];
        return TryDemand(site, site.Edges, site.Term, links) ? new Neighbourhood(site.Term, links, [.. demands]) : null;
    }

    public bool AreAlike(Neighbourhood one, Neighbourhood other) => one.Links.Length == other.Links.Length
        && Array.TrueForAll(one.Links, link => other.Links.Contains(terms.Replace(link, one.Term, other.Term)));

    /// <param name="around">The site's own, or a sibling's.</param>
    public World? Find(Site site, Neighbourhood around)
    {
        demands.Clear();
        return TryDemand(site, site.Makers, around.Term, around.Links)
            ? space.Known.Worlds.Find(site.Sort, CollectionsMarshal.AsSpan(demands), around.Demands)
            : null;
    }

    /// <summary>False if an instance is false whatever the site's own atoms are.</summary>
    private bool TryDemand(Site site, List<int> instances, Term linked, Term[] links)
    {
        foreach (int entry in instances)
        {
            space.Budget.Charge(3);
            (int start, bool isSatisfied) = (demands.Count, false);
            foreach (GroundLiteral literal in atoms.Log.LiteralsOf(entry)[..atoms.Log.ClauseOf(entry).Literals.Length])
            {
                Term atom = atoms.Meanings[literal].Atom;
                if (sites.IsOwn(literal, site))
                    demands.Add(new Demand(terms.Head(atom), literal.IsPositive, IsLast: false));
                else if (linked != site.Term && sites.OwnerOf(literal) == site)
                    isSatisfied |= literal.IsPositive == links.Contains(terms.Replace(atom, site.Term, linked));
                else
                    isSatisfied |= literal.IsPositive
                        ? atoms.Ground.IsTrue(literal)
                        : !atoms.Ground.IsTrue(literal.Dual);
            }
            if (isSatisfied)
                demands.RemoveRange(start, demands.Count - start);
            else if (demands.Count > start)
                demands[^1] = demands[^1] with { IsLast = true };
            else
                return false;
        }
        return true;
    }
}
