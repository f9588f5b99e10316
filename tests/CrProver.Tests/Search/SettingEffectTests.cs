using CrProver.Api;

namespace CrProver.Tests.Search;

/// <summary>The same search with a setting and without it.</summary>
public class SettingEffectTests : Searches
{
    /// <summary>While <c>q(a)</c> waits, <c>p(X)</c> subsumes its parent <c>p(a)</c>.</summary>
    [Theory]
    [InlineData("", Status.Satisfiable, true)]
    [InlineData(",delete-orphans", Status.GaveUp, false)]
    [InlineData(",orphans", Status.GaveUp, false)]
    public void With_orphans_a_clause_whose_parent_is_redundant_is_dropped_and_no_saturation_counts(
        string setting, Status status, bool isActivated)
    {
        List<string> trace = [];

        ProverResult result = Prove(
            Cnf("~p(X) | q(X)", "p(a)", "p(X)"),
            $"superposition:fifo,size=0,cost=0,select=negative,preprocess=0,slice=1{setting}",
            trace.Add);

        result.Status.Should().Be(status);
        trace.Exists(line => line.Contains("q(a)", StringComparison.Ordinal)).Should().Be(isActivated);
    }

    [Fact]
    public void A_search_with_no_bound_on_work_or_memory_does_not_overflow_its_heaps()
    {
        const string Far = "f(f(f(a,a),f(a,a)),f(f(a,a),f(f(a,a),f(f(a,a),a))))";
        var problem = Problem.Parse(Cnf("p(a)", "~p(X) | ~p(Y) | p(f(X,Y))", $"~p({Far})", "~p(X) | p(g(X))"));

        Prover.Prove(problem, new() { Strategy = "cr:preprocess=0,slice=1000000000", MemoryBudget = long.MaxValue })
            .Status.Should().Be(Status.Unsatisfiable);
    }

    private static ProverResult Prove(string problem, string strategy, Action<string> trace = null) =>
        Prover.Prove(Problem.Parse(problem), new() { Strategy = strategy, Trace = trace, TimeLimit = null });
}
