using CrProver.Logic;
using CrProver.Search.Clauses;
using CrProver.Search.Ground;

namespace CrProver.Search;

/// <summary>That one of the options holds, as long as the clause's assumptions do.</summary>
internal sealed record Choice(Clause Clause, GroundLiteral[] Options);

/// <summary>
/// Where the ground engine's trail meets the first-order clauses. Of the ground literals that are true, it assumes
/// enough to make every choice. When one turns false, it takes away what depends on that literal and brings back what
/// was redundant because of it.
/// </summary>
internal sealed class Trail(Workspace space, GroundEngine ground, Components components, Inbox inbox)
{
    private readonly List<GroundLiteral> assumed = [];
    private readonly List<Choice> unmade = [];
    private readonly List<Clause> revived = [];
    private Slot[] slots = [];
    private int knownFacts;

    /// <summary>How many stored clauses backjumps have taken away.</summary>
    public int Undone { get; private set; }

    /// <summary>How many times a clause has been set aside to be brought back.</summary>
    public int Suspensions { get; private set; }

    public bool Holds(Assumptions assumptions)
    {
        foreach (GroundLiteral literal in assumptions.Literals)
        {
            if (!slots[literal.Code].IsAssumed)
                return false;
        }
        return true;
    }

    public void Require(Choice choice) => unmade.Add(choice);

    /// <summary>Notes a clause that must go when one of its assumptions does.</summary>
    public void Attach(Clause clause)
    {
        foreach (GroundLiteral literal in clause.Assumptions.Literals)
        {
            if (!ground.IsFixed(literal))
                Append(ref slots[literal.Code].Dependents, clause);
        }
    }

    /// <summary>
    /// Sets a clause aside for as long as the reasons hold, which is for good if it needs them itself.
    /// </summary>
    public void Retire(Clause clause, Assumptions reasons)
    {
        clause.State = ClauseState.Retired;
        if (reasons.IsSubsetOf(clause.Assumptions))
            return;
        foreach (GroundLiteral literal in reasons.Literals)
        {
            if (!clause.Assumptions.Contains(literal) && !ground.IsFixed(literal))
            {
                clause.State = ClauseState.Suspended;
                Suspensions++;
                (slots[literal.Code].Suspended ??= []).Add(clause);
            }
        }
    }

    /// <summary>Catches up with the ground engine, which must have satisfied its clauses.</summary>
    public void Follow()
    {
        Backjump();
        for (; knownFacts < ground.Fixed.Length; knownFacts++)
        {
            GroundLiteral fact = ground.Fixed[knownFacts];
            if (fact.IsPositive || !components.IsName(fact))
                Assume(fact);
        }
        for (int i = 0; i < unmade.Count; i++)
            Make(unmade[i]);
        space.Budget.Charge((assumed.Count / 2) + (4L * unmade.Count) + (4L * revived.Count));
        unmade.Clear();
        foreach (Clause clause in revived)
        {
            if (Holds(clause.Assumptions))
                inbox.Return(clause);
        }
        revived.Clear();
    }

    public void Assume(GroundLiteral literal)
    {
        if (SlotOf(literal).IsAssumed)
            return;
        bool isFact = ground.IsFixed(literal);
        if (!isFact)
            assumed.Add(literal);
        if (!isFact && components.IsName(literal))
            space.Statistics.GeneralDecisions++;
        Turn(literal, isAssumed: true);
        inbox.Return(new Assumed(space.Terms, components, literal, isFact));
    }

    private static void Append(ref List<Clause>? dependents, Clause clause)
    {
        dependents ??= [];
        if (dependents.Count == dependents.Capacity
            && dependents.RemoveAll(old => !old.IsLive) * 2 < dependents.Capacity)
        {
            dependents.EnsureCapacity(dependents.Capacity + 1);
        }
        dependents.Add(clause);
    }

    private void Backjump()
    {
        int kept = 0;
        for (int i = 0; i < assumed.Count; i++)
        {
            if (ground.IsTrue(assumed[i]))
                assumed[kept++] = assumed[i];
            else
                Undo(assumed[i]);
        }
        assumed.RemoveRange(kept, assumed.Count - kept);
    }

    private void Undo(GroundLiteral literal)
    {
        Turn(literal, isAssumed: false);
        ref Slot slot = ref slots[literal.Code];
        foreach (Clause clause in slot.Dependents ?? [])
        {
            Undone += clause.IsLive ? 1 : 0;
            clause.State = ClauseState.Retired;
        }
        foreach (Clause clause in slot.Suspended ?? [])
        {
            if (clause.State == ClauseState.Suspended)
                revived.Add(clause.Revive());
        }
        (slot.Dependents, slot.Suspended) = (null, null);
    }

    private void Turn(GroundLiteral literal, bool isAssumed)
    {
        ref Slot slot = ref slots[literal.Code];
        slot.IsAssumed = isAssumed;
        if (slot.Watchers is null)
            return;
        unmade.AddRange(slot.Watchers);
        slot.Watchers.Clear();
    }

    /// <summary>
    /// Leaves the choice watching one literal that settles it: a missing assumption or an assumed option.
    /// </summary>
    private void Make(Choice choice)
    {
        GroundLiteral? witness = null;
        foreach (GroundLiteral literal in choice.Clause.Assumptions.Literals)
            witness ??= SlotOf(literal).IsAssumed ? null : literal;
        foreach (GroundLiteral option in choice.Options)
            witness ??= SlotOf(option).IsAssumed ? option : null;
        if (witness is null)
        {
            witness = Array.Find(choice.Options, ground.IsTrue);
            Assume(witness.Value);
        }
        (SlotOf(witness.Value).Watchers ??= []).Add(choice);
    }

    private ref Slot SlotOf(GroundLiteral literal)
    {
        if (literal.Code >= slots.Length)
            Array.Resize(ref slots, Math.Max(2 * components.Count, 2 * slots.Length));
        return ref slots[literal.Code];
    }

    private struct Slot
    {
        public bool IsAssumed;
        public List<Clause>? Dependents;
        public List<Clause>? Suspended;
        public List<Choice>? Watchers;
    }
}
