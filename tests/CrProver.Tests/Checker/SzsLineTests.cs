namespace CrProver.Tests.Checker;

/// <summary>What a file claims beside its solution: the status, answers, and further solutions.</summary>
public class SzsLineTests : Desk
{
    private const string Question = "fof(a,axiom,p(b) | p(c)). fof(g,question,?[X]: p(X)).";

    private const string Answered = """
        fof(a,axiom,p(b) | p(c),file(p,a)).
        fof(g,question,?[X]: p(X),file(p,g)).
        fof(s1,negated_conjecture,~?[X]: p(X),inference(negate_conjecture,[status(ceq)],[g])).
        fof(s2,definition,![X]: (d(X) <=> p(X)),introduced(definition,[new_symbols(definition,[d])],[])).
        fof(s3,plain,~?[X]: d(X),inference(fold,[status(thm)],[s1,s2])).
        fof(s4,plain,![X]: ~d(X),inference(nnf,[status(thm)],[s3])).
        cnf(s5,plain,~d(X),inference(clausify,[status(thm)],[s4])).
        fof(s6,plain,![X]: (p(X) => d(X)),inference(conjunct,[status(thm)],[s2])).
        fof(s7,plain,![X]: (~p(X) | d(X)),inference(nnf,[status(thm)],[s6])).
        cnf(s8,plain,~p(X) | d(X),inference(clausify,[status(thm)],[s7])).
        cnf(s9,plain,p(b) | p(c),inference(clausify,[status(thm)],[a])).
        cnf(no,plain,~p(X),inference(resolution,[status(thm)],[s5,s8])).
        cnf(z,plain,$false,inference(conflict,[status(thm)],[no:[bind(X,$fot(b))],no:[bind(X,$fot(c))],s9])).
        """;

    private static readonly string Refuted = Framed("CNFRefutation", SolutionTests.Proof);

    [Theory]
    [InlineData("%SZS status Satisfiable for p")]
    [InlineData("# SZS status Satisfiable")]
    [InlineData("  %%\tSZS \t status\u00A0Satisfiable")]
    [InlineData("% szs Status Satisfiable")]
    [InlineData("/* SZS status Satisfiable */")]
    [InlineData("% the 'SZS status Satisfiable' it is")]
    [InlineData("% SZS status Unsatisfiable for p % SZS status Satisfiable")]
    [InlineData("% SZS status: Satisfiable")]
    [InlineData("% SZS status")]
    [InlineData("%SZS output start FiniteModel")]
    [InlineData("#SZS answers Tuple [[a]|_] for p")]
    [InlineData("% SZS answer a")]
    [InlineData("cnf(z,plain,$false).")]
    public void A_false_claim_counts_however_it_is_spelt_and_wherever_it_stands(string line)
    {
        string[] files = [$"{line}\n{Refuted}", Refuted + line, Refuted.Replace("cnf(s5", $"\n{line}\ncnf(s5")];
        foreach (string file in files)
            Check(SolutionTests.Problem, file).Holds.Should().BeFalse(file);
    }

    [Theory]
    [InlineData("%SZS status Unsatisfiable for szs_status")]
    [InlineData("crprove: 0.001 s: read 3 formulas")]
    [InlineData("% cnf(z,plain,$false).")]
    public void A_true_claim_or_a_remark_does_no_harm(string line) =>
        ShouldHold(Check(SolutionTests.Problem, $"{line}\n{Refuted}"));

    [Fact]
    public void A_symbol_claims_nothing() => ShouldHold(
        Check(SolutionTests.Problem.Replace("q", "'SZS status No'"), Refuted.Replace("q", "'SZS status No'")));

    [Theory]
    [InlineData("([b]|[c])", null)]
    [InlineData("([c]|[e]|[b])", null)]
    [InlineData("[b]", "it rests on")]
    [InlineData("[b],[c]", "it rests on")]
    [InlineData("([b]|[c]),[e]", "it rests on")]
    [InlineData("[X]", "it rests on")]
    [InlineData("([b]|[c]|[\"x\"])", "has no distinct object")]
    [InlineData("b", "expected")]
    public void An_answer_must_hold_every_instance_of_the_question_that_is_used(string answers, string? reason) =>
        Expect(Answer(answers, Answered), reason);

    [Fact]
    public void An_answer_is_not_shown_where_the_question_is_used_past_its_name() => ShouldFail(
        Answer("([b]|[c])", Answered.Replace("cnf(no,plain,~p(X),inference(resolution,[status(thm)],[s5,s8])).", """
            fof(t,plain,![X]: ~p(X),inference(nnf,[status(thm)],[s1])).
            cnf(no,plain,~p(X),inference(clausify,[status(thm)],[t])).
            """)),
        "shows no answer");

    [Fact]
    public void An_answer_with_variables_does_not_pass_through_a_split() => ShouldFail(
        Answer("[X]", Answered[..Answered.IndexOf("cnf(z", StringComparison.Ordinal)] + """
            fof(n,definition,n <=> ![X]: ~p(X),introduced(definition,[new_symbols(definition,[n])],[])).
            cnf(t1,plain,n,inference(split,[status(thm)],[no,n])).
            cnf(t2,plain,~p(X) | ~n,inference(component,[status(thm)],[n])).
            cnf(z,plain,$false,inference(resolution,[status(thm)],[t1,t2:[bind(X,$fot(b))],t2:[bind(X,$fot(c))],s9])).
            """),
        "shows no answer");

    [Fact]
    public void The_axioms_are_called_contradictory_only_if_no_conjecture_is_used()
    {
        const string Remark = "% The axioms are contradictory: the proof does not use the conjecture.\n";
        ShouldHold(Check(SolutionTests.Problem + "fof(g,conjecture,r).", Remark + Refuted));
        ShouldFail(Check(Question, Remark + Framed("CNFRefutation", Answered)), "uses a conjecture");
    }

    [Fact]
    public void A_model_gives_no_answer() => ShouldFail(
        Check(
            "fof(g,question,?[X]: p(X)).",
            "% SZS answers Tuple [[a]|_] for p\n"
                + Framed("FiniteModel", "fof(m,interpretation,![X]: X = \"1\" & ~p(\"1\")).")),
        "shows no answer");

    private CrProver.Checker.CheckResult Answer(string answers, string proof) =>
        Check(Question, $"% SZS answers Tuple [{answers}|_] for p\n" + Framed("CNFRefutation", proof));
}
