namespace CrProver.Logic;

/// <summary>What the searches did. Each thread counts on its own, and the counts are added up.</summary>
internal sealed class Statistics
{
    public long GroundDecisions { get; set; }

    /// <summary>Decisions on a literal with variables.</summary>
    public long GeneralDecisions { get; set; }

    /// <summary>How often a component with variables was assumed.</summary>
    public long Components { get; set; }

    public long GroundLearned { get; set; }

    /// <summary>Clauses with a variable that the learning rule concluded, whether or not they were kept.</summary>
    public long GeneralLearned { get; set; }

    public long Propagations { get; set; }

    public long Conflicts { get; set; }

    public long Restarts { get; set; }

    /// <summary>Clauses from resolution, superposition and factoring.</summary>
    public long Lemmas { get; set; }

    /// <summary>In the units of <see cref="Budget"/>.</summary>
    public long Work { get; set; }

    public Statistics Copy() => (Statistics)MemberwiseClone();

    /// <summary>Adds these counts to a total, and starts again from 0.</summary>
    public void MoveTo(Statistics total)
    {
        (total.GroundDecisions, GroundDecisions) = (total.GroundDecisions + GroundDecisions, 0);
        (total.GeneralDecisions, GeneralDecisions) = (total.GeneralDecisions + GeneralDecisions, 0);
        (total.Components, Components) = (total.Components + Components, 0);
        (total.GroundLearned, GroundLearned) = (total.GroundLearned + GroundLearned, 0);
        (total.GeneralLearned, GeneralLearned) = (total.GeneralLearned + GeneralLearned, 0);
        (total.Propagations, Propagations) = (total.Propagations + Propagations, 0);
        (total.Conflicts, Conflicts) = (total.Conflicts + Conflicts, 0);
        (total.Restarts, Restarts) = (total.Restarts + Restarts, 0);
        (total.Lemmas, Lemmas) = (total.Lemmas + Lemmas, 0);
        (total.Work, Work) = (total.Work + Work, 0);
    }
}
