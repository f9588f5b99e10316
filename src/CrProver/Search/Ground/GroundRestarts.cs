namespace CrProver.Search.Ground;

/// <summary>
/// When to restart. Two modes take ever longer turns. The focused one restarts as soon as the learned clauses get
/// worse than usual, which suits refutations. The stable one seldom does, by Luby's sequence, which suits models.
/// </summary>
internal sealed class GroundRestarts
{
    private const int FirstTurn = 1000, LubyUnit = 512, ShortestRun = 2;
    private const double RecentWindow = 32, UsualWindow = 8192, Margin = 1.1;

    private long conflicts, sinceRestart, turns, turnEnd = FirstTurn;
    private double recentGlue, usualGlue;
    private (long Index, long Value) luby = (1, 1);

    public long Conflicts => conflicts;

    public bool IsStable => turns % 2 == 1;

    public bool IsDue => conflicts >= turnEnd || (IsStable
        ? sinceRestart >= LubyUnit * luby.Value
        : sinceRestart >= ShortestRun && recentGlue > Margin * usualGlue);

    public void CountConflict(int glue)
    {
        conflicts++;
        sinceRestart++;
        recentGlue += (glue - recentGlue) / Math.Min(conflicts, RecentWindow);
        usualGlue += (glue - usualGlue) / Math.Min(conflicts, UsualWindow);
    }

    public void CountRestart()
    {
        sinceRestart = 0;
        if (conflicts >= turnEnd)
        {
            turns++;
            turnEnd = conflicts + (FirstTurn * (1 + (turns / 2)) * (IsStable ? 2 : 1));
        }
        else if (IsStable)
        {
            luby = (luby.Index & -luby.Index) == luby.Value ? (luby.Index + 1, 1) : (luby.Index, 2 * luby.Value);
        }
    }

    /// <summary>After a model, clauses that are added should change it little, which the focused mode does.</summary>
    public void Focus()
    {
        turns += IsStable ? 1 : 0;
        (sinceRestart, turnEnd) = (0, conflicts + FirstTurn);
    }
}
