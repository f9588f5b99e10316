using System.Buffers.Text;
using CrProver.Cli.Host;
using CrProver.Logic;
using Microsoft.Win32.SafeHandles;

namespace CrProver.Cli.Proving;

/// <summary>
/// The tightest of <c>-m</c>, <c>ulimit -v</c>, a container's limit and the machine's memory. The collector keeps the
/// heap within it and throws when it cannot; <see cref="IsExceeded"/> covers the stacks and all else.
/// </summary>
internal sealed class MemoryLimit
{
    public const long Megabyte = 1 << 20;

    private const long DefaultPlan = 2048 * Megabyte;
    private const string ProcessStatus = "/proc/self/status";

    private readonly SafeFileHandle? status = File.Exists(ProcessStatus) ? File.OpenHandle(ProcessStatus) : null;
    private readonly long residentBytes = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    public MemoryLimit(int? megabytes)
    {
        // The runtime reserves half of a limited address space for the heap. The stacks must fit in the other half.
        long halfTheAddresses = Posix.AddressSpaceLimit / 2;
        MaxSearchThreads = (int)Math.Clamp((halfTheAddresses / DeepStack.Bytes) - 2, 1, int.MaxValue);

        // Large arrays take their addresses in units of 32 MB, which leaves about a third of that half unused.
        long heapBytes = Math.Min(residentBytes, halfTheAddresses / 3 * 2);
        if (megabytes * Megabyte is { } asked && asked < residentBytes)
        {
            residentBytes = asked;
            heapBytes = Math.Min(heapBytes, Math.Max(asked - PeakBytes - (4 * Megabyte), 4 * Megabyte));
            LimitHeap(heapBytes);
        }
        PlannedBytes = Math.Min(heapBytes / 4 * 3, megabytes is null ? DefaultPlan : long.MaxValue);
        HugePages = HugePages.Request(heapBytes);
    }

    /// <summary>What the searches may plan for. The rest is for garbage, the problem and the proof.</summary>
    public long PlannedBytes { get; }

    public int MaxSearchThreads { get; }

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
