using System.Text.RegularExpressions;

namespace CrProver.Tests.Proofs;

/// <summary>Holds the printed graphs against the printed derivation, whose line numbers they share.</summary>
internal static class Graphs
{
    public static void ShouldShowTheConflictsOf(Proved proved)
    {
        Dictionary<int, PrintedRow> rows = PrintedRow.AllOf(proved.Cr).ToDictionary(row => row.Number);
        string[] graphs =
            [.. proved.Dot.Split("subgraph cluster_")[1..].OrderBy(graph => int.Parse(graph.Split(' ')[0]))];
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

    private static IEnumerable<int> UnitsOf(PrintedRow row) =>
        row.Premises.SkipLast(row.Rule is "u" or "cl" ? 1 : 0).Select(premise => premise.Row);
}
