using System.Runtime.InteropServices;

namespace CrProver.Cli.Host;

/// <summary>The signals that ask for an orderly end.</summary>
internal static class Signals
{
    // A registration lapses when it is collected, and these must hold until the process is gone.
    private static readonly List<PosixSignalRegistration> Registrations = [];

    /// <summary>SIGINT, SIGTERM and SIGHUP. One that is ignored, as under <c>nohup</c>, stays so.</summary>
    public static void OnUserStop(Action handle) =>
        Register(handle, PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP);

    /// <summary>Those with which a harness says that the time is up.</summary>
    public static void OnTimeUp(Action handle) => Register(handle, Platform.Current.TimeUpSignals);

    /// <summary>A token that any of these cancels.</summary>
    public static CancellationToken AnyStop()
    {
        var stop = new CancellationTokenSource();
        OnUserStop(stop.Cancel);
        OnTimeUp(stop.Cancel);
        return stop.Token;
    }

    private static void Register(Action handle, params ReadOnlySpan<PosixSignal> signals)
    {
        foreach (PosixSignal signal in signals)
        {
            Registrations.Add(PosixSignalRegistration.Create(signal, context =>
            {
                context.Cancel = true;
                handle();
            }));
        }
    }
}
