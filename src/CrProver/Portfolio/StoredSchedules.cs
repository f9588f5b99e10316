using System.Text;

namespace CrProver.Portfolio;

/// <summary>
/// The files in <c>Schedules</c>. A schedule has a <c>[Kind]</c> line for each kind of problem, with its slices below.
/// </summary>
internal static class StoredSchedules
{
    public static string[] Read(string file, ProblemKind kind) => SectionsFor(kind) is [var own, var shared]
        ? [.. Section(file, own), .. Section(file, shared)]
        : Section(file, kind);

    /// <summary>The typed kinds were tuned on far fewer problems, so their own lines only come first.</summary>
    public static ProblemKind[] SectionsFor(ProblemKind kind) =>
        kind is ProblemKind.SortedEquality or ProblemKind.PolymorphicEquality ? [kind, ProblemKind.Equality] : [kind];

    public static string[] Read(ClauseShape shape) => Section("cdcl", shape);

    public static string Whole(string file) => Encoding.UTF8.GetString(Bytes(file));

    private static byte[] Bytes(string file)
    {
        using Stream stream = typeof(StoredSchedules).Assembly.GetManifestResourceStream(file)!;
        byte[] all = new byte[stream.Length];
        stream.ReadExactly(all);
        return all;
    }

    private static string[] Section(string file, Enum kind)
    {
        byte[] all = Bytes(file);

        // Decoding the other sections too would cost a seventh of the page faults of a short run.
        byte[] heading = Encoding.UTF8.GetBytes($"[{kind}]");
        int start = all.AsSpan().IndexOf(heading);
        ReadOnlySpan<byte> rest = start < 0 ? [] : all.AsSpan(start + heading.Length);
        return Encoding.UTF8.GetString(rest.IndexOf("\n["u8) is >= 0 and var end ? rest[..end] : rest)
            .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
    }
}
