using CrProver.Api;
using CrProver.Tests.Seeded.Problems;

namespace CrProver.Tests.Models;

/// <summary>Models and saturations as text for people.</summary>
public class ModelTextTests
{
    private const string Three = """fof(all,axiom,![X]: (X = "a" | X = "b" | X = "c")). """;

    [Fact]
    public void A_counterexample_names_the_conjecture_that_fails_and_the_values_at_which_it_does() => Text("""
        fof(left,axiom,![X,Y]: op(X,Y) = X).
        fof(idempotent,conjecture,![X]: op(X,X) = X). fof(commutative,conjecture,![A,B]: op(A,B) = op(B,A)).
        """).Should().Be("""
        X * Y stands for op(X, Y).

        Goal commutative: ∀A B. A * B = B * A
        It is false at A = 1, B = 2.
        Here 1 * 2 = 1 and 2 * 1 = 2.

        All axioms are true in this model:

        domain: 1, 2

        * | 1 2
        --+----
        1 | 1 1
        2 | 2 2

        """);

    [Fact]
    public void The_failure_is_followed_through_hypotheses_and_conjuncts() => Text(Three + """
        fof(p,axiom,![X]: (p(X) <=> X = "b")). fof(q,axiom,![X]: (q(X) <=> X = "c")).
        fof(goal,conjecture,![X]: (p(X) => (~q(X) & ~?[Y]: q(Y)))).
        """).Should().Contain("It is false at X = \"b\", Y = \"c\".\nThe part that fails is ¬q(\"c\").\n");

    [Theory]
    [InlineData("""X = "a" & Y = "b" """, "r is true only of (\"a\", \"b\")\n")]
    [InlineData("""X != "c" | Y != "a" """, "r is false only of (\"c\", \"a\")\n")]
    [InlineData("$false", "r is always false\n")]
    [InlineData("""X = "a" | Y = "a" """, "\"b\" |   T   F   F\n")]
    public void A_predicate_is_a_grid_only_if_no_list_is_short(string condition, string shown) =>
        Text($"{Three}fof(r,axiom,![X,Y]: (r(X,Y) <=> ({condition}))).").Should().Contain(shown);

    [Fact]
    public void A_goal_with_a_conditional_term_is_evaluated_too() => Text("""
        tff(s,type,s: $tType). tff(a,type,a: s). tff(b,type,b: s). tff(two,axiom,a != b).
        tff(goal,conjecture,![X:s]: $ite(X = a,b,a) = b).
        """).Should().Contain("It is false at X = b.\nHere (if b = a then b else a) = a.");

    [Fact]
    public void A_model_with_numbers_gives_the_numbers_at_which_the_goal_fails() => Text(
        "tff(goal,conjecture,![X:$int,Y:$int]: (($sum(X,Y) = 5 & $difference(X,Y) = 1) => $less($product(2,X),Y))).")
        .Should().Contain("It is false at X = 3, Y = 2.\nHere 2 * 3 = 6.\n");

    [Fact]
    public void A_saturation_says_what_it_shows() => Text("""
        fof(start,axiom,![X]: s(X) != zero). fof(on,axiom,![X,Y]: (s(X) = s(Y) => X = Y)).
        fof(goal,conjecture,s(s(zero)) = s(zero)).
        """).Should().Contain("model in which goal is false").And.Contain("s(X) = s(Y) → X = Y");

    [Fact]
    public void Each_seeded_counterexample_says_that_a_goal_is_false()
    {
        var options = new ProverOptions { WorkLimit = 100_000, ChecksSolution = false };
        string[] texts =
        [
            .. from seed in Enumerable.Range(0, 200)
               let result = Prover.Prove(Problem.Parse($"{ProblemGenerator.Of(seed, _ => true)}"), options)
               where result is { Status: Status.CounterSatisfiable, Model: not null }
               select $"{result.Model.In(SolutionFormat.Text)}",
        ];

        texts.Should().HaveCountGreaterThan(10).And.OnlyContain(text => text.Contains("\nIt is false"));
    }

    private static string Text(string problem) =>
        $"{Prover.Prove(Problem.Parse(problem), new ProverOptions { Cores = 1 }).Solution.In(SolutionFormat.Text)}";
}
