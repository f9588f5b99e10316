using System.Text.RegularExpressions;
using CrProver.Tests.Support;

namespace CrProver.Tests;

/// <summary>The library's folders, each of which uses only those before it.</summary>
public class LayoutTests
{
    private static readonly string[] Folders =
    [
        "Settings", "Logic", "Indexing", "Proofs", "Clausification", "Sat", "Arithmetic", "Search.Clauses",
        "Search.Arithmetic", "Search.Simplification", "Search.Splitting", "Search.ConflictResolution",
        "Search.ConflictResolution.Cdcl", "Search.Saturation", "Search.Guidance", "Search.Theories",
        "Search.Instantiation", "Search.Quantifiers", "Search.FiniteModels", "Search.Extensions", "Search",
        "Certificates", "Portfolio", "Output", "Input", "Api",
    ];

    private static readonly string Library = Path.Combine(Shell.Root, "src", "CrProver");

    private static readonly Source[] Sources =
    [
        .. from path in Directory.EnumerateFiles(Library, "*.cs", SearchOption.AllDirectories)
           let name = Path.GetRelativePath(Library, path)
           let folder = Path.GetDirectoryName(name).Replace(Path.DirectorySeparatorChar, '.')
           where folder.Split('.')[0] is not ("obj" or "bin")
           select new Source(name, folder, Regex.Replace(File.ReadAllText(path), "//.*", "")),
    ];

    [Fact]
    public void Each_file_is_in_a_known_folder_whose_namespace_it_has() =>
        Sources.Where(source => RankOf(source.Folder) < 0
            || !source.Code.Contains($"namespace CrProver.{source.Folder};", StringComparison.Ordinal))
            .Select(source => source.Name).Should().BeEmpty();

    [Fact]
    public void No_folder_uses_a_later_one() =>
        (from source in Sources
         from use in Regex.Matches(source.Code, @"\bCrProver\.([\w.]+)")
         where RankOf(use.Groups[1].Value) > RankOf(source.Folder)
         select $"{source.Name} uses {use.Value}").Should().BeEmpty();

    /// <summary>C# lets a namespace see the one around it, with no <c>using</c>.</summary>
    [Fact]
    public void No_part_of_the_search_uses_the_loop_or_the_whole_strategy()
    {
        string[] outer =
        [
            .. from source in Sources
               where source.Folder == "Search"
               from type in Regex.Matches(
                   source.Code, @"(?m)^internal .*?(?:class|record(?! struct)|struct|enum|interface) (\w+)")
               select type.Groups[1].Value,
        ];

        outer.Should().Contain("Engine");
        (from source in Sources
         where source.Folder.StartsWith("Search.", StringComparison.Ordinal)
         from type in outer.Append(nameof(Strategy))
         where Regex.IsMatch(source.Code, $@"\b{type}\b")
         select $"{source.Name} uses {type}").Should().BeEmpty();
    }

    [Fact]
    public void The_ground_engine_knows_nothing_of_terms() =>
        Sources.Where(source => source.Folder == "Sat").Should().NotBeEmpty()
            .And.NotContain(source => Regex.IsMatch(source.Code, @"\b(Term|TermBank|Literal|Symbol)\b"));

    private static int RankOf(string folder) => Array.IndexOf(Folders, Folders
        .Where(known => $"{folder}.".StartsWith($"{known}.", StringComparison.Ordinal)).MaxBy(known => known.Length));

    private sealed record Source(string Name, string Folder, string Code);
}
