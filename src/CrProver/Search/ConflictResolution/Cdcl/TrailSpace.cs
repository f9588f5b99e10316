using CrProver.Logic;
using CrProver.Sat;
using CrProver.Search.Clauses;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>When instances are made.</summary>
internal enum Regime
{
    /// <summary>All that could be needed, before the first decision. No clause may make a term.</summary>
    Eager,

    /// <summary>As the trail needs them, for one branch of a tree of terms at a time.</summary>
    DepthFirst,

    /// <summary>As the trail needs them, for all terms so far.</summary>
    BreadthFirst,
}

/// <summary>What all parts of the engine share. It is forgotten as a whole, but for the <see cref="Known"/>.</summary>
internal sealed class TrailSpace
{
    public TrailSpace(Knowledge known, Regime regime, GroundEngine ground, ITrailTheory? theory, ITracer? tracer)
    {
        (Known, Regime, Ground, Theory) = (known, regime, ground, theory);
        Terms.ClearMemos();
        Atoms = new GroundAtoms(Terms, ground, theory, Budget);
        Universe = new Universe(Terms, Shape);
        Narrator = tracer is null ? null : new Narrator(tracer, Terms, Atoms);
        ground.Recall = Atoms.Log.Recall;
    }

    public Knowledge Known { get; }

    public Regime Regime { get; }

    public GroundEngine Ground { get; }

    public ITrailTheory? Theory { get; }

    public GroundAtoms Atoms { get; }

    public Universe Universe { get; }

    public Narrator? Narrator { get; }

    public TermBank Terms => Known.Terms;

    public Shape Shape => Known.Shape;

    public CdclSettings Settings => Known.Settings;

    public Budget Budget => Known.Budget;
}
