using CrProver.Clausification;
using CrProver.Search.Heuristics;
using Sprache;

namespace CrProver.Portfolio;

/// <summary>The string form of a strategy: a method, then settings, as in <c>lemmas:order=lpo,age=3,fifo</c>.</summary>
internal static class StrategyText
{
    private static readonly Parser<string> Word = Parse.LetterOrDigit.AtLeastOnce().Text();

    private static readonly Parser<(string Name, string Value)> Setting =
        from name in Word.Named("a setting")
        from value in Parse.Char('=').Then(_ => Word.Named("a value")).XOr(Parse.Return(""))
        select (name, value);

    private static readonly Parser<(string Method, IEnumerable<(string Name, string Value)> Settings)> Whole =
        (from method in Word.Named("a method")
         from settings in Parse.Char(':').Then(_ => Setting.XDelimitedBy(Parse.Char(',')))
             .XOr(Parse.Return(Enumerable.Empty<(string, string)>()))
         select (method, settings)).End();

    /// <exception cref="FormatException">With a message for the user.</exception>
    public static Strategy Read(string text)
    {
        var result = Whole.TryParse(text);
        if (!result.WasSuccessful)
        {
            throw new FormatException(
                $"at column {result.Remainder.Column}, expected {string.Join(" or ", result.Expectations)}");
        }
        Strategy strategy =
            result.Value.Settings.Aggregate(new Strategy(Choice<Method>("the method", result.Value.Method)), With);
        return strategy.AgeTurns + strategy.SizeTurns + strategy.CostTurns > 0
            ? strategy
            : throw new FormatException("one of age, size and cost must be above 0");
    }

    private static Strategy With(Strategy strategy, (string Name, string Value) setting)
    {
        (string name, string value) = setting;
        int Number(int least, int most) => int.TryParse(value, out int number) && number >= least && number <= most
            ? number
            : throw new FormatException($"{name} takes a number from {least} to {most}");
        bool Flag() => value == "" ? true : throw new FormatException($"{name} takes no value");

        return name switch
        {
            "slice" => strategy with { Slice = Number(1, int.MaxValue) },
            "pre" => strategy with { Preprocessing = value.Select(Step).Aggregate(Preprocessing.None, Both) },
            "depth" => strategy with { Depth = Number(0, 100) },
            "tolerance" => strategy with { Tolerance = Number(100, 10_000) },
            "order" => strategy with { Order = Choice<OrderKind>(name, value) },
            "rank" => strategy with { Ranking = Choice<Ranking>(name, value) },
            "weigh" => strategy with { Weighting = Choice<Weighting>(name, value) },
            "predicates" => strategy with { PredicatesFirst = Flag() },
            "select" => strategy with { Select = Choice<Selection>(name, value) },
            "prefer" => strategy with { Prefer = Choice<Preference>(name, value) },
            "support" => strategy with { Support = Flag() },
            "extensional" => strategy with { Extensional = Flag() },
            "join" => strategy with { Joins = Flag() },
            "split" => strategy with { Split = Choice<Splitting>(name, value) },
            "store" => strategy with { Store = Choice<Storing>(name, value) },
            "propagate" => strategy with { Propagate = Choice<Propagation>(name, value) },
            "learn" => strategy with { Learn = Choice<Learning>(name, value) },
            "guess" => strategy with { Guess = Flag() },
            "decide" => strategy with { DecideEvery = Number(1, 1_000_000) },
            "age" => strategy with { AgeTurns = Number(0, 100) },
            "size" => strategy with { SizeTurns = Number(0, 100) },
            "cost" => strategy with { CostTurns = Number(0, 100) },
            "fifo" => strategy with { Fifo = Flag() },
            "distance" => strategy with { AgesByDistance = Flag() },
            "symbol" => strategy with { GoalSymbolCost = Number(1, 100) },
            "variable" => strategy with { VariableCost = Number(1, 100) },
            "literal" => strategy with { LiteralCost = Number(0, 1000) },
            "assumption" => strategy with { AssumptionCost = Number(0, 1000) },
            "term" => strategy with { GoalTermShare = Number(1, 100) },
            "positive" => strategy with { PositiveShare = Number(1, 1000) },
            "far" => strategy with { FarShare = Number(1, 10_000) },
            "blunt" => strategy with { Blunt = Flag() },
            "lesser" => strategy with { LesserSideShare = Number(1, 100) },
            "shared" => strategy with { SharesSubterms = Flag() },
            "orphans" => strategy with { DropsOrphans = Flag() },
            "generation" => strategy with { GenerationCost = Number(0, 1000) },
            "distinct" => strategy with { DistinctVariableCost = Number(0, 1000) },
            "step" => strategy with { StepCost = Number(0, 100) },
            "facts" => strategy with { AimsAtFacts = Flag() },
            "follow" => strategy with { Follow = Number(0, 100) },
            "strict" => strategy with { Strict = Flag() },
            "reach" => strategy with { Reach = Number(1, 10_000) },
            _ => throw new FormatException($"there is no setting '{name}'"),
        };
    }

    private static T Choice<T>(string name, string value)
        where T : struct, Enum =>
        value.All(char.IsAsciiLetter) && Enum.TryParse(value, ignoreCase: true, out T choice)
            ? choice
            : throw new FormatException($"{name} is one of {string.Join(", ", Enum.GetNames<T>()).ToLowerInvariant()}");

    private static Preprocessing Both(Preprocessing one, Preprocessing other) => one | other;

    private static Preprocessing Step(char letter) => letter switch
    {
        '0' => Preprocessing.None,
        'p' => Preprocessing.PurePredicates,
        'b' => Preprocessing.BlockedClauses,
        'e' => Preprocessing.EliminatePredicates,
        'u' => Preprocessing.UnfoldFunctions,
        'g' => Preprocessing.NameGoalTerms,
        _ => throw new FormatException("pre takes 0, or some of the letters p, b, e, u and g"),
    };
}
