using System.Globalization;

namespace CrProver.Settings;

/// <summary>What one row of <see cref="Strategy"/> says, and how its values are spelled.</summary>
/// <param name="type">Of its property. Here a value of any type is an int.</param>
internal sealed class Setting(
    string name, Type type, int initial, string meaning, string? odds, string? was, Section section,
    Predicate<Method>? readers, Range range = default)
{
    /// <summary>The letter of each step. An <c>x</c> includes the <c>e</c>.</summary>
    private static readonly (char Letter, Preprocessing Steps)[] Letters =
    [
        ('p', Preprocessing.PurePredicates), ('b', Preprocessing.BlockedClauses),
        ('e', Preprocessing.EliminatePredicates),
        ('x', Preprocessing.EliminatePredicates | Preprocessing.ExpandPredicates), ('u', Preprocessing.UnfoldFunctions),
        ('c', Preprocessing.UnfoldGuarded), ('s', Preprocessing.Solve), ('g', Preprocessing.NameGoalTerms),
        ('n', Preprocessing.Structural), ('v', Preprocessing.NameComponents), ('h', Preprocessing.DecodeHorn),
    ];

    /// <summary>The table, in the order of its rows.</summary>
    public static IReadOnlyList<Setting> All { get; } = Collect();

    public string Name => name;

    /// <summary>Its place in <see cref="All"/>.</summary>
    public int Index { get; private set; }

    public int Default => initial;

    /// <summary>The range of a number.</summary>
    public int Least => range.Start.Value;

    public int Most => range.End.Value;

    public string Meaning => meaning;

    /// <summary>
    /// The values that the lottery and the tuner draw, if any. <c>default:3 lpo</c> is <c>lpo</c> one time in four.
    /// </summary>
    public string? Odds => odds;

    /// <summary>Its released spellings: a name, then any values, as in <c>rank drawn=random</c>.</summary>
    public string? Was => was;

    public string? ReleasedName { get; } = was?.IndexOf(' ') is > 0 and int end ? was[..end] : was;

    public Section Section => section;

    public bool IsFlag => type == typeof(bool);

    public bool IsNumber => type == typeof(int);

    /// <summary>The names of its values, if it is one of several.</summary>
    public string[] Choices =>
        IsFlag || IsNumber || IsSteps ? [] : Array.ConvertAll(Enum.GetNames(type), each => each.ToLowerInvariant());

    private bool IsSteps => type == typeof(Preprocessing);

    /// <summary>By its name or its released one.</summary>
    public static Setting Named(string name) =>
        All.FirstOrDefault(setting => setting.IsCalled(name))
        ?? throw new FormatException($"there is no setting '{name}'");

    public bool IsCalled(string word) => word == name || word == ReleasedName;

    public bool IsReadBy(Method method) => (readers ?? section.Readers)(method);

    /// <exception cref="FormatException">With a message for the user.</exception>
    public int Parse(string text)
    {
        if (IsFlag)
            return text == "" ? 1 : throw Takes("no value");
        if (IsNumber)
        {
            return int.TryParse(text, out int number) && number >= Least && number <= Most
                ? number
                : throw Takes($"a number from {Least} to {Most}");
        }
        return IsSteps ? text.Aggregate(0, (steps, letter) => steps | StepsOf(letter))
            : Array.IndexOf(Choices, Respelled(text.ToLowerInvariant())) is >= 0 and int choice ? choice
            : throw new FormatException($"{name} is one of {string.Join(", ", Choices)}");
    }

    /// <summary>The text that <see cref="Parse"/> takes for that value.</summary>
    public string Print(int value) =>
        IsFlag ? ""
        : IsNumber ? value.ToString(CultureInfo.InvariantCulture)
        : IsSteps ? LettersOf((Preprocessing)value)
        : Choices[value];

    private static List<Setting> Collect()
    {
        List<Setting> all = [];
        _ = new Strategy(default, new Row(setting =>
        {
            setting.Index = all.Count;
            all.Add(setting);
            return setting.Default;
        }));
        return all;
    }

    private static string LettersOf(Preprocessing steps)
    {
        string letters = new([.. Letters.Where(each => steps.HasFlag(each.Steps)).Select(each => each.Letter)]);
        return letters == "" ? "0" : letters.Replace("ex", "x", StringComparison.Ordinal);
    }

    private int StepsOf(char letter) =>
        letter == '0' ? 0
        : Array.Find(Letters, each => each.Letter == letter).Steps is not 0 and var steps ? (int)steps
        : throw Takes($"0, or some of the letters {string.Join(", ", Letters.Select(each => each.Letter))}");

    private string Respelled(string value) =>
        Was?.Split(' ').FirstOrDefault(pair => pair.StartsWith($"{value}=", StringComparison.Ordinal))?.Split('=')[1]
        ?? value;

    private FormatException Takes(string what) => new($"{name} takes {what}");
}
