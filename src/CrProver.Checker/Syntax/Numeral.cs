using System.Globalization;
using System.Numerics;
using CrProver.Checker.Arithmetic;

namespace CrProver.Checker.Syntax;

/// <summary>Two numbers differ just if their values do, so each value gets one spelling.</summary>
internal static class Numeral
{
    /// <summary>A proof in arithmetic may need longer numbers than a problem can write.</summary>
    public const int MaxComputedDigits = 50_000;

    private const int MaxDigits = 1000;

    /// <summary>An integer, or a fraction in lowest terms: <c>0.50</c> and <c>5e-1</c> are <c>1/2</c>.</summary>
    public static string Canonical(string text) => Value(text, MaxDigits).ToString();

    /// <param name="text">What the lexer takes for a number.</param>
    public static Fraction Value(string text, int limit)
    {
        if (int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int small))
            return small;
        if (text.Length > limit)
            throw Rejection.Limit($"a number is longer than the limit of {limit} characters");
        (string mantissa, string exponent) = Cut(text, text.AsSpan().IndexOfAny('e', 'E'), otherwise: "0");
        (string above, string below) = Cut(mantissa, mantissa.IndexOf('/'), otherwise: "1");
        (string whole, string decimals) = Cut(above, above.IndexOf('.'), otherwise: "");
        if (BigInteger.Abs(Parse(exponent)) > limit)
            throw Rejection.Limit($"an exponent is beyond the limit of {limit}");
        int power = (int)Parse(exponent) - decimals.Length;
        BigInteger numerator = Parse(whole + decimals) * BigInteger.Pow(10, Math.Max(power, 0));
        BigInteger denominator = Parse(below) * BigInteger.Pow(10, Math.Max(-power, 0));
        return denominator.IsZero ? throw new Rejection($"{text} is no number") : new Fraction(numerator, denominator);
    }

    private static (string Before, string After) Cut(string text, int at, string otherwise) =>
        at < 0 ? (text, otherwise) : (text[..at], text[(at + 1)..]);

    private static BigInteger Parse(string digits) => BigInteger.Parse(digits, CultureInfo.InvariantCulture);
}
