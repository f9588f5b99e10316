using System.Text;
using CrProver.Portfolio;
using CrProver.Tests.Support;

namespace CrProver.Tests.Strategies;

/// <summary>The end of <c>docs/settings.md</c> is written from the table of settings.</summary>
public class SettingsPageTests
{
    private const string Rewrite = "CRPROVE_REWRITE_DOCS";
    private const string Mark = "<!-- All below is written from the table of settings. -->\n";

    private static readonly string Page = Path.Combine(Shell.Root, "docs", "settings.md");

    [Fact]
    public void The_page_shows_the_table_as_it_is()
    {
        string page = File.ReadAllText(Page).Split(Mark)[0] + Mark + Sections();
        if (Environment.GetEnvironmentVariable(Rewrite) == "1")
            File.WriteAllText(Page, page);

        File.ReadAllText(Page).Should().Be(page, "this test rewrites it when it runs with {0}=1", Rewrite);
    }

    private static string Sections()
    {
        var page = new StringBuilder();
        foreach (var settings in Setting.All.Concat(ReplacedSettings.All).GroupBy(setting => setting.Section.Title))
        {
            Section section = settings.First().Section;
            string usual = Readers(section.Readers);
            page.Append($"\n## {section.Title}\n\n{$"{section.Introduction} Read by {usual}.".Trim()}\n\n")
                .Append("| Setting | Values | Default | Meaning | Formerly |\n|---|---|---|---|---|\n");
            foreach (Setting setting in settings)
            {
                string readers = Readers(setting.IsReadBy);
                string meaning = setting.Meaning.Replace("|", @"\|") + (readers == usual ? "" : $" Read by {readers}.");
                string[] cells = [$"`{setting.Name}`", Values(setting), Default(setting), meaning, Formerly(setting)];
                page.Append($"| {string.Join(" | ", cells)} |\n");
            }
        }
        return page.ToString();
    }

    private static string Readers(Predicate<Method> reads) => SearchKind.Methods.All(reads.Invoke)
        ? "every method"
        : Code(SearchKind.Methods.Where(reads.Invoke).Select(method => method.Name));

    private static string Values(Setting setting) => setting switch
    {
        { IsFlag: true } => "a flag",
        { IsNumber: true, Most: int.MaxValue } => $"from {setting.Least}",
        { IsNumber: true } => $"{setting.Least} to {setting.Most}",
        { Choices: [] } => "letters",
        _ => Code(setting.Choices),
    };

    private static string Default(Setting setting) =>
        setting.IsFlag ? "off" : setting.Default < setting.Least ? "none" : $"`{setting.Print(setting.Default)}`";

    private static string Formerly(Setting setting) => string.Join(", ", (setting.Was?.Split(' ') ?? [])
        .Select(word => word.Split('=') is [var was, var now] ? $"with `{was}` for `{now}`" : $"`{word}`"));

    private static string Code(IEnumerable<string> words) => string.Join(", ", words.Select(word => $"`{word}`"));
}
