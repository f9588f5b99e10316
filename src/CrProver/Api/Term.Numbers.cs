using System.Numerics;

namespace CrProver.Api;

// Beside a term of the rationals or the reals, an integer stands for the same number of that sort.
public sealed partial class Term
{
    /// <summary>Of a number, in lowest terms and with a positive denominator. Any other term has null.</summary>
    public (BigInteger Numerator, BigInteger Denominator)? Value { get; internal init; }

    /// <summary>The integer. Beside a rational or a real term, it takes that one's sort.</summary>
    public static implicit operator Term(long value) => Number(value);

    /// <summary>The negative.</summary>
    public static Term operator -(Term term) => Defined("$uminus", term);

    /// <summary>The sum.</summary>
    public static Term operator +(Term left, Term right) => Defined("$sum", left, right);

    /// <summary>The difference.</summary>
    public static Term operator -(Term left, Term right) => Defined("$difference", left, right);

    /// <summary>The product.</summary>
    public static Term operator *(Term left, Term right) => Defined("$product", left, right);

    /// <summary>
    /// The exact quotient, so that of two integers is a rational. Where the divisor is 0, it is some unknown number.
    /// </summary>
    public static Term operator /(Term left, Term right) => Defined("$quotient", left, right);

    /// <summary>The formula that says so.</summary>
    public static Formula operator <(Term left, Term right) => Formula.Defined("$less", left, right);

    /// <summary>The formula that says so.</summary>
    public static Formula operator >(Term left, Term right) => Formula.Defined("$greater", left, right);

    /// <summary>The formula that says so.</summary>
    public static Formula operator <=(Term left, Term right) => Formula.Defined("$lesseq", left, right);

    /// <summary>The formula that says so.</summary>
    public static Formula operator >=(Term left, Term right) => Formula.Defined("$greatereq", left, right);

    /// <summary>A whole number.</summary>
    /// <param name="value">The number.</param>
    /// <param name="sort">A numeric one. Null for <see cref="Sort.Integers"/>.</param>
    public static Term Number(BigInteger value, Sort? sort = null) => Fraction(value, 1, sort ?? Sort.Integers);

    /// <summary>A fraction.</summary>
    /// <param name="numerator">Any integer.</param>
    /// <param name="denominator">Any but 0.</param>
    /// <param name="sort">A numeric one that has this number. Null for <see cref="Sort.Rationals"/>.</param>
    public static Term Fraction(BigInteger numerator, BigInteger denominator, Sort? sort = null)
    {
        ArgumentOutOfRangeException.ThrowIfZero(denominator);
        var value = Logic.Rational.Of(numerator, denominator);
        return (sort ??= Sort.Rationals).IsNumeric && (value.IsInteger || sort != Sort.Integers)
            ? Numerics.Number(value, sort)
            : throw new ArgumentException($"{value} is no number of the sort {sort}", nameof(sort));
    }

    /// <summary>One of TPTP's functions on numbers, such as <c>$remainder_e</c> or <c>$to_real</c>.</summary>
    /// <exception cref="ArgumentException">There is no such function for these arguments.</exception>
    public static Term Defined(string word, params IEnumerable<Term> arguments) =>
        Numerics.Function(word, Own(arguments, nameof(arguments)));
}
