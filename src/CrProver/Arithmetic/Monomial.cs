using CrProver.Logic;

namespace CrProver.Arithmetic;

/// <summary>A product of one or more unknowns, which are terms that arithmetic does not look into.</summary>
/// <param name="factors">In the order of their handles.</param>
internal readonly struct Monomial(Term[] factors) : IEquatable<Monomial>, IComparable<Monomial>
{
    public Term[] Factors { get; } = factors;

    public int Degree => Factors.Length;

    public static Monomial operator *(Monomial a, Monomial b) =>
        new([.. a.Factors.Concat(b.Factors).OrderBy(factor => factor.Handle)]);

    /// <summary>The quotient, if the other divides this one.</summary>
    public Polynomial? Over(Monomial divisor)
    {
        if (divisor.Degree > Degree || Array.IndexOf(Factors, divisor.Factors[0]) < 0)
            return null;
        List<Term> rest = [.. Factors];
        return !Array.TrueForAll(divisor.Factors, rest.Remove) ? null
            : rest.Count == 0 ? Polynomial.Of(1)
            : Polynomial.Of(new Monomial([.. rest]));
    }

    public int CompareTo(Monomial other)
    {
        int order = Degree - other.Degree;
        for (int i = 0; order == 0 && i < Degree; i++)
            order = Factors[i].Handle.CompareTo(other.Factors[i].Handle);
        return order;
    }

    public bool Equals(Monomial other) => CompareTo(other) == 0;

    public override bool Equals(object? obj) => obj is Monomial other && Equals(other);

    public override int GetHashCode()
    {
        int hash = 0;
        foreach (Term factor in Factors)
            hash = (hash * 1_000_003) + factor.Handle;
        return hash;
    }
}
