using CrProver.Proofs;
using CrProver.Search.Clauses;
using CrProver.Search.Splitting;

namespace CrProver.Search.ConflictResolution;

/// <summary>
/// Learns from conflicts. Each teaches the ground engine that its assumptions do not all hold, which blocks those
/// decisions. It may also teach a first-order clause, which need not block or assert anything.
/// </summary>
internal sealed class Learner(Workspace space, Splitter splitter, Inbox inbox, Learning learning)
{
    /// <summary>The longest first-order clause that is worth learning.</summary>
    private const int MaxLength = 6;

    // The trail still falsifies it, so it waits for the backjump.
    private Learned? lesson;

    /// <summary>A conflict with no assumptions, once there is one.</summary>
    public Clause? Refutation { get; private set; }

    /// <summary>Hears of each conflict, and of each first-order clause learned.</summary>
    public Action<Clause>? OnLearned { get; set; }

    public void Learn(Clause conflict)
    {
        space.Statistics.Conflicts++;
        if (conflict.Assumptions.IsEmpty)
        {
            Refutation = conflict;
            return;
        }
        space.Statistics.GroundLearned++;
        splitter.Refute(conflict);
        OnLearned?.Invoke(conflict);

        if (learning != Learning.Ground && lesson is null
            && Learned.From(space, conflict, learning == Learning.Lifted) is { Literals.Length: <= MaxLength } learned)
        {
            space.Statistics.GeneralLearned++;
            OnLearned?.Invoke(learned);
            lesson = learned;
        }
    }

    public void AfterBackjump()
    {
        inbox.Add(lesson);
        lesson = null;
    }
}
