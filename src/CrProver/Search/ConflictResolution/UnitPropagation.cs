using CrProver.Indexing;
using CrProver.Logic;
using CrProver.Search.Clauses;

namespace CrProver.Search.ConflictResolution;

// l1  ...  ln    ~l1' | ... | ~ln' | l
// ------------------------------------  where s unifies each lk with lk'
//                 l s

/// <summary>
/// Unit-propagating resolution. A new unit is put to each literal that it refutes, and a join against the other
/// units refutes the rest of that clause, but for the literals that are left open.
/// </summary>
/// <param name="isAlone">
/// Whether the search has no lemmas. Then all positive literals are also left open at once, which gives the instances
/// that the trail leaves unsatisfied, with every other atom taken as false.
/// </param>
internal sealed class UnitPropagation(Workspace space, PropagationSettings settings, bool isAlone)
{
    /// <summary>
    /// Beside lemmas the search is complete without it, so a propagation is cut short after this much work.
    /// </summary>
    private const long MostOptionalWork = 100_000;

    private readonly TermBank terms = space.Terms;
    private readonly Unifier unifier = space.Unifier;
    private readonly bool backward = settings.Signs != Propagation.Forward;
    private readonly LiteralIndex units = new(space), nuclei = new(space);

    // The candidates of all levels of the join, one level after another.
    private readonly List<Bucket<Place>> candidates = [];
    private readonly List<Link> links = [];

    // The positions that the join has still to refute.
    private int[] remaining = new int[16];
    private int[] unitsByPredicate = [];
    private int mostVariables;
    private long deadline;
    private ISieve? sieve;

    /// <summary>
    /// Whether what is left of a clause that one unit makes ground is concluded at once. That takes a guard's instance
    /// back to those of its subterms, which no unit states yet.
    /// </summary>
    public bool ReducesGoals { get; init; }

    private bool IsInterrupted => space.Budget.Spent > deadline || space.Budget.IsExhausted;

    public void Add(Clause clause)
    {
        mostVariables = Math.Max(mostVariables, clause.VariableCount);
        if (clause.IsUnit)
        {
            units.Add(clause, 0);
            UnitCount(clause.Literals[0])++;
            return;
        }
        if (clause.Literals.Length > remaining.Length)
            remaining = new int[2 * clause.Literals.Length];
        for (int i = 0; i < clause.Literals.Length; i++)
            nuclei.Add(clause, i);
    }

    /// <summary>Draws the conclusions that a clause, just added, makes possible.</summary>
    public void Propagate(Clause clause, ISieve conclusions)
    {
        sieve = conclusions;
        deadline = isAlone ? long.MaxValue : space.Budget.Spent + MostOptionalWork;
        unifier.Reserve(2 * mostVariables);
        if (!clause.IsUnit)
        {
            LinkEachLiteral(clause);
            JoinEachWay(clause, clause.VariableCount);
            return;
        }

        Literal unit = clause.Literals[0];
        nuclei.Duals(unit, 0, candidates);
        for (int i = 0, end = candidates.Count; i < end && !IsInterrupted; i++)
        {
            foreach (Place place in candidates[i].Entries)
            {
                int offset = place.Clause.VariableCount;
                if (!place.IsLive || !unifier.Unify(candidates[i].Term, 0, unit.Atom, offset))
                    continue;
                links.Add(new Link(place.Position, new Place(clause, 0, place.Flipped)));
                if (GroundsByOneUnit(place.Clause) && IsGroundInstance(place.Clause))
                    Conclude(place.Clause);
                else
                    JoinEachWay(place.Clause, offset + clause.VariableCount);
                links.Clear();
                unifier.Undo();
            }
        }
        candidates.Clear();
    }

    public void Sweep()
    {
        units.Sweep();
        nuclei.Sweep();
    }

    private bool GroundsByOneUnit(Clause nucleus) => ReducesGoals && nucleus.Literals.Length > 2;

    private bool IsGroundInstance(Clause nucleus)
    {
        for (int i = 0; i < nucleus.VariableCount; i++)
        {
            (Term value, int offset) = (Term.Variable(i), 0);
            unifier.Resolve(ref value, ref offset);
            if (!terms.IsGround(value))
                return false;
        }
        return true;
    }

    /// <summary>Concludes what is left of a new nucleus wherever one unit makes it ground.</summary>
    private void LinkEachLiteral(Clause nucleus)
    {
        for (int position = 0; GroundsByOneUnit(nucleus) && position < nucleus.Literals.Length; position++)
        {
            Literal literal = nucleus.Literals[position];
            uint variables = uint.PopCount(terms.VariableMask(literal.Atom));
            if (variables < Math.Min(nucleus.VariableCount, 32))
                continue;
            units.Duals(literal, 0, candidates);
            for (int i = 0; i < candidates.Count && !IsInterrupted; i++)
            {
                if (unifier.Unify(literal.Atom, 0, candidates[i].Term, nucleus.VariableCount)
                    && IsGroundInstance(nucleus) && FirstLive(candidates[i]) is Place unit)
                {
                    links.Add(new Link(position, unit));
                    Conclude(nucleus);
                    links.Clear();
                }
                unifier.Undo();
            }
            candidates.Clear();
        }
    }

