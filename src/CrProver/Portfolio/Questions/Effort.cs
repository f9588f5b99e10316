using CrProver.Logic;

namespace CrProver.Portfolio.Questions;

/// <summary>
/// What the searches for answers may cost. A search for an answer that does not exist need never end, so each gets a
/// bound: a little work, and twice what the problem itself took.
/// </summary>
internal sealed class Effort(ProverOptions options, CancellationToken stop)
{
    public CancellationToken Stop => stop;

    public long ForAnswer { get; } = Budget.UnitsPerSecond + (2 * options.Statistics.Work);

    /// <summary>For one try at a better form of an answer.</summary>
    public long ForImprovement { get; } = (Budget.UnitsPerSecond / 10) + (2 * options.Statistics.Work);

    public long Spent => options.Statistics.Work;

    public bool IsSpent => stop.IsCancellationRequested || Spent >= options.WorkLimit;

    /// <summary>Null if the search was stopped, or could not start.</summary>
    public Outcome? Spend(long work, Func<ProverOptions, Outcome> search)
    {
        if (IsSpent)
            return null;
        var counts = new Statistics();
        try
        {
            return search(options with { WorkLimit = Math.Min(work, options.WorkLimit - Spent), Statistics = counts });
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            return null;
        }
        finally
        {
            lock (options.Statistics)
                counts.MoveTo(options.Statistics);
        }
    }
}
