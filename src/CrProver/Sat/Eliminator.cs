using CrProver.Logic;

namespace CrProver.Sat;

/// <summary>
/// One round of Eén and Biere's bounded variable elimination, with subsumption and strengthening. It works on the
/// given clauses while no decision stands, and never propagates, so the trail is the same throughout.
/// </summary>
internal sealed class Eliminator(
    GroundTrail trail, ClauseArena clauses, GroundStore store, EliminatedAtoms eliminated, int atoms)
{
    private const int MostOccurrences = 100, LongestResolvent = 30, MostCompared = 1000;

    /// <summary>How many more clauses than it removes an elimination may add.</summary>
    private const int Growth = 8;

    private readonly Occurrences occurrences = new(clauses, atoms);
    private readonly Gate gate = new(clauses);
    private readonly Queue<GroundClause> subsumers = [];
    private readonly PriorityQueue<int, long> candidates = new();
    private readonly bool[] isCandidate = new bool[atoms], isMarked = new bool[2 * atoms];
    private readonly List<GroundLiteral> resolvent = [], open = [];
    private readonly List<GroundClause> compared = [];
    private readonly List<(GroundClause Clause, GroundLiteral Pivot)> shortened = [];

    /// <summary>The new clauses of one literal, which the caller must put on the trail.</summary>
    public List<GroundClause> Units { get; } = [];

    public long Work { get; private set; }

    /// <summary>No given clause may have a literal that is true for good.</summary>
    public void Run(Budget budget, long mostWork)
    {
        for (GroundClause clause = ClauseArena.First; clause != clauses.End; clause = clauses.After(clause))
        {
            if (clauses[clause] is { IsLearned: false, IsDeleted: false })
                Notice(clause);
        }
        for (int atom = 0; atom < atoms; atom++)
            Touch(atom);
        while (Work < mostWork && !budget.IsExhausted)
        {
            if (subsumers.TryDequeue(out GroundClause subsumer))
                Subsume(subsumer);
            else if (!candidates.TryDequeue(out int atom, out long pairs))
                return;
            else if (Pairs(atom) > pairs)
                candidates.Enqueue(atom, Pairs(atom));
            else
                TryEliminate(new GroundLiteral(atom, positive: true));
        }
    }

    private void Notice(GroundClause clause)
    {
        Work += 4 * clauses[clause].Length;
        occurrences.Add(clause);
        if (clauses[clause].Length == 1)
            Units.Add(clause);
        else
            subsumers.Enqueue(clause);
    }

    private void Delete(GroundClause clause)
    {
        store.Delete(clause);
        foreach (GroundLiteral literal in clauses.Literals(clause))
            Touch(literal.Atom);
    }

    private void Touch(int atom)
    {
        if (!isCandidate[atom] && !trail.IsAssigned(new GroundLiteral(atom, positive: true)))
            candidates.Enqueue(atom, Pairs(atom));
        isCandidate[atom] = true;
    }

    private long Pairs(int atom) => (long)occurrences.Bound(new(atom, true)) * occurrences.Bound(new(atom, false));

    /// <summary>Deletes the clauses that have all its literals, and shortens those that have one as its dual.</summary>
    private void Subsume(GroundClause subsumer)
    {
        if (clauses[subsumer].IsDeleted)
            return;
        Span<GroundLiteral> literals = OpenLiterals(subsumer, out GroundLiteral rarest);
        Work += 10 + literals.Length;
        if (CountOf(rarest) > MostCompared)
            return;
        shortened.Clear();
        compared.Clear();
        compared.AddRange(occurrences.Of(rarest));
        compared.AddRange(occurrences.Of(rarest.Dual));
        Mark(literals, true);
        foreach (GroundClause other in CollectionsMarshal.AsSpan(compared))
        {
            Work += 2 + (clauses[other].Length / 4);
            if (clauses[other].Length < literals.Length)
                continue;
            (int same, int duals, GroundLiteral pivot) = (0, 0, default);
            foreach (GroundLiteral literal in clauses.Literals(other))
            {
                same += isMarked[literal.Code] ? 1 : 0;
                if (isMarked[literal.Dual.Code])
                    (duals, pivot) = (duals + 1, literal.Dual);
            }
            if (same == literals.Length && other != subsumer)
                Delete(other);
            else if (same == literals.Length - 1 && duals == 1)
                shortened.Add((other, pivot));
        }
        Mark(literals, false);
        foreach ((GroundClause other, GroundLiteral pivot) in shortened)
        {
            AddResolvent(subsumer, pivot, other);
            Delete(other);
        }
    }

    private int CountOf(GroundLiteral literal) => occurrences.Bound(literal) + occurrences.Bound(literal.Dual);

    /// <summary>Valid until the next call.</summary>
    private Span<GroundLiteral> OpenLiterals(GroundClause clause, out GroundLiteral rarest)
    {
        open.Clear();
        rarest = default;
        foreach (GroundLiteral literal in clauses.Literals(clause))
        {
            if (trail.IsAssigned(literal))
                continue;
            rarest = open.Count == 0 || CountOf(literal) < CountOf(rarest) ? literal : rarest;
            open.Add(literal);
        }
        return CollectionsMarshal.AsSpan(open);
    }

    private void TryEliminate(GroundLiteral pivot)
    {
        isCandidate[pivot.Atom] = false;
        (List<GroundClause> givers, List<GroundClause> takers) = (occurrences.Of(pivot), occurrences.Of(pivot.Dual));
        int count = givers.Count + takers.Count;
        Work += 10 + count;
        if (count is 0 or > MostOccurrences)
            return;
        List<GroundClause> all = [.. givers, .. takers];
        if (all.Exists(clause => clauses[clause].Length == 1) || Parents(pivot, givers, takers, all) is not { } pairs)
            return;
        foreach ((GroundClause giver, GroundClause taker) in pairs)
            AddResolvent(giver, pivot, taker);
        eliminated.Add(pivot, [.. givers.Select(clause => clauses.Literals(clause).ToArray())]);
        all.ForEach(Delete);
    }

    /// <summary>Those of each resolvent that is needed, or null if they are too many or too long.</summary>
    private List<(GroundClause, GroundClause)>? Parents(
        GroundLiteral pivot, List<GroundClause> givers, List<GroundClause> takers, List<GroundClause> all)
    {
        bool isDefined = gate.TryFind(pivot.Atom, all);
        Work += 20 * all.Count;
        List<(GroundClause, GroundClause)> pairs = [];

        // Longer clauses pay for the gates of a circuit, but not for merging parities or counting constraints.
        bool mayLengthen = isDefined && all.Exists(clause => clauses[clause].Length == 2);
        int literalsLeft = mayLengthen ? int.MaxValue : all.Sum(clause => clauses[clause].Length);
        foreach (GroundClause giver in givers)
        {
            foreach (GroundClause taker in takers)
            {
                if ((isDefined && !gate.Contains(giver) && !gate.Contains(taker)) || !TryResolve(giver, pivot, taker))
                    continue;
                pairs.Add((giver, taker));
                literalsLeft -= resolvent.Count;
                if (pairs.Count > all.Count + Growth || resolvent.Count > LongestResolvent || literalsLeft < 0)
                    return null;
            }
        }
        return pairs;
    }

    private void AddResolvent(GroundClause giver, GroundLiteral pivot, GroundClause taker)
    {
        TryResolve(giver, pivot, taker);
        Notice(store.AddResolvent(CollectionsMarshal.AsSpan(resolvent), giver, pivot, taker));
    }

    /// <summary>Fails on a tautology. Literals that are false for good are left out.</summary>
    private bool TryResolve(GroundClause giver, GroundLiteral pivot, GroundClause taker)
    {
        resolvent.Clear();
        bool isTautology = false;
        foreach (GroundClause parent in (ReadOnlySpan<GroundClause>)[giver, taker])
        {
            Work += 1 + (clauses[parent].Length / 2);
            foreach (GroundLiteral literal in clauses.Literals(parent))
            {
                if (literal.Atom == pivot.Atom || isMarked[literal.Code] || trail.IsAssigned(literal))
                    continue;
                isTautology |= isMarked[literal.Dual.Code];
                isMarked[literal.Code] = true;
                resolvent.Add(literal);
            }
        }
        Mark(CollectionsMarshal.AsSpan(resolvent), false);
        return !isTautology;
    }

    private void Mark(ReadOnlySpan<GroundLiteral> literals, bool mark)
    {
        foreach (GroundLiteral literal in literals)
            isMarked[literal.Code] = mark;
    }
}
