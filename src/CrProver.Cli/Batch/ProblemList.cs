using CrProver.Cli.Host;
using CrProver.Cli.Proving;

namespace CrProver.Cli.Batch;

/// <param name="Shown">The path as the user's words lead to it.</param>
/// <param name="FullPath">What tells one problem of a run from another.</param>
internal sealed record ProblemFile(string Shown, string FullPath);

/// <summary>The problems that files, folders and lists name.</summary>
internal static class ProblemList
{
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
        string endings = string.Join(", ", TptpFile.ProblemEndings);
        return problems.Count > 0
            ? problems
            : throw new UsageException($"found no problems: their names end in {endings}");
    }

    private static IEnumerable<string> Expand(string path) =>
        path != "-" && Directory.Exists(path) ? InFolder(path)
        : path != "-" && !File.Exists(path) ? throw new UsageException($"there is no file or folder '{path}'")
        : ListFile.Read(path)?.Paths.SelectMany(entry => Directory.Exists(entry) ? InFolder(entry) : [entry]) ?? [path];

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
                else if (entry is FileInfo && TptpFile.HasProblemName(entry.Name))
                    yield return Path.Join(folder, entry.Name);
            }
        }
    }
}
