using CrProver.Indexing;
using CrProver.Logic;

namespace CrProver.Search.Clauses;

/// <summary>A literal of a clause, as an index holds it.</summary>
/// <param name="Flipped">For an equation: that it is read from right to left.</param>
/// <param name="IsOriented">For an equation: that the side read first is greater in every instance.</param>
internal readonly record struct Place(Clause Clause, int Position, bool Flipped = false, bool IsOriented = false)
    : IEntry
{
    public bool IsLive => Clause.IsLive;

    public Literal Literal => Clause.Literals[Position];

    public Term Near(TermBank terms) => terms.Argument(Literal.Atom, Flipped ? 1 : 0);

    public Term Far(TermBank terms) => terms.Argument(Literal.Atom, Flipped ? 0 : 1);

    /// <summary>The atom as it is read.</summary>
    public Term Atom(TermBank terms) => Flipped ? terms.Flip(Literal.Atom) : Literal.Atom;
}
