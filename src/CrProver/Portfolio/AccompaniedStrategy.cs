using CrProver.Logic;

namespace CrProver.Portfolio;

/// <summary>Schedules a string with <see cref="ReplacedSettings"/>: its search in turns with <c>cdcl</c>.</summary>
internal static class AccompaniedStrategy
{
    private const string ChainLearning = "cdcl:fact-order=chains,keep-conditions=8,resume,slice=40";
    private const string LongLifting = "cdcl:ground-limit=0,save-phases,keep-length=100,resume,slice=200";

    /// <summary>In milliseconds. On one core, <c>cdcl</c> must wait for the end of this turn.</summary>
    private const int FirstTurn = 100;

    public static Schedule For(Recipe own, ReplacedSettings replaced, Traits traits)
    {
        bool runsOnce = own.Names("slice");
        IEnumerable<int> turns = runsOnce ? TurnsUpTo(own["slice"]) : [FirstTurn];
        long? work = runsOnce ? Budget.UnitsPerSecond / 1000 * own["slice"] * replaced.Persistence : null;
        return new Schedule([.. turns.Select(turn => $"{own.With("slice", turn)}")], repeats: !runsOnce)
        {
            Companion = new(() => new Companion(new(Lines(own, replaced, traits)) { WorkLeft = work }, Percent: 100)
            {
                Outlasts = runsOnce,
            }),
        };
    }

    /// <summary>Shorter turns come before a long slice, or <c>cdcl</c> might not start before the time is up.</summary>
    private static IEnumerable<int> TurnsUpTo(int slice)
    {
        for (int turn = FirstTurn; turn <= slice / Schedule.Growth; turn *= Schedule.Growth)
            yield return turn;
        yield return slice;
    }

    private static string[] Lines(Recipe own, ReplacedSettings replaced, Traits traits)
    {
        IEnumerable<Recipe> lines = StoredSchedules.Read(traits.Shape()).Select(StrategyText.Parse);
        if (replaced.Lifting)
            lines = lines.Prepend(StrategyText.Parse(LongLifting));
        if (replaced.Chains)
        {
            lines = lines.Where(line => line["fact-order"] != (int)FactOrder.Chains)
                .Prepend(StrategyText.Parse(ChainLearning));
        }

        // With the same focus, the whole of a large theory is still never clausified.
        Setting[] focus = [.. own.Settings.Where(setting => setting.Section == Setting.Named("max-axioms").Section)];
        return [.. lines.Select(line => $"{focus.Aggregate(line, (all, setting) => all.With(setting, own[setting]))}")];
    }
}
