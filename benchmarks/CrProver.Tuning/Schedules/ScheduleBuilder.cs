using CrProver.Logic;
using CrProver.Portfolio;
using CrProver.Settings;
using CrProver.Tuning.Trials;

namespace CrProver.Tuning.Schedules;

/// <summary>Completes fitted slices with what the trials cannot show. Lengths are in milliseconds of work.</summary>
internal static class ScheduleBuilder
{
    // A ground search never needs a restart from outside. Each variant is for one more core.
    private const int GroundVariants = 8, Endless = 1_000_000_000;

    // When the first slices come that clausify the whole of a large theory.
    private const int WholeAt = 4000;

    // The fitted slices are followed by this many, each longer than the last by this factor.
    private const int LongSlices = 36, FirstLong = 1000;
    private const double LongGrowth = 1.09;

    // So many strategies go on from one long slice to the next, and so many more start anew in each.
    private const int Deep = 3, Broad = 6;

    // For each millisecond of other work, the model search gets this share, or in the first seconds that of its kind.
    private const double LateModelShare = 0.12, Early = 4000;

    private const double HeadStart = Schedule.HeadStart * 1000.0 / Budget.UnitsPerSecond;

    /// <param name="name"><c>auto</c> or <c>cr</c>.</param>
    public static ScheduleFile Build(string name, Func<Target, Turn[]> fitted)
    {
        var file = new ScheduleFile();
        Recipe ground = StrategyText.Parse("ground:preprocess=0");
        file.Sections[ProblemKind.Ground] =
        [
            .. from variant in Enumerable.Range(0, GroundVariants)
               select new Turn(new Candidate(ground.With("variant", variant)), Endless).Recipe,
        ];
        foreach (Target target in Target.All.Where(target => target.File == name))
            file.Sections[target.Kind] = [.. WithNetworks(Completed(target, fitted(target)))];
        return file;
    }

    /// <summary>The first slices, as far as they fit in that much work.</summary>
    public static Turn[] Head(IEnumerable<Turn> schedule, double milliseconds) =>
        [.. schedule.TakeWhile(turn => (milliseconds -= turn.Milliseconds) >= 0)];

    private static IEnumerable<Turn> Completed(Target target, Turn[] fitted)
    {
        List<Turn> schedule = [.. fitted];
        void Insert(int at, params Turn[] turns) => schedule.InsertRange(Head(schedule, at).Length, turns);
        if (target.IsLarge)
            Insert(WholeAt, new(target.Fair, 100), new(Target.Models, 100), new(target.Fair.Guided(), 1000));
        if (!target.IsTyped)
            schedule.AddRange(Tail(target, fitted));
        return target.HasFiniteModels ? WithModels(target.Kind, schedule) : schedule;
    }

    /// <summary>The strategies that have earned the most work, in turn. A guide gains more from time.</summary>
    private static IEnumerable<Turn> Tail(Target target, Turn[] fitted)
    {
        Candidate[] best =
        [
            .. from turn in fitted
               where turn.Strategy != Target.Models && turn.Strategy != target.Fair
               group turn.Milliseconds by turn.Strategy into turns
               orderby turns.Sum() * (turns.Key.IsGuided ? 2 : 1) descending
               select turns.Key,
        ];
        Candidate[] lasting = [.. best.Where(strategy => strategy.CanBeGuided).Take(Deep)];
        Queue<Candidate> deep = new(lasting.Select(each => each.Resumed()));
        Queue<Candidate> broad = new(best.Except(lasting).Take(Broad));
        Queue<Candidate> fair = new([target.Fair.Resumed()]);
        if (target.IsLarge)
            fair.Enqueue(target.Fair.Guided());
        Queue<Candidate>[] round = [deep, deep, broad, deep, broad, deep, fair, deep, broad, deep, broad, broad];
        round = Array.FindAll(round, source => source.Count > 0);
        for (int place = 0; place < LongSlices; place++)
        {
            Queue<Candidate> source = round[place % round.Length];
            source.Enqueue(source.Peek());
            double length = FirstLong * Math.Pow(LongGrowth, place);
            yield return new Turn(source.Dequeue(), 100 * (int)Math.Round(length / 100));
        }
    }

    /// <summary>Adds a turn of the model search wherever it has fallen a fifth behind its share.</summary>
    private static IEnumerable<Turn> WithModels(ProblemKind kind, List<Turn> schedule)
    {
        double given = 0, others = 0;
        foreach (Turn turn in schedule)
        {
            // The lottery matches the later slices. Its work is counted to the middle of this one.
            double rivals = others + Math.Max(0, others + (turn.Milliseconds / 2.0) - HeadStart);
            double early = Math.Min(rivals, Early);
            double due = (EarlyModelShare(kind) * early) + (LateModelShare * (rivals - early));
            if (turn.Strategy != Target.Models && due > (1.2 * given) + 30)
            {
                yield return new Turn(Target.Models, (int)((1.15 * due) - given));
                given = 1.15 * due;
            }
            yield return turn;
            (turn.Strategy == Target.Models ? ref given : ref others) += turn.Milliseconds;
        }
    }

    /// <summary>On unit equations, most late answers in the pools are models.</summary>
    private static double EarlyModelShare(ProblemKind kind) => kind switch
    {
        ProblemKind.UnitEquality => 0.7,
        ProblemKind.Equality => 0.45,
        ProblemKind.LargeEquality => 0.3,
        ProblemKind.NonHorn => 0.2,
        ProblemKind.LargeTheory => 0,
        _ => LateModelShare,
    };

    /// <summary>The networks err differently, so they take turns. A search that resumes must keep its own.</summary>
    private static IEnumerable<Recipe> WithNetworks(IEnumerable<Turn> schedule)
    {
        Dictionary<Candidate, int> networks = [];
        int next = 0;
        foreach (Turn turn in schedule)
        {
            if (turn.Strategy.IsGuided && !(turn.Strategy.GoesOn && networks.ContainsKey(turn.Strategy)))
                networks[turn.Strategy] = next++ % PassiveSettings.NetworkCount;
            yield return turn.Recipe.With("network", networks.GetValueOrDefault(turn.Strategy)).Normalized();
        }
    }
}
