using System.Globalization;

namespace CrProver.Training;

/// <summary>The latest proofs of one problem, each a line of its clauses' <see cref="Fingerprints"/>.</summary>
internal sealed class KnownProofs(string path)
{
    private const int Most = 8;

    public List<HashSet<ulong>> All { get; } = File.Exists(path)
        ? [.. File.ReadLines(path).Select(line => line.Split(' ').Select(Parse).ToHashSet())]
        : [];

    public void Add(HashSet<ulong> proof)
    {
        if (proof.Count == 0 || All.Exists(proof.SetEquals))
            return;
        All.Add(proof);
        File.WriteAllLines(path, All.TakeLast(Most).Select(each => string.Join(' ', each)));
    }

    private static ulong Parse(string number) => ulong.Parse(number, CultureInfo.InvariantCulture);
}
