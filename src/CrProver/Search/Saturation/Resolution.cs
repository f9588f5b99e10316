using CrProver.Indexing;
using CrProver.Logic;
using CrProver.Search.Clauses;

namespace CrProver.Search.Saturation;

/// <summary>
/// Robinson's resolution and factoring. They are the paper's Theorem 1 and its factoring lemma, each in one step:
/// decide the duals of the side literals, propagate, conflict, learn. Only eligible literals are resolved on.
/// </summary>
internal sealed class Resolution(Workspace space, Sieve sieve, Inbox inbox, Eligibility eligibility)
{
    private readonly LiteralIndex eligible = new(space);
    private readonly List<Bucket<Place>> partners = [];

    public void Add(Clause clause, int position) => eligible.Add(clause, position);

    public void Sweep() => eligible.Sweep();

    public int CountPartners(Literal literal)
    {
        partners.Clear();
        eligible.Duals(literal, 0, partners);
        return partners.Sum(bucket => bucket.Entries.Length);
    }

    public void Resolve(Clause clause, int position)
    {
        Literal literal = clause.Literals[position];
        int offset = clause.VariableCount;
        partners.Clear();
        eligible.Duals(literal, 0, partners);
        foreach (Bucket<Place> bucket in partners)
        {
            if (space.Budget.IsExhausted || !space.Unifier.Unify(literal.Atom, 0, bucket.Term, offset))
                continue;
            foreach (Place partner in eligibility.Holds(new Place(clause, position), 0) ? bucket.Entries : [])
            {
                var link = new Link(position, partner);
                if (!partner.IsLive || !sieve.HasRoomFor(clause, [link]) || !eligibility.Holds(partner, offset))
                    continue;
                space.Statistics.Lemmas++;
                sieve.Sift(clause, [link]);
            }
            space.Unifier.Undo();
        }
    }

    public void Factor(Clause clause, int position)
    {
        Literal literal = clause.Literals[position];
        foreach (Literal other in literal.IsPositive ? clause.Literals : [])
        {
            if (other.IsPositive && other != literal && space.Terms.Head(other.Atom) == space.Terms.Head(literal.Atom))
                inbox.Add(Instance.Factor(space, clause, literal.Atom, other.Atom));
        }
    }
}
