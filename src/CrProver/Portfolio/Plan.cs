using CrProver.Logic;

namespace CrProver.Portfolio;

/// <summary>What a value of <see cref="ProverOptions.Strategy"/> stands for: a schedule, and how it is run.</summary>
/// <param name="Schedule">Makes it for a kind of problem and a seed.</param>
internal sealed record Plan(Func<Traits, int, Schedule> Schedule)
{
    /// <summary>Whether <see cref="DistinctConstants"/> has the first try.</summary>
    public bool TriesDistinctConstants { get; init; }

    /// <summary>Whether its slices focus on parts of a large theory, so that the whole is not clausified.</summary>
    public bool KnowsLargeTheories { get; init; } = true;

    /// <summary>Whether a brief model search looks for an answer that is easier to read than the one found.</summary>
    public bool PrefersSmallModels { get; init; }

    /// <summary>The plan that takes over if this one gives up on a problem with no functions.</summary>
    public string? WithoutFunctions { get; init; }

    /// <summary>Whether paused searches hold memory while others run.</summary>
    public bool HasPausedSearches { get; init; }

    /// <summary>Whether background searches do.</summary>
    public bool HasBackground { get; init; }

    /// <summary>Null if it is not a name, and so must be one strategy.</summary>
    public static Plan? Named(string name) => name switch
    {
        "auto" => new((traits, seed) => new(
            StoredSchedules.Read("auto", traits.Kind),
            lottery: new(() => new Lottery(Templates.OfLottery(traits.Kind), seed)))
        {
            Companion = traits.Kind == ProblemKind.UnitEquality
                ? new(() => DecodingFor(traits, seed) ?? Completions())
                : CdclFor(traits),
        })
        {
            TriesDistinctConstants = true,
            PrefersSmallModels = true,
            HasPausedSearches = true,
            HasBackground = true,
        },
        "cdcl" => new((traits, _) => new(StoredSchedules.Read(traits.Shape())))
        {
            KnowsLargeTheories = false,
            HasPausedSearches = true,
        },
        "cr" => new((traits, _) => new(StoredSchedules.Read(name, traits.Kind)) { Companion = CdclFor(traits) })
        {
            KnowsLargeTheories = false,
            HasPausedSearches = true,
        },
        "paper" => new((traits, _) => new(StoredSchedules.Read(name, traits.Kind))) { KnowsLargeTheories = false },
        "superposition" or "lemmas" => new((traits, _) => new(
            [.. StoredSchedules.Read("auto", traits.Kind).Where(IsSuperposition), "superposition:patient,slice=100"]))
        {
            HasPausedSearches = true,
        },

        // The trail finds a model too large to ground, or the refutation that shows there is none.
        "models" => new((_, _) => new(["models:preprocess=pbe"]))
        {
            KnowsLargeTheories = false,
            WithoutFunctions = "cr",
        },
        _ => null,
    };

    public static Plan For(string strategy) => Named(strategy) ?? OfOne(strategy);

    /// <summary>How many of one background search may run side by side.</summary>
    public int Copies(int cores) => HasBackground ? (cores + 2) / 3 : cores;

    /// <summary>Each core and each background search has a share of memory. The paused searches share one.</summary>
    public int Shares(int cores) => cores + (HasBackground ? Copies(cores) : 0) + (HasPausedSearches ? 1 : 0);

    /// <summary>
    /// The conflict-driven engine gets more of the work, the more often it is first on problems of the shape.
    /// </summary>
    private static Lazy<Companion> CdclFor(Traits traits) => new(() =>
    {
        ClauseShape shape = traits.Shape();
        int percent = shape switch
        {
            ClauseShape.Tree => 400,
            ClauseShape.Finite => 300,
            ClauseShape.Relational => 200,

            // It is seldom first on the rest, but there one conflict can recur at exponentially many terms.
            _ => traits.Kind == ProblemKind.NonHorn ? 10 : 0,
        };
        return new Companion(new Schedule(percent == 0 ? [] : StoredSchedules.Read(shape)), percent);
    });

    /// <summary>The slices for the Horn clauses that unit equations encode. They do best with no equality.</summary>
    private static Companion? DecodingFor(Traits traits, int seed)
    {
        if (traits.Decoded?.Invoke() is not { } kind)
            return null;
        IEnumerable<Recipe> listed = StoredSchedules.Read("auto", kind).Select(StrategyText.Parse);
        Template[] templates = [.. Templates.OfLottery(kind).Where(template => CanDecode(template.Method))];
        var slices = new Schedule(
            [.. listed.Where(recipe => CanDecode(recipe.Method)).Select(recipe => $"{Decoding(recipe)}")],
            lottery: new(() => new Lottery(templates, seed, Decoding)));
        return new Companion(slices, kind is ProblemKind.Horn or ProblemKind.FunctionFree ? 300 : 50);

        static bool CanDecode(Method method) => method == Method.Cr || method == Method.Superposition;
        static Recipe Decoding(Recipe recipe) =>
            recipe.With("preprocess", recipe["preprocess"] | (int)Preprocessing.DecodeHorn);
    }

    /// <summary>
    /// A small finite model is easier to read, so the model search has time for that first. What completion finds at
    /// all, it mostly finds within a second, so it ends after two.
    /// </summary>
    private static Companion Completions() =>
        new(new([.. Enumerable.Repeat("completion:preprocess=pu,slice=40", 50)], repeats: false), Percent: 20)
        {
            Delay = Budget.UnitsPerSecond / 2,
        };

    private static Plan OfOne(string strategy)
    {
        Recipe recipe = StrategyText.Parse(strategy, out ReplacedSettings? replaced);
        return replaced is null
            ? new((_, _) => new([$"{recipe}"], repeats: !recipe.Names("slice")))
            : new((traits, _) => AccompaniedStrategy.For(recipe, replaced, traits)) { HasPausedSearches = true };
    }

    private static bool IsSuperposition(string line) => line.StartsWith("superposition", StringComparison.Ordinal);
}
