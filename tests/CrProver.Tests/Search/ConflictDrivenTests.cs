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

    /// <summary>The learned clauses with variables that the refutation uses, which must check.</summary>
    private string[][] Lessons(string problem, string strategy)
    {
        Refutation proof = Solve(problem, strategy).Solution.Should().BeOfType<Refutation>().Subject;
        ShouldCheck(problem, proof);
        return Proofs.Proved.LessonsOf(proof);
    }
}
