namespace CrProver.Sat;

/// <summary>
/// When to restart. Two modes take ever longer turns, as Oh proposed. The focused one restarts as soon as the learned
/// clauses get worse than usual (Audemard and Simon, with Biere and Fröhlich's moving averages), which suits
/// refutations. The stable one seldom does, by the sequence of Luby, Sinclair and Zuckerman, which suits models.
/// </summary>
internal sealed class GroundRestarts
{
    /// <summary>In conflicts. An easy problem is done before the stable mode starts.</summary>
    private const int FirstTurn = 1000;

    /// <summary>In conflicts: long enough for the target phases to settle between two restarts.</summary>
    private const int LubyUnit = 512;

    /// <summary>One conflict after a restart says nothing new about the recent glue.</summary>
    private const int ShortestRun = 2;

    /// <summary>How many conflicts each average spans: about one run, and several turns.</summary>
    private const double RecentWindow = 32, UsualWindow = 8192;

    /// <summary>How much worse than usual the recent glue must be, so that noise alone does not restart.</summary>
    private const double Margin = 1.1;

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
