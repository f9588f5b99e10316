using CrProver.Api;

namespace CrProver.Tests.SmtLib;

public class PatternTests
{
    private const string Declared = """
        (declare-sort U 0) (declare-const a U) (declare-const b U)
        (declare-fun p (U) Bool) (declare-fun q (U) Bool) (declare-fun r (U) Bool) (declare-fun f (U) U)
        """;

    [Theory]
    [InlineData("(r x)")]
    [InlineData("(q (f x))")]
    [InlineData("(p x) (q x)")]
    public void A_pattern_that_never_matches_loses_no_proof(string pattern) => Result($"""
        (assert (forall ((x U)) (! (=> (p x) (q (f x))) :pattern ({pattern}))))
        (assert (forall ((x U)) (not (q x)))) (assert (p a))
        """).Status.Should().Be(Status.Unsatisfiable);

    [Theory]
    [InlineData("(p x)", "b")]
    [InlineData("(q x)", "a")]
    public void The_pattern_says_which_instance_comes_first(string pattern, string unused)
    {
        ProverResult result = Result($"""
            (assert (p a)) (assert (not (q b)))
            (assert (forall ((x U)) (! (or (not (p x)) (q x)) :pattern ({pattern}))))
            (assert (forall ((x U)) (! (p x) :pattern ((p x)))))
            (assert (forall ((x U)) (! (not (q x)) :pattern ((q x)))))
            """);
        result.Solution.In(SolutionFormat.Tptp).ToString().Should().Contain("$fot(").And.NotContain($"$fot({unused})");
    }

    private static ProverResult Result(string assertions)
    {
        var session = new SmtLibSession(new ProverOptions { Strategy = "instances:preprocess=0" });
        session.Answer($"{Declared} {assertions} (check-sat)");
        return session.LastResult;
    }
}
