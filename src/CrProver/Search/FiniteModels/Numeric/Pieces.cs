using CrProver.Logic;

namespace CrProver.Search.FiniteModels.Numeric;

/// <summary>
/// Extends a table to all arguments by Ge and de Moura's projections. A number counts as the greatest in its column
/// that it is not below, or else as the least. Any other value that the column lacks counts as the column's last.
/// So a table that is sorted or within a range stays so.
/// </summary>
/// <param name="slope">A numeric parameter with which the value rises, one for one, or -1.</param>
internal sealed class Pieces(ValueSpace values, SymbolDefinition table, int slope)
{
    private readonly TermBank terms = values.Terms;

    /// <param name="rows">There is one at least, and they agree before the place.</param>
    public Body Of(IEnumerable<KeyValuePair<Term[], Term>> rows, int place = 0)
    {
        if (place == table.Parameters.Length)
            return ValueNear(rows.First().Key, rows.First().Value);
        (Term Key, Body Body)[] pieces =
        [
            .. rows.GroupBy(row => row.Key[place]).OrderBy(column => values.Rank(column.Key))
                .Select(column => (column.Key, Of(column, place + 1))),
        ];
        (Term variable, Term type, Body whole) = (table.Parameters[place], table.Types[place], pieces[^1].Body);
        bool isNumeric = values.IsNumeric(type);
        for (int i = pieces.Length - 2; i >= 0; i--)
        {
            if (pieces[i].Body == pieces[isNumeric ? i + 1 : ^1].Body)
                continue;
            Term test = isNumeric
                ? terms.Make(values.Signature.Numbers!.Operator(Operation.Less, type), variable, pieces[i + 1].Key)
                : terms.Equation(variable, pieces[i].Key, type);
            whole = new Body.Choice(Formula.Atom(new Literal(test, positive: true)), pieces[i].Body, whole);
        }
        return whole;
    }

    private Body ValueNear(Term[] row, Term value)
    {
        if (slope < 0)
            return Body.Of(value);
        (Term variable, Term type) = (table.Parameters[slope], table.Types[slope]);
        Rational offset = values.Signature[terms.Head(value)].Value - values.Signature[terms.Head(row[slope])].Value;
        Symbol sum = values.Signature.Numbers!.Operator(Operation.Sum, type);
        return new Body.OfTerm(offset.IsZero ? variable : terms.Make(sum, variable, values.Number(offset, type)));
    }
}
