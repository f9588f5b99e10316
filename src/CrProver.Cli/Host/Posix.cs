using System.Runtime.InteropServices;

namespace CrProver.Cli.Host;

/// <summary>What .NET has no API for. The numbers are those of Linux on x64 and Arm64.</summary>
internal static partial class Posix
{
    public const int SigKill = 9, SigAlrm = 14, SigTerm = 15, SigXcpu = 24;
    public const int Interrupted = 4, TryAgain = 11, BrokenPipe = 32;

    private const string Libc = "libc";

    /// <summary>The CPU time of all threads, on the very clock that <c>ulimit -t</c> is held against.</summary>
    public static double CpuSeconds
    {
        get
        {
            const int SampledAtTicks = -8;
            Span<long> time = stackalloc long[2];
            return ClockGetTime(SampledAtTicks, time) == 0
                ? time[0] + (time[1] / 1e9)
                : Environment.CpuUsage.TotalTime.TotalSeconds;
        }
    }

    /// <summary>No limit is <see cref="long.MaxValue"/>.</summary>
    public static (long Soft, long Hard) LimitsOn(int resource)
    {
        static long Finite(long limit) => limit < 0 ? long.MaxValue : limit;
        Span<long> limits = [-1, -1];
        _ = GetRLimit(resource, limits);
        return (Finite(limits[0]), Finite(limits[1]));
    }

    /// <summary>A write past <c>ulimit -f</c> then fails as on a full disk, and does not kill the process.</summary>
    public static void IgnoreFileSizeSignal()
    {
        const int SigXfsz = 25, Ignore = 1;
        _ = Signal(SigXfsz, Ignore);
    }

    public static void OpenForHugePages(nint start, nint length)
    {
        // Neighbouring ranges merge only if they agree on core dumps too.
        const int ReadAndWrite = 3, HugePage = 14, DoDump = 17;
        _ = MAdvise(start, length, HugePage) == 0 && MAdvise(start, length, DoDump) == 0
            && MProtect(start, length, ReadAndWrite) == 0;
    }

    public static void SignalOnParentDeath(int signal)
    {
        const int SetParentDeathSignal = 1;
        _ = PrCtl(SetParentDeathSignal, signal, 0, 0, 0);
    }

    [LibraryImport(Libc, EntryPoint = "write", SetLastError = true)]
    public static partial nint Write(int descriptor, ReadOnlySpan<byte> bytes, nint count);

    [LibraryImport(Libc, EntryPoint = "isatty")]
    [return: MarshalAs(UnmanagedType.Bool)]
    public static partial bool IsTerminal(int descriptor);

    [LibraryImport(Libc, EntryPoint = "kill")]
    public static partial int Kill(int process, int signal);

    [LibraryImport(Libc, EntryPoint = "getppid")]
    public static partial int ParentId();

    [LibraryImport(Libc, EntryPoint = "getrlimit")]
    private static partial int GetRLimit(int resource, Span<long> limits);

    [LibraryImport(Libc, EntryPoint = "madvise")]
    private static partial int MAdvise(nint start, nint length, int advice);

    [LibraryImport(Libc, EntryPoint = "mprotect")]
    private static partial int MProtect(nint start, nint length, int protection);

    [LibraryImport(Libc, EntryPoint = "signal")]
    private static partial nint Signal(int signal, nint handler);

    [LibraryImport(Libc, EntryPoint = "prctl")]
    private static partial int PrCtl(int option, nint second, nint third, nint fourth, nint fifth);

    [LibraryImport(Libc, EntryPoint = "clock_gettime")]
    private static partial int ClockGetTime(int clock, Span<long> secondsAndNanoseconds);
}
