namespace CrProver.Logic;

/// <summary>What the searches did. Each thread counts on its own, and the counts are added up.</summary>
internal sealed class Statistics
{
    public long GroundDecisions { get; set; }

    /// <summary>Decisions with variables, and components of split clauses.</summary>
    public long GeneralDecisions { get; set; }

    public long GroundLearned { get; set; }

    public long GeneralLearned { get; set; }

    public long Propagations { get; set; }

    public long Conflicts { get; set; }

    public long Restarts { get; set; }

    /// <summary>Clauses from resolution, superposition and factoring.</summary>
    public long Lemmas { get; set; }

    /// <summary>In the units of <see cref="Budget"/>.</summary>
    public long Work { get; set; }

    public void Add(Statistics other)
    {
        GroundDecisions += other.GroundDecisions;
        GeneralDecisions += other.GeneralDecisions;
        GroundLearned += other.GroundLearned;
        GeneralLearned += other.GeneralLearned;
        Propagations += other.Propagations;
        Conflicts += other.Conflicts;
        Restarts += other.Restarts;
        Lemmas += other.Lemmas;
        Work += other.Work;
    }
}
