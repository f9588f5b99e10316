using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;

namespace CrProver.Tests.Seeded.Scripts;

/// <summary>The peers' replies by the hash of the question. With a file, they last from one hunt to the next.</summary>
internal sealed class ReplyCache : IDisposable
{
    private const int KeyLength = 24;

    private readonly ConcurrentDictionary<string, string> replies = [];
    private readonly StreamWriter? file;

    /// <param name="folder">Each hunt adds a file of its own to it, so that several may run at once.</param>
    public ReplyCache(string? folder = null)
    {
        if (folder is null)
            return;
        foreach (string line in Directory.CreateDirectory(folder).GetFiles("*.replies").SelectMany(WholeLines))
            replies[line[..KeyLength]] = line[KeyLength..];
        file = File.CreateText(Path.Combine(folder, $"{Guid.NewGuid()}.replies"));
    }

    public string Remember(string question, Func<string> ask) => replies.GetOrAdd(
        Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(question)), 0, KeyLength / 2),
        key =>
        {
            string reply = ask();
            lock (replies)
                file?.Write($"{key}{reply}\n");
            return reply;
        });

    public void Dispose() => file?.Dispose();

    /// <summary>A hunt that was interrupted leaves half a line.</summary>
    private static IEnumerable<string> WholeLines(FileInfo saved)
    {
        using var text = new StreamReader(saved.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        return text.ReadToEnd().Split('\n').SkipLast(1);
    }
}
