namespace CrProver.Cli.Host;

/// <summary>What <c>ulimit</c> allows this process. No limit is <see cref="long.MaxValue"/>.</summary>
internal static class ResourceLimits
{
    /// <summary>With this, <c>before_runtime.c</c> tells the runtime how many addresses the heap gets.</summary>
    public const string HeapAddressesVariable = "DOTNET_GCRegionRange";

    /// <summary><c>ulimit -v</c>, in bytes. It counts addresses that are only reserved.</summary>
    public static long Addresses => Platform.Current.LimitsOn(Resource.AddressBytes).Soft;

    /// <summary>How many of the <see cref="Addresses"/> the runtime has reserved for the heap.</summary>
    public static long HeapAddresses =>
        Addresses < long.MaxValue && GC.GetConfigurationVariables().GetValueOrDefault("GCRegionRange") is long bytes
            && bytes > 0 ? bytes : Addresses / 2;

    /// <summary><c>ulimit -d</c>, in bytes. It counts all that may be written to, whole stacks too.</summary>
    public static long Data => Platform.Current.LimitsOn(Resource.DataBytes).Soft;

    /// <summary><c>ulimit -u</c>. It counts the threads of all of the user's processes.</summary>
    public static long Threads => Platform.Current.LimitsOn(Resource.Threads).Soft;

    /// <summary>
    /// The CPU time at which to stop under <c>ulimit -t</c>. The soft limit sends a signal that can be handled, but the
    /// hard one kills, so time is left to notice it and to print while every core goes on.
    /// </summary>
    public static double CpuSeconds
    {
        get
        {
            const double ToPrint = 0.2, ToNoticePerCore = 0.02;
            (long soft, long hard) = Platform.Current.LimitsOn(Resource.CpuSeconds);
            double margin = Math.Min(ToPrint + (ToNoticePerCore * Environment.ProcessorCount), hard / 2.0);
            return soft == long.MaxValue ? double.PositiveInfinity : Math.Min(soft, hard - margin);
        }
    }
}
