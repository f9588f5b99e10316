using CrProver.Api;
using CrProver.Tests.Seeded.Hunting;
using CrProver.Tests.Seeded.Scripts;

namespace CrProver.Tests.Seeded;

/// <summary>What the hunt has found, shrunk.</summary>
public class FindingTests
{
    [Fact]
    public void A_clause_whose_variables_went_with_a_false_inequation_is_ground() => ShouldBeFaultless(
        "cr:pre=0,split=ground",
        "cnf(a,axiom,p | q | f(X) != g(X)). cnf(b,axiom,f(X) = g(X)).");

    [Fact]
    public void A_rule_that_lost_a_variable_with_a_false_inequation_rewrites_in_a_proof() => ShouldBeFaultless(
        "lemmas:pre=0",
        """
        tff(s,type,s: $tType). tff(f,type,f: !>[A:$tType]: (s > A)). tff(c,type,c: !>[A:$tType]: A).
        tff(g,type,g: !>[A:$tType]: (A > A)).
        tff(a0,axiom,![T:$tType,X:s]: f(T,f(s,X)) = c(T)). tff(a1,axiom,![T:$tType]: c(T) != g(T,c(T))).
        tff(a2,axiom,![T:$tType,X:s,Y:s]: (f(T,X) = f(T,Y) <=> X = Y)).
        """).Evidence.Should().Be(Evidence.Refutation);

    [Fact]
    public void A_question_keeps_its_answer_beside_a_saturation_that_has_no_certificate()
    {
        Run run = ShouldBeFaultless("lemmas:pre=0", """
            tff(a,axiom,p(a) & [a,a,a,a,a,a,a,a,a] != [a,a,a,a,a,a,a,a,b]).
            tff(q,question,?[X]: p(X)). tff(c,conjecture,p(f(a))).
            """);

        run.Evidence.Should().Be(Evidence.Unchecked);
        run.Result.Answers.Should().ContainSingle();
    }

    [Fact]
    public void An_equation_between_formulas_asks_a_saturation_for_no_axiom_of_Booleans() => ShouldBeFaultless(
        "lemmas:pre=0",
        "tff(p,type,p: $o). tff(q,type,q: $o). tff(g,conjecture,p = q).").Evidence.Should().Be(Evidence.Saturation);

    [Fact]
    public void An_equation_between_formulas_does_not_let_a_proof_take_the_Booleans_for_a_type() => Prover.Check(
        [Source.FromText("tff(p,type,p: $o). tff(a,axiom,p = p).")],
        Source.FromText("""
            % SZS output start CNFRefutation
            tff(s,plain,![X:$o]: (X = $true | X = $false),introduced(tautology,[],[])).
            % SZS output end CNFRefutation
            """)).Message.Should().Contain("the problem has no Booleans as terms");

    [Fact]
    public void A_model_and_the_proof_of_an_answer_each_read_the_problem_for_themselves() => ShouldBeFaultless(
        "auto",
        """
        fof(a,axiom,~p("a")). fof(c,conjecture,p("a")).
        fof(q,question,?[X]: (~p("a") | long_enough_to_be_kept("a"))).
        """).Result.Answers.Should().ContainSingle();

    [Fact]
    public void A_saturation_of_named_subformulas_gets_a_certificate() => ShouldBeFaultless(
        "superposition:pre=n", "fof(a,axiom,q | (r & s)).").Evidence.Should().Be(Evidence.Saturation);

    /// <summary>Each rule puts the next redex one level down, two million times, before a deep term is built.</summary>
    [Fact]
    public void Rewriting_that_descends_past_the_deepest_term_ends_its_search_and_not_the_process()
    {
        string many = $"{string.Concat(Enumerable.Repeat("s(", 1500))}z{new string(')', 1500)}";
        Problem problem = Problem.Parse($"""
            cnf(a,axiom,t(s(Y),z) = w(t(Y,{many}))). cnf(b,axiom,t(Y,s(X)) = w(t(Y,X))).
            cnf(c,negated_conjecture,p(t({many},z))).
            """);

        Prover.Prove(problem, new() { Strategy = "superposition:order=lpo,precedence=arity,pre=0" })
            .Status.Should().Be(Status.GaveUp);
    }

    [Fact]
    public void A_script_that_asserts_nothing_is_saturated() =>
        StrictSession.Start(new Setup("superposition:pre=0"))("(check-sat)").Should().Be("sat\n");

    [Fact]
    public void The_work_limit_ends_the_sampling_of_arrays_whose_indexes_are_arrays()
    {
        string[] names = [.. Enumerable.Range(0, 12).Select(i => $"c{i}")];
        string script = $"""
            (declare-sort U 0) {string.Concat(names.Select(name => $"(declare-const {name} U)"))}
            (assert (distinct {string.Join(' ', names)}))
            (assert (forall ((a (Array (Array U U) U)) (b (Array (Array U U) U))) (= a b)))
            (check-sat)
            """;

        StrictSession.Start(new Setup("instances:pre=0") { Work = 2_000_000 })(script).Should().NotBe("sat\n");
    }

    private static Run ShouldBeFaultless(string strategy, string problem)
    {
        Run run = Run.Of(problem, new Setup(strategy));
        run.Fault.Should().Be(Fault.None, "{0}", run.Reason);
        return run;
    }
}
