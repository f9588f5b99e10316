namespace CrProver.Settings;

/// <summary>
/// The released settings whose work <c>cdcl</c> does. No search reads them. A string that has one runs <c>cdcl</c>
/// beside the search that the rest of it names.
/// </summary>
/// <param name="Chains">Whether one of the slices of <c>cdcl</c> must learn from chains.</param>
/// <param name="Lifting">Whether one must lift long clauses too.</param>
/// <param name="Persistence">How many times the string's slice <c>cdcl</c> may take.</param>
internal sealed record ReplacedSettings(bool Chains, bool Lifting, int Persistence)
{
    private static readonly Section Section = new(
        "Names that run `cdcl`",
        method => method == Method.Cr || method == Method.Superposition,
        "`cdcl` does what these settings stood for. A string that gives one of them a value other than its default "
        + "runs without it, and takes turns with `cdcl`, which gets an equal share of the work. So does `learn=lifted` "
        + "under `cr` and `superposition`.");

    private static readonly Predicate<Method> PaperToo = method => Section.Readers(method) || method == Method.Paper;

    /// <summary>They are not in <see cref="Setting.All"/>, so they are never drawn or printed.</summary>
    public static IReadOnlyList<Setting> All { get; } =
    [
        Of("chains", typeof(bool), 0, "Learn from long chains of propagations. The first slice of `cdcl` has "
            + "`fact-order=chains`.", readers: PaperToo),
        Of("hyperlink", typeof(Propagation), 0, "Ground a clause by one unit.", was: "link"),
        Of("probe", typeof(int), 0, "Decide the patterns that conflicts point to.", 0..90),
        Of("lift-length", typeof(int), 3, "Lift short ground clauses.", 0..64, was: "short"),
        Of("lift-conditions", typeof(int), 4, "Keep facts as a lifted clause's conditions.", 0..64, was: "conditions"),
        Of("persist", typeof(int), 1, "`cdcl` may take this many times the `slice`.", 1..1000, readers: PaperToo),
    ];

    /// <summary>By its name or its released one.</summary>
    public static Setting? Named(string name) => All.FirstOrDefault(setting => setting.IsCalled(name));

    /// <summary>Whether the recipe asks for the lifting that only <c>paper</c> does itself.</summary>
    public static bool Lifts(Recipe recipe) =>
        Section.Readers(recipe.Method) && recipe["learn"] == (int)Learning.Lifted;

    /// <summary>Null if nothing in the string calls for <c>cdcl</c>.</summary>
    /// <param name="values">Of those of <see cref="All"/> that the string names.</param>
    public static ReplacedSettings? In(Recipe recipe, Dictionary<Setting, int> values) =>
        Lifts(recipe) || values.Any(each => each.Key.IsReadBy(recipe.Method) && each.Value != each.Key.Default)
            ? new(values.ContainsKey(Named("chains")!), Lifts(recipe), values.GetValueOrDefault(Named("persist")!, 1))
            : null;

    private static Setting Of(
        string name, Type type, int initial, string meaning, Range range = default, string? was = null,
        Predicate<Method>? readers = null) => new(name, type, initial, meaning, null, was, Section, readers, range);
}
