using CrProver.Logic;
using CrProver.Search.Clauses;

namespace CrProver.Search.Simplification;

/// <summary>
/// Ground joinability, after Martin and Nipkow: drops a clause if ordered rewriting joins the sides of an equation
/// however its variables are ordered. Fresh constants stand for them, which shows that the clause follows, but not
/// quite that it is redundant.
/// </summary>
internal sealed class GroundJoinability(TermBank terms, Signature signature, Completeness completeness)
{
    /// <summary>Every order is tried, and there are 720 of this many.</summary>
    private const int MaxVariables = 6;

    // Made before the term order is, which must rank them.
    private readonly Symbol[] constants =
        [.. Enumerable.Range(0, MaxVariables).Select(_ => signature.AddFresh("sJ", 0, SymbolKind.Function))];

    public Reduction? Reduce(Clause clause, Demodulator demodulator)
    {
        foreach (Literal literal in clause.VariableCount is < 2 or > MaxVariables ? [] : clause.Literals)
        {
            if (!literal.IsPositive || !terms.IsEquality(literal))
                continue;
            Term[] values = Array.ConvertAll(constants[..clause.VariableCount], constant => terms.Make(constant));
            if (JoinInEveryOrder(demodulator, literal.Atom, values, placed: 0) is Assumptions reasons)
            {
                completeness.Lose(Gap.Joinability);
                return Reduction.Deletion(reasons);
            }
        }
        return null;
    }

    private Assumptions? JoinInEveryOrder(Demodulator demodulator, Term equation, Term[] values, int placed)
    {
        if (placed == values.Length)
            return demodulator.Join(terms.Instantiate(equation, values));
        Assumptions all = Assumptions.None;
        for (int i = placed; i < values.Length; i++)
        {
            (values[placed], values[i]) = (values[i], values[placed]);
            if (JoinInEveryOrder(demodulator, equation, values, placed + 1) is not Assumptions reasons)
                return null;
            all = all.Union(reasons);
            (values[placed], values[i]) = (values[i], values[placed]);
        }
        return all;
    }
}
