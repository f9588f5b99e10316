using CrProver.Logic;

namespace CrProver.Indexing;

/// <summary>What instantiating and widening a clause can only add to. It rules out most subsumptions at once.</summary>
/// <param name="Shape">A bit for each symbol near the top of an atom, by its place. Signs play no part.</param>
/// <param name="Signs">A bit for each predicate, by its sign.</param>
internal readonly record struct ClauseFeatures(ulong Shape, uint Signs, ushort Length, ushort Size)
{
    private const int Depth = 3;

    public static ClauseFeatures Of(TermBank terms, ReadOnlySpan<Literal> literals)
    {
        (ulong shape, uint signs, long size) = (0, 0, 0);
        foreach (Literal literal in literals)
        {
            shape |= ShapeOf(terms, literal.Atom, 0, Depth);
            signs |= 1u << ((2 * terms.Head(literal.Atom).Id) + (literal.IsPositive ? 0 : 1));
            size += terms.Size(literal.Atom);
        }
        return new(shape, signs, ushort.CreateSaturating(literals.Length), ushort.CreateSaturating(size));
    }

    /// <summary>False only if this clause cannot subsume the other, even with one literal's sign turned.</summary>
    public bool MayReach(in ClauseFeatures other)
    {
        uint missing = Signs & ~other.Signs;
        return (Shape & ~other.Shape) == 0 && (missing & (missing - 1)) == 0
            && Length <= other.Length && Size <= other.Size;
    }

    private static ulong ShapeOf(TermBank terms, Term term, uint place, int depth)
    {
        Symbol head = terms.Head(term);
        uint hash = (place + (uint)head.Id + 1) * 0x9E3779B1;
        ulong shape = 1UL << (int)(hash >> 26);
        ReadOnlySpan<Term> arguments = depth == 0 ? [] : terms.Arguments(term);
        for (int i = 0; i < arguments.Length; i++)
        {
            uint side = head == Symbol.Equality ? 0 : (uint)i;
            if (!arguments[i].IsVariable)
                shape |= ShapeOf(terms, arguments[i], (hash >> 7) + (side * 0x85EBCA6B), depth - 1);
        }
        return shape;
    }
}
