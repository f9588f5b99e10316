using System.Numerics;
using CrProver.Arithmetic;
using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Sat;

namespace CrProver.Search.Theories;

/// <summary>
/// Corrects the values of an integer's high powers, without the powers in between. Here y and z are integer unknowns
/// or their negations, and c is a natural number.
/// <code>
///     y >= 0    y >= c          y >= 0    c >= y         y >= 1    y >= z    z >= 0
///   --------------------      --------------------      ----------------------------
///   y^(m+d) >= c^d y^m        c^d y^m >= y^(m+d)            y^n - z^n >= y - z
/// </code>
/// Each certificate is the factorisation of a difference of powers.
/// </summary>
internal sealed class Powers(GroundSpace space, TheoryTrail trail)
{
    /// <summary>An integer that is only squared is left to <see cref="Products"/>.</summary>
    private const int LeastDegree = 3;

    /// <summary>The simplex gets no coefficient with more binary digits.</summary>
    private const int MostBits = 8192;

    private readonly ArithmeticTheory arithmetic = trail.Arithmetic;
    private readonly HashSet<GroundLiteral[]> made = new(new LiteralsComparer<GroundLiteral>());

    public bool IsPower(Monomial monomial) =>
        monomial.Factors[0] == monomial.Factors[^1] && space.Forms.TypeOf(monomial.Factors[0]) == space.Numbers.Int;

    /// <summary>Whether the values break none of its clauses.</summary>
    public bool AreRight(List<Monomial> products) => !BasesOf(products).SelectMany(Growth).Any();

    /// <summary>Adds clauses that the values break. False if it has none.</summary>
    public bool TryRefine(List<Monomial> products)
    {
        Base[] bases = BasesOf(products);

        // Adding a clause may undo the trail, so all values are read first.
        Law[] laws = [.. bases.SelectMany(Growth).Concat(bases.SelectMany(y => bases.SelectMany(z => Order(y, z))))];
        bool isAdded = false;
        foreach (Law law in laws.TakeWhile(_ => !space.Budget.IsExhausted))
            isAdded |= TryAdd(law);
        return isAdded;
    }

    /// <summary>The greatest natural number whose power is at most the bound, or -1 if there is none.</summary>
    private static BigInteger Root(Rational bound, int degree)
    {
        (BigInteger whole, BigInteger root) = (bound.Floor.Numerator, 0);
        for (int bit = (int)(whole.GetBitLength() / degree); bit >= 0; bit--)
        {
            if (BigInteger.Pow(root + (BigInteger.One << bit), degree) <= whole)
                root += BigInteger.One << bit;
        }
        return whole.Sign < 0 ? -1 : root;
    }

    private static Rational Power(BigInteger number, int degree) => Rational.Of(BigInteger.Pow(number, degree), 1);

    private static int[] Times(int count, int premise) => [.. Enumerable.Repeat(premise, count)];

    /// <summary>The premises are <c>y &gt;= 0</c> and <c>side (y - c) &gt;= 0</c>.</summary>
    private static Law Bound(Base y, int m, int d, BigInteger c, int side) => new(
        side * (y.Power(m + d) - (Power(c, d) * y.Power(m))),
        [y.Power(1), side * y.Power(1).WithConstant(-Power(c, 1))],
        from j in Enumerable.Range(0, c.IsZero ? 1 : d)
        select new Summand(Power(c, j), [.. Times(m + d - 1 - j, 0), 1]));

    private Base[] BasesOf(List<Monomial> products) =>
    [
        .. from power in products.Where(IsPower)
           group power.Degree by power.Factors[0] into degrees
           let value = arithmetic.ValueOf(Polynomial.Of(degrees.Key))
           where degrees.Max() >= LeastDegree && value?.IsInteger == true
           select new Base(degrees.Key, value!.Value, [1, .. degrees.Order()]),
    ];

    private Rational ValueOf(Polynomial polynomial) => arithmetic.ValueOf(polynomial)!.Value;

