using CrProver.Logic;

namespace CrProver.Arithmetic;

/// <summary>
/// Finds what to branch on when integers have fractional values, after Dillig, Dillig and Aiken's cuts from proofs.
/// Euclid's algorithm changes the unknowns to others, whole just when they are, until each equation settles one. If
/// it settles that one at a fraction, both branches contradict the equations, which is the divisibility test.
/// </summary>
internal sealed class Lattice(Func<Quantity, Rational> valueOf, Budget budget)
{
    // By the monomial whose place it has taken.
    private readonly Dictionary<Quantity, Unknown> unknowns = [];

    /// <summary>A form with whole coefficients, and its value, which is a fraction.</summary>
    /// <param name="equations">Quantities, each of which is taken to equal its value.</param>
    /// <param name="fractional">A monomial that is not whole.</param>
    public (Polynomial Form, Rational Value) Branch(IEnumerable<Quantity> equations, Quantity fractional)
    {
        UnknownOf(fractional);
        if (Fraction(equations) is { } settled)
            return settled;
        Unknown open = unknowns.Where(entry => entry.Key.IsInteger && !entry.Value.Value.IsInteger)
            .MinBy(entry => entry.Value.Form.Parts.Length).Value;
        return (open.Form, open.Value);
    }

    /// <summary>The new unknown that has taken a monomial's place, and its value.</summary>
    public (Polynomial Form, Rational Value) Coordinate(Quantity monomial) =>
        (UnknownOf(monomial).Form, UnknownOf(monomial).Value);

    /// <summary>Changes the unknowns, until the equations settle one at a fraction. Null if they never do.</summary>
    public (Polynomial Form, Rational Value)? Fraction(IEnumerable<Quantity> equations)
    {
        List<Dictionary<Unknown, Rational>> rows = [.. equations.Select(RowOf)];
        foreach (Unknown real in unknowns.Where(entry => !entry.Key.IsInteger).Select(entry => entry.Value))
            Eliminate(real, rows);
        for (int i = 0; i < rows.Count && !budget.IsExhausted; i++)
        {
            if (Settle(rows[i], rows[i..]) is not { } settled)
                continue;
            if (!settled.Value.IsInteger)
                return (settled.Form, settled.Value);
            rows.ForEach(row => row.Remove(settled));
        }
        return null;
    }

    /// <summary>Gives up one equation, to rid the others of an unknown that need not be whole.</summary>
    private void Eliminate(Unknown real, List<Dictionary<Unknown, Rational>> rows)
    {
        if (rows.Find(row => row.ContainsKey(real)) is not { } pivot)
            return;
        rows.Remove(pivot);
        foreach (Dictionary<Unknown, Rational> row in rows.FindAll(row => row.ContainsKey(real)))
        {
            Rational factor = row[real] / pivot[real];
            foreach ((Unknown unknown, Rational coefficient) in pivot)
                Subtract(row, unknown, factor * coefficient);
            budget.Charge((10L + (10 * factor.Words)) * pivot.Count);
        }
    }

    private static void Subtract(Dictionary<Unknown, Rational> row, Unknown unknown, Rational amount)
    {
        if ((row[unknown] = row.GetValueOrDefault(unknown) - amount).IsZero)
            row.Remove(unknown);
    }

    /// <summary>Leaves the row with one unknown at most, and returns that one.</summary>
    private Unknown? Settle(Dictionary<Unknown, Rational> row, List<Dictionary<Unknown, Rational>> unsettled)
    {
        while (row.Count > 1)
        {
            // a x + b y = a (x + q y) + (b - q a) y
            (Unknown x, Rational a) = row.MinBy(entry => entry.Value.Abs);
            List<Dictionary<Unknown, Rational>> affected = unsettled.FindAll(other => other.ContainsKey(x));
            foreach ((Unknown y, Rational b) in row.Where(entry => entry.Key != x).ToList())
            {
                Rational q = ((b / a) + (Rational.One / 2)).Floor;
                (x.Form, x.Value) = (x.Form.Plus(q, y.Form), x.Value + (q * y.Value));
                foreach (Dictionary<Unknown, Rational> other in affected)
                    Subtract(other, y, q * other[x]);
                budget.Charge((5L + (10 * b.Words)) * (affected.Count + x.Form.Parts.Length));
            }
            budget.Charge(20 + unsettled.Count);
        }
        return row.Keys.FirstOrDefault();
    }

    private Dictionary<Unknown, Rational> RowOf(Quantity equation) => equation.IsSlack
        ? equation.Definition.ToDictionary(part => UnknownOf(part.Quantity), part => part.Coefficient)
        : new() { [UnknownOf(equation)] = 1 };

    private Unknown UnknownOf(Quantity monomial)
    {
        if (!unknowns.TryGetValue(monomial, out Unknown? unknown))
            unknowns[monomial] = unknown = new Unknown { Form = monomial.Form, Value = valueOf(monomial) };
        return unknown;
    }

    private sealed class Unknown
    {
        public required Polynomial Form { get; set; }

        public Rational Value { get; set; }
    }
}
