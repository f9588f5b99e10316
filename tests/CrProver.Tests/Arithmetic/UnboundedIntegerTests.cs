using CrProver.Api;
using CrProver.Tests.Quantifiers;
using CrProver.Tests.Seeded.Problems;

namespace CrProver.Tests.Arithmetic;

/// <summary>Branching ends on ground problems whose integers have no bounds.</summary>
public class UnboundedIntegerTests
{
    /// <summary>Each is a small triangle times three more dimensions, and oblique, so no unknown has a bound.</summary>
    [Fact]
    public void Seeded_prisms_are_decided()
    {
        Status[] verdicts =
            [.. Enumerable.Range(0, 60).Select(seed => Verdicts.Checked(Prism(seed), "instances").Status)];

        verdicts.Count(status => status == Status.Satisfiable).Should().BeInRange(10, 50);
    }

    private static string Prism(int seed)
    {
        var dice = new Dice(seed);
        int[] Row() => [.. Enumerable.Range(0, 5).Select(_ => dice.Between(-5, 5))];
        (int[] u, int[] v) = (Row(), Row());
        string Sum(IEnumerable<int> row) =>
            row.Select((size, i) => $"$product({size},x{i})").Aggregate((sum, part) => $"$sum({sum},{part})");
        string Within(int a, int b, int bound) => $"$lesseq({Sum(u.Zip(v, (x, y) => (a * x) + (b * y)))},{bound})";

        // A triangle in the plane of u and v, and two half-spaces.
        string[] facts =
        [
            Within(7, 2, dice.Between(3, 9)), Within(-5, 6, dice.Between(-1, 4)), Within(-2, -9, dice.Between(-6, -1)),
            $"$lesseq({Sum(Row())},{dice.Between(-9, 9)})", $"$lesseq({Sum(Row())},{dice.Between(-9, 9)})",
        ];
        return string.Concat(Enumerable.Range(0, 5).Select(i => $"tff(t,type,x{i}: $int).\n"))
            + string.Concat(facts.Select(fact => $"tff(a,axiom,{fact}).\n"));
    }
}
