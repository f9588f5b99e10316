using System.Text;
using CrProver.Api;
using CrProver.Cli.Host;

namespace CrProver.Cli.Proving;

/// <summary>
/// An SMT-LIB script. Stdout gets its responses and nothing else. The library keeps the time, since the limit is for
/// each query, and the watchdog sees to the memory and the signals.
/// </summary>
internal sealed class ScriptRun(ProblemSource source, ProverSettings settings, Attempt attempt) : TextWriter
{
    /// <summary>How long an interruption waits for a response that is being printed.</summary>
    private const int GraceMilliseconds = 100;

    private readonly Lock printing = new();
    private SmtLibSession? session;
    private volatile bool isOver, hasAnswered;

    public override Encoding Encoding => Encoding.UTF8;

    public int Run(MemoryLimit memory, WholeFile? output)
    {
        session = new SmtLibSession(attempt.OptionsForEach()) { OnResult = result => Hear(result, memory) };
        return new Watchdog(source.Name, seconds: 0, memory)
        {
            Announce = Announce,
            Epilogue = attempt.Counts ? _ => WriteStatistics() : null,
            Output = output,
        }.Run(stop => Work(session, output, stop));
    }

    /// <summary>The session writes a whole response at once, and none goes out after an interruption's.</summary>
    public override void Write(string? value)
    {
        lock (printing)
        {
            if (isOver)
                return;
            Terminal.Out.Write(value);
            Terminal.Out.Flush();
        }
    }

    private Ending Work(SmtLibSession solver, WholeFile? output, CancellationToken stop)
    {
        try
        {
            solver.Run(source.Sources()[0], this, stop);
        }
        catch (InputException unreadable)
        {
            Write($"(error \"{Terminal.Printable(unreadable.Message).Replace("\"", "\"\"")}\")\n");
            return Finished(ExitCodes.BadInput);
        }
        catch (ClosedPipeException)
        {
            return Finished(ExitCodes.ClosedPipe);
        }
        if (output is not null && solver.LastResult is { Solution: not null } result)
            attempt.WriteSolution(Null, result, ProofForm.FormatOf(settings.Proof)!.Value);
        return Finished(
            solver.Errors > 0 ? ExitCodes.BadInput : solver.Unknowns > 0 ? ExitCodes.NoAnswer : ExitCodes.Success);
    }

    private Ending Finished(int exitCode)
    {
        isOver = true;
        return new(new Status("", exitCode));
    }

    private void Hear(ProverResult result, MemoryLimit memory)
    {
        // A script with one query should not wait for that.
        if (hasAnswered)
            memory.CollectBetweenQueries();
        hasAnswered = true;
        attempt.Note(result);
        if (result.WhyNotChecked is { } reason)
            Terminal.Warn($"not checked: {reason}");
    }

    /// <summary>A run that is cut off owes an answer, unless it has given one and is not at work on the next.</summary>
    private void Announce(Status status)
    {
        if (!printing.TryEnter(GraceMilliseconds))
            return;
        if (!isOver && status != Status.UsageError && (session!.IsSolving || !hasAnswered))
            Terminal.Out.WriteLine("unknown");
        isOver = true;
        printing.Exit();
    }

    private void WriteStatistics()
    {
        using var text = new StringWriter { NewLine = "\n" };
        attempt.WriteStatistics(text);
        Terminal.Complain(text.ToString().TrimEnd());
    }
}
