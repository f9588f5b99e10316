using CrProver.Arithmetic;
using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Sat;

namespace CrProver.Search.Theories;

/// <summary>
/// The simplex takes a product of unknowns for one more unknown. Where its value is not the product of its factors'
/// values, clauses of two shapes correct it: the incremental linearisation of Cimatti, Griggio, Irfan, Roveri and
/// Sebastiani.
/// <code>
///   p >= 0    q >= 0          p = 0
///   ----------------        ---------
///       p q >= 0             p w = 0
/// </code>
/// </summary>
internal sealed class Products(GroundSpace space, TheoryTrail trail)
{
    /// <summary>In one refinement. Clauses with new monomials make the next one larger, so they are fewer.</summary>
    private const int MostClauses = 60, MostWidening = 12;

    /// <summary>Splitting one factor off a higher product would in the end bring in all its divisors.</summary>
    private const int MostSmallDegree = 8;

    private readonly ArithmeticTheory arithmetic = trail.Arithmetic;
    private readonly ProductEquations equations = new(space, trail);
    private readonly Powers powers = new(space, trail);
    private readonly HashSet<(Literal, Literal?, Term)> made = [];

    /// <summary>
    /// Adds clauses that the values break, or that lead on. False if the values are right, or it has none.
    /// </summary>
    public bool TryRefine()
    {
        List<Monomial> products =
            [.. arithmetic.Monomials.Where(each => each.Form.Degree > 1).Select(each => each.Form.Parts[0].Monomial)];
        int before = arithmetic.Monomials.Count;
        List<Split> splits = [.. products.SelectMany(SplitsOf)];
        splits.ForEach(split => arithmetic.SumOf(split.Factor + split.Rest));
        space.Budget.Charge(arithmetic.Monomials.Count + (60L * splits.Count));
        List<Split> wrong = splits.FindAll(split =>
            ValueOf(split.Whole) != ValueOf(split.Factor) * ValueOf(split.Rest));

        // A part of a split may be a new product, whose value is as wrong as that of the whole.
        if (wrong.Count == 0 && arithmetic.Monomials.Count > before && !space.Budget.IsExhausted)
            return TryRefine();
        if (wrong.Count == 0 && powers.AreRight(products))
            return false;
        if (equations.TryRewrite(products) || powers.TryRefine(products)
            || Add(wrong.Select(Signs).Where(IsBroken), MostClauses))
        {
            return true;
        }
        List<Inference> multiples = [.. Multiples(products)];
        if (Add(multiples.Concat(Orders(splits)).Where(IsBroken), MostClauses))
            return true;
        List<Inference> tangents = [.. wrong.SelectMany(Tangents).Where(IsBroken).Take(MostClauses)];
        List<Inference> widening = [.. multiples.Where(each => arithmetic.ValueOf(each.Result.Polynomial) is null)
            .OrderBy(each => each.Result.Polynomial.Degree).ThenBy(each => each.Result.Polynomial.Parts.Length)];
        return Add(widening, MostWidening) | Add(tangents, MostClauses);
    }

    /// <summary>A high product splits into whole powers. An integer's are left to <see cref="Powers"/>.</summary>
    private IEnumerable<Split> SplitsOf(Monomial product)
    {
        bool isHigh = product.Degree > MostSmallDegree;
        return from power in isHigh && powers.IsPower(product) ? [] : product.Factors.GroupBy(factor => factor)
               let factor = new Monomial(isHigh && power.Count() < product.Degree ? [.. power] : [power.Key])
               select new Split(Polynomial.Of(product), Polynomial.Of(factor), product.Over(factor)!);
    }

    private Rational ValueOf(Polynomial polynomial) => arithmetic.ValueOf(polynomial)!.Value;

    private bool IsBroken(Inference inference)
    {
        space.Budget.Charge(20 + (15 * inference.Result.Polynomial.Parts.Length));
        return arithmetic.ValueOf(inference.Result.Polynomial) is { } value && !inference.Result.HoldsAt(value.Sign);
    }

    /// <summary>The polynomial's sign, as it is now.</summary>
    private Constraint SignOf(Polynomial polynomial) => ValueOf(polynomial).Sign is not 0 and int sign
        ? new(sign * polynomial, Comparison.Above)
        : new(polynomial, Comparison.Equal);

    private Inference Signs(Split split) => Multiply(SignOf(split.Factor), SignOf(split.Rest));

    /// <summary>Monotonicity: products with a common factor are ordered as the rest of them is.</summary>
    private IEnumerable<Inference> Orders(List<Split> splits) =>
        from split in splits
        group split by split.Factor into alike
        from one in alike.Index()
        from other in alike.Take(one.Index).TakeWhile(_ => !space.Budget.IsExhausted)
        select Multiply(SignOf(one.Item.Rest - other.Rest), SignOf(alike.Key));

