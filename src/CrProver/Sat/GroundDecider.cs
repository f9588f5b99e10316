using System.Diagnostics;

namespace CrProver.Sat;

/// <summary>
/// Decides the most active atom that has no value, with a sign that it had before: Pipatsrisawat and Darwiche's phase
/// saving, and Biere and Fleury's target phases.
/// </summary>
internal sealed class GroundDecider(GroundTrail trail, Activity activity)
{
    private const int PopCost = 5;

    private bool[] lastPhases = [];

    // The signs on the longest trail without a conflict. Going back to them pulls the search towards a model.
    private bool[] targetPhases = [];
    private int targetLength;
    private bool[] isAside = [];

    public void Reserve(int atoms)
    {
        Array.Resize(ref lastPhases, atoms);
        Array.Resize(ref targetPhases, atoms);
        Array.Resize(ref isAside, atoms);
    }

    public void SetPhase(GroundLiteral preferred) =>
        lastPhases[preferred.Atom] = targetPhases[preferred.Atom] = preferred.IsPositive;

    public GroundLiteral SavedPhase(int atom) => new(atom, lastPhases[atom]);

    /// <summary>Some atom must have no value. Returns the work.</summary>
    public long Decide(bool followTarget)
    {
        Debug.Assert(trail.Propagated == trail.Count && !activity.IsEmpty);
        long work = PopCost + DropDecided();
        int atom = activity.Top;
        trail.OpenLevel();
        trail.Assign(new GroundLiteral(atom, followTarget ? targetPhases[atom] : lastPhases[atom]), GroundClause.None);
        return work;
    }

    /// <summary>Leaves an atom that can be decided on top of the heap, or else none. Returns the work.</summary>
    public long DropDecided()
    {
        long work = 0;
        for (; !activity.IsEmpty && !IsOpen(activity.Top); work += PopCost)
            activity.Pop();
        return work;
    }

    public void SetAside(int atom, bool aside)
    {
        isAside[atom] = aside;
        if (!aside)
            activity.Restore(atom);
    }

    public void Backjump(int level)
    {
        foreach (GroundLiteral literal in trail.Backjump(level))
        {
            lastPhases.At(literal.Atom) = literal.IsPositive;
            activity.Restore(literal.Atom);
        }
    }

    /// <summary>Makes a trail without a conflict the target, if it is the longest so far.</summary>
    public void OfferTarget(ReadOnlySpan<GroundLiteral> literals)
    {
        if (literals.Length <= targetLength)
            return;
        targetLength = literals.Length;
        foreach (GroundLiteral literal in literals)
            targetPhases.At(literal.Atom) = literal.IsPositive;
    }

    /// <summary>Lets the next offer replace the target, however short it is.</summary>
    public void ReleaseTarget() => targetLength = 0;

    private bool IsOpen(int atom) => !trail.IsAssigned(new GroundLiteral(atom, positive: true)) && !isAside.At(atom);
}
