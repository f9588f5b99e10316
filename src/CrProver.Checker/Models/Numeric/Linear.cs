using CrProver.Checker.Arithmetic;

namespace CrProver.Checker.Models.Numeric;

/// <summary>
/// The value <c>Constant + Factor * X</c>, where X is any member of an interval. It has none just if the factor is 0.
/// An element of a finite domain or a structure is its number, and a truth value is 0 or 1.
/// </summary>
internal sealed record Linear(Fraction Constant, Fraction Factor, Interval? Over)
{
    private const int MaxBits = 1_000_000;

    public static Linear False { get; } = Of(0);

    public static Linear True { get; } = Of(1);

    public Fraction? Number => Over is null ? Constant : null;

    public long Bits => Constant.Bits + Factor.Bits;

    public static Linear Of(Fraction number) => new(number, 0, null);

    public static Linear Any(Interval interval) => new(0, 1, interval);

    /// <summary>The sign of a less b, if it is the same for all members of their intervals.</summary>
    public static int? Compare(Linear a, Linear b)
    {
        if (a.Over is not null && b.Over is not null && a.Over != b.Over)
            return a.IsAbove(b) ? 1 : b.IsAbove(a) ? -1 : null;
        (Fraction constant, Fraction factor, Interval? over) = a.Plus(-1, b)!;
        return over is null ? constant.Sign : factor.Sign * over.SideOf(-constant / factor);
    }

    /// <summary>Null if the result is not of this form. A unary function gets its argument twice.</summary>
    public static Linear? Apply(string function, Linear a, Linear b) => (function, a.Number, b.Number) switch
    {
        _ when a.Bits + b.Bits > MaxBits => null,
        (_, { } x, { } y) => Operations.Apply(function, x, y) is { } value ? Of(value) : null,
        ("$sum", _, _) => a.Plus(1, b),
        ("$difference", _, _) => a.Plus(-1, b),
        ("$uminus", _, _) => Of(0).Plus(-1, a),
        ("$abs", _, _) when Compare(a, Of(0)) is { } sign => Of(0).Plus(sign, a),
        ("$product", { } x, _) => Of(0).Plus(x, b),
        ("$product", _, { } y) => Of(0).Plus(y, a),
        ("$quotient", _, { Sign: not 0 } y) => Of(0).Plus(1 / y, a),
        ("$to_real", _, _) => a,
        _ => null,
    };

    private Linear? Plus(Fraction times, Linear other)
    {
        if (Over is not null && other.Over is not null && Over != other.Over)
            return null;
        Fraction factor = Factor + (times * other.Factor);
        return new(Constant + (times * other.Constant), factor, factor.Sign == 0 ? null : Over ?? other.Over);
    }

    /// <summary>Both have intervals. Either test suffices, and each shows one of them where to part.</summary>
    private bool IsAbove(Linear other) => (other.Bound(upper: true) is { } top && Compare(this, top) == 1)
        || (Bound(upper: false) is { } bottom && Compare(other, bottom) == -1);

    private Linear? Bound(bool upper) =>
        (Factor.Sign > 0 == upper ? Over!.High : Over!.Low) is { } end ? Of(Constant + (Factor * end)) : null;
}
