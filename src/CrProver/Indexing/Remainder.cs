using CrProver.Logic;

namespace CrProver.Indexing;

/// <summary>
/// What a premise brings to a conclusion, besides the term that is unified. From the remainders of two premises, the
/// size of the conclusion follows as their variables are bound, and no clause needs to be read.
/// </summary>
/// <param name="Uses">A byte for each of the first variables: how often it occurs, or 0 if that is not known.</param>
internal readonly record struct Remainder(int Size, ulong Uses)
{
    private const int Variables = sizeof(ulong);

    /// <summary>All of a clause.</summary>
    public static Remainder Of(TermBank terms, Literal[] literals, int size)
    {
        ulong uses = 0;
        foreach (Literal literal in size <= byte.MaxValue ? literals : [])
            uses += UsesIn(terms, literal.Atom);
        return new Remainder(size, uses);
    }

    /// <summary>Less one occurrence of a term that it has.</summary>
    public Remainder Without(TermBank terms, Term part) =>
        new(Size - terms.Size(part), Uses == 0 ? 0 : Uses - UsesIn(terms, part));

    public int UsesOf(Term variable) =>
        variable.VariableIndex < Variables ? (byte)(Uses >> (8 * variable.VariableIndex)) : 0;

    /// <summary>A lower bound of both.</summary>
    public Remainder Min(Remainder other)
    {
        ulong uses = 0;
        for (ulong mask = byte.MaxValue; mask != 0; mask <<= 8)
            uses |= Math.Min(Uses & mask, other.Uses & mask);
        return new Remainder(Math.Min(Size, other.Size), uses);
    }

    /// <summary>What is left of an allowance after its instance. Counting stops below 0.</summary>
    public int DeductFrom(int allowance, Unifier unifier, int offset)
    {
        allowance -= Size;
        for (uint bound = unifier.BoundFrom(offset) & ((1 << Variables) - 1); bound != 0 && allowance >= 0;
            bound &= bound - 1)
        {
            var variable = Term.Variable((int)uint.TrailingZeroCount(bound));
            if (UsesOf(variable) is > 0 and int uses)
                allowance -= uses * (allowance - unifier.Deduct(allowance + 1, variable, offset));
        }
        return allowance;
    }

    private static ulong UsesIn(TermBank terms, Term term)
    {
        if (term.IsVariable)
            return term.VariableIndex < Variables ? 1UL << (8 * term.VariableIndex) : 0;
        ulong uses = 0;
        foreach (Term argument in terms.IsGround(term) ? [] : terms.Arguments(term))
            uses += UsesIn(terms, argument);
        return uses;
    }
}
