using Sprache;

namespace CrProver.Checker.Syntax;

/// <summary>
/// Parsers of tokens. With <c>XOr</c> they never go back over what they have read. Sprache's own <c>XMany</c> reads a
/// bad item twice, which takes exponential time on nested lists.
/// </summary>
internal static class Combinators
{
    public static Parser<string> Any(TokenKind kind, string name) => Accept(token => token.Kind == kind, name);

    public static Parser<string> Sign(string text) => Accept(token => token.Text == text, $"`{text}`");

    /// <summary>The entry of the next token in a table.</summary>
    public static Parser<T> OneOf<T>(string name, Dictionary<string, T> meanings) =>
        Accept(token => meanings.ContainsKey(token.Text), name).Select(text => meanings[text]);

    /// <summary>The item, after a sign.</summary>
    public static Parser<T> After<T>(this Parser<T> item, string sign)
    {
        Parser<string> before = Sign(sign);
        return input => ((Token)input).Text == sign ? item(input.Advance()) : Failed<T, string>(before(input));
    }

    /// <summary>The item, before a sign.</summary>
    public static Parser<T> Before<T>(this Parser<T> item, string sign)
    {
        Parser<string> after = Sign(sign);
        return input => item(input) switch
        {
            { WasSuccessful: false } failure => failure,
            var read when ((Token)read.Remainder).Text == sign => Result.Success(read.Value, read.Remainder.Advance()),
            var read => Failed<T, string>(after(read.Remainder)),
        };
    }

    public static Parser<T> Between<T>(this Parser<T> item, string open, string close) =>
        item.After(open).Before(close);

    /// <summary>The item if the next token is this sign, which the item reads; otherwise the fallback.</summary>
    public static Parser<T> IfAt<T>(this Parser<T> item, string sign, T otherwise) =>
        input => ((Token)input).Text == sign ? item(input) : Result.Success(otherwise, input);

    /// <summary>One item or more.</summary>
    public static Parser<T[]> SeparatedBy<T>(this Parser<T> item, string separator) => input =>
    {
        List<T> items = [];
        for (IResult<T> read = item(input); ; read = item(read.Remainder.Advance()))
        {
            if (!read.WasSuccessful)
                return Failed<T[], T>(read);
            items.Add(read.Value);
            if (((Token)read.Remainder).Text != separator)
                return Result.Success(items.ToArray(), read.Remainder);
        }
    };

    /// <summary>Items in square brackets, perhaps none.</summary>
    public static Parser<T[]> Listed<T>(this Parser<T> item) =>
        item.SeparatedBy(",").Before("]").XOr(Sign("]").Return<string, T[]>([])).After("[");

    /// <summary>Two parsers in a row. Unlike a query expression, it builds no parser while it runs.</summary>
    public static Parser<TResult> And<TFirst, TSecond, TResult>(
        this Parser<TFirst> first, Parser<TSecond> second, Func<TFirst, TSecond, TResult> combine) => input =>
    {
        IResult<TFirst> left = first(input);
        if (!left.WasSuccessful)
            return Failed<TResult, TFirst>(left);
        IResult<TSecond> right = second(left.Remainder);
        return right.WasSuccessful
            ? Result.Success(combine(left.Value, right.Value), right.Remainder)
            : Failed<TResult, TSecond>(right);
    };

    private static Parser<string> Accept(Func<Token, bool> test, string name)
    {
        string[] expected = [name];
        return input => test((Token)input)
            ? Result.Success(((Token)input).Text, input.Advance())
            : Result.Failure<string>(input, "", expected);
    }

    private static IResult<T> Failed<T, TOther>(IResult<TOther> failure) =>
        Result.Failure<T>(failure.Remainder, failure.Message, failure.Expectations);
}
