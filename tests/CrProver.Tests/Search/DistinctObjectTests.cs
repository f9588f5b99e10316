using CrProver.Logic;
using CrProver.Portfolio;
using CrProver.Proofs;
using CrProver.Tests.Clausification;
using CrProver.Tests.Support;

namespace CrProver.Tests.Search;

public class DistinctObjectTests : Searches
{
    private const string Lemmas = "lemmas:pre=0,slice=500";

    private static readonly string[] Constants = ["\"x\"", "\"y\"", "\"z\"", "a"];

    [Theory]
    [InlineData("~v(\"k7\",\"v7\")", true)]
    [InlineData("v(\"k1999\",\"v1998\")", true)]
    [InlineData("v(c,\"v1999\"); v(c,\"v1998\")", true)]
    [InlineData("v(c,\"v1999\"); f(X) = X", false)]
    [InlineData("X = c | X = d", true)]
    public void A_table_of_thousands_is_decided(string more, bool isContradictory) => ShouldDecide(
        isContradictory,
        [
            .. Enumerable.Range(0, 2000).Select(i => $"v(\"k{i}\",\"v{i}\")"),
            "~v(K,A) | ~v(K,B) | A = B",
            .. more.Split("; "),
        ]);

    [Theory]
    [InlineData(49, true)]
    [InlineData(50, false)]
    public void A_domain_of_listed_objects_must_have_them_all(int listed, bool isContradictory) => Solve(
        Cnf(Forms.Join(listed, " | ", i => $"X = \"o{i}\""), $"$true | p({Forms.Join(50, ",", i => $"\"o{i}\"")})"),
        "auto").Verdict.Should().Be(isContradictory ? Verdict.Unsatisfiable : Verdict.Satisfiable);

    [Fact]
    public void An_object_that_no_clause_mentions_mimics_another_despite_an_inequation() =>
        Solve(
            Cnf("X != \"b\" | ~p(X)", "p(X) | q(X,Y) | r(X,Y)", "~q(c,c)", "~r(\"b\",c)", "$true | s(\"a\")"),
            "cr:pre=0").Solution.Should().BeOfType<CrProver.Search.FiniteModels.FiniteModel>();

    [Fact]
    public void Objects_that_no_clause_mentions_still_need_elements() => ShouldDecide(
        true,
        string.Join(" | ", from i in Enumerable.Range(0, 45) from j in Enumerable.Range(0, i) select $"X{i} = X{j}"),
        $"$true | p({Forms.Join(45, ",", i => $"\"o{i}\"")})");

    [Theory]
    [InlineData("lemmas:pre=0,slice=20")]
    [InlineData("lemmas:pre=pbeu,split=off,select=maximal,order=lpo,strict,slice=20")]
    [InlineData("lemmas:pre=0,split=early,store=all,select=negative,weigh=arity,rank=common,slice=20")]
    [InlineData("cr:pre=0,slice=20")]
    [InlineData("cdcl:pre=0,slice=20", 20, 0)]
    public void Searches_agree_with_an_oracle_that_is_told_each_difference(
        string strategy, int leastRefuted = 100, int leastSatisfied = 100)
    {
        (int refuted, int satisfied) = (0, 0);
        for (int seed = 0; seed < 600; seed++)
        {
            var parse = new Parse();
            string text = RandomClauses(seed), differences = Cnf("\"x\" != \"y\"", "\"x\" != \"z\"", "\"y\" != \"z\"");
            Literal[][] clauses = [.. parse.Problem(text + differences).Formulas.Select(formula => formula.Literals)];
            bool isContradictory = new BruteForce(parse.Terms).Entails(clauses, [], [.. Constants.Select(parse.Term)]);
            text += Cnf("$true | all(\"x\",\"y\",\"z\")").Replace("c0", "objects");

            var outcome = Solve(text, strategy);

            outcome.Verdict.Should()
                .BeOneOf([isContradictory ? Verdict.Unsatisfiable : Verdict.Satisfiable, Verdict.GaveUp], text);
            satisfied += outcome.Verdict == Verdict.Satisfiable ? 1 : 0;
            if (outcome.Solution is Refutation refutation && refuted++ % 5 == 0)
                ShouldCheck(text, refutation);
        }
        refuted.Should().BeGreaterThanOrEqualTo(leastRefuted);
        satisfied.Should().BeGreaterThanOrEqualTo(leastSatisfied);
    }

    private static string RandomClauses(int seed)
    {
        var random = new Random(seed);
        string Pick(params string[] choices) => choices[random.Next(choices.Length)];
        string Term() => random.Next(2) == 0 ? Pick("X", "X", "Y", "Z") : Pick(Constants);
        string Literal() =>
            random.Next(4) == 0 ? $"{Pick("", "~")}p({Term()})" : $"{Term()} {Pick("=", "=", "=", "!=")} {Term()}";
        return Cnf(Enumerable.Range(0, random.Next(1, 5))
            .Select(_ => Forms.Join(random.Next(1, 5), " | ", _ => Literal())));
    }

    private void ShouldDecide(bool isContradictory, params string[] clauses)
    {
        var outcome = Solve(Cnf(clauses), Lemmas);
        outcome.Verdict.Should().Be(isContradictory ? Verdict.Unsatisfiable : Verdict.Satisfiable);
        if (isContradictory)
            ShouldCheck(Cnf(clauses), (Refutation)outcome.Solution);
    }
}
