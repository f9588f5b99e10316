using Sprache;
using static Sprache.Parse;

namespace CrProver.Settings;

/// <summary>The string form of a strategy: a method, then settings, as in <c>cr:order=lpo,age=3,fifo</c>.</summary>
internal static class StrategyText
{
    private static readonly Parser<string> Word = LetterOrDigit.Or(Char('-')).AtLeastOnce().Text();

    private static readonly Parser<Pair> OneSetting =
        from name in Word.Named("a setting")
        from value in Char('=').Then(_ => Word.Named("a value")).XOr(Return(""))
        select new Pair(name, value);

    private static readonly Parser<(string Method, IEnumerable<Pair> Settings)> Whole =
        (from method in Word.Named("a method")
         from settings in Char(':').Then(_ => OneSetting.XDelimitedBy(Char(','))).XOr(Return(Enumerable.Empty<Pair>()))
         select (method, settings)).End();

    /// <exception cref="FormatException">With a message for the user.</exception>
    public static Strategy Read(string text) => Parse(text).ToStrategy();

    /// <exception cref="FormatException">With a message for the user.</exception>
    public static Recipe Parse(string text) => Parse(text, out _);

    /// <param name="replaced">What the string asks of <c>cdcl</c>, if anything. The recipe is without that.</param>
    /// <exception cref="FormatException">With a message for the user.</exception>
    public static Recipe Parse(string text, out ReplacedSettings? replaced)
    {
        var result = Whole.TryParse(text);
        if (!result.WasSuccessful)
        {
            throw new FormatException(
                $"at column {result.Remainder.Column}, expected {string.Join(" or ", result.Expectations)}");
        }
        var recipe = new Recipe(MethodNamed(result.Value.Method));
        Dictionary<Setting, int> ofCdcl = [];
        foreach ((string name, string value) in result.Value.Settings.Where(pair => !IsRetired(pair)))
        {
            Setting setting = SettingNamed(name);
            if (ReplacedSettings.All.Contains(setting))
                ofCdcl[setting] = setting.Parse(value);
            else
                recipe = recipe.With(setting, setting.Parse(value));
        }
        replaced = ReplacedSettings.In(recipe, ofCdcl);
        recipe = ReplacedSettings.Lifts(recipe) ? recipe.With("learn", null) : recipe;
        return WasPatient(result.Value.Method, recipe) ? recipe.With("patient", 1) : recipe;
    }

    public static Method MethodNamed(string name) =>
        IsLemmas(name) ? Method.Superposition : new(name.ToLowerInvariant());

    /// <summary>A warning for each setting of a good strategy that its method never looks at.</summary>
    public static IEnumerable<string> Unread(string text)
    {
        (string method, IEnumerable<Pair> settings) = Whole.Parse(text);
        return settings.Where(pair => !IsRetired(pair) && !SettingNamed(pair.Name).IsReadBy(MethodNamed(method)))
            .Select(pair => $"the method `{method}` does not read the setting `{pair.Name}`").Distinct();
    }

    private static Setting SettingNamed(string name) => ReplacedSettings.Named(name) ?? Setting.Named(name);

    /// <summary>These flags earned nothing. Strings that name them still run.</summary>
    private static bool IsRetired(Pair pair) => pair is ("linear" or "apart" or "eager" or "tight", "");

    /// <summary>The released name of <c>superposition</c>.</summary>
    private static bool IsLemmas(string method) => method.Equals("lemmas", StringComparison.OrdinalIgnoreCase);

    /// <summary>Under that name, a search with no other settings is patient without saying so.</summary>
    private static bool WasPatient(string method, Recipe recipe) =>
        IsLemmas(method) && recipe.Normalized().Settings.All(setting => setting.Name is "slice" or "preprocess");

    private sealed record Pair(string Name, string Value);
}
