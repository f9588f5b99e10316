using CrProver.Indexing;
using CrProver.Logic;

namespace CrProver.Search.Clauses;

/// <summary>
/// Literals by sign and atom. An equation is filed both ways round, so one query finds both readings.
/// </summary>
internal sealed class LiteralIndex(Workspace space)
{
    private readonly UnificationIndex<Place> positive = space.NewIndex<Place>(), negative = space.NewIndex<Place>();

    public void Add(Clause clause, int position)
    {
        Literal literal = clause.Literals[position];
        WithSignOf(literal).Add(literal.Atom, new Place(clause, position));
        if (space.Terms.IsEquality(literal))
            WithSignOf(literal).Add(space.Terms.Flip(literal.Atom), new Place(clause, position, Flipped: true));
    }

    /// <summary>Appends candidates for the literals that conflict with the query.</summary>
    public void Duals(Literal query, int offset, List<Bucket<Place>> results) =>
        WithSignOf(query.Dual).Unifiers(query.Atom, offset, results);

    public void Instances(Literal query, List<Bucket<Place>> results) =>
        WithSignOf(query).Instances(query.Atom, results);

    public void Sweep()
    {
        positive.Sweep();
        negative.Sweep();
    }

    private UnificationIndex<Place> WithSignOf(Literal literal) => literal.IsPositive ? positive : negative;
}
