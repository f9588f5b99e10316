using System.Diagnostics;
using CrProver.Logic;

namespace CrProver.Arithmetic;

/// <summary>
/// Model-based projection, after Bjørner and Janota. Given linear constraints and values that satisfy them, it
/// eliminates some unknowns, the locals. What is left holds of the same values, and implies that the locals have values
/// that satisfy the constraints. Of all cases of a quantifier elimination, it takes only the one that the values fall
/// in, and there are finitely many. The cases for integers are those of Pugh's Omega test.
/// </summary>
internal sealed class Projection(NormalForms forms, Numbers numbers, IReadOnlySet<Term> locals, Budget budget)
{
    private readonly Roundings roundings = new(forms, numbers);
    private readonly Dictionary<Term, Rational> moved = [];
    private readonly List<Substitution> substitutions = [];
    private List<Constraint> open = [];
    private Func<Polynomial, Rational>? valueOf;

    /// <summary>Rewrites a polynomial over the locals that are eliminated later into one over no local.</summary>
    private delegate Polynomial Later(Polynomial polynomial);

    private enum Shadow
    {
        /// <summary>Nothing bounds the unknown on the other side.</summary>
        Unbounded,

        /// <summary>The unknown can be right at its bound.</summary>
        Exact,

        /// <summary>There is room for it: between reals, or for a multiple of any remainder between integers.</summary>
        Dark,

        /// <summary>The bound has no local, so its rounded quotient is a term that may stay.</summary>
        Rounded,

        /// <summary>The bound's remainder is taken to be what it is now.</summary>
        Splinter,
    }

    /// <summary>The constraints without locals.</summary>
    public List<Constraint> Result { get; } = [];

    /// <summary>False if a <c>$rat</c> depends on a <c>$real</c>, so that no term has its value.</summary>
    /// <param name="values">They satisfy the constraints.</param>
    public bool TryEliminate(List<Constraint> constraints, Func<Polynomial, Rational> values)
    {
        valueOf = values;
        constraints.ForEach(Add);
        EliminateAll(numbers.Real);
        if (open.Exists(one => LocalsOf(one, numbers.Rat).Any() && roundings.TypeOf(one.Polynomial) == numbers.Real))
            return false;
        EliminateAll(numbers.Rat);
        foreach (Constraint constraint in Take())
            roundings.OverIntegers(constraint).ForEach(Add);
        EliminateAll(numbers.Int);
        Debug.Assert(open.Count == 0);

        // The witnesses need no values, which may keep a whole search alive.
        valueOf = null;
        return true;
    }

    /// <summary>
    /// For each local, a polynomial without locals that satisfies the constraints wherever the result holds.
    /// </summary>
    /// <param name="roundedUp">
    /// Gets what follows of those only by rounding, and so is worth deciding in a proof.
    /// </param>
    public Dictionary<Term, Polynomial> Witnesses(List<Constraint> roundedUp)
    {
        Dictionary<Term, Polynomial> witnesses = locals.ToDictionary(local => local, _ => Polynomial.Of(0));
        foreach ((Term local, Func<Later, Polynomial> value, Constraint[] implied) in Enumerable.Reverse(substitutions))
        {
            witnesses[local] = value(Known);
            roundedUp.AddRange(implied.Select(one => one with { Polynomial = Known(one.Polynomial) }));
        }
        return witnesses;

        Polynomial Known(Polynomial polynomial) => polynomial.Parts.Aggregate(
            Polynomial.Of(polynomial.Constant), (sum, part) => sum.Plus(part.Coefficient, Witness(part.Monomial)));

        Polynomial Witness(Monomial unknown) =>
            witnesses.GetValueOrDefault(unknown.Factors[0]) ?? Polynomial.Of(unknown);
    }

    private static bool Implies(Constraint one, Constraint other) =>
        one.Polynomial.Parts.AsSpan().SequenceEqual(other.Polynomial.Parts)
        && (one == other || (other.IsInequality && one.Comparison != Comparison.Unequal
            && (other.Polynomial.Constant - one.Polynomial.Constant).Sign is var room
            && (room > 0 || (room == 0 && other.Comparison == Comparison.AtLeast))));

    private static Rational CoefficientOf(Term local, Polynomial polynomial) =>
        Array.Find(polynomial.Parts, part => part.Monomial.Factors[0] == local).Coefficient;

    private static Polynomial Without(Term local, Polynomial polynomial) =>
        new(polynomial.Constant, Array.FindAll(polynomial.Parts, part => part.Monomial.Factors[0] != local));

    private bool HasLocal(Polynomial polynomial) =>
        Array.Exists(polynomial.Parts, part => locals.Contains(part.Monomial.Factors[0]));

    private IEnumerable<Term> LocalsOf(Constraint constraint, Term type) => constraint.Polynomial.Parts
        .Select(part => part.Monomial.Factors[0]).Where(one => locals.Contains(one) && forms.TypeOf(one) == type);

