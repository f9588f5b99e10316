using CrProver.Logic;

namespace CrProver.Clausification;

/// <summary>The signs with which a subformula will stand in the negation normal form.</summary>
[Flags]
internal enum Polarity : byte
{
    Positive = 1,
    Negative = 2,
    Both = Positive | Negative,
}

/// <summary>
/// <code>
///   ... A ...    ![Xs]: (p(Xs) &lt;=&gt; A)
///   ---------------------------------- fold
///             ... p(Xs) ...
/// </code>
/// Working upwards, it counts the clauses that each subformula would give, and names the operands that would multiply
/// them past a threshold. So the number of clauses is linear in the size of the formula.
/// </summary>
internal sealed class Naming(Definitions definitions)
{
    private const int Threshold = 16;

    /// <summary>If so, it names only the sides of equivalences, and leaves junctions to a later pass.</summary>
    public bool SparesJunctions { get; init; }

    /// <summary>The very formula, if it needs no name.</summary>
    public Formula Fold(Formula formula, Polarity polarity) => Visit(formula, polarity, isTop: true).Formula;

    private static Polarity Signed(Polarity polarity, bool sign) =>
        sign || polarity == Polarity.Both ? polarity : polarity ^ Polarity.Both;

    private static Polarity PolarityOf(bool sign) => Signed(Polarity.Positive, sign);

    /// <summary>
    /// At the top, a name for what stands beside a lone literal would only repeat the formula: <c>p =&gt; A</c> would
    /// become <c>p =&gt; n</c> and <c>n =&gt; A</c>.
    /// </summary>
    private static bool IsOwnDefinition(Counted[] operands, bool isTop) =>
        isTop && operands.Length == 2 && (operands[0].IsLiteral || operands[1].IsLiteral);

    /// <param name="isTop">Whether the formula's clauses will be clauses of the result as they are.</param>
    private Counted Visit(Formula formula, Polarity polarity, bool isTop)
    {
        switch (formula.Connective)
        {
            case Connective.Atom:
                return new Counted(formula, 1, 1);
            case Connective.Not:
                Counted negated = Visit(formula.Body, Signed(polarity, false), isTop);
                return new Counted(formula.With(negated.Formula), negated.Negative, negated.Positive);
            case Connective.ForAll or Connective.Exists:
                Counted body = Visit(formula.Body, polarity, isTop);
                return body with { Formula = formula.With(body.Formula) };
            case Connective.Iff or Connective.Xor:
                return VisitEquivalence(formula, polarity, isTop);
            default:
                return VisitJunction(formula, polarity, isTop);
        }
    }

    private Counted VisitJunction(Formula junction, Polarity polarity, bool isTop)
    {
        // Under this sign the junction is a disjunction and counts multiply. Under the other they add up.
        bool sign = !junction.IsConjunctive(positive: true);
        bool multiplies = (polarity & PolarityOf(sign)) != 0;
        var operands = new Counted[junction.Operands.Length];
        for (int i = 0; i < operands.Length; i++)
            operands[i] = Visit(junction.Operands[i], Signed(polarity, junction.SignOf(i)), isTop && !multiplies);

        Counted counted = CountJunction(junction, operands, sign);
        if (!multiplies || SparesJunctions || counted.Clauses(sign) <= Threshold || IsOwnDefinition(operands, isTop))
            return counted;
        NameLargestFactors(junction, operands, polarity, sign);
        return CountJunction(junction, operands, sign);
    }

    private void NameLargestFactors(Formula junction, Counted[] operands, Polarity polarity, bool sign)
    {
        double Factor(int i) => operands[i].Clauses(junction.SignOf(i) == sign);
        double product = 1;
        foreach (int i in Enumerable.Range(0, operands.Length).OrderBy(Factor))
        {
            if (product * Factor(i) <= Threshold)
                product *= Factor(i);
            else
                operands[i] = Name(operands[i], Signed(polarity, junction.SignOf(i)));
        }
    }

    private static Counted CountJunction(Formula junction, Counted[] operands, bool sign)
    {
        (double product, double sum, bool changed) = (1, 0, false);
        for (int i = 0; i < operands.Length; i++)
        {
            product *= operands[i].Clauses(junction.SignOf(i) == sign);
            sum += operands[i].Clauses(junction.SignOf(i) != sign);
            changed |= operands[i].Formula != junction.Operands[i];
        }
        Formula folded = changed ? junction.With(Array.ConvertAll(operands, operand => operand.Formula)) : junction;
        return sign ? new Counted(folded, product, sum) : new Counted(folded, sum, product);
    }

    private Counted VisitEquivalence(Formula equivalence, Polarity polarity, bool isTop)
    {
        Counted[] sides = Array.ConvertAll(equivalence.Operands, side => Visit(side, Polarity.Both, isTop: false));
        while (true)
        {
            (Counted left, Counted right) = (sides[0], sides[1]);
            double agree = (left.Negative * right.Positive) + (left.Positive * right.Negative);
            double differ = (left.Positive * right.Positive) + (left.Negative * right.Negative);
            Formula folded = equivalence.With(left.Formula, right.Formula);
            Counted counted = equivalence.Connective == Connective.Iff
                ? new Counted(folded, agree, differ)
                : new Counted(folded, differ, agree);
            if (counted.Most(polarity) <= Threshold || IsOwnDefinition(sides, isTop))
                return counted;
            int larger = left.Most(Polarity.Both) > right.Most(Polarity.Both) ? 0 : 1;
            sides[larger] = Name(sides[larger], Polarity.Both);
        }
    }

    private Counted Name(Counted operand, Polarity polarity) => new(definitions.Name(operand.Formula, polarity), 1, 1);

    /// <summary>A formula with the number of clauses that it and its negation give. Doubles cannot overflow.</summary>
    private readonly record struct Counted(Formula Formula, double Positive, double Negative)
    {
        public bool IsLiteral => Positive == 1 && Negative == 1;

        public double Clauses(bool sign) => sign ? Positive : Negative;

        public double Most(Polarity polarity) =>
            polarity == Polarity.Both ? Math.Max(Positive, Negative) : Clauses(polarity == Polarity.Positive);
    }
}
