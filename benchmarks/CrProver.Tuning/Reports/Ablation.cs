using CrProver.Portfolio;
using CrProver.Settings;
using CrProver.Tuning.Schedules;
using CrProver.Tuning.Trials;

namespace CrProver.Tuning.Reports;

/// <summary>What each setting earns, in the slices of a schedule that name it.</summary>
internal static class Ablation
{
    private const int KindsPerSetting = 3;

    // The long slices were not fitted, and say nothing of a setting's use.
    private const int FittedLength = 20_000;

    // These choose a budget or a heap, or are what their strategies are built around.
    private static readonly Setting[] Untouched = Array.ConvertAll(
        ["preprocess", "age", "size", "cost", "guide", "resume", "max-axioms", "variant"], Setting.Named);

    /// <summary>What each setting gains and loses, and the gains that no trial without it makes up for.</summary>
    public static IEnumerable<string> Run(Laboratory lab, ScheduleFile schedule, int milliseconds)
    {
        // A problem that the opening solves tells no two settings apart.
        Turn[] OpeningOf(History history) => [.. new Target("auto", history.Kind).Opening.Take(1)];
        History[] theorems = [.. lab.Histories.Where(history => history.IsSatisfiable != true)];
        lab.Run("the opening", theorems.Select(history => (history, OpeningOf(history))));
        Case[] cases =
        [
            .. from use in Uses(schedule)
               from history in theorems
               where history.Kind == use.Kind && !history.IsSolved
               let without = new Candidate(use.Strategy.Recipe.With(use.Setting, null))
               select new Case(use.Setting, history, new(use.Strategy, milliseconds), new(without, milliseconds)),
        ];
        lab.Run("each setting on and off", cases.Select(each => (each.History, (Turn[])[each.With, each.Without])));
        return Table.Of(
            ["Setting", "Gained", "Lost", "Gained by nothing else"],
            from each in cases
            group each by each.Setting.Name into setting
            orderby setting.Key
            select (object[])
            [
                $"`{setting.Key}`", setting.Count(each => each.IsGain), setting.Count(each => each.IsLoss),
                setting.Count(each => each.IsGain && !each.HasSubstitute),
            ]);
    }

    /// <summary>For each setting, the strategy that has the most work with it in each of a few kinds.</summary>
    private static IEnumerable<(Setting Setting, ProblemKind Kind, Candidate Strategy)> Uses(ScheduleFile schedule) =>
        (from kind in schedule.Sections.Keys
         from turn in ScheduleBuilder.Head(schedule[kind], FittedLength)
         group turn.Milliseconds by (Kind: kind, turn.Strategy) into turns
         orderby turns.Sum() descending
         from setting in turns.Key.Strategy.Recipe.Settings
         where !Untouched.Contains(setting)
         group (setting, turns.Key.Kind, turns.Key.Strategy) by setting)
        .SelectMany(uses => uses.DistinctBy(use => use.Kind).Take(KindsPerSetting));

    private sealed record Case(Setting Setting, History History, Turn With, Turn Without)
    {
        public bool IsGain => History.IsSolvedBy(With) && !History.IsSolvedBy(Without);

        public bool IsLoss => History.IsSolvedBy(Without) && !History.IsSolvedBy(With);

        public bool HasSubstitute => History.Trials.Any(
            other => other.Value.SolvesWithin(With.Milliseconds) && !other.Key.Recipe.Names(Setting.Name));
    }
}
