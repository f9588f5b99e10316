using CrProver.Arithmetic;
using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Search.Theories;

internal enum AtomKind
{
    Predicate,
    Equation,
    Comparison,
}

/// <summary>What an atom of the ground engine means.</summary>
/// <param name="Nodes">A predicate's own node, the arguments of an equation, or the unknowns of a comparison.</param>
internal sealed record Atom(Term Term, GroundLiteral Literal, AtomKind Kind, Node[] Nodes)
{
    public Bound[] IfTrue { get; set; } = [];

    public Bound[] IfFalse { get; set; } = [];
}
