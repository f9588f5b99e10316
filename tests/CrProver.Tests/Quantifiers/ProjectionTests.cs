using CrProver.Api;
using CrProver.Tests.Seeded.Oracles;
using CrProver.Tests.Seeded.Problems;
using CrProver.Tests.Support;

namespace CrProver.Tests.Quantifiers;

/// <summary>Linear arithmetic with quantifiers is decided, and the checker accepts each verdict.</summary>
public class ProjectionTests
{
    private const string Projection = "projection";

    private const string Symbols = """
        tff(t,type,a: $int). tff(t,type,x: $real). tff(t,type,f: $int > $int). tff(t,type,p: $int > $o).

        """;

    [Theory]
    [InlineData("![X:$int]: ?[V:$int]: ($remainder_e(V,2) = 1 & $less(X,V))")]
    [InlineData("![X:$real]: ?[N:$int]: $less(X,$to_real(N))")]
    [InlineData("![N:$int]: ($lesseq(8,N) => ?[A:$int,B:$int]: "
        + "($lesseq(0,A) & $lesseq(0,B) & N = $sum($product(3,A),$product(5,B))))")]
    [InlineData("![X:$rat,Y:$rat,Z:$rat]: (($less(X,Y) & $less(X,Z)) => "
        + "?[M:$rat]: ($less(X,M) & $less(M,Y) & $less(M,Z)))")]
    [InlineData("![X:$int,Y:$int]: ?[Z:$int]: ![W:$int]: "
        + "($less(Z,W) => ($less(X,$product(3,W)) & $less(Y,$product(2,W))))")]
    [InlineData("![X:$real]: ?[N:$int]: $lesseq($abs($difference(X,$to_real(N))),0.5)")]
    [InlineData("![Y:$int]: ($lesseq(0,Y) <=> ?[X:$int]: $ite($less(X,0),$uminus(X),X) = Y)")]
    [InlineData("![B:$o,X:$int]: ?[C:$o,Y:$int]: ((B <~> C) & $ite(C,Y,$uminus(Y)) = X)")]
    [InlineData("![X:$int]: ?[Y:$int]: ($less(f(X),$product(2,Y)) & $less($product(2,Y),$sum(f(X),3)))")]
    [InlineData("![X:$int]: ((p(a) & $less(a,X)) | $lesseq(X,a)) <=> p(a)")]
    public void A_true_goal_is_proved(string goal) =>
        Verdicts.Checked($"{Symbols}tff(g,conjecture,{goal}).", Projection).Status.Should().Be(Status.Theorem);

    [Theory]
    [InlineData("?[X:$int,Y:$int]: ($less(0,X) & $less(X,Y) & $less($sum($product(2,X),$product(3,Y)),8))")]
    [InlineData("![X:$int,Y:$int]: ($less(X,Y) => ?[M:$int]: ($less(X,M) & $less(M,Y)))")]
    [InlineData("?[N:$int]: ![X:$real]: $less(X,$to_real(N))")]
    [InlineData("?[Y:$int]: $sum($product(6,Y),1) = $product(5,f(a))")]
    [InlineData("?[B:$real]: $remainder_e($to_int(B),3) = a")]
    public void A_false_goal_gets_a_model(string goal) => Verdicts.Checked(
        $"{Symbols}tff(g,conjecture,{goal}).", Projection).Status.Should().Be(Status.CounterSatisfiable);

    [Fact]
    public void The_model_of_a_false_goal_has_the_values_for_which_it_fails()
    {
        const string Goal = """
            ![N:$int]: ($lesseq(5,N) => ?[A:$int,B:$int]:
                ($lesseq(0,A) & $lesseq(0,B) & N = $sum($product(3,A),$product(5,B))))
            """;

        Model model = Verdicts.Checked($"tff(g,conjecture,{Goal}).").Model;

        model.Witnesses.Select(witness => $"{witness.Variable} = {witness.Value}").Should().Equal("N = 7");
    }

    [Fact]
    public void A_function_that_an_axiom_defines_is_unfolded_under_quantifiers() => Verdicts.Checked(
        $"""
        {Symbols}
        tff(d,axiom,![X:$int]: (p(X) <=> ?[K:$int]: f(K) = X)). tff(d,axiom,![X:$int]: f(X) = $sum($product(4,X),a)).
        tff(g,conjecture,![X:$int]: ?[Y:$int]: (p(Y) & $less(X,Y) & $lesseq(Y,$sum(X,4)))).
        """,
        Projection).Status.Should().Be(Status.Theorem);

