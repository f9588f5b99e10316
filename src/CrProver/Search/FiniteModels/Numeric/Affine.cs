using CrProver.Arithmetic;
using CrProver.Logic;

namespace CrProver.Search.FiniteModels.Numeric;

/// <summary>
/// The value of a term: <c>Offset + Slope * X</c> for each X of a gap, or with no gap just the offset. Elements of
/// other types have numbers too. A value that cannot be put this way is null, and so is all that depends on it.
/// </summary>
internal readonly record struct Affine(Rational Offset, Rational Slope = default, Gap? Gap = null)
{
    // A few nested products have exponentially many digits.
    private const int MostWords = 2000;

    public Rational? Exact => Gap is null ? Offset : null;

    private int? Sign => Gap is null ? Offset.Sign : Slope.Sign * Gap.SideOf(-Offset / Slope);

    private Rational? Infimum => Offset + (Slope * (Slope.Sign > 0 ? Gap!.Low : Gap!.High));

    private Rational? Supremum => Offset + (Slope * (Slope.Sign > 0 ? Gap!.High : Gap!.Low));

    public static implicit operator Affine(Rational value) => new(value);

    public static Affine In(Gap gap) => new(0, 1, gap);

    /// <summary>The sign of a less b, if it is the same throughout their gaps.</summary>
    public static int? Compare(Affine? a, Affine? b) => (a, b) is not ({ } left, { } right) ? null
        : left.Plus(right.Times(-1)) is { } difference ? difference.Sign
        : left.Exceeds(right) ? 1
        : right.Exceeds(left) ? -1
        : null;

    /// <summary>A unary function gets its argument twice. The divisor is not 0.</summary>
    public static Affine? Apply(Operation function, Affine a, Affine b) => function switch
    {
        _ when a.Offset.Words + a.Slope.Words + b.Offset.Words + b.Slope.Words > MostWords => null,
        _ when a.Gap is null && b.Gap is null => new Affine(function.Apply(a.Offset, b.Offset)!.Value),
        Operation.Sum => a.Plus(b),
        Operation.Difference => a.Plus(b.Times(-1)),
        Operation.Uminus => a.Times(-1),
        Operation.Abs when a.Sign is { } sign => a.Times(sign),
        Operation.Product when a.Gap is null => b.Times(a.Offset),
        Operation.Product when b.Gap is null => a.Times(b.Offset),
        Operation.Quotient when b.Gap is null => a.Times(1 / b.Offset),
        Operation.ToReal => a,
        _ => null,
    };

    private Affine? Plus(Affine other) => Gap is null || other.Gap is null || Gap == other.Gap
        ? Of(Offset + other.Offset, Slope + other.Slope, Gap ?? other.Gap)
        : null;

    private Affine Times(Rational factor) => Of(Offset * factor, Slope * factor, Gap);

    private static Affine Of(Rational offset, Rational slope, Gap? gap) =>
        new(offset, slope, slope.IsZero ? null : gap);

    /// <summary>Asking both ways cuts each gap at the ends of the other.</summary>
    private bool Exceeds(Affine other) =>
        (other.Supremum is { } top && Compare(this, top) > 0) || (Infimum is { } bottom && Compare(other, bottom) < 0);
}
