using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Arithmetic;

/// <summary>
/// Finds the certificate for a handful of hypotheses by eliminating one monomial after another: with the equations
/// (Gauss), and then between each lower and each upper bound (Fourier and Motzkin).
/// </summary>
internal static class FourierMotzkin
{
    /// <returns>Null if no sum of the hypotheses, and of products of two inequalities, is false.</returns>
    public static Summand[]? Refute(Constraint[] hypotheses)
    {
        Row[] rows = [.. hypotheses.Select((hypothesis, i) => new Row(hypothesis, [new Summand(1, [i])]))];
        IEnumerable<Row> products =
            from i in Enumerable.Range(0, rows.Length)
            from j in Enumerable.Range(0, i + 1)
            where rows[i].IsInequality && rows[j].IsInequality
            select new Row(hypotheses[i].Times(hypotheses[j]), [new Summand(1, [j, i])]);
        return Eliminate([.. rows]) ?? Eliminate([.. rows, .. products]);
    }

    private static Summand[]? Eliminate(List<Row> rows)
    {
        while (rows.Count > 0)
        {
            if (rows.Find(row => row.Says.Truth == false) is { } falsehood)
                return falsehood.Certificate;
            rows.RemoveAll(row => row.Says.Truth == true);
            Row? pivot = rows.Find(row => row.Says.Comparison == Comparison.Equal);
            if (pivot is null)
                rows.RemoveAll(row => !row.IsInequality);
            if (rows.Count > 0)
                rows = pivot is null ? Chain(rows) : Substitute(rows, pivot);
        }
        return null;
    }

    private static List<Row> Substitute(List<Row> rows, Row equation)
    {
        (Monomial monomial, Rational coefficient) = equation.Says.Polynomial.Parts[^1];
        return rows.ConvertAll(row => row.Plus(-row.CoefficientOf(monomial) / coefficient, equation));
    }

    private static List<Row> Chain(List<Row> rows)
    {
        Monomial monomial = rows.Max(row => row.Says.Polynomial.Parts[^1].Monomial);
        ILookup<int, Row> bySign = rows.ToLookup(row => row.CoefficientOf(monomial).Sign);
        return
        [
            .. bySign[0],
            .. from lower in bySign[1]
               from upper in bySign[-1]
               select lower.Plus(-lower.CoefficientOf(monomial) / upper.CoefficientOf(monomial), upper),
        ];
    }

    private sealed record Row(Constraint Says, Summand[] Summands)
    {
        public bool IsInequality => Says.IsInequality;

        public Summand[] Certificate =>
        [
            .. Summands.GroupBy(summand => summand.Factors)
                .Select(alike =>
                    new Summand(alike.Aggregate(Rational.Zero, (sum, x) => sum + x.Coefficient), alike.Key))
                .Where(summand => !summand.Coefficient.IsZero),
        ];

        public Rational CoefficientOf(Monomial monomial) =>
            Array.Find(Says.Polynomial.Parts, part => part.Monomial.Equals(monomial)).Coefficient;

        public Row Plus(Rational factor, Row other) => factor.IsZero ? this : new(
            Says.Plus(factor, other.Says),
            [.. Summands, .. other.Summands.Select(each => each with { Coefficient = factor * each.Coefficient })]);
    }
}
