namespace CrProver.Cli.Host;

/// <summary>Where paths lead. .NET takes <c>link/..</c> for the link's own folder, which the system does not.</summary>
internal static class Links
{
    public const int MostHops = 40;

    /// <summary>
    /// The full path of the file that a write would reach, which need not exist. It is still a link only if the links
    /// form a loop, or if it stands for an open descriptor.
    /// </summary>
    public static string Follow(string path)
    {
        for (int hop = 0; hop < MostHops; hop++)
        {
            string parent = Path.GetDirectoryName(path) is [_, ..] named ? named : ".";
            if (Platform.Current.RealPath(parent) is not { } folder)
                break;
            path = Path.Join(folder, Path.GetFileName(path));
            if (IsDescriptor(path) || new FileInfo(path).LinkTarget is not { } next)
                break;
            path = Path.Combine(folder, next);
        }
        return path;
    }

    /// <summary>As <c>/dev/stderr</c>, <c>/dev/fd/3</c> and the shell's <c>&lt;(...)</c> do.</summary>
    public static bool LeadsToDescriptor(string path) => IsDescriptor(Follow(path));

    private static bool IsDescriptor(string realPath) =>
        realPath.Split('/') is ["", "proc", .., "fd", _] or ["", "dev", "fd", _];
}
