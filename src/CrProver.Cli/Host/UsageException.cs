namespace CrProver.Cli.Host;

/// <summary>The user asked for something that cannot be done. The message says what to change.</summary>
internal sealed class UsageException(string message) : Exception(message);
