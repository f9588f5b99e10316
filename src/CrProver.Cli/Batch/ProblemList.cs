using CrProver.Cli.Host;

namespace CrProver.Cli.Batch;

/// <param name="Shown">The path as the user's words lead to it.</param>
/// <param name="FullPath">What tells one problem of a run from another.</param>
internal sealed record ProblemFile(string Shown, string FullPath);

/// <summary>The problems that files, folders and lists name.</summary>
internal static class ProblemList
{
    private static readonly string[] ProblemEndings = [".p", ".p.gz", ".tptp", ".tptp.gz"];
    private static readonly string[] ListEndings = [".txt", ".list", ".lst", ".tsv"];

    /// <summary>Each problem once, in an order that depends on the paths alone, so that shards agree.</summary>
    public static List<ProblemFile> Of(IEnumerable<string> paths)
    {
        List<ProblemFile> problems =
        [
            .. paths.SelectMany(Expand)
                .Select(path => new ProblemFile(path, Path.GetFullPath(path)))
                .DistinctBy(problem => problem.FullPath)
                .OrderBy(problem => problem.FullPath, StringComparer.Ordinal),
        ];
        return problems.Count > 0
            ? problems
            : throw new UsageException($"found no problems: their names end in {string.Join(", ", ProblemEndings)}");
    }

    private static IEnumerable<string> Expand(string path) =>
        Directory.Exists(path) ? InFolder(path)
        : !File.Exists(path) ? throw new UsageException($"there is no file or folder '{path}'")
        : IsList(path) ? InList(path)
        : [path];

    private static bool EndsWithAny(string path, string[] endings) =>
        endings.Any(ending => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase));

    /// <summary>A file with a name of neither kind is a list if its first entry is a path that exists.</summary>
    private static bool IsList(string path) =>
        !EndsWithAny(path, ProblemEndings)
        && (EndsWithAny(path, ListEndings) || Entries(path).Take(1).Any(entry => Locate(entry.Path, path) is not null));

    /// <summary>Links to folders are not followed, since they can form a cycle.</summary>
    private static IEnumerable<string> InFolder(string root)
    {
        var folders = new Stack<string>([root]);
        while (folders.TryPop(out string? folder))
        {
            foreach (FileSystemInfo entry in new DirectoryInfo(folder).EnumerateFileSystemInfos())
            {
                if (entry.Name.StartsWith('.'))
                    continue;
                if (entry is DirectoryInfo { LinkTarget: null })
                    folders.Push(Path.Join(folder, entry.Name));
                else if (entry is FileInfo && EndsWithAny(entry.Name, ProblemEndings))
                    yield return Path.Join(folder, entry.Name);
            }
        }
    }

    private static IEnumerable<string> InList(string list)
    {
        foreach ((string entry, int line) in Entries(list))
        {
            string? path = Locate(entry, list);
            bool isHeader = line == 1 && Path.GetExtension(list) == ".tsv" && !entry.AsSpan().ContainsAny('.', '/');
            if (path is null && isHeader)
                continue;
            if (path is null)
                throw new UsageException($"{list}:{line}: there is no file or folder '{Terminal.Printable(entry)}'");
            foreach (string problem in Directory.Exists(path) ? InFolder(path) : [path])
                yield return problem;
        }
    }

    /// <summary>The first column of each line that is neither blank nor a comment.</summary>
    private static IEnumerable<(string Path, int Line)> Entries(string list) => File.ReadLines(list)
        .Select((line, index) => (Path: line.Trim().Split('\t')[0].TrimEnd(), Line: index + 1))
        .Where(entry => entry.Path is not ([] or ['#' or '%', ..]));

    /// <summary>Beside the list, or else in the current folder, as when <c>find</c> wrote the list.</summary>
    private static string? Locate(string entry, string list) =>
        Array.Find([Path.Combine(Path.GetDirectoryName(list) ?? "", entry), entry], Path.Exists);
}
