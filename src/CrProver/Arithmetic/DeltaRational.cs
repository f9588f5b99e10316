using CrProver.Logic;

namespace CrProver.Arithmetic;

/// <summary>
/// A number and a multiple of an infinitesimal δ, with which <c>x &gt; c</c> is <c>x &gt;= c + δ</c>.
/// </summary>
internal readonly record struct DeltaRational(Rational Real, Rational Deltas = default)
{
    public static DeltaRational operator +(DeltaRational a, DeltaRational b) =>
        new(a.Real + b.Real, b.Deltas.IsZero ? a.Deltas : a.Deltas + b.Deltas);

    public static DeltaRational operator -(DeltaRational a, DeltaRational b) =>
        new(a.Real - b.Real, b.Deltas.IsZero ? a.Deltas : a.Deltas - b.Deltas);

    public static DeltaRational operator *(Rational factor, DeltaRational a) =>
        new(factor * a.Real, a.Deltas.IsZero ? a.Deltas : factor * a.Deltas);

    public static bool operator <(DeltaRational a, DeltaRational b) =>
        a.Real.CompareTo(b.Real) is var order && (order < 0 || (order == 0 && a.Deltas < b.Deltas));

    public static bool operator >(DeltaRational a, DeltaRational b) => b < a;

    public Rational At(Rational delta) => Deltas.IsZero ? Real : Real + (Deltas * delta);
}
