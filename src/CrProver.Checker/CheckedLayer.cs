namespace CrProver.Checker;

/// <summary>
/// A problem that goes on from another, as a goal does from its theory. It is read when it, or one on top of it, first
/// has a solution to check.
/// </summary>
/// <param name="parts">What it has more than the problem below.</param>
internal sealed class CheckedLayer(IEnumerable<Snapshot> parts, CheckedLayer? below)
{
    private readonly Lock gate = new();
    private ProblemFile? read;

    /// <exception cref="Rejection">It is no problem.</exception>
    public ProblemFile Read()
    {
        Room.Descend();
        lock (gate)
        {
            read ??= below?.Read().With(parts) ?? new ProblemFile(parts, stop: default);

            // A long line of layers would otherwise keep the expressions of each.
            (parts, below) = ([], null);
            return read;
        }
    }
}
