using CrProver.Output.Tptp;
using CrProver.Proofs;
using CrProver.Tests.Search;

namespace CrProver.Tests.Checker;

public class ShorthandTests : Searches
{
    private const string Problem = "cnf(a,axiom,p(f(c))). cnf(b,axiom,~p(f(c))). fof(e,axiom,?[X]: ~p(X)).";
    private const string Leaves = "cnf(a,axiom,p(f(c)),file('p.p',a)). cnf(b,axiom,~p(f(c)),file('p.p',b)).\n";

    [Fact]
    public void A_proof_about_a_term_that_doubles_grows_with_its_steps()
    {
        string Doubling(int n) => Cnf([
            "p0(a)", .. Enumerable.Range(0, n).Select(i => $"~p{i}(X) | p{i + 1}(f(X,X))"), $"?~p{n}(X)"]);
        var proof = (Refutation)Solve(Doubling(15), "cr:pre=0,propagate=forward").Solution;
        var (text, older) = (new StringWriter(), new StringWriter());

        TstpWriter.Write(text, proof);
        TstpWriter.Write(older, proof, SolutionFormat.One);

        text.ToString().Length.Should().BeLessThan(10_000);
        older.ToString().Should().NotContain("shorthand");
        ShouldCheck(Doubling(15), proof);
    }

    [Theory]
    [InlineData("t", "t = f(c)", null)]
    [InlineData("t", "t = g(c)", "s1")]
    [InlineData("t", "t = f(t)", "used before it is defined")]
    [InlineData("t", "t = f(X)", "ground term")]
    [InlineData("t", "t != f(c)", "ground term")]
    [InlineData("c", "c = f(d)", "the problem uses it")]
    [InlineData("u", "t = f(c)", "must list just t")]
    public void A_shorthand_is_read_as_its_term(string symbol, string equation, string? reason) => Expect(
        CheckProof(Problem, Leaves + Define(symbol, equation) + """
            cnf(s1,plain,p(t),inference(instantiation,[status(thm)],[a,d])).
            cnf(s2,plain,$false,inference(conflict,[status(thm)],[s1,b,d])).
            """),
        reason);

    [Fact]
    public void A_typed_proof_declares_its_shorthands()
    {
        string stores = Enumerable.Range(0, 150).Aggregate("a", (array, i) => $"$store({array},{i},b)");
        string problem = $"tff(t,type,a: $array($int,$i)). tff(goal,conjecture,$select({stores},-1) = $select(a,-1)).";
        var proof = (Refutation)Solve(problem, "instances").Solution;
        var text = new StringWriter();

        TstpWriter.Write(text, proof);

        text.ToString().Should().Contain(",type,sT0: $array($int,$i)).");
        ShouldCheck(problem, proof);
    }

    [Theory]
    [InlineData("", "t = f(1)", null)]
    [InlineData("", "t = f(2)", "s1")]
    [InlineData("", "t = f(t)", "used before it is defined")]
    [InlineData("tff(s0,plain,t = t,introduced(tautology,[],[])).", "t = f(1)", "used before it is defined")]
    public void A_typed_shorthand_is_read_as_its_term(string before, string equation, string? reason) => Expect(
        CheckProof(
            "tff(t,type,f: $int > $int). tff(a,axiom,f(1) = 0). tff(b,axiom,f(1) != 0).",
            $"tff(t,type,t: $int). {before}{Define("t", equation).Replace("cnf", "tff")}" + """
            tff(a,axiom,f(1) = 0,file('p.p',a)). tff(b,axiom,f(1) != 0,file('p.p',b)).
            tff(s1,plain,t = 0,inference(instantiation,[status(thm)],[a,d])).
            tff(s2,plain,$false,inference(conflict,[status(thm)],[s1,b,d])).
            """),
        reason);

    [Fact]
    public void A_shorthand_cannot_be_a_witness() => ShouldFail(
        CheckProof(Problem, Leaves + Define("t", "t = f(c)") + """
            fof(e,axiom,?[X]: ~p(X),file('p.p',e)).
            fof(s1,plain,~p(t),inference(skolemize,[status(esa),new_symbols(skolem,[t]),skolemize(X,t)],[e])).
            """),
        "t is not fresh");

    [Fact]
    public void A_constant_that_is_in_use_cannot_become_a_shorthand() => ShouldFail(
        CheckProof(Problem, "cnf(s1,plain,t = t,introduced(tautology,[],[])).\n" + Define("t", "t = f(c)")),
        "used before it is defined");

    private static string Define(string symbol, string equation) =>
        $"cnf(d,definition,{equation},introduced(definition,[new_symbols(definition,[{symbol}]),shorthand],[])).\n";
}
