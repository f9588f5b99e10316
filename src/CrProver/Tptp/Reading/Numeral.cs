using System.Globalization;
using System.Numerics;
using System.Text;

namespace CrProver.Tptp.Reading;

/// <summary>The value of a number as a fraction in lowest terms, so that 0.5, 1/2 and 5e-1 are equal.</summary>
internal readonly record struct Numeral(BigInteger Numerator, BigInteger Denominator)
{
    public static Numeral Of(Spelling number)
    {
        if (number.Length > InputLimits.NumberDigits)
            throw TooLong(number);
        string text = Encoding.ASCII.GetString(number.Bytes);
        if (text.Split('/') is [string above, string below])
        {
            return Whole(below).IsZero
                ? throw number.Error(InputFault.SyntaxError, $"{number} is no number, since its denominator is 0")
                : Reduced(Whole(above), Whole(below));
        }

        string[] parts = text.Split('e', 'E'), digits = parts[0].Split('.');
        BigInteger exponent = parts.Length > 1 ? Whole(parts[1]) : 0;
        if (BigInteger.Abs(exponent) > InputLimits.NumberDigits)
            throw TooLong(number);
        int shift = (int)exponent - (digits.Length > 1 ? digits[1].Length : 0);
        BigInteger mantissa = Whole(string.Concat(digits)), scale = BigInteger.Pow(10, Math.Abs(shift));
        return shift >= 0 ? Reduced(mantissa * scale, 1) : Reduced(mantissa, scale);
    }

    /// <summary>The number as it was written, less a plus sign and the leading zeros that TPTP forbids.</summary>
    public static string Name(Spelling number)
    {
        string text = Encoding.ASCII.GetString(number.Bytes);
        IEnumerable<string> parts = text.TrimStart('+', '-').Split('/').Select(WithoutLeadingZeros);
        return (text[0] == '-' ? "-" : "") + string.Join('/', parts);
    }

    private static string WithoutLeadingZeros(string part) =>
        part.TrimStart('0') is var rest && rest is [>= '1' and <= '9', ..] ? rest : "0" + rest;

    private static BigInteger Whole(string digits) =>
        BigInteger.Parse(digits, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture);

    private static Numeral Reduced(BigInteger numerator, BigInteger denominator)
    {
        var common = BigInteger.GreatestCommonDivisor(numerator, denominator);
        return new Numeral(numerator / common, denominator / common);
    }

    private static InputException TooLong(Spelling number) => number.Error(
        InputFault.InputError,
        $"a number's length and its exponent have a limit of {InputLimits.NumberDigits:N0}: "
        + "put it in double quotes, as a distinct object");
}
