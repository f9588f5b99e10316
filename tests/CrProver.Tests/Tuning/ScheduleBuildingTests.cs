using CrProver.Input.Tptp;
using CrProver.Portfolio;
using CrProver.Tests.Support;
using CrProver.Tuning;
using CrProver.Tuning.Schedules;
using CrProver.Tuning.Trials;

namespace CrProver.Tests.Tuning;

public class ScheduleBuildingTests
{
    private static readonly Candidate Quick = Candidate.Parse("cr:age=2"), Slow = Candidate.Parse("cr:age=3");

    [Theory]
    [InlineData("auto")]
    [InlineData("cr")]
    [InlineData("paper")]
    public void A_stored_schedule_is_written_back_unchanged(string name) =>
        ScheduleFile.Read(PathOf(name)).ToString().Should().Be(File.ReadAllText(PathOf(name)));

    [Theory]
    [InlineData("auto")]
    [InlineData("cr")]
    public void A_built_schedule_has_the_kinds_and_the_ground_searches_of_the_stored_one(string name)
    {
        var built = ScheduleBuilder.Build(name, target => target.Opening);
        var stored = ScheduleFile.Read(PathOf(name));

        built.Sections.Keys.Should().Equal(stored.Sections.Keys);
        built[ProblemKind.Ground].Should().Equal(stored[ProblemKind.Ground]);
    }

    [Fact]
    public void Every_built_section_has_a_fair_search_even_with_no_trials()
    {
        foreach (Target target in Target.All)
        {
            ScheduleBuilder.Build(target.File, each => each.Opening)[target.Kind]
                .Should().Contain(turn => turn.Strategy == target.Fair, target.ToString());
        }
    }

    [Fact]
    public void Guided_slices_take_the_networks_in_turn_but_one_that_resumes_keeps_its_own()
    {
        var (anew, resumed) = (new Turn(Candidate.Parse("cr:guide=6"), 1), new Turn(Quick.Guided(), 1));

        ScheduleBuilder.Build("cr", _ => [anew, resumed, anew, resumed, anew]).Sections[ProblemKind.UnitEquality]
            .Take(5).Select(line => line["network"]).Should().Equal(0, 1, 2, 1, 3);
    }

    [Fact]
    public void The_cover_takes_first_what_solves_most_for_its_work_and_adds_a_margin()
    {
        History[] histories = [Solved(Slow, 400), Solved(Slow, 400), Solved(Quick, 40)];

        Cover.Fit(histories, _ => true, [], length: 1000).Should().Equal(new Turn(Quick, 58), new Turn(Slow, 508));
        Cover.Fit(histories, _ => true, [], length: 500).Should().Equal(new Turn(Quick, 58));
        Cover.Fit(histories, strategy => strategy != Quick, [], length: 1000).Should().Equal(new Turn(Slow, 508));
    }

    [Fact]
    public void A_search_that_resumes_pays_only_for_its_further_work()
    {
        Candidate resumed = Quick.Resumed();
        History[] histories = [Solved(resumed, 40), Solved(resumed, 400)];

        Turn[] schedule = Cover.Fit(histories, _ => true, [], length: 1000);

        schedule.Should().Equal(new Turn(resumed, 58), new Turn(resumed, 450));
        Cover.WorkToSolve(histories[1], schedule).Should().Be(400);
    }

    [Theory]
    [InlineData("cr:order=lpo,weigh=rank,age=1,network=3,slice=9", "cr:order=lpo")]
    [InlineData("cr:cost=0,symbol=2,tolerance=400", "cr:cost=0")]
    [InlineData("models:age=4", "models")]
    public void Two_spellings_of_one_search_are_one_candidate(string one, string other) =>
        Candidate.Parse(one).Should().Be(Candidate.Parse(other));

    [Fact]
    public void Each_variation_of_a_drawn_strategy_differs_from_it_and_can_run()
    {
        foreach (Target target in Target.All)
        {
            var space = new SearchSpace(target, new Random(1));
            foreach (Candidate drawn in Enumerable.Range(0, 20).Select(_ => space.Draw()))
            {
                Candidate varied = space.Vary(drawn);

                (drawn.IsGuided, target.Admits(drawn.Method)).Should().Be((false, true));
                varied.Should().NotBe(drawn);
                Prover.Reject(varied.ToString()).Should().BeNull();
            }
        }
    }

    [Fact]
    public void The_settings_that_a_candidate_drops_change_no_search()
    {
        var problem = ProblemReader.ReadFile(Path.Join(Shell.Root, "problems/guarded-group.p"), null, default);
        long WorkOf(Recipe recipe)
        {
            var options = new ProverOptions { Strategy = $"{recipe.With("slice", 2)}", BuildProof = false };
            Prover.Solve(problem, options, CancellationToken.None);
            return options.Statistics.Work;
        }

        var lottery = new Lottery(Templates.OfLottery(ProblemKind.LargeEquality), seed: 1);
        foreach (Recipe drawn in Enumerable.Range(0, 50).Select(_ => lottery.Draw().With("network", null)))
            WorkOf(new Candidate(drawn).Recipe).Should().Be(WorkOf(drawn), $"{drawn}");
    }

    private static string PathOf(string name) => Path.Join(Shell.Root, $"src/CrProver/Portfolio/Schedules/{name}.txt");

    private static History Solved(Candidate strategy, int work)
    {
        var history = new History(new PoolProblem("problem.p", "", false), ProblemKind.Horn);
        history.Add(strategy, new Trial(work, IsSolved: true, work));
        return history;
    }
}
