using CrProver.Logic;
using CrProver.Portfolio;
using CrProver.Search;
using CrProver.Search.Saturation;
using CrProver.Tests.Support;

namespace CrProver.Tests.Portfolio;

public class ScheduleTests
{
    [Theory]
    [InlineData("auto")]
    [InlineData("cr")]
    [InlineData("superposition")]
    public void Every_schedule_has_a_fair_strategy_and_keeps_to_its_method(string name)
    {
        foreach (var kind in Enum.GetValues<ProblemKind>().Except(name == "cr" ? [ProblemKind.LargeTheory] : []))
        {
            var schedule = Schedule.For(name, kind);
            var strategies = Enumerable.Range(0, 100).Select(_ => schedule.Next().Strategy).ToList();

            strategies.Should().Contain(each => each.Method == Method.Ground || (each.Passive.AgeTurns > 0
                && (each.Method == Method.Cr || each.Method == Method.Superposition) && each.Decisions.Guards == 0
                && each.Depth == 0 && !each.Inferences.Support && !each.Decisions.Guesses && !each.Simplification.Joins
                && !each.Passive.DropsOrphans && each.Inferences.Select != Selection.Any && each.Focus.Count == 0),
                kind.ToString());
            strategies.Should().NotContain(each => each.Method == Method.Ground && kind != ProblemKind.Ground);
            strategies.Should().OnlyContain(each => name == "auto" || each.Method.Name == name
                || (name == "cr" && each.Method != Method.Superposition && each.Method != Method.Models));
        }
    }

    [Theory]
    [InlineData("auto")]
    [InlineData("cr")]
    [InlineData("paper")]
    public void A_stored_slice_is_spelled_as_the_printer_spells_it(string file) =>
        Enum.GetValues<ProblemKind>().SelectMany(kind => StoredSchedules.Read(file, kind))
            .Should().NotBeEmpty().And.AllSatisfy(line => StrategyText.Parse(line).ToString().Should().Be(line));

    [Theory]
    [InlineData("lemmas", "superposition")]
    [InlineData("lemmas:blunt,pre=pb", "superposition:preprocess=pb,lrs-early")]
    public void A_released_spelling_runs_the_slices_of_todays(string released, string today) =>
        FirstSlices(released).Should().Equal(FirstSlices(today))
            .And.OnlyContain(slice => slice.Text.StartsWith("superposition:", StringComparison.Ordinal));

    [Fact]
    public void Budgets_grow_from_round_to_round_and_a_spent_strategy_is_left_out()
    {
        var schedule = new Schedule(["cr:slice=10", "superposition:slice=20"]);
        var (first, second) = (schedule.Next(), schedule.Next());

        schedule.Notice(first, new SliceResult(null));
        var third = schedule.Next();
        schedule.Notice(third, new SliceResult(null));

        third.Should().Be(second with { Work = 3 * second.Work });
        schedule.Next().Should().BeNull();
    }

    [Fact]
    public void A_companion_gets_its_share_of_the_work_once_the_first_slice_has_failed()
    {
        var companion = new Companion(new Schedule(["cdcl:slice=10", "cdcl:resume,slice=10"]), Percent: 200);
        var schedule = new Schedule(["cr:slice=10", "superposition:slice=10"]) { Companion = new(companion) };

        Run(schedule, slice => slice.Work).Take(4).Should()
            .Equal("cr:slice=10", "cdcl:slice=10", "cdcl:resume,slice=10", "superposition:slice=10");
    }

    [Fact]
    public void A_core_that_leaves_a_companions_turn_to_another_goes_on_with_the_other_slices()
    {
        var companion = new Companion(new Schedule(["cdcl:resume,slice=10"]), Percent: 100);
        var schedule = new Schedule(["cr:slice=10"]) { Companion = new(companion) };

        Run(schedule, slice => slice.IsCompanions ? 0 : slice.Work).Take(4).Should()
            .Equal("cr:slice=10", "cdcl:resume,slice=10", "cr:slice=10", "cdcl:resume,slice=10");
    }

    [Fact]
    public void One_seed_on_one_core_gives_one_search()
    {
        var runs = Enumerable.Range(0, 2).Select(_ => Run("auto")).ToList();

        runs[0].Statistics.Work.Should().BeGreaterThan(1000);
        runs[1].Statistics.Should().BeEquivalentTo(runs[0].Statistics);
    }

    private static Slice[] FirstSlices(string strategy)
    {
        var schedule = Schedule.For(strategy, ProblemKind.Equality);
        return [.. Enumerable.Range(0, 20).Select(_ => schedule.Next())];
    }

    private static (Outcome Outcome, Statistics Statistics) Run(string strategy)
    {
        var problem = new Parse()
            .Clauses("m(e,X) = X", "m(i(X),X) = e", "m(m(X,Y),Z) = m(X,m(Y,Z))", "i(m(a,b)) != m(i(b),i(a))");
        var options = new ProverOptions { Strategy = strategy, Seed = 5 };
        return (Prover.Solve(problem, options, CancellationToken.None), options.Statistics);
    }

    private static IEnumerable<string> Run(Schedule schedule, Func<Slice, long> work)
    {
        while (schedule.Next() is { } slice)
        {
            schedule.Notice(slice, new SliceResult(null, CanGoOn: true) { Work = work(slice) });
            yield return slice.Text;
        }
    }
}
