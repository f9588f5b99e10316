using CrProver.Portfolio;
using CrProver.Proofs;
using CrProver.Tests.Search;

namespace CrProver.Tests.Types;

/// <summary>Seeded TX0 problems against brute force.</summary>
public class TypedOracleTests : Searches
{
    private static readonly int Scale = int.Parse(Environment.GetEnvironmentVariable("CRPROVE_ORACLE_SCALE") ?? "1");

    private int refutations;

    [Theory]
    [InlineData("lemmas:pre=0,slice=3", 40)]
    [InlineData("lemmas:pre=pbeug,order=lpo,split=early,store=all,extensional,slice=3", 40)]
    [InlineData("cr:pre=pbe,guess,learn=instances,slice=2", 30)]
    [InlineData("cdcl:pre=0,slice=3", 20)]
    [InlineData("models:pre=pbe,slice=3", 30)]
    [InlineData("instances:slice=10", 20)]
    public void Booleans_conditionals_lets_and_tuples_mean_what_brute_force_says(string strategy, int percent)
    {
        List<Verdict> verdicts = [];
        for (int seed = 0; seed < 100 * Scale; seed++)
        {
            var problem = new BoundedProblem(seed);
            Verdict right = problem.IsSatisfiable ? Verdict.Satisfiable : Verdict.Unsatisfiable;
            verdicts.Add(VerdictOf(problem.Text, strategy));
            verdicts[^1].Should().BeOneOf([right, Verdict.GaveUp], problem.Text);
        }
        verdicts.Count(verdict => verdict != Verdict.GaveUp).Should().BeGreaterThan(verdicts.Count * percent / 100);
    }

    private Verdict VerdictOf(string problem, string strategy)
    {
        Outcome outcome = Solve(problem, strategy);
        if (outcome.Solution is Refutation proof && refutations++ % 3 == 0)
            ShouldCheck(problem, proof);
        return outcome.Verdict;
    }
}
