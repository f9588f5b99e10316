namespace CrProver.Api;

/// <summary>A term or a formula is too deep or too large to be written out.</summary>
public sealed class TermLimitException : Exception
{
    internal TermLimitException(string message)
        : base(message)
    {
    }
}
