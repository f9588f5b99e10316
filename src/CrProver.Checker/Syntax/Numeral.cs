using System.Globalization;
using System.Numerics;

namespace CrProver.Checker.Syntax;

/// <summary>Two numbers differ just if their values do, so each value gets one spelling.</summary>
internal static class Numeral
{
    private const int MaxDigits = 1000;

    /// <summary>An integer, or a fraction in lowest terms: <c>0.50</c> and <c>5e-1</c> are <c>1/2</c>.</summary>
    /// <param name="text">What the lexer takes for a number.</param>
    public static string Canonical(string text)
    {
        Rejection.Require(text.Length <= MaxDigits, "a number is longer than the limit of 1000 characters");
        (string mantissa, string exponent) = Cut(text, text.AsSpan().IndexOfAny('e', 'E'), otherwise: "0");
        (string above, string below) = Cut(mantissa, mantissa.IndexOf('/'), otherwise: "1");
        (string whole, string decimals) = Cut(above, above.IndexOf('.'), otherwise: "");
        Rejection.Require(BigInteger.Abs(Parse(exponent)) <= MaxDigits, "an exponent is beyond the limit of 1000");
        int power = (int)Parse(exponent) - decimals.Length;
        BigInteger numerator = Parse(whole + decimals) * BigInteger.Pow(10, Math.Max(power, 0));
        BigInteger denominator = Parse(below) * BigInteger.Pow(10, Math.Max(-power, 0));
        Rejection.Require(!denominator.IsZero, $"{text} is no number");
        var factor = BigInteger.GreatestCommonDivisor(numerator, denominator);
        return denominator == factor ? $"{numerator / factor}" : $"{numerator / factor}/{denominator / factor}";
    }

    private static (string Before, string After) Cut(string text, int at, string otherwise) =>
        at < 0 ? (text, otherwise) : (text[..at], text[(at + 1)..]);

    private static BigInteger Parse(string digits) => BigInteger.Parse(digits, CultureInfo.InvariantCulture);
}
