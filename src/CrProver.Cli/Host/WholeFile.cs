using System.Runtime.InteropServices;

namespace CrProver.Cli.Host;

/// <summary>A file that appears whole or not at all: it is written under another name, and then renamed.</summary>
internal sealed class WholeFile(string path)
{
    public const string DraftPattern = ".crprove-*.tmp";

    private readonly Lock gate = new();
    private string? draft;
    private bool isAbandoned;

    public static bool MeansStdout(string path) => path is "-" or "/dev/stdout";

    /// <summary>Why nothing can be written there, as far as can be told beforehand.</summary>
    public static string? Obstacle(string path) =>
        path.Length == 0 ? "the name of the output file is empty"
        : Directory.Exists(path) ? $"cannot write {path}: it is a folder"
        : !Directory.Exists(FolderOf(path)) ? $"cannot write {path}: its folder does not exist"
        : Posix.IsSpecialFile(path) || Posix.MayWrite(FolderOf(path)) ? null
        : $"cannot write {path}: its folder is not writable";

    public void Write(Action<TextWriter> write)
    {
        try
        {
            if (Posix.IsSpecialFile(path))
                Fill(new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite), write);
            else
                Replace(write);
        }
        catch (Exception failure) when (Cause(failure) is { } cause)
        {
            throw new IOException($"cannot write {path}: {cause}", failure);
        }
        finally
        {
            Abandon();
        }
    }

    /// <summary>Removes the draft, from any thread. None is made afterwards.</summary>
    public void Abandon()
    {
        lock (gate)
        {
            isAbandoned = true;
            if (draft is not null)
                File.Delete(draft);
            draft = null;
        }
    }

    /// <summary>A link stays a link: the file that it leads to is replaced.</summary>
    private static string TargetOf(string path)
    {
        var file = new FileInfo(path);
        return (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!).FullName;
    }

    private static string FolderOf(string path) => Path.GetDirectoryName(TargetOf(path))!;

    private static void Fill(FileStream stream, Action<TextWriter> write)
    {
        using var writer = new StreamWriter(stream, bufferSize: 1 << 14);
        write(writer);
    }

    /// <summary>The system's own words, since the exception's message names the draft.</summary>
    private static string? Cause(Exception failure) => failure switch
    {
        IOException { HResult: > 0 } => Marshal.GetPInvokeErrorMessage(failure.HResult),
        IOException => failure.Message,
        UnauthorizedAccessException => "Permission denied",
        ArgumentOutOfRangeException => "File too large",
        _ => null,
    };

    private void Replace(Action<TextWriter> write)
    {
        string name = Path.Join(FolderOf(path), DraftPattern.Replace("*", Path.GetRandomFileName()));
        FileStream stream;
        lock (gate)
        {
            if (isAbandoned)
                throw new OperationCanceledException();
            stream = new FileStream(name, FileMode.CreateNew, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
            draft = name;
        }
        Fill(stream, write);
        lock (gate)
        {
            File.Move(name, TargetOf(path), overwrite: true);
            draft = null;
        }
    }
}
