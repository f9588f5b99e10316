using CrProver.Checker.Syntax;
using CrProver.Checker.Types;

namespace CrProver.Checker.Arithmetic;

/// <summary>How a polynomial stands to 0.</summary>
internal enum Relation
{
    Equal,
    Unequal,
    AtLeast,
    Above,
}

internal sealed record Constraint(Polynomial Polynomial, Relation Relation);

/// <summary>
/// Reads terms as polynomials, and literals as constraints on them. Every numeric type is a part of the reals. Whatever
/// is not looked into, be it a variable, <c>f(X)</c> or a division by 0, is an unknown number of its type.
/// </summary>
internal sealed class Constraints(ExprBank bank, Numbers numbers)
{
    private readonly Dictionary<Expr, Polynomial> known = [];

    public Polynomial Of(Expr term) => known.TryGetValue(term, out Polynomial? polynomial)
        ? polynomial
        : known[term] = Read(term) ?? Polynomial.Of(term, bank);

    /// <summary>An equation's left side less its right, or a comparison's greater side less its smaller.</summary>
    public Constraint Of(Literal literal)
    {
        (Expr atom, bool holds) = literal;
        if (!Operations.IsComparison(atom.Name) && !(atom.IsEquation && numbers.IsNumeric(atom.Parts[0].Type)))
            throw new Rejection($"{atom} does not compare numbers");
        (Polynomial left, Polynomial right) = (Of(atom.Parts[0]), Of(atom.Parts[1]));
        Constraint constraint = (atom.Name, holds) switch
        {
            ("=", _) => new(left - right, holds ? Relation.Equal : Relation.Unequal),
            ("$greater", true) or ("$lesseq", false) => new(left - right, Relation.Above),
            ("$greatereq", true) or ("$less", false) => new(left - right, Relation.AtLeast),
            ("$less", true) or ("$greatereq", false) => new(right - left, Relation.Above),
            _ => new(right - left, Relation.AtLeast),
        };
        bool isIntegral = constraint.Polynomial.Unknowns.All(unknown => unknown.Type == numbers.Int);
        return isIntegral && !constraint.Polynomial.IsConstant ? Tightened(constraint) : constraint;
    }

    /// <summary>
    /// Over integers, the monomials add up to a multiple of their coefficients' greatest common divisor. So an
    /// inequality's constant can be rounded down to one, and an equation whose constant is none is false.
    /// </summary>
    private static Constraint Tightened(Constraint constraint)
    {
        (Polynomial polynomial, Relation relation) = constraint;
        Fraction step = polynomial.Monomials.Values.Aggregate((Fraction)0, Fraction.Gcd);
        Fraction steps = polynomial.Constant / step;
        return relation switch
        {
            Relation.AtLeast => new(polynomial with { Constant = step * steps.Floor }, Relation.AtLeast),
            Relation.Above => new(polynomial with { Constant = step * (steps.Ceiling - 1) }, Relation.AtLeast),
            Relation.Equal when !steps.IsInteger => new(Polynomial.Of(-1), Relation.AtLeast),
            _ => constraint,
        };
    }

    private Polynomial? Read(Expr term)
    {
        if (Operations.Arity(term.Name) == 0)
            return numbers.ValueOf(term) is { } number ? Polynomial.Of(number) : null;
        (Polynomial first, Polynomial last, Expr? type) = (Of(term.Parts[0]), Of(term.Parts[^1]), term.Parts[0].Type);
        return term.Name switch
        {
            "$sum" => first + last,
            "$difference" => first - last,
            "$uminus" => Polynomial.Of(0) - first,
            "$product" => first.Times(last, bank),
            "$quotient" when last is { IsConstant: true, Constant.Sign: not 0 } => 1 / last.Constant * first,
            "$to_real" => first,
            "$to_rat" when type != numbers.Real => first,
            var name when type == numbers.Int && (name == "$to_int" || Operations.IsRounding(name)) => first,
            var name when first.IsConstant && last.IsConstant
                && Operations.Apply(name, first.Constant, last.Constant) is { } value => Polynomial.Of(value),
            _ => null,
        };
    }
}
