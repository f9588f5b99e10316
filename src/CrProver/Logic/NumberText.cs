using System.Globalization;
using System.Numerics;

namespace CrProver.Logic;

/// <summary>Numbers in TPTP's syntax, where the spelling gives the type.</summary>
internal static class NumberText
{
    /// <summary>A real that needs more zeros than this before or after its digits gets an exponent.</summary>
    private const int MostZeros = 20;

    public static string OfRational(Rational value) => value.IsInteger ? $"{value}/1" : $"{value}";

    /// <summary>One that has no decimal numeral is written as a quotient.</summary>
    public static string OfReal(Rational value)
    {
        int twos = (int)BigInteger.TrailingZeroCount(value.Denominator);
        int fives = (int)Math.Round(BigInteger.Log(value.Denominator >> twos, 5));
        if (value.Denominator >> twos != BigInteger.Pow(5, fives))
            return $"$quotient({Decimal(value.Numerator, 0)},{Decimal(value.Denominator, 0)})";
        int places = Math.Max(twos, fives);
        return Decimal(value.Numerator * BigInteger.Pow(10, places) / value.Denominator, places);
    }

    /// <param name="places">How many of the digits stand after the point.</param>
    private static string Decimal(BigInteger scaled, int places)
    {
        string sign = scaled.Sign < 0 ? "-" : "";
        string digits = BigInteger.Abs(scaled).ToString(CultureInfo.InvariantCulture), leading = digits.TrimEnd('0');
        if (places - digits.Length > MostZeros || digits.Length - leading.Length > MostZeros)
        {
            string exponent = (digits.Length - places - 1).ToString(CultureInfo.InvariantCulture);
            return $"{sign}{leading[0]}.{leading[1..].PadRight(1, '0')}e{exponent}";
        }
        digits = digits.PadLeft(places + 1, '0');
        return $"{sign}{digits[..^places]}.{digits[^places..].PadRight(1, '0')}";
    }
}
