using System.Text;
using CrProver.Api;
using CrProver.Cli.Host;

namespace CrProver.Cli.Proving;

/// <summary>All that a run prints. It is complete before its first byte goes out.</summary>
/// <param name="Status">Null where the text is the whole answer, as the clause form is.</param>
/// <param name="Text">For stdout, after the status line.</param>
/// <param name="Message">For stderr.</param>
internal sealed record Ending(Status? Status, StringBuilder? Text = null, string? Message = null)
{
    public static readonly Ending Timeout = new(Status.Timeout);
    public static readonly Ending User = new(Status.User);

    /// <summary>Why3's two TPTP drivers do not know the status, but each knows one of these very phrases.</summary>
    public static readonly Ending MemoryOut = Explained(Status.MemoryOut, "Memory limit exceeded (Out of Memory)");

    /// <summary>Likewise. They have no words for a step limit, and take these for Unknown.</summary>
    public static Ending WorkOut =>
        Explained(Status.ResourceOut, "Refutation not found within the work limit (No Proof Found)");

    /// <param name="text">What follows the status line.</param>
    public static Ending Of(ProverResult result, StringBuilder text) => result.Status switch
    {
        Api.Status.Theorem or Api.Status.CounterSatisfiable or Api.Status.Unsatisfiable or Api.Status.Satisfiable =>
            new(new Status($"{result.Status}", ExitCodes.Success), text),
        Api.Status.Timeout => Timeout,
        Api.Status.ResourceOut => WorkOut,
        Api.Status.MemoryOut => new(Status.MemoryOut),
        _ => result.Reason is { } reason ? Explained(Status.GaveUp, reason) : new(Status.GaveUp, text),
    };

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

    /// <summary>The same lack of an answer, with any sizes that have no model, and then more text.</summary>
    public Ending Saying(SizeRange? withoutModel, string more = "") =>
        this with { Text = new(withoutModel is null ? more : $"% No model of size {withoutModel}\n{more}") };

    private static Ending Explained(Status status, string message) => new(status, Message: $"crprove: {message}");
}
