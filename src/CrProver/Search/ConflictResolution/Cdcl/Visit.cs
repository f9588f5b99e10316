using CrProver.Logic;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>A term on the branch that the search is in.</summary>
/// <param name="level">That of the site's gate.</param>
/// <param name="start">The gate's place on the trail.</param>
internal sealed class Visit(Site site, int level, int start)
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
        World!.Children.Add((child, around, image));
        LeansOn = Math.Min(LeansOn, leansOn);
    }
}
