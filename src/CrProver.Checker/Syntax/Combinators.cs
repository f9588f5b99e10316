using System.Runtime.InteropServices;
using Sprache;

namespace CrProver.Checker.Syntax;

/// <summary>The tokens that an alternative starts with: all of a kind, or one sign.</summary>
internal readonly record struct First(TokenKind Kind, string? Sign)
{
    public static implicit operator First(TokenKind kind) => new(kind, null);

    public static implicit operator First(string sign) => new(default, sign);

    public bool Admits(Token token) => Sign is null ? token.Kind == Kind : token.Text == Sign;
}

/// <summary>
/// Sprache parsers for tokens. They never go back over what they have read, and build no parser while they run.
/// Sprache's own <c>XMany</c> reads a bad item twice, which takes exponential time on nested lists.
/// </summary>
internal static class Combinators
{
    /// <summary>One token, and what its text means.</summary>
    public static Parser<T> Accept<T>(First first, string name, Func<string, T> meaning)
    {
        var reply = new Reply<T>();
        return input => first.Admits((Token)input)
            ? reply.Of(meaning(((Token)input).Text), input.Advance())
            : Expected<T>(input, name);
    }

    public static Parser<T> Sign<T>(string sign, T meaning) => Accept(sign, $"`{sign}`", _ => meaning);

    /// <summary>The alternative that starts with the next token.</summary>
    public static Parser<T> Choice<T>(string name, params (First First, Parser<T> Rule)[] alternatives) =>
        ChoiceOr(input => Expected<T>(input, name), alternatives);

    /// <summary>The alternative that starts with the next token. If there is none, it reads nothing.</summary>
    public static Parser<T> Optional<T>(T otherwise, params (First First, Parser<T> Rule)[] alternatives)
    {
        var reply = new Reply<T>();
        return ChoiceOr(input => reply.Of(otherwise, input), alternatives);
    }

    public static Parser<T> After<T>(this Parser<T> item, string sign) => input =>
        ((Token)input).Text == sign ? item(input.Advance()) : Expected<T>(input, $"`{sign}`");

    public static Parser<T> Before<T>(this Parser<T> item, string sign)
    {
        var reply = new Reply<T>();
        return input => item(input) switch
        {
            { WasSuccessful: false } failure => failure,
            var read when ((Token)read.Remainder).Text == sign => reply.Of(read.Value, read.Remainder.Advance()),
            var read => Expected<T>(read.Remainder, $"`{sign}`"),
        };
    }

    public static Parser<T> Between<T>(this Parser<T> item, string open, string close) =>
        item.After(open).Before(close);

    /// <summary>One item or more.</summary>
    public static Parser<T[]> SeparatedBy<T>(this Parser<T> item, string separator)
    {
        // One stack serves all the lists that are being read, which lie within each other.
        (var reply, List<T> stack) = (new Reply<T[]>(), []);
        return input =>
        {
            int start = stack.Count;
            for (IResult<T> read = item(input); ; read = item(read.Remainder.Advance()))
            {
                if (read.WasSuccessful)
                    stack.Add(read.Value);
                if (read.WasSuccessful && ((Token)read.Remainder).Text == separator)
                    continue;
                T[] items = [.. CollectionsMarshal.AsSpan(stack)[start..]];
                stack.RemoveRange(start, items.Length);
                return read.WasSuccessful ? reply.Of(items, read.Remainder) : Failed<T[], T>(read);
            }
        };
    }

    /// <summary>Items in square brackets, perhaps none.</summary>
    public static Parser<T[]> Listed<T>(this Parser<T> item) =>
        ChoiceOr(item.SeparatedBy(",").Before("]"), [("]", Sign<T[]>("]", []))]).After("[");

    /// <summary>Items in parentheses, perhaps none, or nothing.</summary>
    public static Parser<T[]> Arguments<T>(this Parser<T> item) =>
        Optional([], ("(", ChoiceOr(item.SeparatedBy(",").Before(")"), [(")", Sign<T[]>(")", []))]).After("(")));

    public static Parser<TResult> Map<T, TResult>(this Parser<T> item, Func<T, TResult> convert)
    {
        var reply = new Reply<TResult>();
        return input =>
        {
            IResult<T> read = item(input);
            return read.WasSuccessful ? reply.Of(convert(read.Value), read.Remainder) : Failed<TResult, T>(read);
        };
    }

    /// <summary>Two parsers in a row.</summary>
    public static Parser<TResult> And<TFirst, TSecond, TResult>(
        this Parser<TFirst> first, Parser<TSecond> second, Func<TFirst, TSecond, TResult> combine) =>
        first.AndChosen(_ => second, combine);

    /// <summary>Two parsers in a row, of which the second depends on what the first has read.</summary>
    public static Parser<TResult> AndChosen<TFirst, TSecond, TResult>(
        this Parser<TFirst> first, Func<TFirst, Parser<TSecond>> second, Func<TFirst, TSecond, TResult> combine)
    {
        var reply = new Reply<TResult>();
        return input =>
        {
            IResult<TFirst> left = first(input);
            if (!left.WasSuccessful)
                return Failed<TResult, TFirst>(left);

            // The second may run the first again, which overwrites its reply.
            TFirst value = left.Value;
            IResult<TSecond> right = second(value)(left.Remainder);
            return right.WasSuccessful
                ? reply.Of(combine(value, right.Value), right.Remainder)
                : Failed<TResult, TSecond>(right);
        };
    }

    /// <summary>The alternative that starts with the next token, or else the fallback.</summary>
    public static Parser<T> ChoiceOr<T>(
        Parser<T> fallback, params (First First, Parser<T> Rule)[] alternatives) => input =>
    {
        foreach ((First first, Parser<T> rule) in alternatives)
        {
            if (first.Admits((Token)input))
                return rule(input);
        }
        return fallback(input);
    };

    private static IResult<T> Expected<T>(IInput input, string what) => Result.Failure<T>(input, "", [what]);

    private static IResult<T> Failed<T, TOther>(IResult<TOther> failure) =>
        Result.Failure<T>(failure.Remainder, failure.Message, failure.Expectations);
}
