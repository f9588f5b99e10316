using System.Diagnostics;
using System.Numerics;
using CrProver.Arithmetic;
using CrProver.Logic;

namespace CrProver.Search.Theories;

/// <summary>
/// Branch and bound. A branch is a decision on a new atom, <c>form &lt;= floor(value)</c>. Over integers its dual says
/// <c>form &gt;= floor(value) + 1</c>, so where one branch fails, the learned clause is a cut.
/// </summary>
internal sealed class Integers(GroundSpace space, TheoryTrail trail)
{
    /// <summary>Every so many branches, the bounds that the values touch count as equations too.</summary>
    private const int CutInterval = 3;

    /// <summary>Beyond these, the change of unknowns costs more than it is likely to save.</summary>
    private const int MostEquations = 100, MostLinked = 300, LargestCoefficient = 100_000;

    /// <summary>After so many branches in a row, it suspects that they will never end.</summary>
    private const int Patience = 24;

    private readonly ArithmeticTheory arithmetic = trail.Arithmetic;
    private int branches, inVain;

    /// <summary>
    /// Branches on bounded forms come to an end, but the others are often quicker. So the two kinds take turns, each
    /// twice as long as the one before.
    /// </summary>
    private bool IsWary => BitOperations.Log2((uint)(2 * inVain / Patience)) % 2 == 1;

    /// <summary>If some integer has a value that is not whole, it decides a branch or finds better values.</summary>
    public bool TryBranch()
    {
        space.Budget.Charge(arithmetic.Monomials.Count / 2);
        List<Quantity> fractional = arithmetic.Monomials.FindAll(each =>
            each.IsInteger && !arithmetic.ValueOf(each).IsInteger);
        inVain = fractional.Count == 0 ? 0 : inVain + 1;
        if (fractional.Count == 0)
            return false;
        Quantity chosen = fractional[++branches / CutInterval % fractional.Count];
        return (IsWary ? BoundedBranch(chosen) : Branch(chosen)) is not var (form, value)
            || TryDecide(form, value);
    }

    private bool TryDecide(Polynomial form, Rational value)
    {
        // The side towards 0 comes first, which keeps the search from drifting off along an unbounded edge.
        Polynomial room = value.Sign > 0 ? Polynomial.Of(value.Floor) - form : form.WithConstant(-value.Ceiling);
        Sat.GroundLiteral branch = trail.LiteralOf(space.Write(new(room, Comparison.AtLeast)), Node.Auxiliary);
        if (space.Ground.IsTrue(branch) || space.Ground.IsTrue(branch.Dual))
            return false;
        space.Ground.Decide(branch);
        return true;
    }

    private (Polynomial Form, Rational Value) Branch(Quantity chosen)
    {
        bool isCut = branches % CutInterval == 0;

        // The short ones are mostly earlier branches. A cut that always rested on those would only push them further.
        int shortFirst = isCut && branches / CutInterval % 2 == 1 ? -1 : 1;
        IEnumerable<Quantity> equations =
            Around(chosen, bound => isCut ? bound.Value == bound.Quantity.Value : bound.Quantity.IsFixed, MostEquations)
                .OrderBy(equation => !equation.IsFixed)
                .ThenBy(equation => (equation.IsFixed ? 1 : shortFirst) * equation.Definition.Length);
        (Polynomial Form, Rational Value) branch =
            new Lattice(arithmetic.ValueOf, space.Budget).Branch(equations, chosen);
        return isCut && Array.Exists(branch.Form.Parts, part => part.Coefficient.Abs > LargestCoefficient)
            ? (chosen.Form, arithmetic.ValueOf(chosen))
            : branch;
    }

    /// <summary>
    /// A branch on a form that has only finitely many whole values. If all those are whole already, it gives whole
    /// values to all integers that are linked to this one, and returns null.
    /// </summary>
    private (Polynomial Form, Rational Value)? BoundedBranch(Quantity chosen)
    {
        List<Quantity> linked = Around(chosen, _ => true, MostLinked);
        Quantity[] monomials = [.. linked.SelectMany(MonomialsOf).Append(chosen).Distinct()];
        if (linked.Count >= MostLinked || monomials.All(one => one is { Lower: not null, Upper: not null })
            || new Recession([.. monomials.Union(linked)], space.Budget) is not { IsEndless: true } recession)
        {
            return Branch(chosen);
        }

        // The narrowest come first, since a branch across a narrow direction leaves the fewest cases. Then come the
        // oldest, so that a new branch does not change the forms of the next.
        Quantity[] bounded = [.. recession.Bounded.OrderBy(one => (Width(one) is null, Width(one), one.Index))];
        if (Array.Find(bounded, one => one.IsInteger && !arithmetic.ValueOf(one).IsInteger) is { } narrow)
            return (narrow.Form, arithmetic.ValueOf(narrow));
        var lattice = new Lattice(arithmetic.ValueOf, space.Budget);
        if (lattice.Fraction(bounded) is { } fraction)
            return fraction;
        Quantity[] integers = Array.FindAll(monomials, monomial => monomial.IsInteger);
        if (recession.WholePoint(Array.ConvertAll(integers, lattice.Coordinate)) is { } point)
            MoveTo(integers.SelectMany(one => Recession.Fixing(one, point[one.Form.Parts[0].Monomial])));
        return null;
    }

    /// <summary>The values stay where the bounds have put them, once those are taken back.</summary>
    private void MoveTo(IEnumerable<Bound> point)
    {
        (Simplex simplex, int mark) = (arithmetic.Simplex, arithmetic.Simplex.Mark);
        foreach (Bound bound in point)
            simplex.Assert(bound);
        Weighted[]? conflict = space.Budget.WithoutLimit(simplex.Check);
        Debug.Assert(conflict is null);
        simplex.Undo(mark);
    }

    private static Rational? Width(Quantity quantity) => quantity.Upper?.Value.Real - quantity.Lower?.Value.Real;

    private static IEnumerable<Quantity> MonomialsOf(Quantity quantity) =>
        quantity.IsSlack ? quantity.Definition.Select(part => part.Quantity) : [quantity];

    /// <summary>The quantities with such bounds that a chain of shared monomials links to this one.</summary>
    private List<Quantity> Around(Quantity start, Func<Bound, bool> counts, int most)
    {
        ILookup<Quantity, Quantity> byMonomial = (
            from bound in arithmetic.Simplex.Bounds.Where(counts)
            from monomial in MonomialsOf(bound.Quantity)
            select (monomial, bound.Quantity)).ToLookup(pair => pair.monomial, pair => pair.Quantity);
        space.Budget.Charge(8L * arithmetic.Simplex.Mark);
        List<Quantity> reached = [start], found = [];
        HashSet<Quantity> isReached = [start], isFound = [];
        for (int i = 0; i < reached.Count && found.Count < most; i++)
        {
            foreach (Quantity quantity in byMonomial[reached[i]].Where(isFound.Add))
            {
                found.Add(quantity);
                reached.AddRange(MonomialsOf(quantity).Where(isReached.Add));
            }
        }
        return found;
    }
}
