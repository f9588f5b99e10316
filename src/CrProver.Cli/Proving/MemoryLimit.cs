using System.Numerics;
using CrProver.Api;
using CrProver.Cli.Host;

namespace CrProver.Cli.Proving;

/// <summary>
/// The tightest of <c>-m</c>, <c>ulimit -v</c> and <c>-d</c>, a container's limit and the machine's memory. The
/// collector keeps the heap within it and throws when it cannot; <see cref="IsExceeded"/> covers the stacks and all
/// else.
/// </summary>
internal sealed class MemoryLimit
{
    public const long Megabyte = 1 << 20;

    private const long SmallestHeap = 4 * Megabyte;
    private const long LeastPlan = 256 * Megabyte, UsualPlan = 2048 * Megabyte, MostPlanPerCore = 8192 * Megabyte;
    private const long MostUnusedAddresses = 1024 * Megabyte;

    /// <summary>What the runtime takes beside the heap: its own data, and the collector's tables as a share.</summary>
    private const long RuntimeData = 20 * Megabyte, TablesShare = 64;

    /// <summary>A heap below the first size has no room for the native binary's youngest generation.</summary>
    private const long TightHeap = 1024 * Megabyte, TightYoungBytes = 32 * Megabyte;

    private const long YoungBytesOfQueries = 8 * Megabyte;

    private readonly Func<long> gauge = Platform.Current.OpenMemoryGauge();
    private readonly long residentBytes = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
    private readonly long youngBytes;
    private long allocatedAtCollection;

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
        long wanted = megabytes is null
            ? Plan(Platform.Current.FreeBytes ?? residentBytes / 2, SearchThreads, Environment.ProcessorCount)
            : long.MaxValue;
        PlannedBytes = Math.Min(heapBytes / 4 * 3, wanted);
        youngBytes = heapBytes < TightHeap ? Math.Min(heapBytes / 4, TightYoungBytes) : long.MaxValue;
        RenewHugePages = Platform.Current.RequestHugePages(heapBytes);
    }

    /// <summary>What the searches may plan for. The rest is for garbage, the problem and the proof.</summary>
    public long PlannedBytes { get; }

    /// <summary>The cores that were asked for, or as many as there is room for.</summary>
    public int SearchThreads { get; }

    public Action? RenewHugePages { get; }

    public bool IsExceeded => PeakBytes > residentBytes;

    /// <summary>The most that has been resident.</summary>
    public long PeakBytes => gauge();

    /// <summary>The collector sizes its youngest generation before it knows the limit, so it comes too late.</summary>
    public void CollectIfTight() => CollectAfter(youngBytes);

    /// <summary>
    /// Between two queries nearly all is garbage. A collection is then cheap, and the next ones use memory that is
    /// still in the processor's cache.
    /// </summary>
    public void CollectBetweenQueries() => CollectAfter(YoungBytesOfQueries);

    /// <summary>
    /// Half of the free memory is left to other programs, and the other processors' share to other provers. A plan is
    /// a power of two, so that it seldom changes between two runs.
    /// </summary>
    public static long Plan(long freeBytes, int cores, int processors)
    {
        long share = Math.Min(freeBytes / 2 / Math.Max(cores, processors), MostPlanPerCore) * cores;
        long least = Math.Clamp(freeBytes / 4 * 3, LeastPlan, UsualPlan);
        return 1L << BitOperations.Log2((ulong)Math.Max(share, least));
    }

    /// <summary>Stacks get the addresses that the heap leaves, and a quarter of the data at most.</summary>
    private static long MostSearchThreads(long heapAddresses, long data)
    {
        const int SpareStacks = 2, OtherThreads = 4;
        (long addresses, long stack) = (ResourceLimits.Addresses, DeepThread.StackBytes);
        long byAddresses = ((addresses - heapAddresses - (addresses / TablesShare)) / stack) - SpareStacks;
        return Math.Min(Math.Min(byAddresses, data / 4 / stack), ResourceLimits.Threads - OtherThreads);
    }

    private void CollectAfter(long bytes)
    {
        if (GC.GetTotalAllocatedBytes() - allocatedAtCollection < bytes)
            return;
        GC.Collect(0);
        allocatedAtCollection = GC.GetTotalAllocatedBytes();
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
