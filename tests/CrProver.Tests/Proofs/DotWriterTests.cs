using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using CrProver.Proofs;
using CrProver.Tests.Support;

namespace CrProver.Tests.Proofs;

public class DotWriterTests
{
    [Theory]
    [MemberData(nameof(ExpansionTests.Shapes), MemberType = typeof(ExpansionTests))]
    public void Each_graph_is_the_sub_derivation_of_one_conflict(string shape) =>
        Graphs.ShouldShowTheConflictsOf(Sketches.All[shape]());

    [Fact]
    public void The_picture_in_the_docs_is_of_the_papers_own_refutation()
    {
        File.ReadAllText(Path.Combine(Shell.Root, "docs", "conflict-graph.dot"))
            .Should().Be(Sketches.PapersExample().Dot);
    }

    [Needs("dot")]
    public void Graphviz_draws_the_conflicts_from_the_top_down_and_six_to_a_picture()
    {
        Proved proved = Proved.Text(Pigeons.In(holes: 4), "paper");
        int[] conflicts = [.. PrintedRow.AllOf(proved.Cr).Where(row => row.Clause is []).Select(row => row.Number)];

        Finished drawn = Shell.Run("dot", ["-Tplain"], proved.Dot);

        // A node's line has its name and then its place, with the height counted from the bottom.
        static int[] TopDown(string picture) =>
        [
            .. from node in Regex.Matches(picture, @"(?m)^node n(\d+)_\1 \S+ (\S+)")
               orderby double.Parse(node.Groups[2].Value, CultureInfo.InvariantCulture) descending
               select int.Parse(node.Groups[1].Value),
        ];
        (drawn.ExitCode, drawn.Errors).Should().Be((0, ""));
        conflicts.Length.Should().BeGreaterThan(12);
        drawn.Output.Split("stop\n")[..^1].Select(TopDown).Should().Equal(conflicts.Chunk(6), Enumerable.SequenceEqual);
        proved.Dot.Should().Contain($"picture 2 of {conflicts.Chunk(6).Count()};");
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
}
