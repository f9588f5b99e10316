using CrProver.Api;
using CrProver.Tests.Seeded.Problems;
using CsCheck;

namespace CrProver.Tests.Seeded.Hunting;

/// <summary>All that decides one run, but for the problem.</summary>
internal sealed record Setup(string Strategy)
{
    private const string Steps = "preprocess";

    /// <summary>About 4 ms. Nearly all answers come sooner, and a run with none takes all of it.</summary>
    private const long ShortWork = 200_000;

    /// <summary>Each is drawn from the whole range that the table gives it.</summary>
    private static readonly (Gen<string> Text, int Odds)[] Settings =
        [.. Setting.All.Where(setting => setting.Name != Steps).Select(Drawn)];

    private static readonly Gen<string> Methods =
        Gen.Frequency([.. CrProver.Portfolio.SearchKind.Methods.Select(method => (OddsOf(method), method.Name))]);

    // A lot for each setting, of which those above a drawn mark win. So a simpler strategy has fewer settings.
    private static readonly Gen<string> WithSettings = Gen.Select(
        Methods, StepsAfter(""), Gen.OneOf(3, 8, 12, 20), Gen.Int[0, 99].Array[Settings.Length])
        .SelectMany((method, steps, share, lots) => Settings
            .Where((setting, i) => lots[i] >= 100 - (share * setting.Odds))
            .Select(setting => setting.Text)
            .Aggregate(Gen.Const($"{method}:{steps}"), (text, next) => text.Select(next, (a, b) => $"{a},{b}")))
        .Where(text => ProverOptions.IsStrategy(text, out _));

    public static Setup Default { get; } = new("auto");

    public static Gen<Setup> Any { get; } = Around(
        Gen.Frequency((15, WithSettings), (1, Gen.OneOf("auto", "superposition", "cr", "cdcl", "paper", "models"))));

    /// <summary>Half only name subformulas, since other preprocessing leaves little of a small problem.</summary>
    public static Gen<Setup> ConflictDriven { get; } = Around(Setting.All
        .Where(setting => setting.IsReadBy(Method.Cdcl) && setting.Name != Steps).Select(ForEngine)
        .Aggregate(
            Gen.Frequency((3, Gen.Const($"{Steps}=n")), (2, StepsAfter("n")), (1, StepsAfter("")))
                .Select(steps => $"cdcl:{steps}"),
            (text, next) => text.Select(next, string.Concat)));

    public int Seed { get; init; }

    public int Answers { get; init; } = 1;

    /// <summary>A form in which the solution is written too. With none, no solution is built or checked.</summary>
    public SolutionFormat? Form { get; init; } = SolutionFormat.Tptp;

    public bool Learns { get; init; } = true;

    public bool Traces { get; init; }

    public long Work { get; init; } = ShortWork;

    /// <summary>Mostly with a method that takes such problems.</summary>
    public static Gen<Setup> For(Family family) => Gen.Frequency(
        (1, Any),
        (1, ConflictDriven),
        (4, Any.Where(setup => setup.Strategy.Split(':')[0] switch
        {
            "ground" => !family.Has(Features.Quantifiers) && !family.HasNumbers,
            "models" => !family.HasNumbers && !family.Has(Features.Polymorphism),
            "paper" => !family.HasNumbers,
            _ => true,
        })));

    /// <summary>Each has one setting less.</summary>
    public IEnumerable<Setup> Simpler
    {
        get
        {
            string[] parts = Strategy.Split(':', ',');
            Setup With(IEnumerable<string> settings) =>
                this with { Strategy = $"{parts[0]}:{string.Join(',', settings)}" };
            IEnumerable<Setup> all =
            [
                this with { Seed = 0 }, this with { Learns = true }, this with { Answers = 1 },
                this with { Form = SolutionFormat.Tptp }, this with { Traces = false }, this with { Work = ShortWork },
                .. parts.Skip(2).Select(setting => With(parts.Skip(1).Except([setting]))),
                .. parts.Skip(1).Take(1).SelectMany(steps => steps.Split('=')[1].Select(step => With(
                    [steps[^2] == '=' ? $"{Steps}=0" : steps.Remove(steps.LastIndexOf(step), 1), .. parts[2..]]))),
            ];
            return all.Where(setup => setup != this);
        }
    }

    /// <summary>As flags of the command line.</summary>
    public override string ToString() => string.Concat(
        $"--strategy {Strategy} --work-limit {Work}",
        Seed == 0 ? "" : $" --seed {Seed}",
        Answers == 1 ? "" : $" --answers {Answers}",
        Form == SolutionFormat.Tptp ? "" : $" --proof {Form?.ToString().ToLowerInvariant() ?? "none --no-check"}",
        Learns ? "" : " --no-learning",
        Traces ? " --trace" : "");

    private static Gen<string> StepsAfter(string first) => Gen.Char["pbexucsgnvh"].Array[0, 12]
        .Select(steps => string.Concat(first.Concat(steps).Distinct().DefaultIfEmpty('0')))
        .Select(steps => $"{Steps}={steps}");

    private static Gen<Setup> Around(Gen<string> strategies) => Gen.Select(
        strategies,
        Gen.Int[0, 9], Gen.Int[1, 3], Gen.Enum<SolutionFormat>(), Gen.Int[0, 19].Array[4],
        (strategy, seed, answers, form, lots) => new Setup(strategy)
        {
            Seed = seed,
            Answers = answers,
            Form = lots[0] < 19 ? form : null,
            Learns = lots[1] < 19,
            Traces = lots[2] == 19,
            Work = lots[3] < 19 ? ShortWork : 10 * ShortWork,
        });

    /// <summary>Nothing, or a comma and the setting. On a small problem only the least limit is ever reached.</summary>
    private static Gen<string> ForEngine(Setting setting)
    {
        Gen<string> text = setting.IsNumber
            ? Gen.Frequency((1, Gen.Const($"{setting.Name}={setting.Least}")), (1, Drawn(setting).Text))
            : Drawn(setting).Text;
        bool isShared = setting.IsReadBy(Method.Superposition);
        return Gen.Frequency((isShared ? 20 : 2, Gen.Const("")), (setting.IsFlag ? 1 : 2, text.Select(it => $",{it}")));
    }

    private static int OddsOf(Method method) => method.Name switch
    {
        "superposition" => 18,
        "cr" => 10,
        "paper" or "models" => 3,
        "ground" => 1,
        _ => 5,
    };

    /// <summary>A choice matters most.</summary>
    private static (Gen<string> Text, int Odds) Drawn(Setting setting) =>
        setting.IsFlag ? (Gen.Const(setting.Name), 2)
        : setting.IsNumber ? (Number(setting.Least, setting.Most).Select(value => $"{setting.Name}={value}"), 1)
        : (Gen.OneOf(setting.Choices).Select(value => $"{setting.Name}={value}"), 4);

    /// <summary>Both ends are likely, and so is each number of digits between them.</summary>
    private static Gen<int> Number(int least, int most) => Gen.Int[0, (int)Math.Log2(most - least) + 2]
        .SelectMany(bits => Gen.Long[0, (1L << bits) - 1]).Select(offset => (int)Math.Min(least + offset, most));
}
