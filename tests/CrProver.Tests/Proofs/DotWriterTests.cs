using System.Text.RegularExpressions;
using System.Xml.Linq;
using CrProver.Proofs;
using CrProver.Tests.Support;

namespace CrProver.Tests.Proofs;

public class DotWriterTests
{
    /// <summary>Holds the printed graphs against the printed derivation, whose line numbers they share.</summary>
    [Theory]
    [MemberData(nameof(ExpansionTests.Shapes), MemberType = typeof(ExpansionTests))]
    public void Each_graph_is_the_sub_derivation_of_one_conflict(string shape)
    {
        Proved proved = Sketches.All[shape]();
        Dictionary<int, PrintedRow> rows = PrintedRow.AllOf(proved.Cr).ToDictionary(row => row.Number);
        string[] graphs = proved.Dot.Split("subgraph cluster_")[1..];
        graphs.Select(graph => int.Parse(graph.Split(' ')[0]))
            .Should().Equal(rows.Values.Where(row => row.Clause.Length == 0).Select(row => row.Number));

        HashSet<int> drawn = [];
        foreach (string graph in graphs)
        {
            ILookup<int, int> causes = Regex.Matches(graph, @"_(\d+) -> n\d+_(\d+)")
                .ToLookup(edge => int.Parse(edge.Groups[2].Value), edge => int.Parse(edge.Groups[1].Value));
            Dictionary<int, string> nodes = Regex.Matches(graph, @"(?m)^ +n\d+_(\d+) \[(.*)$")
                .ToDictionary(node => int.Parse(node.Groups[1].Value), node => node.Groups[2].Value);
            nodes.Keys.Should()
                .BeEquivalentTo(causes.SelectMany(from => from).Append(int.Parse(graph.Split(' ')[0])).Distinct());
            foreach ((int number, string attributes) in nodes)
            {
                PrintedRow row = rows[number];
                attributes.Should().Contain(row.Clause.SingleOrDefault("⊥"));
                if (attributes.Contains("dashed"))
                    drawn.Should().Contain(number);
                else
                    causes[number].Should().Equal(UnitsOf(row));
                drawn.Add(number);
            }
        }
        rows.Values.Where(row => row.Rule is "u" or "p" or "c" or "decision").Select(row => row.Number)
            .Should().BeSubsetOf(drawn);
    }

    [Fact]
    public void The_picture_in_the_docs_is_of_the_papers_own_refutation()
    {
        File.ReadAllText(Path.Combine(Shell.Root, "docs", "conflict-graph.dot"))
            .Should().Be(Sketches.PapersExample().Dot);
    }

    [Needs("dot")]
    public void Graphviz_shows_hostile_names_as_text()
    {
        string[] atoms =
            [@"'a\\N""]; x -> y [label=""'", "'<b>&amp;{|}'", @"p(""\\l"")", $"long{new string('g', 20_000)}"];
        var s = new Sketch();
        ClauseStep top = s.Input(atoms[0]);
        for (int i = 1; i < atoms.Length; i++)
            top = s.Step(Rule.UnitPropagation, atoms[i], top, s.Input($"~{atoms[i - 1]} | {atoms[i]}"));
        string dot = s.Finish(s.Step(Rule.Conflict, "", top, s.Input($"~{atoms[^1]}"))).Dot;

        Finished drawn = Shell.Run("dot", ["-Tsvg"], dot);

        (drawn.ExitCode, drawn.Errors).Should().Be((0, ""));
        string[] nodes = [.. XDocument.Parse(drawn.Output).Descendants()
            .Where(group => group.Attribute("class")?.Value == "node").Select(node => node.Elements().Last().Value)];
        nodes.Should().HaveCount(atoms.Length + 2);
        nodes.Select(label => label.Split(": ", 2)[1]).Should().Contain(atoms[..^1]);
    }

    private static IEnumerable<int> UnitsOf(PrintedRow row) =>
        row.Premises.SkipLast(row.Rule is "u" or "cl" ? 1 : 0).Select(premise => premise.Row);
}
