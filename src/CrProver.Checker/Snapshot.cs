namespace CrProver.Checker;

/// <summary>
/// A file as the prover has read it. A pipe cannot be read again, and any other file may have changed since.
/// </summary>
/// <param name="text">Unpacked, and in UTF-8.</param>
internal sealed class Snapshot(string path, byte[] text)
{
    public string Path { get; } = path;

    public byte[] Text { get; } = text;

    /// <summary>Empty for text that is not from a file.</summary>
    public string FullPath { get; init; } = "";

    public bool IsSmtLib { get; init; }

    /// <summary>The file that each of its includes stands for, by the name that the include gives.</summary>
    public Dictionary<string, Snapshot> Includes { get; } = [];
}
