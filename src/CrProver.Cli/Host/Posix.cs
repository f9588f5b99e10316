using System.Runtime.InteropServices;

namespace CrProver.Cli.Host;

/// <summary>What .NET has no API for. The numbers are those of Linux on x64 and Arm64.</summary>
internal static partial class Posix
{
    public const int SigAlrm = 14, SigTerm = 15, SigXcpu = 24;
    public const int Interrupted = 4, TryAgain = 11, BrokenPipe = 32;

    private const string Libc = "libc";

    /// <summary>The limit that <c>ulimit -v</c> sets, in bytes.</summary>
    public static long AddressSpaceLimit
    {
        get
        {
            const int AddressSpace = 9;
            Span<long> softAndHard = stackalloc long[2];
            return GetRLimit(AddressSpace, softAndHard) == 0 && softAndHard[0] > 0 ? softAndHard[0] : long.MaxValue;
        }
    }

    /// <summary>A write past <c>ulimit -f</c> then fails as on a full disk, and does not kill the process.</summary>
    public static void IgnoreFileSizeSignal()
    {
        const int SigXfsz = 25, Ignore = 1;
        _ = Signal(SigXfsz, Ignore);
    }

    /// <summary>Whether the path leads to a device, a pipe or the like, which must not be replaced by a file.</summary>
    public static bool IsSpecialFile(string path)
    {
        const int CurrentFolder = -100, WantType = 1, ModeOffset = 28, TypeBits = 0xF000, Regular = 0x8000;
        Span<byte> facts = stackalloc byte[256];
        return StatX(CurrentFolder, path, 0, WantType, facts) == 0
            && (BitConverter.ToUInt16(facts[ModeOffset..]) & TypeBits) != Regular;
    }

    public static bool MayWrite(string path)
    {
        const int ForWriting = 2;
        return Access(path, ForWriting) == 0;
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

    [LibraryImport(Libc, EntryPoint = "access", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Access(string path, int mode);

    [LibraryImport(Libc, EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int StatX(int folder, string path, int flags, uint wanted, Span<byte> facts);
}
