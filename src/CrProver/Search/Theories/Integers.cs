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
    private const int MostEquations = 100, LargestCoefficient = 100_000;

    private readonly ArithmeticTheory arithmetic = trail.Arithmetic;
    private int branches;

    /// <summary>Decides a branch, if some integer has a value that is not whole.</summary>
    public bool TryBranch()
    {
        space.Budget.Charge(arithmetic.Monomials.Count / 2);
        List<Quantity> fractional = arithmetic.Monomials.FindAll(each =>
            each.IsInteger && !arithmetic.ValueOf(each).IsInteger);
        if (fractional.Count == 0)
            return false;
        Quantity chosen = fractional[++branches / CutInterval % fractional.Count];
        bool isCut = branches % CutInterval == 0;
        (Polynomial form, Rational value) = new Lattice(arithmetic.ValueOf, space.Budget)
            .Branch(EquationsAround(chosen, isCut), chosen);
        if (isCut && Array.Exists(form.Parts, part => part.Coefficient.Abs > LargestCoefficient))
            (form, value) = (chosen.Form, arithmetic.ValueOf(chosen));

        // The side towards 0 comes first, which keeps the search from drifting off along an unbounded edge.
        Polynomial room = value.Sign > 0 ? Polynomial.Of(value.Floor) - form : form.WithConstant(-value.Ceiling);
        Sat.GroundLiteral branch = trail.LiteralOf(space.Write(new(room, Comparison.AtLeast)), Node.Auxiliary);
        if (space.Ground.IsTrue(branch) || space.Ground.IsTrue(branch.Dual))
            return false;
        space.Ground.Decide(branch);
        return true;
    }

    private static IEnumerable<Quantity> MonomialsOf(Quantity quantity) =>
        quantity.IsSlack ? quantity.Definition.Select(part => part.Quantity) : [quantity];

    /// <summary>The equations that a chain of shared monomials links to this one. True equations come first.</summary>
    private IEnumerable<Quantity> EquationsAround(Quantity start, bool withTouched)
    {
        ILookup<Quantity, Quantity> equations = (
            from bound in arithmetic.Simplex.Bounds
            where withTouched ? bound.Value == bound.Quantity.Value : bound.Quantity.IsFixed
            from monomial in MonomialsOf(bound.Quantity)
            select (monomial, bound.Quantity)).ToLookup(pair => pair.monomial, pair => pair.Quantity);
        space.Budget.Charge(8L * arithmetic.Simplex.Mark);
        List<Quantity> reached = [start], found = [];
        HashSet<Quantity> isReached = [start], isFound = [];
        for (int i = 0; i < reached.Count && found.Count < MostEquations; i++)
        {
            foreach (Quantity equation in equations[reached[i]].Where(isFound.Add))
            {
                found.Add(equation);
                reached.AddRange(MonomialsOf(equation).Where(isReached.Add));
            }
        }

        // The short ones are mostly earlier branches. A cut that always rested on those would only push them further.
        int shortFirst = withTouched && branches / CutInterval % 2 == 1 ? -1 : 1;
        return found.OrderBy(equation => !equation.IsFixed)
            .ThenBy(equation => (equation.IsFixed ? 1 : shortFirst) * equation.Definition.Length);
    }
}
