using CrProver.Logic;

namespace CrProver.Arithmetic;

/// <summary>
/// The directions in which a polyhedron has no end, after Bromberger's reduction of unbounded problems to bounded ones.
/// Some quantities are bounded on both sides, if only by implication, and branching on those comes to an end. All other
/// bounds recede along one ray, so far out on it there is room to round the remaining unknowns.
/// </summary>
internal sealed class Recession
{
    private readonly Quantity[] quantities;
    private readonly Budget budget;
    private readonly Dictionary<Monomial, Rational> ray;

    /// <param name="quantities">Those that have bounds, which some values satisfy, and all their monomials.</param>
    public Recession(Quantity[] quantities, Budget budget)
    {
        (this.quantities, this.budget) = (quantities, budget);
        Bounded = [.. quantities.Where(quantity => quantity is { Lower: not null, Upper: not null })];
        var cone = new Copy(quantities, budget);

        // The lines of a conflict add up to 0, so none of them can grow.
        while (cone.Conflict(quantities.SelectMany(Receding)) is { } conflict)
            Bounded.UnionWith(conflict.Select(line => quantities[line.Bound.Quantity.Index]));
        ray = cone.Values();
    }

    public HashSet<Quantity> Bounded { get; }

    public bool IsEndless => ray.Values.Any(step => !step.IsZero)
        || quantities.Any(quantity => quantity.IsInteger && quantity.IsFree);

    /// <summary>Values for the monomials that satisfy all bounds. Null only if the budget has ended.</summary>
    /// <param name="coordinates">
    /// Forms that are all whole just when the integers are, with their values now. The bounded ones are whole.
    /// </param>
    public Dictionary<Monomial, Rational>? WholePoint((Polynomial Form, Rational Value)[] coordinates)
    {
        var copy = new Copy(quantities, budget);
        Quantity[] forms = Array.ConvertAll(coordinates, coordinate => copy.Add(coordinate.Form));
        Bound[] own = [.. quantities.SelectMany(one => (Bound?[])[one.Lower, one.Upper]).OfType<Bound>()];
        for (Rational distance = 0; !budget.IsExhausted; distance = (2 * distance) + 1)
        {
            IEnumerable<Bound> rounded = coordinates.Zip(forms).SelectMany(each => Fixing(
                each.Second, (each.First.Value + (distance * Slope(each.First.Form)) + (Rational.One / 2)).Floor));
            if (copy.Conflict(own.Concat(rounded)) is null && !budget.IsExhausted)
                return copy.Values();
        }
        return null;
    }

    public static Bound[] Fixing(Quantity quantity, Rational value) =>
        [new(quantity, IsUpper: false, new(value), default), new(quantity, IsUpper: true, new(value), default)];

    private Rational Slope(Polynomial form) =>
        form.Parts.Aggregate(Rational.Zero, (sum, part) => sum + (part.Coefficient * ray[part.Monomial]));

    private Bound[] Receding(Quantity quantity) => Bounded.Contains(quantity) ? Fixing(quantity, 0)
        : (quantity.Lower ?? quantity.Upper) is { } bound ? [bound with { Value = new(bound.IsUpper ? -1 : 1) }]
        : [];

    /// <summary>A simplex of its own, in which each quantity has its place in the array for an index.</summary>
    private sealed class Copy
    {
        private readonly Simplex simplex;
        private readonly Dictionary<Quantity, Quantity> copies = [];
        private readonly Dictionary<Monomial, Quantity> monomials = [];

        public Copy(Quantity[] quantities, Budget budget)
        {
            simplex = new Simplex(budget);
            foreach ((int index, Quantity quantity) in quantities.Index().OrderBy(each => each.Item.IsSlack))
            {
                copies[quantity] = new(index, quantity.Form, quantity.IsSlack ? SumOf(quantity.Form) : [], false);
                if (!quantity.IsSlack)
                    monomials[quantity.Form.Parts[0].Monomial] = copies[quantity];
            }
            budget.Charge(30L * quantities.Length);
        }

        public Quantity Add(Polynomial form)
        {
            var slack = new Quantity(copies.Count, form, SumOf(form), isInteger: false);
            return copies[slack] = slack;
        }

        /// <summary>Null if these bounds alone have a solution.</summary>
        public Weighted[]? Conflict(IEnumerable<Bound> bounds)
        {
            simplex.Undo(0);
            foreach (Bound bound in bounds)
                simplex.Assert(bound with { Quantity = copies[bound.Quantity] });
            return simplex.Check();
        }

        public Dictionary<Monomial, Rational> Values()
        {
            Rational delta = simplex.Delta();
            return monomials.ToDictionary(entry => entry.Key, entry => entry.Value.Value.At(delta));
        }

        private Multiple[] SumOf(Polynomial form) =>
            Array.ConvertAll(form.Parts, part => new Multiple(monomials[part.Monomial], part.Coefficient));
    }
}
