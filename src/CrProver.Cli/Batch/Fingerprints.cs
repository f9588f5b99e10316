using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.InteropServices;
using CrProver.Cli.Host;

namespace CrProver.Cli.Batch;

/// <summary>
/// Tells whether a file has been edited, by its length and its CRC-32C. Dates would not do: a copy or a checkout
/// changes them all. A file that many problems include is read once.
/// </summary>
internal sealed class Fingerprints
{
    private const string Unreadable = "unreadable", Unknown = "unknown";

    private readonly ConcurrentDictionary<(string, long, DateTime), Lazy<string>> known = new();

    public string Of(string path)
    {
        var file = new FileInfo(Links.Follow(path));
        return Platform.Current.FactsOf(path) is { IsRegular: true } && file.Exists
            ? known.GetOrAdd((path, file.Length, file.LastWriteTimeUtc), _ => new(() => Take(path))).Value
            : Unreadable;
    }

    /// <summary>Of a file as it was then. If it has been written to since, no file has this fingerprint.</summary>
    public string AsOf(DateTime then, string path)
    {
        string fingerprint = Of(path);
        DateTime written = File.GetLastWriteTimeUtc(Links.Follow(path));
        return written > then && written <= DateTime.UtcNow ? Unknown : fingerprint;
    }

    /// <summary>A row that was stored without fingerprints is taken on trust.</summary>
    public bool Match(Result result) => result.Files?.All(file => Of(file.Key) == file.Value) ?? true;

    private static string Take(string path)
    {
        try
        {
            using FileStream file = File.OpenRead(path);
            Span<ulong> words = stackalloc ulong[1 << 12];
            Span<byte> bytes = MemoryMarshal.AsBytes(words);
            uint sum = uint.MaxValue;
            for (int count; (count = file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false)) > 0;)
            {
                foreach (ulong word in words[..(count / sizeof(ulong))])
                    sum = BitOperations.Crc32C(sum, word);
                foreach (byte rest in bytes[(count - (count % sizeof(ulong)))..count])
                    sum = BitOperations.Crc32C(sum, rest);
            }
            return $"{file.Position}:{~sum:x8}";
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return Unreadable;
        }
    }
}
