using System.Text;
using CrProver.Cli.Host;
using CrProver.Logic;
using CrProver.Tptp.Reading;

namespace CrProver.Cli.Proving;

/// <summary>All that a run prints. It is complete before its first byte goes out.</summary>
/// <param name="Status">Null where the text is the whole answer, as the clause form is.</param>
/// <param name="Text">For stdout, after the status line.</param>
/// <param name="Message">For stderr.</param>
internal sealed record Ending(Status? Status, StringBuilder? Text = null, string? Message = null)
{
    public static readonly Ending Timeout = new(Status.Timeout);
    public static readonly Ending User = new(Status.User);

    /// <summary>Why3's TPTP driver does not know the status, but knows these very words.</summary>
    public static readonly Ending MemoryOut = Explained(Status.MemoryOut, "Memory limit exceeded");

    /// <summary>Likewise. The driver has no words for a step limit, and takes these for Unknown.</summary>
    public static Ending WorkOut => Explained(Status.ResourceOut, "Refutation not found within the work limit");

    public static Ending Of(Exception failure) => failure switch
    {
        OutOfMemoryException or { InnerException: OutOfMemoryException } => MemoryOut,
        InputException input => new(new Status($"{input.Fault}", ExitCodes.BadInput), Message: input.Message),
        UsageException => Explained(Status.UsageError, failure.Message),
        TermLimitException => Explained(Status.GaveUp, failure.Message),
        IOException or UnauthorizedAccessException => Explained(Status.Error, failure.Message),
        TypeInitializationException { InnerException: IOException } =>
            Explained(Status.Error, "cannot start: `ulimit -n` or `ulimit -u` allows too few files or threads"),
        _ => Explained(Status.Error, $"internal error; please report it with the input\n{failure}"),
    };

    private static Ending Explained(Status status, string message) => new(status, Message: $"crprove: {message}");
}