    /// <summary>
    /// Tries each set of literals that may be left open. A literal that no unit could refute must be in it.
    /// </summary>
    private void JoinEachWay(Clause nucleus, int offset)
    {
        Literal[] literals = nucleus.Literals;
        int linked = links.Count > 0 ? links[0].Position : -1;
        (int positives, int stuck, int lastStuck) = (0, 0, -1);
        space.Budget.Charge(literals.Length);
        for (int i = 0; i < literals.Length; i++)
        {
            positives += literals[i].IsPositive ? 1 : 0;
            if (i != linked && UnitCount(literals[i].Dual) == 0 && !IsInequation(literals[i]))
                (stuck, lastStuck) = (stuck + 1, i);
        }

        for (int open = 0; open < literals.Length && stuck < 2 && !IsInterrupted; open++)
        {
            if (open != linked && (stuck == 0 || open == lastStuck) && (backward || literals[open].IsPositive))
                Join(nucleus, Gather(literals, linked, open, negativesOnly: false), offset);
        }

        bool isConflictCovered = positives == 0 && backward;
        bool linksPositive = linked >= 0 && literals[linked].IsPositive;
        if ((positives == 0 || (isAlone && positives > 1 && positives < literals.Length))
            && !isConflictCovered && !linksPositive)
        {
            Join(nucleus, Gather(literals, linked, -1, negativesOnly: true), offset);
        }
    }

    private int Gather(Literal[] literals, int linked, int open, bool negativesOnly)
    {
        int count = 0;
        for (int i = 0; i < literals.Length; i++)
        {
            if (i != linked && i != open && !(negativesOnly && literals[i].IsPositive))
                remaining[count++] = i;
        }
        return count;
    }

    /// <summary>Refutes the first <paramref name="count"/> remaining literals in every possible way.</summary>
    private void Join(Clause nucleus, int count, int offset)
    {
        if (count == 0)
        {
            Conclude(nucleus);
            return;
        }
        RuntimeHelpers.EnsureSufficientExecutionStack();
        unifier.Reserve(offset + mostVariables);
        int position = TakeMostSelective(nucleus, count);
        Literal literal = nucleus.Literals[position];
        int mark = unifier.Mark, start = candidates.Count;

        // Once a unit refutes a literal that is already ground, other units would give the same conclusions.
        bool isGround = Freedom(literal.Atom, 0) == 0, isDone = false;
        if (IsInequation(literal) && new Link(position).Unify(space, literal, default, 0))
            isDone = Continue(nucleus, new Link(position), count, offset, mark) && isGround;

        units.Duals(literal, 0, candidates);
        for (int i = start, end = candidates.Count; i < end && !isDone && !IsInterrupted; i++)
        {
            if (unifier.Unify(literal.Atom, 0, candidates[i].Term, offset) && FirstLive(candidates[i]) is Place unit)
            {
                int next = offset + unit.Clause.VariableCount;
                isDone = Continue(nucleus, new Link(position, unit), count, next, mark) && isGround;
            }
            unifier.Undo(mark);
        }
        CollectionsMarshal.SetCount(candidates, start);
    }

    /// <returns>Whether the link holds for as long as the nucleus does.</returns>
    private bool Continue(Clause nucleus, Link link, int count, int offset, int mark)
    {
        links.Add(link);
        Join(nucleus, count - 1, offset);
        links.RemoveAt(links.Count - 1);
        unifier.Undo(mark);
        return link.IsReflexive || link.Partner.Clause.Assumptions.IsSubsetOf(nucleus.Assumptions);
    }

    private static Place? FirstLive(Bucket<Place> bucket)
    {
        foreach (Place place in bucket.Entries)
        {
            if (place.IsLive)
                return place;
        }
        return null;
    }

    /// <summary>
    /// Moves the literal that the fewest units are likely to refute to the end of the remaining ones.
    /// </summary>
    private int TakeMostSelective(Clause nucleus, int count)
    {
        (int best, double fewest) = (0, double.MaxValue);
        for (int i = 0; i < count && count > 1; i++)
        {
            Literal literal = nucleus.Literals[remaining[i]];

            // With n units spread evenly, each of k arguments that is free multiplies the matches by n ^ (1 / k).
            double matches = Math.Log2(1 + UnitCount(literal.Dual)) * Freedom(literal.Atom, 0);
            if (matches < fewest)
                (best, fewest) = (i, matches);
        }
        space.Budget.Charge(2 * count);
        (remaining[best], remaining[count - 1]) = (remaining[count - 1], remaining[best]);
        return remaining[count - 1];
    }

    /// <summary>From 0 for a term that is surely ground under the unifier, to 1 for an unbound variable.</summary>
    private double Freedom(Term term, int offset, int depth = 2)
    {
        unifier.Resolve(ref term, ref offset);
        if (term.IsVariable || terms.IsGround(term))
            return term.IsVariable ? 1 : 0;
        if (depth == 0)
            return 0.3;
        double sum = 0;
        foreach (Term argument in terms.Arguments(term))
            sum += Freedom(argument, offset, depth - 1);
        return 0.8 * sum / terms.Arity(term);
    }

    private void Conclude(Clause nucleus)
    {
        space.Statistics.Propagations++;
        if (sieve!.HasRoomFor(nucleus, CollectionsMarshal.AsSpan(links)))
            sieve.Sift(nucleus, CollectionsMarshal.AsSpan(links));
    }

    private bool IsInequation(Literal literal) => !literal.IsPositive && terms.IsEquality(literal);

    /// <summary>How many units with this predicate and sign there have been.</summary>
    private ref int UnitCount(Literal literal)
    {
        int slot = (2 * terms.Head(literal.Atom).Id) + (literal.IsPositive ? 0 : 1);
        if (slot >= unitsByPredicate.Length)
            Array.Resize(ref unitsByPredicate, 2 * space.Signature.Count);
        return ref unitsByPredicate[slot];
    }
}
