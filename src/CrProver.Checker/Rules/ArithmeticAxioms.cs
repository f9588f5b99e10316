using CrProver.Checker.Syntax;
using CrProver.Checker.Types;

namespace CrProver.Checker.Rules;

/// <summary>
/// All that the checker believes of the operations that are no polynomials. None speaks of a division by 0, or says
/// that every real is a fraction.
/// </summary>
internal sealed class ArithmeticAxioms(ExprBank bank, Numbers numbers)
{
    private Expr[] Axioms => field ??= [.. OfEachType(numbers.Int), .. OfIntegers(), .. OfEachType(numbers.Rat),
        .. OfRounding(numbers.Rat), .. OfEachType(numbers.Real), .. OfRounding(numbers.Real), .. OfFractions()];

    /// <summary>The literals must stand in the table's order.</summary>
    public void Require(Expr formula) => Rejection.Require(
        Array.Exists(Axioms, axiom => Sameness.Holds(formula.Matrix, axiom)), "it is no axiom of arithmetic");

    private IEnumerable<Expr> OfEachType(Expr type)
    {
        (Expr x, Expr y, Expr zero) = (bank.Variable("X", type), bank.Variable("Y", type), numbers.Number(0, type));
        Expr byZero = Equal(y, zero), notPositive = AtMost(y, zero), notNegative = AtMost(zero, y);
        yield return Or(Equal(x, y), Less(x, y), Less(y, x));
        yield return Or(Less(x, zero), Equal(Apply("$abs", x), x));
        yield return Or(AtMost(zero, x), Equal(Apply("$abs", x), Minus(x)));
        if (type != numbers.Int)
            yield return Or(byZero, Equal(x, Apply("$product", y, Apply("$quotient", x, y))));

        foreach (char kind in "etf")
        {
            (Expr q, Expr r) = (Apply($"$quotient_{kind}", x, y), Apply($"$remainder_{kind}", x, y));
            yield return Or(byZero, Equal(x, Apply("$sum", Apply("$product", y, q), r)));
            if (type != numbers.Int)
                yield return Or(byZero, Equal(q, Down(q)));

            // The remainder is nearer to 0 than the divisor is.
            yield return Or(notPositive, Less(r, y));
            yield return Or(notPositive, Less(Minus(y), r));
            yield return Or(notNegative, Less(r, Minus(y)));
            yield return Or(notNegative, Less(y, r));
        }

        // Its sign is +, that of the dividend, or that of the divisor.
        yield return Or(byZero, AtMost(zero, Apply("$remainder_e", x, y)));
        yield return Or(byZero, Less(x, zero), AtMost(zero, Apply("$remainder_t", x, y)));
        yield return Or(byZero, Less(zero, x), AtMost(Apply("$remainder_t", x, y), zero));
        yield return Or(notPositive, AtMost(zero, Apply("$remainder_f", x, y)));
        yield return Or(notNegative, AtMost(Apply("$remainder_f", x, y), zero));
    }

    private IEnumerable<Expr> OfIntegers()
    {
        (Expr x, Expr y) = (bank.Variable("X", numbers.Int), bank.Variable("Y", numbers.Int));
        yield return Apply("$is_int", x);
        yield return Apply("$is_rat", x);
        yield return Or(
            Equal(y, numbers.Number(0, numbers.Int)),
            Equal(Apply("$to_rat", x), Apply("$product", Apply("$to_rat", y), Apply("$quotient", x, y))));
    }

    private IEnumerable<Expr> OfRounding(Expr type)
    {
        (Expr x, Expr zero) = (bank.Variable("X", type), numbers.Number(0, type));
        Expr up = Minus(Down(Minus(x)));
        yield return AtMost(Down(x), x);
        yield return Less(x, Apply("$sum", Down(x), numbers.Number(1, type)));
        yield return Or(Not(Apply("$is_int", x)), Equal(x, Down(x)));
        yield return Or(Apply("$is_int", x), Less(Down(x), x));
        yield return Equal(Apply("$floor", x), Down(x));
        yield return Equal(Apply("$ceiling", x), up);
        yield return Or(Less(x, zero), Equal(Apply("$truncate", x), Down(x)));
        yield return Or(AtMost(zero, x), Equal(Apply("$truncate", x), up));

        // Add a half and round down: to an even number, if the sum is whole.
        Expr half = numbers.Number(new(1, 2), type), raised = Apply("$sum", x, half);
        Expr even = Apply("$product", numbers.Number(2, type), Down(Apply("$product", half, raised)));
        yield return Or(AtMost(raised, Down(raised)), Equal(Apply("$round", x), Down(raised)));
        yield return Or(Not(AtMost(raised, Down(raised))), Equal(Apply("$round", x), even));
    }

    private IEnumerable<Expr> OfFractions()
    {
        Expr x = bank.Variable("X", numbers.Real), isKept = Equal(x, Apply("$to_real", Apply("$to_rat", x)));
        yield return Apply("$is_rat", bank.Variable("X", numbers.Rat));
        yield return Apply("$is_rat", Apply("$to_real", bank.Variable("X", numbers.Rat)));
        yield return Or(Not(Apply("$is_rat", x)), isKept);
        yield return Or(Apply("$is_rat", x), Not(isKept));
        yield return Or(Apply("$is_rat", x), Less(Down(x), x));
    }

    /// <summary><c>$to_int</c>, and back to the term's type.</summary>
    private Expr Down(Expr term) => Apply(term.Type == numbers.Rat ? "$to_rat" : "$to_real", Apply("$to_int", term));

    private Expr Minus(Expr term) => Apply("$uminus", term);

    private Expr Apply(string name, params Expr[] arguments) => numbers.Apply(name, arguments);

    private Expr Less(Expr left, Expr right) => Apply("$less", left, right);

    private Expr AtMost(Expr left, Expr right) => Apply("$lesseq", left, right);

    private Expr Equal(Expr left, Expr right) => bank.Make(Kind.Atom, "=", [left, right]);

    private Expr Not(Expr atom) => bank.Make(Kind.Not, atom);

    private Expr Or(params Expr[] literals) => bank.Make(Kind.Or, literals);
}
