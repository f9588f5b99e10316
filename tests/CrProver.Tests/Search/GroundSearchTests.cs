using CrProver.Input.Tptp;
using CrProver.Logic;
using CrProver.Portfolio;
using CrProver.Proofs;
using CrProver.Tests.Support;

namespace CrProver.Tests.Search;

public class GroundSearchTests : Searches
{
    [Theory]
    [InlineData("ground:pre=0")]
    [InlineData("ground:pre=pbeu,variant=3")]
    [InlineData("cdcl:pre=0")]
    public void It_agrees_with_brute_force(string strategy)
    {
        string[] atoms = ["p", "q", "r(a)", "r(b)", "r(f(a))", "s(a,b)", "s(b,a)"];
        int refuted = 0;
        for (int seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            int[][] clauses =
            [
                .. Enumerable.Range(0, 28).Select(_ => random.GetItems([.. Enumerable.Range(0, 2 * atoms.Length)], 3)),
            ];
            bool isSatisfiable = Enumerable.Range(0, 1 << atoms.Length).Any(
                model => clauses.All(clause => clause.Any(literal => ((model >> (literal / 2)) & 1) == literal % 2)));
            string text = Cnf(clauses.Select(clause =>
                string.Join('|', clause.Select(literal => (literal % 2 == 0 ? "~" : "") + atoms[literal / 2]))));

            var outcome = Solve(text, strategy);

            outcome.Verdict.Should().Be(isSatisfiable ? Verdict.Satisfiable : Verdict.Unsatisfiable, text);
            if (outcome.Solution is Refutation refutation && refuted++ % 3 == 0)
                ShouldCheck(text, refutation);
        }
        refuted.Should().BeInRange(30, 170);
    }

    [Theory]
    [InlineData("p(X) | q", "~p(a)", "~q")]
    [InlineData("a = b", "p(a)", "~p(b)")]
    public void It_gives_up_on_variables_and_equations(params string[] clauses) =>
        Solve(Cnf(clauses), "ground:pre=0").Verdict.Should().Be(Verdict.GaveUp);

    [Fact]
    public void A_proof_that_several_cores_made_together_checks()
    {
        string text = Pigeons.In(7);

        var outcome = Prover.Solve(ProblemReader.ReadText(text), new ProverOptions { Cores = 3 }, default);

        outcome.Strategy.Should().StartWith("ground");
        ShouldCheck(text, (Refutation)outcome.Solution);
    }
}
