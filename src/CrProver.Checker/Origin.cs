namespace CrProver.Checker;

/// <summary>A file, or a stream that stands for a file in the current directory.</summary>
internal sealed record Origin(string Path, Stream? Stream = null)
{
    public bool IsSmtLib { get; init; }

    /// <summary>What SZS lines call it.</summary>
    public string? Name { get; init; }
}
