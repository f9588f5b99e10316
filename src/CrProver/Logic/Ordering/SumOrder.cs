namespace CrProver.Logic.Ordering;

/// <summary>
/// Lets a sum or a product count as its greatest part, as a path order does that ranks those symbols lowest. So
/// <c>a = b + 1</c> rewrites a, if that exceeds b, where weights would rewrite the sum. The order is not always kept
/// by contexts, which only costs completeness, and with numbers there is none to lose.
/// </summary>
/// <param name="isLight">By symbol: whether it is treated so. Such a symbol has one argument or two.</param>
/// <param name="others">Compares two terms of which neither has such a head.</param>
internal sealed class SumOrder(TermBank terms, int[] precedence, bool[] isLight, TermOrder others)
    : TermOrder(precedence)
{
    public override bool IsGreater(Term left, Term right)
    {
        if (left == right || !(IsLight(left) || IsLight(right)))
            return others.IsGreater(left, right);
        if (!IsLight(left))
            return ExceedsParts(left, right);
        (Term first, Term last) = (terms.Argument(left, 0), terms.Arguments(left)[^1]);
        if (!IsLight(right) || Precedes(terms.Head(left), terms.Head(right)))
            return Reaches(first, right) || (last != first && Reaches(last, right));
        if (terms.Head(left) != terms.Head(right))
            return ExceedsParts(left, right);
        return terms.Arity(left) == 1 || first == terms.Argument(right, 0) ? IsGreater(last, terms.Arguments(right)[^1])
            : IsGreater(first, terms.Argument(right, 0)) ? IsGreater(left, terms.Argument(right, 1))
            : Reaches(last, right);
    }

    private bool IsLight(Term term) =>
        !term.IsVariable && terms.Head(term).Id < isLight.Length && isLight[terms.Head(term).Id];

    private bool Reaches(Term left, Term right) => left == right || IsGreater(left, right);

    private bool ExceedsParts(Term left, Term sum) =>
        IsGreater(left, terms.Argument(sum, 0)) && (terms.Arity(sum) == 1 || IsGreater(left, terms.Argument(sum, 1)));
}
