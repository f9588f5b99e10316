namespace CrProver.Checker;

/// <summary>
/// A problem that goes on from another, as a goal does from its theory. It is read when it, or one on top of it, first
/// has a solution to check.
/// </summary>
internal sealed class CheckedLayer(Func<ProblemFile> make)
{
    private readonly Lock gate = new();
    private Func<ProblemFile>? make = make;
    private ProblemFile? read;

    /// <param name="parts">What it has more than the problem below.</param>
    public CheckedLayer(IEnumerable<Snapshot> parts, CheckedLayer? below)
        : this(() => below?.Read().With(parts) ?? new ProblemFile(parts, stop: default))
    {
    }

    /// <exception cref="Rejection">It is no problem.</exception>
    public ProblemFile Read()
    {
        Room.Descend();
        lock (gate)
        {
            read ??= make!();

            // A long line of layers would otherwise keep the expressions of each.
            make = null;
            return read;
        }
    }
}
