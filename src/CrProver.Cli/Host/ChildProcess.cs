using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace CrProver.Cli.Host;

/// <summary>What a child process left when it ended.</summary>
/// <param name="Overran">Whether it was killed for outliving its time.</param>
internal sealed record ChildProcess(int ExitCode, string Output, string Errors, double Seconds, bool Overran)
{
    /// <summary>The exit code of a <see cref="Sheltered"/> program that is not on the <c>PATH</c>.</summary>
    public const int NotFound = 127;

    private const int NoMoreProcesses = 11, NoMoreFiles = 24, DrainSeconds = 2;

    /// <summary>The longest wait that a timer takes.</summary>
    private const double MaxSeconds = int.MaxValue / 1000;

    public string? FirstError => Errors.Split('\n', 2)[0] is [_, ..] line ? line : null;

    /// <summary>By <c>kill -9</c>, or by the system for want of memory.</summary>
    public bool WasKilledFromOutside => ExitCode == 128 + Platform.SigKill && !Overran;

    /// <summary>SIGHUP, SIGINT or SIGTERM reached it before it had a handler.</summary>
    public bool DiedOfInterruption => ExitCode - 128 is 1 or 2 or Platform.SigTerm;

    /// <summary>A program that ignores the signals which a terminal or a shell sends to a whole job.</summary>
    public static ProcessStartInfo Sheltered(string program, IEnumerable<string> arguments) =>
        new("/bin/sh", ["-c", "trap '' HUP INT TERM; exec \"$@\"", "crprove", program, .. arguments]);

    /// <exception cref="IOException">The system refuses.</exception>
    public static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception failure)
        {
            throw Refusal(start, failure.NativeErrorCode, failure);
        }
    }

    /// <summary>Runs it to its end. The token terminates it.</summary>
    /// <param name="seconds">When it is killed, or 0 for never.</param>
    public static ChildProcess Run(ProcessStartInfo start, string input, double seconds, CancellationToken stop)
    {
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        double began = Clock.Seconds;
        using Process process = Start(start);
        using var overrun = new CancellationTokenSource();
        if (seconds is > 0 and < MaxSeconds)
            overrun.CancelAfter(TimeSpan.FromSeconds(seconds));
        using CancellationTokenRegistration kills = overrun.Token.Register(process.Kill),
            ends = stop.Register(() => Platform.Current.Terminate(process));
        try
        {
            Task<string> errors = process.StandardError.ReadToEndAsync(CancellationToken.None);
            Feed(process.StandardInput, input);
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return new(process.ExitCode, output, errors.Result, Clock.Seconds - began, overrun.IsCancellationRequested);
        }
        catch (TypeInitializationException failure) when (failure.InnerException?.Message.Contains("EMFILE") == true)
        {
            // The runtime opens files of its own when it first reads a pipe.
            process.Kill();
            throw Refusal(start, NoMoreFiles, failure);
        }
    }

    /// <summary>
    /// Runs a program that is trusted neither to end nor to be brief. Its output is passed on and not kept. The
    /// time or the token kills its own children with it.
    /// </summary>
    /// <param name="seconds">When it is killed, or 0 for never.</param>
    public static ChildProcess Follow(
        ProcessStartInfo start, Action<string> hear, double seconds, CancellationToken stop)
    {
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        double began = Clock.Seconds;
        using Process process = Start(start);
        Feed(process.StandardInput, "");
        using var reading = new CancellationTokenSource();
        string? firstError = null;
        Task lines = Task.WhenAll(
            ReadLines(process.StandardOutput, hear, reading.Token),
            ReadLines(process.StandardError, line => firstError ??= line is [_, ..] ? line : null, reading.Token));

        using CancellationTokenRegistration ends = stop.Register(() => process.Kill(entireProcessTree: true));
        bool overran = !process.WaitForExit(
            seconds is > 0 and < MaxSeconds ? TimeSpan.FromSeconds(seconds) : Timeout.InfiniteTimeSpan);
        double took = Clock.Seconds - began;
        if (overran)
            process.Kill(entireProcessTree: true);
        process.WaitForExit();

        // A process that it left behind may hold the pipes open.
        reading.CancelAfter(TimeSpan.FromSeconds(DrainSeconds));
        lines.GetAwaiter().GetResult();
        return new(process.ExitCode, Output: "", firstError ?? "", took, overran);
    }

    private static Task ReadLines(StreamReader pipe, Action<string> hear, CancellationToken stop) => Task.Run(
        async () =>
        {
            try
            {
                while (await pipe.ReadLineAsync(stop) is { } line)
                    hear(line);
            }
            catch (OperationCanceledException)
            {
                // What the program itself wrote has been read by now.
            }
        },
        CancellationToken.None);

    private static IOException Refusal(ProcessStartInfo start, int error, Exception failure)
    {
        string advice = error is NoMoreFiles or NoMoreProcesses
            ? $"; raise `ulimit -{(error == NoMoreFiles ? 'n' : 'u')}`, or lower --jobs"
            : "";
        return new($"cannot start {start.FileName}: {Marshal.GetPInvokeErrorMessage(error)}{advice}", failure);
    }

    private static void Feed(StreamWriter pipe, string input)
    {
        try
        {
            using (pipe)
                pipe.Write(input);
        }
        catch (IOException)
        {
            // It ended without reading all of it, and its exit code says why.
        }
    }
}
