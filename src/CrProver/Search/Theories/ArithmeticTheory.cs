using CrProver.Arithmetic;
using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Sat;

namespace CrProver.Search.Theories;

/// <summary>
/// Turns the trail's comparisons and equations into bounds of the simplex, and says which literals follow.
/// </summary>
internal sealed class ArithmeticTheory(GroundSpace space)
{
    /// <summary>A longer sum seldom has bounds on all its parts but one.</summary>
    private const int LongestPropagating = 3;

    private readonly Dictionary<Polynomial, Quantity> byForm = [];

    // By a quantity's index: the bounds that literals would put on it, and the short sums that it is part of.
    private readonly List<List<Bound>> possible = [];
    private readonly List<List<Quantity>> sums = [];

    // Conflicts, in each of which the last bound is the newcomer.
    private readonly Queue<Weighted[]> implied = [];

    public Simplex Simplex { get; } = new(space.Budget);

    public List<Quantity> Monomials { get; } = [];

    /// <summary>What δ stands for in <see cref="ValueOf(Quantity)"/>.</summary>
    public Rational Delta { get; private set; } = 1;

    /// <summary>Gives each quantity a plain number for its value, once the simplex has no conflict.</summary>
    public void Settle() => Delta = Simplex.Delta();

    public Rational ValueOf(Quantity quantity) => quantity.Value.At(Delta);

    /// <summary>Null if it has a monomial that the simplex has not met.</summary>
    public Rational? ValueOf(Polynomial polynomial)
    {
        Rational? sum = polynomial.Constant;
        foreach ((Monomial monomial, Rational coefficient) in polynomial.Parts)
            sum += byForm.TryGetValue(Polynomial.Of(monomial), out Quantity? known)
                ? coefficient * ValueOf(known)
                : null;
        return sum;
    }

    public Multiple[] SumOf(Polynomial polynomial) =>
        Array.ConvertAll(polynomial.Parts, part =>
            new Multiple(QuantityOf(Polynomial.Of(part.Monomial)), part.Coefficient));

    /// <summary>
    /// Takes in an atom. If it is true or false whatever its unknowns are, returns the unit that says so.
    /// </summary>
    public TheoryClause? Add(Atom atom)
    {
        var literal = new Literal(atom.Term, positive: true);
        Constraint constraint = space.Forms.Hypothesis(literal);
        space.Budget.Charge(60 + (30 * constraint.Polynomial.Parts.Length));
        if (constraint.Truth is { } truth)
            return new CertifiedClause([truth ? atom.Literal : atom.Literal.Dual], _ => [new Summand(1, [0])]);
        atom.IfTrue = BoundsOf(constraint, atom.Literal);
        atom.IfFalse = atom.Kind == AtomKind.Equation
            ? []
            : BoundsOf(space.Forms.Hypothesis(literal.Dual), atom.Literal.Dual);
        return null;
    }

    public void Assert(Atom atom, GroundLiteral literal)
    {
        foreach (Bound bound in literal.IsPositive ? atom.IfTrue : atom.IfFalse)
        {
            if (bound.Quantity.Side(!bound.IsUpper) is { } opposite && opposite.Excludes(bound.Value))
            {
                implied.Enqueue([Line(opposite), Line(bound)]);
                return;
            }
            if (!Simplex.Assert(bound))
                continue;
            Exclude(bound.Quantity, [Line(bound)], -Line(bound).Weight);
            foreach (Quantity sum in sums[bound.Quantity.Index])
                PropagateThrough(sum, bound);
        }
    }

    public void Undo(int mark)
    {
        Simplex.Undo(mark);
        implied.Clear();
    }

    /// <summary>A clause that is false or unit, by the bounds alone.</summary>
    public FarkasClause? Next()
    {
        while (implied.TryDequeue(out Weighted[]? lines))
        {
            if (!space.Ground.IsTrue(lines[^1].Bound.Reason.Dual))
                return new FarkasClause(lines);
        }
        return null;
    }

    private static Weighted Line(Bound bound) => new(bound, bound.IsUpper ? -1 : 1);

    /// <summary>
    /// A slack and its definition add up to 0, so bounds on all their quantities but one bound that one.
    /// </summary>
    private void PropagateThrough(Quantity sum, Bound news)
    {
        space.Budget.Charge(2);
        Multiple[] parts = sum.Definition;
        int unbounded = sum.IsFree ? 1 : 0;
        foreach (Multiple part in parts)
            unbounded += part.Quantity.IsFree ? 1 : 0;
        if (unbounded > 1)
            return;
        Multiple[] row = [.. parts, new(sum, -1)];
        int sign = Array.Find(row, entry => entry.Quantity == news.Quantity).Coefficient.Sign * (news.IsUpper ? -1 : 1);
        foreach ((Quantity target, Rational coefficient) in row)
        {
            if (target == news.Quantity || possible[target.Index].Count == 0)
                continue;
            List<Weighted> lines = [];
            foreach ((Quantity other, Rational weight) in row)
            {
                if (other != target && other.Side(upper: sign * weight.Sign < 0) is { } bound)
                    lines.Add(new(bound, sign * weight));
            }
            space.Budget.Charge(8);
            if (lines.Count == parts.Length)
                Exclude(target, [.. lines], sign * coefficient);
        }
    }

    /// <summary>
    /// Refutes the open literals whose bounds on a quantity, with this weight, make the lines a conflict.
    /// </summary>
    private void Exclude(Quantity quantity, Weighted[] lines, Rational weight)
    {
        DeltaRational limit = default;
        foreach (Weighted line in lines)
            limit -= line.Weight / weight * line.Bound.Value;
        space.Budget.Charge(6 + possible[quantity.Index].Count);
        foreach (Bound bound in possible[quantity.Index])
        {
            if (bound.IsUpper == weight.Sign < 0 && !space.Ground.IsTrue(bound.Reason)
                && !space.Ground.IsTrue(bound.Reason.Dual) && bound.Excludes(limit))
            {
                space.Budget.Charge(20);
                implied.Enqueue([.. lines, new(bound, weight)]);
            }
        }
    }

    private Bound[] BoundsOf(Constraint constraint, GroundLiteral reason)
    {
        Polynomial polynomial = constraint.Polynomial;
        Rational scale = polynomial.Content * polynomial.Parts[0].Coefficient.Sign;
        Quantity quantity = QuantityOf(1 / scale * polynomial.WithConstant(0));
        var value = new DeltaRational(
            -polynomial.Constant / scale, constraint.Comparison == Comparison.Above ? scale.Sign : 0);
        Bound[] bounds = constraint.Comparison == Comparison.Equal
            ? [new(quantity, IsUpper: false, value, reason), new(quantity, IsUpper: true, value, reason)]
            : [new(quantity, IsUpper: scale.Sign < 0, value, reason)];
        possible[quantity.Index].AddRange(bounds);
        return bounds;
    }

    private Quantity QuantityOf(Polynomial form)
    {
        if (byForm.TryGetValue(form, out Quantity? quantity))
            return quantity;
        Multiple[] definition = form.Parts.Length == 1 ? [] : SumOf(form);
        byForm[form] = quantity = new Quantity(possible.Count, form, definition, space.Forms.IsIntegral(form));
        possible.Add([]);
        sums.Add([]);
        if (!quantity.IsSlack)
        {
            Monomials.Add(quantity);
        }
        else if (definition.Length <= LongestPropagating)
        {
            foreach (Quantity member in definition.Select(part => part.Quantity).Append(quantity))
                sums[member.Index].Add(quantity);
        }
        return quantity;
    }
}
