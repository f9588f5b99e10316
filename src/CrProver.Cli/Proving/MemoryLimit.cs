using System.Buffers.Text;
using CrProver.Api;
using CrProver.Cli.Host;
using Microsoft.Win32.SafeHandles;

namespace CrProver.Cli.Proving;

/// <summary>
/// The tightest of <c>-m</c>, <c>ulimit -v</c> and <c>-d</c>, a container's limit and the machine's memory. The
/// collector keeps the heap within it and throws when it cannot; <see cref="IsExceeded"/> covers the stacks and all
/// else.
/// </summary>
internal sealed class MemoryLimit
{
    public const long Megabyte = 1 << 20;

    private const long DefaultPlan = 2048 * Megabyte, SmallestHeap = 4 * Megabyte;
    private const long MostUnusedAddresses = 1024 * Megabyte;

    /// <summary>What the runtime takes beside the heap: its own data, and the collector's tables as a share.</summary>
    private const long RuntimeData = 20 * Megabyte, TablesShare = 64;

    private const string ProcessStatus = "/proc/self/status";

    private readonly SafeFileHandle? status = File.Exists(ProcessStatus) ? File.OpenHandle(ProcessStatus) : null;
    private readonly long residentBytes = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    public MemoryLimit(int? megabytes, int cores)
    {
        long heapAddresses = ResourceLimits.HeapAddresses, data = ResourceLimits.Data;
        SearchThreads = (int)Math.Clamp(MostSearchThreads(heapAddresses, data), 1, cores);

        long heapBytes = Math.Min(residentBytes, heapAddresses), allowed = long.MaxValue;
        if (data < long.MaxValue)
        {
            // A thread that has ended may keep its stack until the next has started.
            long stacks = (SearchThreads == 1 ? 1L : SearchThreads + 1) * DeepThread.StackBytes;
            allowed = data - stacks - RuntimeData - (data / TablesShare);
        }
        if (megabytes * Megabyte is { } asked && asked < residentBytes)
        {
            residentBytes = asked;
            allowed = Math.Min(allowed, asked - PeakBytes - SmallestHeap);
        }
        if (allowed < heapBytes)
            LimitHeap(heapBytes = Math.Max(allowed, SmallestHeap));

        // Large arrays take their addresses in units of 32 MB, which leaves a third of a small range unused.
        heapBytes = Math.Min(heapBytes, heapAddresses - Math.Min(heapAddresses / 3, MostUnusedAddresses));
        PlannedBytes = Math.Min(heapBytes / 4 * 3, megabytes is null ? DefaultPlan : long.MaxValue);
        HugePages = HugePages.Request(heapBytes);
    }

    /// <summary>What the searches may plan for. The rest is for garbage, the problem and the proof.</summary>
    public long PlannedBytes { get; }

    /// <summary>The cores that were asked for, or as many as there is room for.</summary>
    public int SearchThreads { get; }

    public HugePages? HugePages { get; }

    public bool IsExceeded => PeakBytes > residentBytes;

    /// <summary>The most that has been resident. Unlike <c>getrusage</c>, it leaves out what the parent held.</summary>
    public long PeakBytes
    {
        get
        {
            if (status is null)
                return GC.GetTotalMemory(forceFullCollection: false);
            ReadOnlySpan<byte> label = "VmHWM:"u8;
            Span<byte> text = stackalloc byte[8192];
            text = text[..RandomAccess.Read(status, text, 0)];
            text = text[(text.IndexOf(label) + label.Length)..].TrimStart(" \t"u8);
            return Utf8Parser.TryParse(text, out long kilobytes, out _) ? kilobytes << 10 : 0;
        }
    }

    /// <summary>Stacks get the addresses that the heap leaves, and a quarter of the data at most.</summary>
    private static long MostSearchThreads(long heapAddresses, long data)
    {
        const int SpareStacks = 2, OtherThreads = 4;
        (long addresses, long stack) = (ResourceLimits.Addresses, DeepThread.StackBytes);
        long byAddresses = ((addresses - heapAddresses - (addresses / TablesShare)) / stack) - SpareStacks;
        return Math.Min(Math.Min(byAddresses, data / 4 / stack), ResourceLimits.Threads - OtherThreads);
    }

    private static void LimitHeap(long bytes)
    {
        try
        {
            AppContext.SetData("GCHeapHardLimit", (ulong)bytes);
            GC.RefreshMemoryLimit();
        }
        catch (InvalidOperationException)
        {
            // The heap is already larger than that. IsExceeded holds the limit alone.
        }
    }
}
