using System.Runtime.InteropServices;

namespace CrProver.Cli.Host.Linux;

/// <summary>
/// Asks for huge pages under the managed heap, since page faults otherwise take a fifth of a short search. The
/// collector opens its reserved addresses 64 KB at a time, which is too little for one, so they are opened here at
/// once. That uses no memory until the collector does, and if the kernel refuses, nothing changes.
/// </summary>
internal sealed partial class HugePages
{
    private const long PageBytes = 2 << 20, Shortest = 1L << 30, Longest = 32L << 30;

    private readonly nint start, length;

    // While the heap is tiny, a pinned object lies near the start of the reserved addresses.
    private unsafe HugePages(long bytes)
    {
        length = (nint)(bytes & -PageBytes);
        fixed (byte* pinned = GC.AllocateArray<byte>(1, pinned: true))
            start = (nint)((long)pinned & -PageBytes);
        Renew();
    }

    /// <summary>
    /// Null where memory is tight or the collector may have reserved too few addresses, and under <c>ulimit -d</c>,
    /// which counts what is open whether it is used or not.
    /// </summary>
    public static HugePages? Request(long heapBytes) =>
        heapBytes / 2 >= Shortest && ResourceLimits.Data == long.MaxValue
            ? new HugePages(Math.Min(heapBytes / 2, Longest))
            : null;

    /// <summary>The request lapses for whatever the collector gives back to the system.</summary>
    public void Renew()
    {
        // Neighbouring ranges merge only if they agree on core dumps too.
        const int ReadAndWrite = 3, HugePage = 14, DoDump = 17;
        _ = MAdvise(start, length, HugePage) == 0 && MAdvise(start, length, DoDump) == 0
            && MProtect(start, length, ReadAndWrite) == 0;
    }

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int MAdvise(nint start, nint length, int advice);

    [LibraryImport("libc", EntryPoint = "mprotect")]
    private static partial int MProtect(nint start, nint length, int protection);
}
