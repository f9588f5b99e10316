using CrProver.Cli.Batch;
using CrProver.Cli.Host;
using CrProver.Cli.Proving;

namespace CrProver.Cli.Commands;

/// <summary>The value of an <c>-o</c>. A path that cannot work is refused before the work, not after it.</summary>
internal static class OutputPath
{
    /// <summary>The file to write, or null for stdout.</summary>
    /// <param name="spareInputs">Refuses the files that the command reads.</param>
    public static WholeFile? Open(string path, Action<WholeFile> spareInputs)
    {
        if (path.Length == 0)
            throw new UsageException("the name of the output file is empty");
        if (WholeFile.MeansStdout(path))
            return null;
        var file = new WholeFile(path);
        spareInputs(file);
        if (file.Obstacle is { } obstacle)
            throw new UsageException($"cannot write {path}: {obstacle}");
        if (StoredRun.IsRecord(file.Target))
            throw file.Refusal("the records of a batch");

        // A forgotten name, swapped names and `-o *.p` all put a problem here that the command does not read.
        if (file.ReplacesText && TptpFile.ContentOf(file.Target) == TptpContent.Problem)
            throw file.Refusal("a problem; -o takes the name of the output");
        return file;
    }
}
