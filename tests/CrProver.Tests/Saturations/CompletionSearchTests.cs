using CrProver.Api;
using Problem = CrProver.Api.Problem;
using Saturation = CrProver.Api.Saturation;

namespace CrProver.Tests.Saturations;

/// <summary>The search for an extension of unit equations that saturates.</summary>
public class CompletionSearchTests
{
    private const string Braid = "cnf(braid,axiom,a(b(a(X))) = b(a(b(X)))).";

    // Every countermodel is infinite.
    private const string OneSidedInverse =
        Braid + "cnf(left,axiom,undo(a(X)) = X). fof(right,conjecture,![X]: a(undo(X)) = X).";

    [Theory]
    [InlineData("superposition")]
    [InlineData("superposition:order=lpo")]
    [InlineData("completion:new-names=0,guessed-equations=0")]
    public void No_order_alone_completes_the_braid_relation(string strategy) =>
        Prove(OneSidedInverse, strategy, work: 2_000_000).Solution.Should().BeNull();

    [Theory]
    [InlineData("completion:guessed-equations=0")]
    [InlineData("completion:new-names=0")]
    [InlineData("auto")]
    public void Names_or_guesses_lead_to_a_saturation_that_the_checker_accepts(string strategy)
    {
        ProverResult result = Prove(OneSidedInverse, strategy, work: 100_000_000);

        (result.Status, result.IsChecked).Should().Be((Status.CounterSatisfiable, true));
        result.Solution.Should().BeOfType<Saturation>();
        result.Strategy.Should().StartWith("completion");
        result.Check().Message.Should().Match("the saturation of * clauses holds*");
    }

    [Fact]
    public void Mirrored_functions_and_unfolded_definitions_come_back_in_the_certificate()
    {
        const string Problem = "cnf(d,axiom,twice(X) = m(X,X)). cnf(a,axiom,m(m(X,Y),Z) = m(X,m(Y,Z))). "
            + "fof(g,conjecture,![X]: twice(X) = X).";

        ProverResult[] results = [.. Enumerable.Range(0, 12).Select(variant => Prove(
            Problem, $"completion:preprocess=pu,new-names=0,guessed-equations=0,variant={variant}", work: 1_000_000))];

        results.Should().OnlyContain(result => result.Status == Status.CounterSatisfiable && result.IsChecked);
        results.Select(result => result.Solution.ToString()).Should()
            .ContainMatch("*m(X0,X1) = sF0(X1,X0)*definition(*");
    }

    [Theory]
    [InlineData("completion:new-names=0,guessed-equations=10")]
    [InlineData("completion:new-names=4")]
    public void It_gives_up_on_a_theorem(string strategy) =>
        Prove(Braid + "fof(g,conjecture,![X]: a(b(a(a(X)))) = b(a(b(a(X))))).", strategy, 5_000_000)
            .Status.Should().Be(Status.GaveUp);

    [Theory]
    [InlineData("cnf(a,axiom,f(X) = a | f(X) = b).")]
    [InlineData("cnf(a,axiom,p(f(X))). cnf(b,axiom,~p(a)).")]
    [InlineData("cnf(a,axiom,f(\"one\") = \"two\").")]
    [InlineData("tff(t,type,t: $tType). tff(f,type,f: t > t). tff(a,axiom,![X:t]: f(f(X)) = X).")]
    public void It_takes_only_untyped_unit_equations_without_distinct_objects(string problem) =>
        Prove(problem, "completion:preprocess=0", work: 1_000_000).Status.Should().Be(Status.GaveUp);

    private static ProverResult Prove(string problem, string strategy, long work) =>
        Prover.Prove(Problem.Parse(problem), new() { Strategy = strategy, WorkLimit = work, Cores = 1 });
}