    /// <summary>
    /// Where a power is the wrong multiple of the one before, or the highest one of 1, c is the value of y. A second
    /// c is as far from that as the values allow, so that y need not get there one step at a time.
    /// </summary>
    private IEnumerable<Law> Growth(Base y)
    {
        foreach ((int m, int n) in y.Degrees.Zip(y.Degrees.Skip(1)).Append((0, y.Degrees[^1])))
        {
            (int d, Rational low, Rational high) = (n - m, ValueOf(y.Power(m)), ValueOf(y.Power(n)));
            space.Budget.Charge(50 + n + (20L * high.Words));

            // A smaller c still bounds y from below.
            BigInteger c = BigInteger.Min(y.Size, BigInteger.One << (MostBits / d));
            int side = ((Power(c, d) * low) - high).Sign;
            if (side == 0 || (side < 0 && c < y.Size))
                continue;
            yield return Bound(y, m, d, c, side);
            if (low.Sign > 0 && high / low is var ratio && ratio.Words * 64 <= MostBits)
                yield return Bound(y, m, d, side > 0 ? Root(ratio, d) + 1 : Root(ratio.Ceiling - 1, d), side);
        }
    }

    /// <summary>The premises are <c>y &gt;= 0</c>, <c>y &gt;= 1</c>, <c>y &gt;= z</c> and <c>z &gt;= 0</c>.</summary>
    private IEnumerable<Law> Order(Base y, Base z)
    {
        if (y == z || y.Size.IsZero || y.Size < z.Size)
            yield break;

        // If y lacks the highest power of z, that is the link between their powers.
        int[] links = z.Degrees[^1] < y.Degrees[^1] ? [z.Degrees[^1]] : [];
        foreach (int n in y.Degrees.Intersect(z.Degrees).Skip(1).Union(links))
        {
            space.Budget.Charge(50 + n);
            Polynomial gap = y.Power(1) - z.Power(1), excess = y.Power(n) - z.Power(n) - gap;
            IEnumerable<Summand> mixed = Enumerable.Range(1, n - 1)
                .Select(j => new Summand(1, [.. Times(n - 1 - j, 0), .. Times(j, 3), 2]));
            IEnumerable<Summand> pure = Enumerable.Range(0, n - 1).Select(j => new Summand(1, [.. Times(j, 0), 1, 2]));
            Polynomial[] premises = [y.Power(1), y.Power(1).WithConstant(-1), gap, z.Power(1)];
            if (arithmetic.ValueOf(excess) is not { Sign: >= 0 })
                yield return new(excess, premises, mixed.Concat(pure));
        }
    }

    private bool TryAdd(Law law)
    {
        space.Budget.Charge(200 + (20L * law.Conclusion.Degree));
        GroundLiteral[] premises = Array.ConvertAll(law.Premises, premise => NotNegative(premise).Dual);
        GroundLiteral[] clause = [NotNegative(law.Conclusion), .. premises.Distinct()];
        if (!made.Add(clause))
            return false;
        int[] places = Array.ConvertAll(premises, premise => Array.IndexOf(clause, premise));
        space.Ground.Require(new CertifiedClause(clause, _ =>
        [
            new(1, [0]),
            .. law.Summands.Select(each => each with { Factors = Array.ConvertAll(each.Factors, i => places[i]) }),
        ]));
        return true;

        GroundLiteral NotNegative(Polynomial polynomial) =>
            trail.LiteralOf(space.Write(new(polynomial, Comparison.AtLeast)), Node.Auxiliary);
    }

    /// <summary>An unknown, negated if its value is negative.</summary>
    /// <param name="Degrees">Of its powers in the simplex, rising from 1.</param>
    private sealed record Base(Term Unknown, Rational Value, int[] Degrees)
    {
        public BigInteger Size => Value.Abs.Numerator;

        public Polynomial Power(int degree) => (Value.Sign < 0 && degree % 2 == 1 ? -1 : 1)
            * (degree == 0 ? Polynomial.Of(1) : Polynomial.Of(new Monomial([.. Enumerable.Repeat(Unknown, degree)])));
    }

    /// <summary>If no premise is negative, the conclusion is not.</summary>
    /// <param name="Summands">Products of premises, by their places, that add up to the conclusion.</param>
    private sealed record Law(Polynomial Conclusion, Polynomial[] Premises, IEnumerable<Summand> Summands);
}
