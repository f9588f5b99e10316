using System.Globalization;
using System.Numerics;

namespace CrProver.Checker.Arithmetic;

/// <summary>An exact number, in lowest terms and with a positive denominator.</summary>
internal sealed record Fraction
{
    public Fraction(BigInteger numerator, BigInteger denominator)
    {
        (Numerator, Denominator) = (numerator, denominator);
        if (denominator.IsOne)
            return;
        BigInteger common = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        (Numerator, Denominator) = (numerator / common, denominator / common);
    }

    public BigInteger Numerator { get; }

    public BigInteger Denominator { get; }

    public int Sign => Numerator.Sign;

    public bool IsInteger => Denominator.IsOne;

    public long Bits => Numerator.GetBitLength() + Denominator.GetBitLength();

    public Fraction Floor => IsInteger ? this : new((Numerator / Denominator) - (Sign < 0 ? 1 : 0), 1);

    public Fraction Ceiling => -(-this).Floor;

    public static implicit operator Fraction(int value) => new(value, 1);

    public static Fraction operator -(Fraction a) => new(-a.Numerator, a.Denominator);

    public static Fraction operator +(Fraction a, Fraction b) =>
        new((a.Numerator * b.Denominator) + (b.Numerator * a.Denominator), a.Denominator * b.Denominator);

    public static Fraction operator -(Fraction a, Fraction b) => a + (-b);

    public static Fraction operator *(Fraction a, Fraction b) =>
        new(a.Numerator * b.Numerator, a.Denominator * b.Denominator);

    public static Fraction operator /(Fraction a, Fraction b) =>
        new(a.Numerator * b.Denominator, a.Denominator * b.Numerator);

    /// <summary>The largest number of which both are whole multiples.</summary>
    public static Fraction Gcd(Fraction a, Fraction b) => new(
        BigInteger.GreatestCommonDivisor(a.Numerator * b.Denominator, b.Numerator * a.Denominator),
        a.Denominator * b.Denominator);

    public override string ToString() => IsInteger
        ? Numerator.ToString(CultureInfo.InvariantCulture)
        : string.Create(CultureInfo.InvariantCulture, $"{Numerator}/{Denominator}");
}
