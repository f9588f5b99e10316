using CrProver.Indexing;
using CrProver.Logic;
using CrProver.Search.Clauses;

namespace CrProver.Search.ConflictResolution;

// l    ~l'
// --------  where s unifies l and l'
//  false

/// <summary>Finds the conflict that a new clause has with the units that are known.</summary>
/// <param name="space">It is asked in the middle of an inference, so this must have a unifier of its own.</param>
internal sealed class Conflict(Workspace space, LiteralIndex units)
{
    private readonly List<Bucket<Place>> places = [];

    /// <summary>
    /// The empty clause, if this is it, or is a unit that conflicts with a stored one or with reflexivity, or is a wide
    /// clause that the first units which fit refute.
    /// </summary>
    public Clause? Find(Clause clause) => clause.Literals.Length switch
    {
        0 => clause,
        1 => OfUnit(clause),
        _ => clause.IsWide ? OfWideClause(clause) : null,
    };

    private Clause? OfUnit(Clause unit)
    {
        Literal literal = unit.Literals[0];
        if (!literal.IsPositive && space.Terms.IsEquality(literal)
            && Resolvent.Of(space, unit, new Link(0)) is Clause reflexive)
        {
            return reflexive;
        }
        places.Clear();
        space.Unifier.Reserve(unit.VariableCount);
        units.Duals(literal, 0, places);
        foreach (Bucket<Place> bucket in places)
        {
            foreach (Place dual in bucket.Entries)
            {
                if (dual.IsLive && Resolvent.Of(space, unit, new Link(0, dual)) is Clause conflict)
                    return conflict;
            }
        }
        return null;
    }

    /// <summary>It never backtracks, so it costs one look-up a literal where resolution costs a clause.</summary>
    private Resolvent? OfWideClause(Clause clause)
    {
        List<Link> links = [];
        for (int i = 0, offset = clause.VariableCount; i < clause.Literals.Length && links.Count == i; i++)
        {
            places.Clear();
            space.Unifier.Reserve(offset);
            units.Duals(clause.Literals[i], 0, places);
            foreach (Bucket<Place> bucket in places)
            {
                if (bucket.Entries.ToArray().FirstOrDefault(dual => dual.IsLive) is not { Clause: { } unit } place)
                    continue;
                space.Unifier.Reserve(offset + unit.VariableCount);
                if (!space.Unifier.Unify(clause.Literals[i].Atom, 0, bucket.Term, offset))
                    continue;
                links.Add(new Link(i, place));
                offset += unit.VariableCount;
                break;
            }
        }
        space.Unifier.Undo();
        return links.Count == clause.Literals.Length ? Resolvent.Of(space, clause, [.. links], false) : null;
    }
}
