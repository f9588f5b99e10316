using CrProver.Logic;

namespace CrProver.Arithmetic;

/// <summary>
/// The fractions at which a polynomial in one unknown is 0. If its coefficients are whole, each is a multiple of one
/// over the leading coefficient. So bisection finds them all, with no need to factor a number.
/// </summary>
internal static class RationalRoots
{
    /// <summary>Beyond these, bisection would take longer than a search has.</summary>
    private const int MostDegree = 8, MostWords = 4;

    /// <param name="polynomial">It has one unknown.</param>
    public static IEnumerable<Rational> Of(Polynomial polynomial)
    {
        polynomial = polynomial.Primitive;
        if (polynomial.Degree > MostDegree || polynomial.Words > MostWords)
            return [];
        var coefficients = new Rational[polynomial.Degree + 1];
        coefficients[0] = polynomial.Constant;
        foreach ((Monomial monomial, Rational coefficient) in polynomial.Parts)
            coefficients[monomial.Degree] = coefficient;

        // No root is further from 0 than the coefficients add up to.
        Rational reach = coefficients.Aggregate(Rational.Zero, (sum, each) => sum + each.Abs);
        return Fences(coefficients, 1 / polynomial.Leading.Abs, reach).Where(point => At(coefficients, point).IsZero);
    }

    private static Rational At(Rational[] coefficients, Rational point) =>
        Enumerable.Reverse(coefficients).Aggregate(Rational.Zero, (sum, each) => (sum * point) + each);

    /// <summary>
    /// Multiples of the step in order, such that there is no root between two, unless they are neighbours.
    /// </summary>
    private static List<Rational> Fences(Rational[] coefficients, Rational step, Rational reach)
    {
        if (coefficients.Length == 1)
            return [-reach, reach];

        // Between those of its derivative, it only rises or only falls.
        List<Rational> fences = Fences([.. coefficients.Skip(1).Select((each, i) => (i + 1) * each)], step, reach);
        foreach ((Rational first, Rational last) in fences.Zip(fences.Skip(1)).ToList())
        {
            (Rational low, Rational high, int sign) = (first, last, At(coefficients, first).Sign);
            while (high - low > step && sign * At(coefficients, last).Sign < 0)
            {
                Rational middle = ((low + high) / step / 2).Floor * step;
                (low, high) = At(coefficients, middle).Sign == sign ? (middle, high) : (low, middle);
            }
            fences.AddRange(low, high);
        }
        return [.. fences.Distinct().Order()];
    }
}