    [Fact]
    public void Axioms_that_it_cannot_decide_do_not_keep_a_linear_goal_from_its_proof() => Verdicts.Checked(
        $"""
        {Symbols}
        tff(a,axiom,![X:$int]: $less(X,f(X))). tff(a,axiom,![X:$int]: $lesseq(0,$product(X,X))).
        tff(g,conjecture,?[V:$int]: ($remainder_e(V,3) = 1 & $less(f(a),V))).
        """,
        Projection).Status.Should().Be(Status.Theorem);

    [Fact]
    public void Definitions_that_unfold_to_exponentially_many_terms_end_with_the_work()
    {
        string chain = string.Concat(Enumerable.Range(1, 40).Select(i => $"tff(t,type,g{i}: $int > $int). tff(d,axiom,"
            + $"![X:$int]: g{i}(X) = $sum(g{i - 1}($product(2,X)),g{i - 1}($product(3,X))))."));
        var problem = Problem.Parse($"""
            tff(t,type,g0: $int > $int). tff(d,axiom,![X:$int]: g0(X) = X). {chain}
            tff(g,conjecture,?[X:$int]: g40(X) = 1).
            """);

        Prover.Prove(problem, new ProverOptions { Strategy = Projection, WorkLimit = 2_000_000 })
            .Status.Should().Be(Status.ResourceOut);
    }

    [Fact]
    public void A_recursive_definition_is_not_unfolded() => Prover.Prove(
        Problem.Parse($"{Symbols}tff(d,axiom,![X:$int]: f(X) = $sum(f($sum(X,1)),1)). tff(g,conjecture,f(0) = 0)."),
        new ProverOptions { Strategy = Projection }).Status.Should().Be(Status.GaveUp);

    [Fact]
    public void A_learned_clause_holds_of_all_arguments()
    {
        const string Goal = "![X:$int]: ($less(2,X) => ?[Y:$int]: ($less(0,Y) & $less(Y,X)))";
        List<string> trace = [];

        Verdicts.Checked($"tff(g,conjecture,{Goal}).", Projection, trace.Add);

        trace.Should().ContainMatch("learn *sP1(X0) | ~$lesseq(0,$sum(X0,-2))*");
    }

    [Theory]
    [InlineData("conjecture,![Q:$rat]: $is_rat($to_real(Q))", Status.Theorem)]
    [InlineData("conjecture,![Q:$rat,N:$int]: $is_rat($sum($product(0.5,$to_real(Q)),$to_real(N)))", Status.Theorem)]
    [InlineData("conjecture,?[R:$real]: $product(R,R) = 2.25", Status.Theorem)]
    [InlineData("conjecture,?[N:$int]: $product(N,$product(N,$sum(N,-2))) = 1881061165575", Status.Theorem)]
    [InlineData("axiom,![N:$int]: ($product(2,$quotient_e(N,2)) = N | $product(2,$quotient_e($difference(N,1),2)) "
        + "= $difference(N,1))", Status.Satisfiable)]
    [InlineData("axiom,![B:$real]: $remainder_e($to_int(B),3) != a", Status.Satisfiable)]
    public void The_default_strategy_decides_a_one_liner(string statement, Status status) =>
        Verdicts.Checked($"tff(t,type,a: $int). tff(s,{statement}).").Status.Should().Be(status);

    [Fact]
    public void Seeded_sentences_are_decided_and_neither_verdict_is_rare()
    {
        Status[] verdicts = [.. Enumerable.Range(0, 120).Select(seed => Decide(seed).Status)];

        verdicts.Count(status => status == Status.Theorem).Should().BeInRange(40, 80);
    }

    [Fact]
    public void A_proof_with_lemmas_can_be_written_in_every_form()
    {
        ProverResult[] proved =
        [
            .. Enumerable.Range(0, 30).Select(Decide).Where(result => result.Status == Status.Theorem),
        ];

        proved.SelectMany(result => Enum.GetValues<SolutionFormat>().Select(format => result.Printed(format)))
            .Should().HaveCountGreaterThan(50).And.OnlyContain(text => text.Contains("% SZS output end"));
    }

    [Needs("cvc5")]
    public void Verdicts_on_seeded_sentences_agree_with_cvc5()
    {
        using var cvc5 = new Cvc5();

        (int Seed, bool? IsFalse)[] known = [.. Enumerable.Range(120, 40)
            .Select(seed => (seed, cvc5.IsSatisfiable(RandomSentences.Problem(seed))))
            .Where(each => each.Item2 is not null)];

        known.Should().HaveCountGreaterThan(10)
            .And.OnlyContain(each => Decide(each.Seed).Status == Status.CounterSatisfiable == each.IsFalse);
    }

    private static ProverResult Decide(int seed) =>
        Verdicts.Checked(RandomSentences.Text(RandomSentences.Problem(seed)));
}
