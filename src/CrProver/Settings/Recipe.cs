namespace CrProver.Settings;

/// <summary>A strategy as it is written or drawn: a method, and values for some of the settings.</summary>
internal sealed class Recipe(Method method)
{
    private readonly int?[] values = new int?[Setting.All.Count];

    public Method Method => method;

    /// <summary>The settings that it names, in the order of the table.</summary>
    public IEnumerable<Setting> Settings => Setting.All.Where(setting => values[setting.Index] is not null);

    public int this[Setting setting] => values[setting.Index] ?? setting.Default;

    public int this[string name] => this[Setting.Named(name)];

    public bool Names(string name) => values[Setting.Named(name).Index] is not null;

    public Recipe With(string name, int? value) => With(Setting.Named(name), value);

    /// <param name="value">Null takes the setting out, and so does 0 for a flag.</param>
    public Recipe With(Setting setting, int? value)
    {
        var changed = new Recipe(method);
        values.CopyTo(changed.values, 0);
        changed.values[setting.Index] = setting.IsFlag && value == 0 ? null : value;
        return changed;
    }

    /// <summary>Without the settings that it names to no effect, as they have their defaults.</summary>
    public Recipe Normalized() => Settings.Where(setting => this[setting] == setting.Default)
        .Aggregate(this, (recipe, setting) => recipe.With(setting, null));

    /// <exception cref="FormatException">If its settings do not go together.</exception>
    public Strategy ToStrategy()
    {
        int next = 0;
        var strategy = new Strategy(method, new Row(setting => values[next++] ?? setting.Default));
        if (strategy.Passive is { AgeTurns: 0, SizeTurns: 0, CostTurns: 0, GuideTurns: 0 })
            throw new FormatException("one of age, size, cost and guide must be above 0");
        if (method != Method.Cr && method != Method.Superposition)
            strategy = strategy with { Preprocessing = strategy.Preprocessing & ~Preprocessing.DecodeHorn };
        return method == Method.Paper ? ForPaper(strategy)
            : method == Method.Cdcl && !Names("preprocess") ? strategy with { Preprocessing = Preprocessing.ForCdcl }
            : method == Method.Cdcl ? strategy
            : strategy with { Preprocessing = strategy.Preprocessing & ~Preprocessing.OnlyForCdcl };
    }

    public override string ToString()
    {
        IEnumerable<string> settings = Settings.Select(
            setting => setting.IsFlag ? setting.Name : $"{setting.Name}={setting.Print(this[setting])}");
        return $"{method.Name}:{string.Join(',', settings)}".TrimEnd(':');
    }

    /// <summary>It has no preprocessing, and a clause that only calls for a decision must not subsume.</summary>
    private static Strategy ForPaper(Strategy strategy) => strategy with
    {
        Preprocessing = Preprocessing.None,
        Decisions = strategy.Decisions with { Guards = 0 },
        Simplification = new() { Store = strategy.Simplification.Store == Storing.None ? Storing.None : Storing.Units },
    };
}
