using CrProver.Portfolio;
using CrProver.Settings;

namespace CrProver.Tuning.Trials;

/// <summary>A strategy with a slice, in milliseconds of work.</summary>
internal sealed record Turn(Candidate Strategy, int Milliseconds)
{
    public Recipe Recipe => Strategy.Recipe.With("slice", Milliseconds);

    public static Turn Of(Recipe line) => new(new Candidate(line), line["slice"]);

    public override string ToString() => Recipe.ToString();
}

/// <summary>
/// A strategy under trial. It names no slice, no network and no setting that changes nothing, so that two spellings of
/// one search share their trials.
/// </summary>
internal sealed record Candidate
{
    // The settings that count only beside another. One that is missing here costs trials, and does no other harm.
    private static readonly (string[] Names, Predicate<Recipe> AreIdle)[] Dependent =
    [
        (["goal-symbol-cost", "variable-cost", "distinct-variable-cost", "literal-cost", "assumption-cost",
            "generation-cost", "sine-cost", "goal-term-factor", "nongoal-factor", "positive-factor",
            "lesser-side-factor", "type-factor", "dag-cost"], recipe => AreOff(recipe, "cost")),
        (["sine-tolerance"], recipe => AreOff(recipe, "sine-depth", "sine-age", "sine-cost", "guide", "max-axioms")),
        (["relevance-decay", "relevance-rarity", "relevance-sine"], recipe => AreOff(recipe, "max-axioms")),
        (["guide-noise", "guide-size-penalty"], recipe => AreOff(recipe, "guide")),
        (["guard-shapes"], recipe => AreOff(recipe, "guards")),
        (["weights"], recipe => Has(recipe, "order", "lpo")),
        (["compact-pairs"], recipe => !AreOff(recipe, "passive-simplifiers")),
    ];

    private readonly string text;

    public Candidate(Recipe recipe)
    {
        recipe = recipe.Settings.Where(setting => !setting.IsReadBy(recipe.Method))
            .Aggregate(recipe, (rest, unread) => rest.With(unread, null));
        foreach ((string[] names, Predicate<Recipe> areIdle) in Dependent)
            recipe = areIdle(recipe) ? Without(recipe, names) : recipe;
        Recipe = Without(recipe, "slice", "network").Normalized();
        text = Recipe.ToString();
        (IsGuided, GoesOn) = (Recipe["guide"] > 0, Method == Method.Models || Recipe["resume"] > 0);
    }

    public Recipe Recipe { get; }

    public Method Method => Recipe.Method;

    public bool IsGuided { get; }

    /// <summary>Whether a slice goes on where the last one with these settings stopped.</summary>
    public bool GoesOn { get; }

    /// <summary>Whether it is one search with a passive set, which can also resume and leave a lesson.</summary>
    public bool CanBeGuided => (Method == Method.Cr || Method == Method.Superposition) && Recipe["guards"] == 0;

    /// <summary>Settings that are each good may be bad together.</summary>
    public bool CanRun => Prover.Reject(text) is null;

    public static Candidate Parse(string text) => new(StrategyText.Parse(text));

    /// <summary>It is no longer patient, since a changed strategy must show what it costs.</summary>
    public Candidate With(Setting setting, int? value) => new(Recipe.With("patient", null).With(setting, value));

    public Candidate Resumed() => With(Setting.Named("resume"), 1);

    /// <summary>The same rules, with the choice of clauses left to a guide, but for a few by age.</summary>
    public Candidate Guided() => new(
        Resumed().Recipe.With("guide", 30).With("age", null).With("size", 0).With("cost", 0).With("lrs-early", 1));

    public bool Equals(Candidate? other) => text == other?.text;

    public override int GetHashCode() => text.GetHashCode(StringComparison.Ordinal);

    public override string ToString() => text;

    private static bool AreOff(Recipe recipe, params string[] names) => names.All(name => recipe[name] == 0);

    private static bool Has(Recipe recipe, string name, string value) =>
        recipe[name] == Setting.Named(name).Parse(value);

    private static Recipe Without(Recipe recipe, params string[] names) =>
        names.Aggregate(recipe, (rest, name) => rest.With(name, null));
}
