using CrProver.Logic;

namespace CrProver.Sat;

/// <summary>
/// Decides only literals that make a required clause true. Each other one would cost the theory work, and bring in
/// terms to instantiate with. De Moura and Bjørner call this relevancy.
/// </summary>
internal sealed class Relevancy(GroundTrail trail, Activity activity, GroundDecider decider)
{
    // By a literal's code. Each clause keeps first the literal that was last seen true.
    private readonly List<List<GroundLiteral[]>?> occurrences = [];

    // Atoms that left the heap without a value, and the length of the trail that made them needless.
    private readonly Stack<(int Atom, int Since)> needless = [];

    public void Add(ReadOnlySpan<GroundLiteral> literals)
    {
        GroundLiteral[] clause = literals.ToArray();
        foreach (GroundLiteral literal in literals)
        {
            while (occurrences.Count <= literal.Code)
                occurrences.Add(null);
            (occurrences[literal.Code] ??= []).Add(clause);
            activity.Restore(literal.Atom);
        }
    }

    /// <summary>Notes that only so many literals of the trail have stayed.</summary>
    public void Forget(int kept)
    {
        while (needless.TryPeek(out (int Atom, int Since) last) && last.Since > kept)
            activity.Restore(needless.Pop().Atom);
    }

    /// <summary>The most active literal of a clause that is not yet true, or null if all are.</summary>
    public GroundLiteral? Choose(Budget budget)
    {
        for (; !activity.IsEmpty; activity.Pop())
        {
            budget.Charge(5);
            GroundLiteral saved = decider.SavedPhase(activity.Top);
            if (trail.IsAssigned(saved))
                continue;
            if (IsWanted(saved, budget))
                return saved;
            if (IsWanted(saved.Dual, budget))
                return saved.Dual;
            needless.Push((saved.Atom, trail.Count));
        }
        return null;
    }

    private bool IsWanted(GroundLiteral literal, Budget budget)
    {
        if (literal.Code >= occurrences.Count || occurrences[literal.Code] is not { } clauses)
            return false;
        foreach (GroundLiteral[] clause in clauses)
        {
            budget.Charge(1);
            int place = 0;
            while (place < clause.Length && !trail.IsTrue(clause[place]))
                place++;
            if (place == clause.Length)
                return true;
            (clause[0], clause[place]) = (clause[place], clause[0]);
        }
        return false;
    }
}
