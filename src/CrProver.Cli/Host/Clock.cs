using System.Diagnostics;

namespace CrProver.Cli.Host;

/// <summary>Wall-clock time since the program began.</summary>
internal static class Clock
{
    private static long start;

    public static double Seconds => Stopwatch.GetElapsedTime(start).TotalSeconds;

    public static void Start() => start = Stopwatch.GetTimestamp();
}
