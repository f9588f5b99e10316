using CrProver.Api;

namespace CrProver.Tests.Types;

/// <summary>The rarer parts of typed TPTP, which the prover and the checker must read alike.</summary>
public class LanguageTests
{
    [Theory]
    [InlineData("tff(t,type,c: $iType). tff(g,conjecture,?[X: $iType]: X = c).")]
    [InlineData("tff(t,type,p: $i > $oType). tff(g,conjecture,![B: $oType]: (B = p(a) => (B <=> p(a)))).")]
    [InlineData("tff(t,type,p: !>[A: $tType]: (A > $o)). tff(g,conjecture,p($iType,a) => p($i,a)).")]
    [InlineData("tff(g,conjecture,$ite(p,q,r) => (q | r)).")]
    [InlineData("tff(g,conjecture,$ite(p,$ite(q,r(a),s),t) => (r(a) | s | t)).")]
    [InlineData("tff(g,conjecture,($ite(p,q,r) = (s & p) & s & p) => q).")]
    [InlineData("tff(g,conjecture,($let(c: $i, c := a, q(c)) = $true) => q(a)).")]
    [InlineData("tff(g,conjecture,(q = $let(b: $o, b := $true, b)) => q).")]
    [InlineData("tff(t,type,says: $o > $o). tff(g,conjecture,(p & says($ite(p,q,r))) => says(q)).")]
    [InlineData("tff(g,conjecture,($ite(p,a,b) = c & p) => f(a) = f(c)).")]
    [InlineData("tff(g,conjecture,$let(f: $i > $o, f(X) := $ite(p(X),q(X),r), (f(a) & p(a)) => q(a))).")]
    [InlineData("tff(g,conjecture,![X: $int]: $greatereq($abs(X),0)).")]
    [InlineData("tff(g,conjecture,$abs(-3) = 3 & $abs(-1/2) = 1/2 & $abs(2.5) = 2.5).")]
    [InlineData("tff(g,conjecture,![X: $real, Y: $real]: $lesseq($abs($sum(X,Y)),$sum($abs(X),$abs(Y)))).")]
    public void It_is_proved(string problem) => ShouldHave(Status.Theorem, problem);

    [Theory]
    [InlineData("tff(t,type,c: $iType). tff(g,conjecture,![X: $iType]: X = c).")]
    [InlineData("tff(g,conjecture,$ite(p,q,r) => q).")]
    [InlineData("tff(g,conjecture,![X: $int]: $abs(X) = X).")]
    [InlineData("tff(a,axiom,![X: $rat]: $lesseq(X,$abs(X))). tff(g,conjecture,p).")]
    public void It_has_a_counterexample(string problem) => ShouldHave(Status.CounterSatisfiable, problem);

    [Theory]
    [InlineData("tff(t,type - 'codatatype',stream: $tType).")]
    [InlineData("tcf(t,type-codatatype_constructor,zero: $i).")]
    public void A_codatatype_is_refused_rather_than_read_as_a_plain_type(string problem) =>
        FluentActions.Invoking(() => Problem.Parse(problem)).Should().Throw<InputException>()
            .WithMessage("*datatype* is not supported*").Which.Fault.Should().Be(InputFault.Inappropriate);

    private static void ShouldHave(Status status, string problem)
    {
        ProverResult result =
            Prover.Prove(Problem.Parse(problem), new() { Cores = 1, WorkLimit = 300_000_000, TimeLimit = null });
        result.Status.Should().Be(status);
        result.Check().Holds.Should().BeTrue(result.Check().Message);
    }
}
