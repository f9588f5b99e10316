using CrProver.Logic;

namespace CrProver.Arithmetic;

/// <summary>
/// Rounds ground linear polynomials, by new unknowns that are terms of TPTP's arithmetic. Whatever can be taken out of
/// such a term is, so that polynomials which differ by little share it.
/// </summary>
internal sealed class Roundings(NormalForms forms, Numbers numbers)
{
    /// <summary>The narrowest type in which it can be written.</summary>
    public Term TypeOf(Polynomial polynomial) => polynomial.Unknowns.Select(forms.TypeOf).Aggregate(
        polynomial.Content.IsInteger && polynomial.Constant.IsInteger ? numbers.Int : numbers.Rat, numbers.Wider);

    /// <summary>The quotient of integers, rounded down.</summary>
    public Polynomial Floor(Polynomial dividend, Rational divisor)
    {
        Polynomial remainder = Reduced(dividend, divisor), whole = 1 / divisor * (dividend - remainder);
        Rational common = Rational.Gcd(remainder.Content, divisor);
        remainder = (1 / common * remainder).WithConstant((remainder.Constant / common).Floor);
        return whole + Divided(Operation.QuotientE, remainder, divisor / common);
    }

    /// <summary>That an integer is a multiple of the divisor, which has no factor in common with its content.</summary>
    public Constraint Divisibility(Polynomial dividend, Rational divisor)
    {
        Polynomial remainder = Divided(Operation.RemainderE, Reduced(dividend.WithConstant(0), divisor), divisor);
        return new(remainder - Reduced(Polynomial.Of(-dividend.Constant), divisor), Comparison.Equal);
    }

    /// <summary>Constraints that together say the same, of which those with its integers have only integers.</summary>
    public List<Constraint> OverIntegers(Constraint constraint)
    {
        var whole = new Polynomial(
            0, Array.FindAll(constraint.Polynomial.Parts, part => forms.IsIntegral(part.Monomial)));
        Polynomial rest = 1 / whole.Content * (constraint.Polynomial - whole);
        whole = 1 / whole.Content * whole;
        return rest.IsConstant ? [constraint] : constraint.Comparison switch
        {
            Comparison.AtLeast => [new(whole + Floor(rest), Comparison.AtLeast)],
            Comparison.Above => [new(whole - Floor(-1 * rest), Comparison.Above)],
            _ => [new(whole + Floor(rest), Comparison.Equal), new(Floor(rest) - rest, Comparison.AtLeast)],
        };
    }

    public Polynomial Abs(Polynomial polynomial) => Apply(Operation.Abs, polynomial);

    public Polynomial Least(Polynomial one, Polynomial other) => Rational.One / 2 * (one + other - Abs(one - other));

    /// <summary>
    /// With each coefficient as near to 0 as multiples of the divisor bring it, and a constant from 0 up.
    /// </summary>
    private static Polynomial Reduced(Polynomial dividend, Rational divisor) => dividend.Parts.Aggregate(
        Polynomial.Of(dividend.Constant - (divisor * (dividend.Constant / divisor).Floor)),
        (sum, part) => sum.Plus(
            part.Coefficient - (divisor * ((part.Coefficient / divisor) - (Rational.One / 2)).Ceiling),
            Polynomial.Of(part.Monomial)));

    private Polynomial Floor(Polynomial real) => Polynomial.Of(real.Constant.Floor)
        + Apply(Operation.ToInt, real.WithConstant(real.Constant - real.Constant.Floor));

    private Polynomial Apply(Operation operation, Polynomial argument)
    {
        Term type = TypeOf(argument);
        return forms.Of(forms.Apply(operation, type, forms.Write(argument, type)));
    }

    private Polynomial Divided(Operation operation, Polynomial dividend, Rational divisor) => forms.Of(
        forms.Apply(operation, numbers.Int, forms.Write(dividend, numbers.Int), forms.Number(divisor, numbers.Int)));
}
