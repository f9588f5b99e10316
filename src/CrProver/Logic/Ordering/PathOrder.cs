namespace CrProver.Logic.Ordering;

/// <summary>
/// The lexicographic path order. Unlike weights, it can orient distributivity towards the larger side.
/// </summary>
internal sealed class PathOrder(TermBank terms, int[] precedence, Budget budget) : TermOrder(precedence)
{
    public override bool IsGreater(Term left, Term right)
    {
        budget.Charge(1);
        if (left == right || left.IsVariable || (terms.VariableMask(right) & ~terms.VariableMask(left)) != 0)
            return false;
        if (right.IsVariable)
            return right.VariableIndex < 31 || terms.Contains(left, right);
        if (terms.Head(left) != terms.Head(right))
        {
            return Precedes(terms.Head(right), terms.Head(left))
                ? ExceedsAll(left, terms.Arguments(right))
                : AnyReaches(terms.Arguments(left), right);
        }

        // The first arguments that differ settle which of the rest can still matter.
        int i = 0;
        while (terms.Argument(left, i) == terms.Argument(right, i))
            i++;
        return IsGreater(terms.Argument(left, i), terms.Argument(right, i))
            ? ExceedsAll(left, terms.Arguments(right)[(i + 1)..])
            : AnyReaches(terms.Arguments(left)[(i + 1)..], right);
    }

    private bool ExceedsAll(Term left, ReadOnlySpan<Term> arguments)
    {
        foreach (Term argument in arguments)
        {
            if (!IsGreater(left, argument))
                return false;
        }
        return true;
    }

    private bool AnyReaches(ReadOnlySpan<Term> arguments, Term right)
    {
        foreach (Term argument in arguments)
        {
            if (argument == right || IsGreater(argument, right))
                return true;
        }
        return false;
    }
}
