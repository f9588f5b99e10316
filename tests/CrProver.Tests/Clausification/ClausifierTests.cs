using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;
using static CrProver.Tests.Clausification.Forms;

namespace CrProver.Tests.Clausification;

public class ClausifierTests
{
    [Theory]
    [InlineData("p <~> q", "p | q", "~p | ~q")]
    [InlineData("(p ~| q) <= (r ~& s)", "~p | r", "~p | s", "~q | r", "~q | s")]
    [InlineData("![X]: ((p(X) & $true) | $false | p(X) | X != X)", "p(X0)")]
    [InlineData("(p | ~p) & (a = b | b != a) & (q | a = a) & r", "r")]
    [InlineData("?[X]: (p(X) & $false)", "$false")]
    [InlineData("![X,Y]: p(Y,X)", "p(X0,X1)")]
    [InlineData("![X,Y]: ?[Z]: p(Y,Z)", "p(X0,sK0(X0))")]
    [InlineData("![X]: ?[Y]: (p(X) | q(Y))", "p(X0) | q(sK0)")]
    [InlineData("![X]: ?[Y]: (p(X,Y) & ?[Z]: q(Y,Z))", "p(X0,sK0(X0))", "q(sK0(X0),sK1(X0))")]
    [InlineData("(![X]: p(X)) <=> q", "~p(sK0) | q", "p(X0) | ~q")]
    [InlineData("?[X]: sK0(X)", "sK0(sK1)")]
    public void A_formula_gives_its_clean_clauses(string formula, params string[] clauses) =>
        OfAxioms(formula).Texts().Should().Equal(clauses);

    [Fact]
    public void All_conjectures_are_negated_together_with_their_variables_apart()
    {
        ClauseForm form = Of("fof(a,conjecture,?[X]: p(X)). fof(b,conjecture,?[X]: q(X)). cnf(c,conjecture,r(X)).");
        form.Texts().Should().Equal("~p(X0) | ~q(X1) | ~r(sK0)");
        form.Clauses[0].IsGoal.Should().BeTrue();
    }

    [Fact]
    public void A_clean_clause_passes_through_as_its_own_leaf()
    {
        ClauseForm form = OfClauses("p(X) | q", "p(X) | Y != Y | $false | p(X) | r(Z)", "p(X) | ~p(X)");
        form.Texts().Should().Equal("p(X0) | q", "p(X0) | r(X1)");
        form.Clauses[0].Literals.Should().BeSameAs(form.Problem.Formulas[0].Literals);
        form.Clauses[0].Derive(new DerivationCache(form.Terms)).Rule.Should().Be(Rule.Input);
    }

    [Fact]
    public void The_signature_of_the_problem_stays_as_the_user_wrote_it()
    {
        ClauseForm form = OfAxioms("?[X]: p(X)");
        form.Problem.Signature.Uninterpreted.Select(symbol => form.Signature[symbol].Name).Should().Equal("p");
    }

    [Fact]
    public void A_name_gets_clauses_only_for_the_polarity_in_which_it_stands()
    {
        string[] clauses = OfAxioms(Join(5, " | ", i => $"(p{i} & q{i})")).Texts();
        clauses.Where(clause => clause.Contains("p4") || clause.Contains("q4"))
            .Should().Equal("~sP0 | p4", "~sP0 | q4");
    }

    [Fact]
    public void A_repeated_subformula_is_named_once()
    {
        static string Wide(string variable) => $"({Join(20, " & ", i => $"p{i}({variable})")})";
        ClauseForm form = OfAxioms($"(![X]: (a | b | {Wide("X")})) & (![Y]: (c | d | {Wide("Y")}))");
        form.Texts().Should().HaveCount(22).And.Contain("a | b | sP0(X0)").And.Contain("c | d | sP0(X0)");
    }

    [Theory]
    [InlineData("(p{0} <=> ", ")")]
    [InlineData("(p{0} => (q{0} & ", "))")]
    [InlineData("(p{0} | ", ")")]
    [InlineData("![X]: ?[Y]: (p{0}(X,Y) & ", ")")]
    [InlineData("?[Y]: (p{0}(Y) <=> ", ")")]
    public void Deep_nesting_gives_a_linear_number_of_literals(string open, string close)
    {
        const int Depth = 2500;
        ClauseForm form = OfAxioms(Join(Depth, "", i => string.Format(open, i)) + "z" + Join(Depth, "", _ => close));
        form.Clauses.Sum(clause => clause.Literals.Length).Should().BeInRange(Depth, 100 * Depth);
    }

    [Fact]
    public void A_Skolem_step_repeats_only_its_own_conjunct()
    {
        ClauseForm form = OfAxioms(Join(1000, " & ", i => $"(?[X]: p{i}(X))"));
        ClauseStep last = form.Clauses[^1].Derive(new DerivationCache(form.Terms));
        new Refutation(form.Signature, form.Terms, last).Steps.OfType<FormulaStep>().Select(step => step.Rule)
            .Should().Equal(FormulaRule.Input, FormulaRule.Conjunct, FormulaRule.Skolemize);
    }

    [Fact]
    public void An_interpretation_extends_to_the_clauses_just_when_it_is_a_counterexample()
    {
        (int counterexamples, int named) = (0, 0);
        for (int seed = 0; seed < 1000; seed++)
        {
            string text = new RandomProblems(seed).Formulas();
            ClauseForm form = Of(text);
            named += form.Signature.TryFind("sP0", out _) ? 1 : 0;
            var random = new Random(seed);
            foreach (int size in new[] { 1, 2, 2 })
            {
                var interpretation = new Interpretation(form.Signature, form.Terms, size);
                interpretation.Fill(form.Problem.Signature, random);
                bool isCounterexample = interpretation.IsCounterexample(form.Problem);
                counterexamples += isCounterexample ? 1 : 0;
                interpretation.TryExtend(form).Should().Be(isCounterexample, "of {0}", text);
            }
        }
        counterexamples.Should().BeInRange(500, 2500);
        named.Should().BeGreaterThan(100);
    }
}
