using CrProver.Logic;
using CrProver.Portfolio;
using CrProver.Proofs;
using CrProver.Tests.Search;

namespace CrProver.Tests.Portfolio;

/// <summary>The released names that run <c>cdcl</c> beside their own search.</summary>
public class ReplacedSettingTests : Searches
{
    private const long Millisecond = Budget.UnitsPerSecond / 1000;

    [Theory]
    [InlineData("cr:chains", "counter")]
    [InlineData("cr:chains,persist=200,slice=6", "counter")]
    [InlineData("cr:chains,slice=1000000000", "counter")]
    [InlineData("cr:learn=lifted,propagate=forward", "choices")]
    [InlineData("cr:split=early,propagate=forward,link=forward,learn=lifted,persist=150,slice=10", "tree")]
    public void A_released_string_refutes_what_it_was_made_for(string strategy, string family)
    {
        string problem = Cnf(family switch
        {
            "choices" => Families.Choices(12),
            "tree" => Families.Tree(30),
            _ => Families.Counter(2, [.. Enumerable.Repeat(1, 40)]),
        });

        Outcome outcome = Solve(problem, strategy);

        outcome.Strategy.Should().StartWith("cdcl:");
        ShouldCheck(problem, outcome.Solution.Should().BeOfType<Refutation>().Subject);
    }

    [Theory]
    [InlineData("cr:link=all", true)]
    [InlineData("lemmas:probe=10", true)]
    [InlineData("superposition:learn=lifted", true)]
    [InlineData("paper:chains", true)]
    [InlineData("paper:learn=lifted,short=2", false)]
    [InlineData("cr:learn=instances,link=off,probe=0", false)]
    [InlineData("instances:persist=2", false)]
    public void Only_a_name_that_the_method_acted_on_runs_cdcl(string strategy, bool runs) =>
        Slices(strategy).Take(4).Any(IsCdcl).Should().Be(runs);

    [Fact]
    public void The_two_share_the_work_equally()
    {
        Slice[] slices = [.. Slices("cr:probe=10").Take(40)];

        int last = Array.FindLastIndex(slices, slice => !IsCdcl(slice));
        long own = slices[..last].Where(slice => !IsCdcl(slice)).Sum(slice => slice.Work);
        slices[..last].Where(IsCdcl).Sum(slice => slice.Work).Should().BeInRange(own, 3 * own);
    }

    [Theory]
    [InlineData("cr:chains,slice=50", 50, 50)]
    [InlineData("cr:chains,persist=200,slice=6", 6, 1200)]
    [InlineData("cr:chains,slice=1000", 100 + 300 + 1000, 1000)]
    public void A_string_with_a_slice_ends(string strategy, long own, long cdcl)
    {
        ILookup<bool, long> work = Slices(strategy).Take(100).ToLookup(IsCdcl, slice => slice.Work / Millisecond);

        (work[false].Sum(), work[true].Sum()).Should().Be((own, cdcl));
    }

    [Fact]
    public void A_string_without_one_ends_when_its_own_search_gives_up() =>
        Slices("cr:probe=10", ownGoesOn: false).Take(100).Count().Should().BeLessThan(10);

    [Fact]
    public void The_focus_holds_for_both() => Slices("cr:focus=10,spread=50,learn=lifted").Take(4)
        .Should().OnlyContain(slice => slice.Strategy.Focus.Count == 10 && slice.Strategy.Focus.Spread == 50);

    private static bool IsCdcl(Slice slice) => slice.Strategy.Method == Method.Cdcl;

    private static IEnumerable<Slice> Slices(string strategy, bool ownGoesOn = true)
    {
        var schedule = Schedule.For(strategy, ProblemKind.NonHorn);
        while (schedule.Next() is Slice slice)
        {
            schedule.Notice(slice, new SliceResult(null, ownGoesOn || IsCdcl(slice)) { Work = slice.Work });
            yield return slice;
        }
    }
}
