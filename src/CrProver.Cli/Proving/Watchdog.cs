using System.Diagnostics.CodeAnalysis;
using System.Runtime;
using CrProver.Api;
using CrProver.Cli.Host;

namespace CrProver.Cli.Proving;

/// <summary>
/// Does the work on another thread while this one watches the clocks, the memory and the signals, so that the
/// limits hold even where the work never looks at its token. Whichever thread ends first prints the one status line.
/// </summary>
/// <param name="seconds">The time limit, or 0 for none.</param>
[SuppressMessage("Design", "CA1001", Justification = "Other threads use its fields until the process is gone.")]
internal sealed class Watchdog(string problemName, double seconds, MemoryLimit memory)
{
    private const int TickMilliseconds = 10;

    /// <summary>How long a stopped search gets to hand in its counts, and an answer to finish printing.</summary>
    private const int GraceMilliseconds = 100;

    private const double FullCollectionSecondsPerByte = 2e-9;

    private readonly CancellationTokenSource stop = new();
    private readonly ManualResetEvent woken = new(false);
    private Ending? interruption;
    private bool hasSpoken;
    private volatile int exitCode = -1;

    /// <summary>Writes comment lines after whatever ending.</summary>
    public Action<TextWriter>? Epilogue { get; init; }

    /// <summary>Fits the ending to what the work has found and printed. Null if that is stuck in printing.</summary>
    public Func<Ending, Ending?>? Conclude { get; init; }

    /// <summary>Writes the status in other words than the usual line.</summary>
    public Action<Status>? Announce { get; init; }

    /// <summary>A file that the work may be writing when it is cut off.</summary>
    public WholeFile? Output { get; init; }

    /// <summary>Returns the exit code. The work may still be running: the process is to end at once.</summary>
    public int Run(Func<CancellationToken, Ending> work)
    {
        Thread? worker = null;
        try
        {
            Listen();
            worker = DeepThread.Start(() => Work(work));
            Watch();
        }
        catch (Exception failure)
        {
            Interrupt(Ending.Of(failure));
        }
        return exitCode >= 0 ? exitCode : CutOff(worker);
    }

    private void Listen()
    {
        // Made now, while there is memory to make it.
        GC.KeepAlive(Ending.MemoryOut);
        GC.KeepAlive(Terminal.Out);

        Signals.OnUserStop(() => Interrupt(Ending.User));
        Signals.OnTimeUp(() => Interrupt(Ending.Timeout));
        AppDomain.CurrentDomain.UnhandledException += (_, raised) =>
        {
            Interrupt(Ending.Of((Exception)raised.ExceptionObject));
            Thread.Sleep(Timeout.Infinite); // To return would abort the process.
        };
    }

    private void Work(Func<CancellationToken, Ending> work)
    {
        Ending ending;
        try
        {
            ending = work(stop.Token);
        }
        catch (Exception failure)
        {
            ending = Ending.Of(failure);
        }
        if (!stop.IsCancellationRequested)
            Speak(ending);
        woken.Set();
    }

    private void Watch()
    {
        double cpuSeconds = ResourceLimits.CpuSeconds;
        while (!woken.WaitOne(TickMilliseconds))
        {
            memory.RenewHugePages?.Invoke();
            memory.CollectIfTight();
            double left = seconds == 0 ? double.PositiveInfinity : seconds - Clock.Seconds;
            if (double.IsFinite(cpuSeconds))
                left = Math.Min(left, cpuSeconds - Platform.Current.CpuSeconds);
            if (left <= 0)
                Interrupt(Ending.Timeout);
            else if (memory.IsExceeded)
                Interrupt(Ending.MemoryOut);
            else if (left < memory.PeakBytes * FullCollectionSecondsPerByte)
                GCSettings.LatencyMode = GCLatencyMode.LowLatency; // A full collection would halt this thread too.
        }
    }

    private void Interrupt(Ending ending)
    {
        Interlocked.CompareExchange(ref interruption, ending, null);
        woken.Set();
    }

    private int CutOff(Thread? worker)
    {
        stop.Cancel();
        Output?.Abandon();
        if (Epilogue is not null)
            worker?.Join(GraceMilliseconds);
        if (Speak(interruption!) || worker!.Join(GraceMilliseconds))
            return exitCode;
        return CutShort();
    }

    private static int CutShort()
    {
        Terminal.Complain("crprove: stopped while printing, so the output is cut short");
        return ExitCodes.NoAnswer;
    }

    /// <summary>Prints the ending, unless another one came first.</summary>
    private bool Speak(Ending ending)
    {
        if (Interlocked.Exchange(ref hasSpoken, true))
            return false;
        try
        {
            exitCode = (Conclude is null ? ending : Conclude(ending)) is { } last ? Print(last) : CutShort();
        }
        catch (ClosedPipeException)
        {
            exitCode = ExitCodes.ClosedPipe;
        }
        catch (IOException failure)
        {
            Terminal.Complain($"crprove: {failure.Message}");
            exitCode = ExitCodes.Fault;
        }
        catch (OutOfMemoryException)
        {
            exitCode = ExitCodes.NoAnswer;
        }
        return true;
    }

    /// <summary>Returns the exit code.</summary>
    private int Print(Ending ending)
    {
        if (ending.Message is not null)
            Terminal.Complain(ending.Message);
        if (Announce is null)
            ending.Status?.WriteLine(Terminal.Out, problemName);
        else
            Announce(ending.Status!);
        Terminal.Out.Flush();
        Terminal.Out.Write(ending.Text);
        Epilogue?.Invoke(Terminal.Out);
        Terminal.Out.Flush();
        return ending.Status?.ExitCode ?? ExitCodes.Success;
    }
}
