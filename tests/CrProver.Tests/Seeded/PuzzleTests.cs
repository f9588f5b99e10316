using CrProver.Tests.Seeded.Hunting;
using CrProver.Tests.Seeded.Problems;
using CrProver.Tests.Seeded.Puzzles;

namespace CrProver.Tests.Seeded;

/// <summary>The first seeds of the puzzles that <c>benchmarks/CrProver.Oracle</c> goes on with.</summary>
public class PuzzleTests
{
    [Theory]
    [InlineData("modal", 30)]
    [InlineData("qbf-formula", 10)]
    [InlineData("qbf-clauses", 10)]
    [InlineData("transitions", 10)]
    public void The_conflict_driven_engine_decides_them_and_no_setting_makes_it_wrong(string family, int seeds)
    {
        var tally = new Tally();

        foreach (int seed in Enumerable.Range(0, seeds))
        {
            if (PuzzleHunt.Try(family, seed, tally) is [Miss miss, ..])
                Assert.Fail($"Seed {seed}:\n{PuzzleHunt.Shrink(miss)}");
        }

        Math.Min(tally.Count(Evidence.Refutation), tally.Count(Evidence.Model))
            .Should().BeGreaterThan(tally.Count(Tally.Runs) / 5, "of\n{0}", tally);
    }

    [Fact]
    public void A_wrong_answer_is_shrunk_to_the_constraints_that_it_needs()
    {
        var puzzle = new Hopeful([.. Propositions.Letters("p", 3), !Propositions.Letters("p", 2)[1] & Tree.True]);
        Run run = Run.Of($"{puzzle}", new Setup("cdcl:preprocess=0,variant=1"));

        Miss shrunk = PuzzleHunt.Shrink(
            new Miss(puzzle, run with { Fault = Fault.Disagreement, Reason = "Refutation and brute force" }));

        shrunk.Run.Setup.Strategy.Should().Be("cdcl:preprocess=0");
        shrunk.Puzzle.Constraints.Select(constraint => constraint.Flat()).Should().Equal("p1", "~p1");
    }

    /// <summary>Its oracle is wrong whenever the constraints contradict each other.</summary>
    private sealed record Hopeful(Tree[] Constraints) : Puzzle(Constraints)
    {
        public override bool IsSatisfiable() => true;

        protected override IEnumerable<string> Statements() => Constraints.Select(each => $"fof(a,axiom,{each})");
    }
}
