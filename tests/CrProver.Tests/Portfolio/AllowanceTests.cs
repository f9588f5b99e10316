using CrProver.Clausification;
using CrProver.Input.Tptp;
using CrProver.Logic;
using CrProver.Portfolio;
using CrProver.Search;
using CrProver.Tests.Search;

namespace CrProver.Tests.Portfolio;

/// <summary>How far a search may outlast its slice. The problem takes 400 units to read.</summary>
public class AllowanceTests : Searches
{
    [Fact]
    public void A_slice_is_at_least_long_enough_to_take_the_clauses_in() =>
        Spent("cr", 10, headway: null).Should().Be(400);

    [Theory]
    [InlineData("lemmas", 10_000)]
    [InlineData("lemmas:pre=pbe,slice=8", 10_000)]
    [InlineData("lemmas:order=lpo", 2000)]
    [InlineData("lemmas:order=lpo,patient", 10_000)]
    public void A_patient_search_that_drains_goes_on_in_proportion_to_the_problem(string strategy, long spent) =>
        Spent(strategy, 2000, Headway.Draining).Should().Be(spent);

    private static long Spent(string strategy, long slice, Headway? headway)
    {
        string problem = Cnf(Enumerable.Range(0, 10).Select(i => $"p(a{i})"));
        var job = new SearchJob(Clausifier.Clausify(ProblemReader.ReadText(problem)), StrategyText.Read(strategy));
        var budget = new Budget(0);
        var kind = new SearchKind(job.Strategy.Method, (_, _, _) => new Spender(budget, headway));
        new Allowance(kind, pauses: false, budget, new Statistics()).Run(slice, () => job);
        return budget.Spent;
    }

    private sealed class Spender(Budget budget, Headway? headway) : ISearch
    {
        public SearchResult Run(SearchTurn turn)
        {
            while (!budget.IsExhausted)
            {
                budget.Charge(10);
                if (headway is { } made)
                    budget.Report(made, 10);
            }
            return new SearchResult.GaveUp(Lack.Work);
        }
    }
}
