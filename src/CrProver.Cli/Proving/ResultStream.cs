using CrProver.Cli.Host;

namespace CrProver.Cli.Proving;

/// <summary>Stdout for results that are printed as they come. A limit or a signal leaves no half of one.</summary>
internal sealed class ResultStream
{
    private const int GraceMilliseconds = 100;

    private readonly Lock gate = new();
    private bool isClosed, isPipeClosed;

    /// <param name="note">Records the result, before the stream can be closed.</param>
    /// <exception cref="OperationCanceledException">It has been closed.</exception>
    public void Print(string text, Action note)
    {
        lock (gate)
        {
            if (isClosed)
                throw new OperationCanceledException();
            try
            {
                Terminal.Out.Write(text);
                Terminal.Out.Flush();
            }
            catch (ClosedPipeException)
            {
                isPipeClosed = true;
                throw;
            }
            note();
        }
    }

    /// <summary>From any thread. False if stdout does not take the result at hand.</summary>
    /// <exception cref="ClosedPipeException">The reader has gone away.</exception>
    public bool TryClose()
    {
        if (!gate.TryEnter(GraceMilliseconds))
            return false;
        isClosed = true;
        gate.Exit();
        return isPipeClosed ? throw new ClosedPipeException() : true;
    }
}