    private Rational ValueOf(Polynomial polynomial)
    {
        Rational value = valueOf!(polynomial);
        foreach ((Monomial monomial, Rational coefficient) in polynomial.Parts)
            value += coefficient * moved.GetValueOrDefault(monomial.Factors[0]);
        return value;
    }

    /// <param name="constraint">The values satisfy it.</param>
    private void Add(Constraint constraint)
    {
        budget.Charge(30 + (15 * constraint.Polynomial.Parts.Length));
        bool isOpen = HasLocal(constraint.Polynomial);
        if (isOpen && constraint.Comparison == Comparison.Unequal)
            constraint = new(ValueOf(constraint.Polynomial).Sign * constraint.Polynomial, Comparison.Above);
        Debug.Assert(constraint.HoldsAt(ValueOf(constraint.Polynomial).Sign));
        if (constraint.Polynomial.IsConstant)
            return;
        Polynomial primitive = 1 / constraint.Polynomial.Content * constraint.Polynomial;
        constraint = forms.Tight(constraint with { Polynomial = primitive });
        List<Constraint> peers = isOpen ? open : Result;
        if (peers.Exists(peer => Implies(peer, constraint)))
            return;
        peers.RemoveAll(peer => Implies(constraint, peer));
        peers.Add(constraint);
    }

    private void Move(Term local, Rational distance) => moved[local] = moved.GetValueOrDefault(local) + distance;

    /// <summary>Removes the constraints that have the local, or all.</summary>
    private List<Constraint> Take(Term local = default)
    {
        ILookup<bool, Constraint> isTaken =
            open.ToLookup(one => local.IsNone || !CoefficientOf(local, one.Polynomial).IsZero);
        open = [.. isTaken[false]];
        return [.. isTaken[true]];
    }

    private void EliminateAll(Term type)
    {
        while (open.Exists(constraint => LocalsOf(constraint, type).Any()))
        {
            budget.Charge(60L * open.Count);
            (Term local, Polynomial? zero, _) = (
                from equation in open
                where equation.Comparison == Comparison.Equal
                from unknown in LocalsOf(equation, type)
                select (unknown, equation.Polynomial, Size: CoefficientOf(unknown, equation.Polynomial).Abs))
                .OrderBy(choice => choice.Size).FirstOrDefault();
            if (zero is null)
                Eliminate(open.SelectMany(one => LocalsOf(one, type)).Distinct().SelectMany(SidesOf).MinBy(Cost)!);
            else
                Solve(local, CoefficientOf(local, zero).Sign * zero, type);
        }
    }

    private void Substitute(Term local, Polynomial value)
    {
        substitutions.Add(new(local, later => later(value), []));
        foreach ((Polynomial polynomial, Comparison comparison) in Take(local))
            Add(new(Without(local, polynomial).Plus(CoefficientOf(local, polynomial), value), comparison));
    }

    /// <param name="zero">
    /// The local's coefficient in it is positive, and no local of an equation has a smaller one.
    /// </param>
    private void Solve(Term local, Polynomial zero, Term type)
    {
        (Rational size, Polynomial rest) = (CoefficientOf(local, zero), Without(local, zero));
        if (type != numbers.Int || size == 1)
        {
            Substitute(local, -1 / size * rest);
        }
        else if (!HasLocal(rest))
        {
            open.RemoveAll(one => one.Comparison == Comparison.Equal && one.Polynomial.Equals(
                CoefficientOf(local, one.Polynomial).Sign * zero));
            Add(roundings.Divisibility(rest, size));
            Substitute(local, -1 * roundings.Floor(rest, size));
        }
        else
        {
            // A step of Euclid's algorithm: a x + b y = a (x + q y) + (b - q a) y, and x + q y takes the name of x.
            Polynomial shift = rest.Parts.Where(part => locals.Contains(part.Monomial.Factors[0])).Aggregate(
                Polynomial.Of(0),
                (sum, part) => sum.Plus(
                    ((part.Coefficient / size) + (Rational.One / 2)).Floor, Polynomial.Of(part.Monomial)));
            Move(local, ValueOf(shift));
            Substitute(local, Polynomial.Of(local) - shift);
        }
    }

