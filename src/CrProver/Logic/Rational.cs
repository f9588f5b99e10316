using System.Globalization;
using System.Numerics;

namespace CrProver.Logic;

/// <summary>An exact fraction in lowest terms. One whose parts fit an int allocates nothing.</summary>
internal readonly struct Rational : IEquatable<Rational>, IComparable<Rational>
{
    // The denominator is kept less one, so that the default value is 0. A value that fits is never large.
    private readonly int small, smallBelowLessOne;
    private readonly Large? large;

    private Rational(int numerator, int denominator) => (small, smallBelowLessOne) = (numerator, denominator - 1);

    private Rational(Large value) => large = value;

    public static Rational Zero => default;

    public static Rational One => new(1, 1);

    public BigInteger Numerator => large?.Numerator ?? small;

    /// <summary>It is positive.</summary>
    public BigInteger Denominator => large?.Denominator ?? Below;

    public int Sign => large is null ? Math.Sign(small) : large.Numerator.Sign;

    public bool IsZero => large is null && small == 0;

    public bool IsInteger => large is null ? smallBelowLessOne == 0 : large.Denominator.IsOne;

    /// <summary>0 for a small number, else about how many machine words it takes.</summary>
    public int Words => large is null ? 0 : (int)((Numerator.GetBitLength() + Denominator.GetBitLength()) / 64) + 1;

    public Rational Abs => Sign < 0 ? -this : this;

    public Rational Floor => IsInteger ? this
        : large is null ? (small / Below) - (small < 0 ? 1 : 0)
        : Of((Numerator / Denominator) - (Sign < 0 ? 1 : 0), 1);

    public Rational Ceiling => IsInteger ? this : Floor + 1;

    private long Below => smallBelowLessOne + 1L;

    public static implicit operator Rational(long value) => Coprime(value, 1);

    public static Rational operator -(Rational a) =>
        a.large is null ? new(-a.small, (int)a.Below) : new(a.large with { Numerator = -a.Numerator });

    public static Rational operator +(Rational a, Rational b) => AreSmall(a, b)
        ? Reduced((a.small * b.Below) + (b.small * a.Below), a.Below * b.Below)
        : LargeSum(a, b);

    public static Rational operator -(Rational a, Rational b) => a + (-b);

    public static Rational operator *(Rational a, Rational b) => AreSmall(a, b)
        ? Reduced((long)a.small * b.small, a.Below * b.Below)
        : LargeProduct(a, b);

    public static Rational operator /(Rational a, Rational b) => AreSmall(a, b) && !b.IsZero
        ? Reduced(a.small * b.Below * b.Sign, a.Below * Math.Abs(b.small))
        : LargeQuotient(a, b);

    public static bool operator ==(Rational a, Rational b) => a.Equals(b);

    public static bool operator !=(Rational a, Rational b) => !a.Equals(b);

    public static bool operator <(Rational a, Rational b) => a.CompareTo(b) < 0;

    public static bool operator >(Rational a, Rational b) => a.CompareTo(b) > 0;

    public static bool operator <=(Rational a, Rational b) => a.CompareTo(b) <= 0;

    public static bool operator >=(Rational a, Rational b) => a.CompareTo(b) >= 0;

    public static Rational Of(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
            throw new DivideByZeroException();
        if (!denominator.IsOne)
        {
            BigInteger common = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
            (numerator, denominator) = (numerator / common, denominator / common);
        }
        return numerator <= int.MaxValue && numerator >= -int.MaxValue && denominator <= int.MaxValue
            ? new((int)numerator, (int)denominator)
            : new(new Large(numerator, denominator));
    }

    /// <summary>The largest number of which both are whole multiples. That of 0 and 0 is 0.</summary>
    public static Rational Gcd(Rational a, Rational b) => AreSmall(a, b)
        ? Reduced(Gcd(Math.Abs(a.small) * b.Below, Math.Abs(b.small) * a.Below), a.Below * b.Below)
        : Of(
            BigInteger.GreatestCommonDivisor(a.Numerator * b.Denominator, b.Numerator * a.Denominator),
            a.Denominator * b.Denominator);

    public int CompareTo(Rational other) => AreSmall(this, other)
        ? (small * other.Below).CompareTo(other.small * Below)
        : CompareLarge(this, other);

    public bool Equals(Rational other) =>
        small == other.small && smallBelowLessOne == other.smallBelowLessOne && large == other.large;

    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    public override int GetHashCode() => large is null
        ? (small * 31) + smallBelowLessOne
        : (int)(((large.Numerator * 31) + large.Denominator) % int.MaxValue);

    public override string ToString() => IsInteger
        ? Numerator.ToString(CultureInfo.InvariantCulture)
        : string.Create(CultureInfo.InvariantCulture, $"{Numerator}/{Denominator}");

    private static bool AreSmall(Rational a, Rational b) => a.large is null && b.large is null;

    // Apart, since a method that has a BigInteger clears its whole frame on each call.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Rational LargeSum(Rational a, Rational b) =>
        Of((a.Numerator * b.Denominator) + (b.Numerator * a.Denominator), a.Denominator * b.Denominator);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Rational LargeProduct(Rational a, Rational b) =>
        Of(a.Numerator * b.Numerator, a.Denominator * b.Denominator);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Rational LargeQuotient(Rational a, Rational b) =>
        Of(a.Numerator * b.Denominator, a.Denominator * b.Numerator);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int CompareLarge(Rational a, Rational b) =>
        (a.Numerator * b.Denominator).CompareTo(b.Numerator * a.Denominator);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Rational Wide(long numerator, long denominator) => new(new Large(numerator, denominator));

    private static Rational Reduced(long numerator, long denominator)
    {
        if (denominator == 1)
            return Coprime(numerator, 1);
        long common = Gcd(Math.Abs(numerator), denominator);
        return Coprime(numerator / common, denominator / common);
    }

    private static Rational Coprime(long numerator, long denominator) =>
        numerator is <= int.MaxValue and >= -int.MaxValue && denominator <= int.MaxValue
            ? new((int)numerator, (int)denominator)
            : Wide(numerator, denominator);

    private static long Gcd(long a, long b)
    {
        while (b != 0)
            (a, b) = (b, a % b);
        return a;
    }

    private sealed record Large(BigInteger Numerator, BigInteger Denominator);
}