    /// <summary>
    /// The product is linear along the lines through the present values, and is bounded between them.
    /// </summary>
    private IEnumerable<Inference> Tangents(Split split)
    {
        (Rational a, Rational b) = (ValueOf(split.Factor), ValueOf(split.Rest));
        if (a.Words + b.Words > 0)
            yield break;
        (Polynomial x, Polynomial y) = (split.Factor.WithConstant(-a), split.Rest.WithConstant(-b));
        yield return Multiply(new(x, Comparison.Equal), new(split.Rest, Comparison.AtLeast));
        foreach ((int one, int other) in new[] { (1, 1), (1, -1), (-1, 1), (-1, -1) })
            yield return Multiply(new(one * x, Comparison.AtLeast), new(other * y, Comparison.AtLeast));
    }

    /// <summary>
    /// Each inequality of the trail, times what makes one of its monomials a product that is already there.
    /// </summary>
    private IEnumerable<Inference> Multiples(List<Monomial> products)
    {
        Constraint[] known = [.. arithmetic.Simplex.Bounds.Select(bound => bound.Reason).Distinct()
            .Select(reason => space.Forms.Hypothesis(trail.Meaning(reason)))
            .Where(constraint => constraint.Comparison != Comparison.Equal)];
        ILookup<Polynomial, Constraint> simple = known.Where(each => each.Polynomial.Parts.Length == 1)
            .ToLookup(each => Polynomial.Of(each.Polynomial.Parts[0].Monomial));
        foreach (Constraint constraint in known.TakeWhile(_ => !space.Budget.IsExhausted))
        {
            space.Budget.Charge(30 + (constraint.Polynomial.Parts.Length * products.Count));
            IEnumerable<Polynomial> multipliers =
                from part in constraint.Polynomial.Parts
                from product in products
                where product.Degree > part.Monomial.Degree
                select product.Over(part.Monomial);
            foreach (Polynomial multiplier in multipliers.OfType<Polynomial>().Distinct())
            {
                int sign = arithmetic.ValueOf(multiplier)?.Sign < 0 ? -1 : 1;
                foreach (Constraint other in simple[multiplier].DefaultIfEmpty(
                    new(sign * multiplier, Comparison.AtLeast)))
                    yield return Multiply(constraint, other);
            }
        }
    }

    private Inference Multiply(Constraint first, Constraint second)
    {
        if (first.Comparison != Comparison.Equal && second.Comparison == Comparison.Equal)
            (first, second) = (second, first);
        if (first.Comparison != Comparison.Equal)
            (first, second) = (space.Forms.Tight(first), space.Forms.Tight(second));
        space.Budget.Charge(30 + (20L * first.Polynomial.Parts.Length * second.Polynomial.Parts.Length));
        return new Inference(first, second, first.Times(second));
    }

    private bool Add(IEnumerable<Inference> inferences, int most)
    {
        // Adding a clause may undo the trail that the inferences are read from.
        List<(Literal First, Literal? Second, Term Multiplier, Inference Inference)> chosen = [];
        foreach (Inference inference in inferences.TakeWhile(_ => chosen.Count < most && !space.Budget.IsExhausted))
        {
            space.Budget.Charge(100);
            Polynomial other = inference.Second.Polynomial;
            (Literal first, Literal? second, Term multiplier) = inference.First.Comparison == Comparison.Equal
                ? (space.Write(inference.First), null, space.Forms.Write(other.Primitive, space.TypeOf(other)))
                : (space.Write(inference.First), (Literal?)space.Write(inference.Second), Term.None);
            if (made.Add((first, second, multiplier)))
                chosen.Add((first, second, multiplier, inference));
        }
        foreach ((Literal first, Literal? second, Term multiplier, Inference inference) in chosen)
        {
            Literal[] premises = second is { } other && other != first ? [first.Dual, other.Dual] : [first.Dual];
            int[] factors = second is null ? [1] : [1, premises.Length];
            GroundLiteral[] clause = [.. premises.Prepend(space.Write(inference.Result))
                .Select(each => trail.LiteralOf(each, Node.Auxiliary))];
            space.Ground.Require(new CertifiedClause(clause, meaning => Certify(meaning, factors, multiplier)));
        }
        return chosen.Count > 0;
    }

    /// <summary>The product of the premises cancels the dual of the conclusion, which is the first literal.</summary>
    private Summand[] Certify(Literal[] clause, int[] factors, Term multiplier)
    {
        Polynomial Hypothesis(int i) => space.Forms.Hypothesis(clause[i].Dual).Polynomial;
        Polynomial product = factors.Select(Hypothesis)
            .Aggregate(multiplier.IsNone ? Polynomial.Of(1) : space.Forms.Of(multiplier), (a, b) => a * b);
        return [new(1, [0]), new(-Hypothesis(0).Leading / product.Leading, factors, multiplier)];
    }

    private sealed record Split(Polynomial Whole, Polynomial Factor, Polynomial Rest);

    /// <param name="Second">If the first is an equation, only this one's polynomial counts.</param>
    private sealed record Inference(Constraint First, Constraint Second, Constraint Result);
}
