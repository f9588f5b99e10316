namespace CrProver.Cli.Host;

internal static class ExitCodes
{
    public const int Success = 0, NoAnswer = 1, BadInput = 2, Fault = 3;

    /// <summary>What a shell reports for a program that SIGPIPE ended.</summary>
    public const int ClosedPipe = 141;
}
