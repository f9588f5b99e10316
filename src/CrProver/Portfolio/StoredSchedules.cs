using System.Text;

namespace CrProver.Portfolio;

/// <summary>
/// The files in <c>Schedules</c>. Each has a <c>[Kind]</c> line for each kind of problem, with that kind's lines below.
/// </summary>
internal static class StoredSchedules
{
    /// <summary>The typed kinds were tuned on far fewer problems, so their own lines only come first.</summary>
    public static string[] Read(string file, ProblemKind kind) =>
        kind is ProblemKind.SortedEquality or ProblemKind.PolymorphicEquality
            ? [.. Section(file, kind), .. Section(file, ProblemKind.Equality)]
            : Section(file, kind);

    private static string[] Section(string file, ProblemKind kind)
    {
        using Stream stream = typeof(StoredSchedules).Assembly.GetManifestResourceStream(file)!;
        byte[] all = new byte[stream.Length];
        stream.ReadExactly(all);

        // Decoding the other sections too would cost a seventh of the page faults of a short run.
        byte[] heading = Encoding.UTF8.GetBytes($"[{kind}]");
        int start = all.AsSpan().IndexOf(heading);
        ReadOnlySpan<byte> rest = start < 0 ? [] : all.AsSpan(start + heading.Length);
        return Encoding.UTF8.GetString(rest.IndexOf("\n["u8) is >= 0 and var end ? rest[..end] : rest)
            .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
    }
}
