using CrProver.Logic;

namespace CrProver.Api;

/// <summary>What the searches of one call did. A strategy's counts are added when its turn ends.</summary>
public sealed class ProverStatistics
{
    private readonly Statistics counts;

    internal ProverStatistics(Statistics growing)
    {
        lock (growing)
            counts = growing.Copy();
    }

    /// <summary>The counts before any search.</summary>
    public static ProverStatistics None => new(new Statistics());

    /// <summary>Decisions on a literal without variables.</summary>
    public long GroundDecisions => counts.GroundDecisions;

    /// <summary>Decisions on a literal with variables.</summary>
    public long GeneralDecisions => counts.GeneralDecisions;

    /// <summary>Learned clauses without variables.</summary>
    public long GroundLearned => counts.GroundLearned;

    /// <summary>Clauses with a variable that the learning rule concluded, whether or not they were kept.</summary>
    public long GeneralLearned => counts.GeneralLearned;

    /// <summary>How often a component of a split clause was assumed.</summary>
    public long Components => counts.Components;

    /// <summary>Literals that were propagated.</summary>
    public long Propagations => counts.Propagations;

    /// <summary>Conflicts that were met.</summary>
    public long Conflicts => counts.Conflicts;

    /// <summary>Restarts of the ground engine.</summary>
    public long Restarts => counts.Restarts;

    /// <summary>Clauses from resolution, superposition and factoring.</summary>
    public long Lemmas => counts.Lemmas;

    /// <summary>In units of which a core does about 50 million a second.</summary>
    public long Work => counts.Work;
}

/// <summary>News of a search that is under way.</summary>
public sealed class ProverProgress
{
    internal ProverProgress(string message, ProverStatistics statistics) =>
        (Message, Statistics) = (message, statistics);

    /// <summary>What happens now. It is meant for people, and its wording may change.</summary>
    public string Message { get; }

    /// <summary>The counts so far.</summary>
    public ProverStatistics Statistics { get; }

    /// <summary>The sizes that a search for models alone has ruled out so far.</summary>
    public SizeRange? SizesWithoutModel { get; internal init; }

    /// <summary>The message.</summary>
    public override string ToString() => Message;
}
