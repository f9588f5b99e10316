using CrProver.Output.Tptp;
using CrProver.Proofs;
using CrProver.Search.FiniteModels;

namespace CrProver.Tests.Search;

public class ConflictDrivenTests : Searches
{
    /// <summary>Other preprocessing would leave nothing of these problems to search.</summary>
    private const string Plain = "cdcl:preprocess=n,slice=100";

    private static readonly string TwoTerms =
        Cnf("p(X) | q(X)", "p(X) | ~q(X)", "~p(a) | ~p(b) | r", "~p(a) | ~p(b) | ~r");

    private static readonly string Steps = Cnf(
        "succ(s0,s1)", "succ(s1,s2)", "succ(s2,s3)", "succ(s3,s4)", "succ(s4,s5)", "p(s0)", "?~p(s5)",
        "~succ(T,U) | ~p(T) | p(U) | q(U)", "~succ(T,U) | ~p(T) | p(U) | ~q(U)");

    /// <summary>Each world needs a successor that differs from it.</summary>
    private const string Endless = """
        fof(start,axiom,p(w)).
        fof(off,axiom,![X]: (p(X) => ?[Y]: (r(X,Y) & ~p(Y)))).
        fof(on,axiom,![X]: (~p(X) => ?[Y]: (r(X,Y) & p(Y)))).
        """;

    [Fact]
    public void A_conflict_at_one_term_teaches_a_clause_with_a_variable_that_the_proof_uses() =>
        Lessons(TwoTerms, Plain).Should().ContainSingle().Which.Should().Equal("p(X0)");

    [Fact]
    public void A_lifted_clause_has_a_ground_fact_as_its_condition() =>
        Lessons(Steps, Plain).Should().ContainSingle().Which.Should().BeEquivalentTo("~succ(X0,X1)", "~p(X0)", "p(X1)");

    [Fact]
    public void A_clause_that_needs_more_conditions_than_are_allowed_stays_ground() =>
        Lessons(Steps, $"{Plain},keep-conditions=0").Should().BeEmpty();

    [Fact]
    public void A_formula_whose_tree_is_infinite_gets_a_finite_model_by_blocking()
    {
        FiniteModel model = Solve(Endless, Plain).Solution.Should().BeOfType<FiniteModel>().Subject;

        var text = new StringWriter();
        ModelWriter.Write(text, model);
        ShouldHold(Check(Endless, Framed("FiniteModel", $"{text}")));
        model.Sizes.Values.Should().ContainSingle().Which.Should().BeInRange(2, 3);
    }

    [Fact]
    public void A_true_Boolean_formula_gets_a_model_though_its_matrix_is_not_in_clause_form() => Solve(
        "fof(q,axiom,p(true) & ~p(false) & ![X]: ?[Y]: ((p(X) & ~p(Y)) | (~p(X) & p(Y)))).", "cdcl:slice=100")
        .Solution.Should().BeOfType<FiniteModel>();

    [Fact]
    public void A_world_does_not_block_a_term_whose_parent_forbids_one_of_its_atoms() => Solve(
        Cnf(
            "~r(w,X) | ~p(X)", "r(X,X)", "a(v)", "~a(X) | r(X,f(X))", "~a(X) | p(f(X))", "~a(X) | a(f(X))",
            "b(w)", "~b(X) | r(X,g(X))", "~b(X) | p(g(X)) | q(g(X))", "~b(X) | a(g(X))"),
        Plain).Solution.Should().BeOfType<FiniteModel>();

    [Fact]
    public void A_world_does_not_block_a_term_that_a_clause_about_the_child_alone_sets_apart() => Solve(
        Cnf(
            "p(a)", "q(a)", "~p(X) | p(g(X))", "~p(X) | q(g(X))", "~q(X) | r(X,f(X))", "~q(X) | p(f(X))",
            "~p(f(X)) | ~q(f(X))", "~r(X,Y) | ~q(Y) | s(X)", "~s(X) | ~q(X)"),
        Plain).Solution.Should().BeOfType<FiniteModel>();

