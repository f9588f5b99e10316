using Sprache;

namespace CrProver.Checker.Syntax;

/// <summary>Counts how deep a parse has gone. Every recursion of a grammar passes through here.</summary>
internal sealed class Nesting
{
    private int depth;

    /// <summary>A rule that is used within itself.</summary>
    public Parser<T> Of<T>(Func<Parser<T>> rule) => input =>
    {
        if (++depth > ExprBank.MaxDepth)
            throw ((Token)input).Fault($"this is nested deeper than the limit of {ExprBank.MaxDepth}");
        IResult<T> result = rule()(input);
        depth--;
        return result;
    };
}
