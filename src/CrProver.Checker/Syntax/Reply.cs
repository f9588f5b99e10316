using Sprache;

namespace CrProver.Checker.Syntax;

/// <summary>
/// What one parser read last. It gives this same object each time, since a new one for each success would be most of
/// what a check allocates. So a caller takes the value before it parses on, and no two threads share a parser.
/// </summary>
internal sealed class Reply<T> : IResult<T>
{
    public T Value { get; private set; } = default!;

    public IInput Remainder { get; private set; } = null!;

    public bool WasSuccessful => true;

    public string Message => "";

    public IEnumerable<string> Expectations => [];

    public Reply<T> Of(T value, IInput remainder)
    {
        (Value, Remainder) = (value, remainder);
        return this;
    }
}