    [Fact]
    public void Without_learning_the_answers_are_the_same_and_no_learned_clause_has_a_variable()
    {
        Api.ProverResult[] Results(bool learns) => Array.ConvertAll([TwoTerms, Steps, Endless], problem =>
            Api.Prover.Prove(Api.Problem.Parse(problem), new() { Strategy = Plain, LearnsGeneralClauses = learns }));

        (Api.ProverResult[] with, Api.ProverResult[] without) = (Results(learns: true), Results(learns: false));

        without.Select(result => result.Status).Should().Equal(with.Select(result => result.Status))
            .And.Equal(Api.Status.Unsatisfiable, Api.Status.Unsatisfiable, Api.Status.Satisfiable);
        without.Should().OnlyContain(result => result.IsChecked && result.Statistics.GeneralLearned == 0);
        with[..2].Should().OnlyContain(result => result.Statistics.GeneralLearned > 0);
    }

    [Fact]
    public void The_towers_of_Hanoi_take_a_lifted_clause_for_each_disc() =>
        Lessons(Cnf(Families.Hanoi(20)), $"{Plain},fact-order=chains,keep-conditions=8")
            .Should().HaveCountGreaterThan(18).And.HaveCountLessThan(100);

    [Fact]
    public void Novel_facts_first_find_a_goal_that_the_order_of_the_trail_does_not_reach()
    {
        string dials = Cnf(Families.Dials(12));

        ShouldRefute(dials, $"{Plain},fact-order=novelty");
        Solve(dials, $"{Plain},ground-limit=0").Solution.Should().BeNull();
    }

    [Theory]
    [InlineData("clause-limit=0")]
    [InlineData("clause-limit=1000")]
    public void A_join_matches_modulo_the_equations_of_the_trail(string limit) => ShouldRefute(
        Cnf("p(a)", "r(b,d)", "r(c,d)", "a = b | a = c", "~p(X) | ~r(X,Y) | q(f(Y))", "~q(Z)"), $"{Plain},{limit}");

    [Fact]
    public void A_model_has_one_element_for_the_terms_that_the_trail_makes_equal() =>
        Solve(Cnf("f(f(X)) = X", "f(a) != a", "p(a)", "~p(X) | ~p(f(X))"), Plain)
            .Solution.Should().BeOfType<FiniteModel>().Which.Sizes.Values.Should().Equal(2);

    [Fact]
    public void Arithmetic_conflicts_with_the_instances_on_the_trail() => ShouldRefute(
        """
        tff(f,type,f: $int > $int). tff(c,type,c: $int).
        tff(grows,axiom,![X: $int]: $less(X,f(X))).
        tff(goal,conjecture,$lesseq($sum(c,2),f(f(c)))).
        """,
        Plain);

    [Fact]
    public void The_witnesses_against_a_conjunct_come_only_with_its_case()
    {
        List<string> trace = [];
        var problem = Api.Problem.Parse("""
            fof(same,axiom,![X,Y]: ((p(X) & p(Y)) => X = Y)).
            fof(goal,conjecture,![X,Y]: ((p(X) & p(Y)) => f(X) = f(Y)) & ![X,Y]: ((p(X) & p(Y)) => g(X) = g(Y))).
            """);

        Api.Prover.Prove(problem, new() { Strategy = Plain, Trace = trace.Add }).Status.Should().Be(Api.Status.Theorem);

        int conflict = trace.FindIndex(line => line.StartsWith("conflict", StringComparison.Ordinal));
        bool Explores(string function) => trace[..conflict].Exists(line => line.Contains($"explore    {function}("));
        Explores("f").Should().NotBe(Explores("g"));
    }

    [Fact]
    public void The_parts_of_a_clause_that_share_no_variable_get_names()
    {
        var proof = ShouldRefute(Cnf("p(X) | q(Y) | r", "~p(a)", "~q(b)", "~r"), "cdcl:preprocess=v,slice=100");

        proof.Steps.OfType<ClauseStep>().Select(step => step.Rule).Should().Contain([Rule.Split, Rule.Component]);
    }

    /// <summary>The learned clauses with variables that the refutation uses, which must check.</summary>
    private string[][] Lessons(string problem, string strategy) =>
        Proofs.Proved.LessonsOf(ShouldRefute(problem, strategy));

    private Refutation ShouldRefute(string problem, string strategy)
    {
        Refutation proof = Solve(problem, strategy).Solution.Should().BeOfType<Refutation>().Subject;
        ShouldCheck(problem, proof);
        return proof;
    }
}
