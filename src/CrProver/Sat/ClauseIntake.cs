namespace CrProver.Sat;

/// <summary>Makes a clause from outside fit to be watched, whatever the trail holds.</summary>
internal sealed class ClauseIntake(GroundTrail trail)
{
    private GroundLiteral[] kept = [];
    private bool[] isKept = [];

    public void Reserve(int atoms)
    {
        Array.Resize(ref kept, 2 * atoms);
        Array.Resize(ref isKept, 2 * atoms);
    }

    /// <summary>
    /// Drops repeats and literals that are false for good, and puts first the two that are false last or not at all.
    /// Fails on a clause that can never be false.
    /// </summary>
    public bool TryPrepare(ReadOnlySpan<GroundLiteral> clause, out Span<GroundLiteral> prepared)
    {
        (int count, bool isNeeded, bool hasFalse) = (0, true, false);
        foreach (GroundLiteral literal in clause)
        {
            if (isKept[literal.Code] || trail.IsFixed(literal.Dual))
                continue;
            isNeeded &= !isKept[literal.Dual.Code] && !trail.IsFixed(literal);
            hasFalse |= trail.IsFalse(literal);
            isKept[literal.Code] = true;
            kept[count++] = literal;
        }
        prepared = kept.AsSpan(0, count);
        foreach (GroundLiteral literal in prepared)
            isKept[literal.Code] = false;
        if (hasFalse)
        {
            MoveBestToFront(prepared);
            MoveBestToFront(prepared[1..]);
        }
        return isNeeded;
    }

    private void MoveBestToFront(Span<GroundLiteral> literals)
    {
        for (int i = 1; i < literals.Length; i++)
        {
            if (FalseFrom(literals[i]) > FalseFrom(literals[0]))
                (literals[0], literals[i]) = (literals[i], literals[0]);
        }
    }

    private int FalseFrom(GroundLiteral literal) => trail.IsFalse(literal) ? trail.Of(literal).Level : int.MaxValue;
}