    /// <summary>The two ways to eliminate a local that stands in no equation.</summary>
    private IEnumerable<Side> SidesOf(Term local)
    {
        ILookup<int, Limit> limits = (
            from constraint in open
            let coefficient = CoefficientOf(local, constraint.Polynomial)
            where !coefficient.IsZero
            let rest = Without(local, constraint.Polynomial)
            select (coefficient.Sign, new Limit(constraint, coefficient.Abs, rest, ValueOf(rest) / coefficient.Abs)))
            .ToLookup(pair => pair.Sign, pair => pair.Item2);
        budget.Charge(100L * limits.Sum(side => side.Count()));
        foreach (IGrouping<int, Limit> own in limits)
        {
            Limit[] opposite = [.. limits[-own.Key]];
            Limit tightest = own.Aggregate((one, other) =>
                other.Slack < one.Slack || (other.Slack == one.Slack && other.IsStrict) ? other : one);
            bool isInt = forms.TypeOf(local) == numbers.Int;
            Shadow shadow = opposite.Length == 0 ? Shadow.Unbounded
                : (isInt ? tightest.Size == 1 : !tightest.IsStrict) ? Shadow.Exact
                : !isInt || Array.TrueForAll(opposite, other => ValueOf(Room(tightest, other)).Sign >= 0) ? Shadow.Dark
                : HasLocal(tightest.Rest) ? Shadow.Splinter
                : Shadow.Rounded;
            yield return new Side(local, own.Key, [.. own], tightest, opposite, shadow);
        }
    }

    /// <summary>How many cases like this one there may be.</summary>
    private static long Cost(Side side) => side.Shadow switch
    {
        Shadow.Unbounded => 0,
        Shadow.Exact or Shadow.Dark => (2 * side.Limits.Length) + (side.Shadow == Shadow.Dark ? 1 : 0),
        Shadow.Rounded => 20 + side.Limits.Length,
        _ => 40 + (long)System.Numerics.BigInteger.Min(side.Limits.Length * side.Tightest.Size.Numerator, int.MaxValue),
    };

    /// <summary>Pugh's dark shadow: where it is not negative, an integer lies between the two limits.</summary>
    private static Polynomial Room(Limit one, Limit other) =>
        (one.Size * other.Rest).Plus(other.Size, one.Rest) - Polynomial.Of((one.Size - 1) * (other.Size - 1));

    private void Eliminate(Side side)
    {
        (Term local, int sign, Limit[] limits, Limit tightest, Limit[] opposite, Shadow shadow) = side;
        bool isInt = forms.TypeOf(local) == numbers.Int;
        switch (shadow)
        {
            case Shadow.Unbounded:
                Take(local);
                substitutions.Add(new(local, later => sign * Beyond(limits, isInt, later), []));
                break;
            case Shadow.Exact:
                Substitute(local, -sign * tightest.Gap);
                break;
            case Shadow.Rounded:
                open.Remove(tightest.Constraint);
                Substitute(local, -sign * roundings.Floor(tightest.Rest, tightest.Size));
                break;
            case Shadow.Splinter:
                Move(local, (-sign * tightest.Slack.Floor) - ValueOf(Polynomial.Of(local)));
                Polynomial excess = tightest.Constraint.Polynomial;
                Add(new(excess - Polynomial.Of(ValueOf(excess)), Comparison.Equal));
                break;
            default:
                Take(local);
                foreach (Limit other in limits)
                    Add(new(other.Gap - tightest.Gap, Comparison.AtLeast));
                foreach (Limit other in opposite)
                {
                    Add(isInt
                        ? new(Room(tightest, other), Comparison.AtLeast)
                        : new(other.Gap + tightest.Gap, Comparison.Above));
                }
                substitutions.Add(isInt
                    ? new(local, later => -sign * roundings.Floor(later(tightest.Rest), tightest.Size),
                        Array.ConvertAll(opposite, other => other.Constraint))
                    : new(local, later => sign * Midway(tightest, opposite, later), []));
                break;
        }
    }

    private Polynomial Beyond(Limit[] limits, bool isInt, Later later) => limits switch
    {
        [var only] when isInt => -1 * roundings.Floor(later(only.Rest), only.Size),
        [var only] => Polynomial.Of(1) - later(only.Gap),
        _ => limits.Aggregate(Polynomial.Of(1), (sum, one) => sum + roundings.Abs(later(isInt ? one.Rest : one.Gap))),
    };

    private Polynomial Midway(Limit tightest, Limit[] opposite, Later later) => Rational.One / 2
        * (opposite.Select(other => later(other.Gap)).Aggregate(roundings.Least) - later(tightest.Gap));

    /// <summary>A constraint <c>Size * x + Rest &gt;= 0</c>, where x is a local or its negative.</summary>
    /// <param name="Slack">The value of <see cref="Gap"/>.</param>
    private sealed record Limit(Constraint Constraint, Rational Size, Polynomial Rest, Rational Slack)
    {
        public bool IsStrict => Constraint.Comparison == Comparison.Above;

        /// <summary>How far x may be below 0.</summary>
        public Polynomial Gap => 1 / Size * Rest;
    }

    /// <summary>The limits in which a local has one sign, and those in which it has the other.</summary>
    private sealed record Side(Term Local, int Sign, Limit[] Limits, Limit Tightest, Limit[] Opposite, Shadow Shadow);

    /// <param name="Implied">Constraints that hold of the value only because it is whole.</param>
    private sealed record Substitution(Term Local, Func<Later, Polynomial> Value, Constraint[] Implied);
}
