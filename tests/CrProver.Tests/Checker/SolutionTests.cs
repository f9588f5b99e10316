namespace CrProver.Tests.Checker;

/// <summary>A refutation as a whole: its leaves, conjectures, decisions, status and end.</summary>
public class SolutionTests : Desk
{
    internal const string Problem = "cnf(c1,axiom,p(Z)|q). cnf(c2,axiom,~q). cnf(c3,axiom,~p(a)|~p(b)).";

    internal const string Proof = """
        cnf(c1,axiom,p(Y)|q,file('p.p',c1)).
        cnf(c2,axiom,~q,file('p.p',c2)).
        cnf(c3,axiom,~p(a)|~p(b),file('p.p',c3)).
        cnf(s1,plain,p(X)|~p(X),introduced(tautology,[decision],[])).
        cnf(s2,plain,~p(b)|~p(a),inference(unit_propagation,[status(thm),decisions([s1])],[s1:[bind(X,$fot(a))],c3])).
        cnf(s3,plain,~p(a)|~p(b),inference(conflict,[status(thm),decisions([s1])],[s1:[bind(X,$fot(b))],s2])).
        cnf(s4,plain,~p(a)|~p(b),inference(clause_learning,[status(thm),discharges([s1])],[s3])).
        cnf(s5,plain,p(Y),inference(unit_propagation,[status(thm)],[c2,c1])).
        cnf(s6,plain,$false,inference(conflict,[status(thm)],[s5:[bind(Y,$fot(a))],s5:[bind(Y,$fot(b))],s4])).
        """;

    private const string Negated = """
        fof(a,axiom,p,file('p.p',a)).
        fof(g,conjecture,p,file('p.p',g)).
        fof(s1,negated_conjecture,~p,inference(negate_conjecture,[status(cth)],[g])).
        cnf(s2,plain,p,inference(clausify,[status(thm)],[a])).
        cnf(s3,plain,~p,inference(clausify,[status(thm)],[s1])).
        cnf(s4,plain,$false,inference(conflict,[status(thm)],[s2,s3])).
        """;

    [Fact]
    public void A_refutation_holds_with_or_without_its_status_line()
    {
        CheckProof(Problem, Proof).Message
            .Should().Be("the refutation of 9 steps holds: the problem's status is Unsatisfiable");
        ShouldHold(Check(Problem, "% SZS status Unsatisfiable for p\n" + Framed("CNFRefutation", Proof) + "% more\n"));
    }

    [Theory]
    [InlineData(",s4])", ",s3])", "s6: the decision s1, as p(b), is neither discharged")]
    [InlineData(",discharges([s1])", "", "s4: the decision s1")]
    [InlineData("clause_learning", "instantiation", "only clause_learning discharges")]
    [InlineData("discharges([s1])", "discharges([s1,c1])", "no open decision")]
    [InlineData("[status(thm)],[c2", "[status(thm),decisions([s1])],[c2", "not open")]
    [InlineData("[status(thm)],[c2", "[status(esa)],[c2", "must have status(thm)")]
    [InlineData("p(Y)|q", "p(a)|q", "c1: it differs from the problem's c1")]
    [InlineData("'p.p',c2", "'p.p',c9", "no formula named c9")]
    [InlineData(",file('p.p',c2)", "", "its source must be")]
    [InlineData("cnf(s5", "cnf(s4", "an earlier step has this name")]
    [InlineData("$false", "q", "the last step must be $false")]
    [InlineData("cnf(s5,plain,p(Y)", "cnf(s5,plain,p(Y,)", "p.s:9:18: expected a term, but found `)`")]
    public void A_spoilt_refutation_is_rejected(string part, string replacement, string reason) =>
        ShouldFail(CheckProof(Problem, Proof.Replace(part, replacement)), reason);

    [Theory]
    [InlineData("Theorem")]
    [InlineData("Satisfiable")]
    [InlineData("Timeout")]
    public void The_status_must_be_the_one_that_the_solution_shows(string status) =>
        ShouldFail(
            Check(Problem, $"% SZS status {status} for p\n" + Framed("CNFRefutation", Proof)), "shows Unsatisfiable");

    [Theory]
    [InlineData("% SZS status Theorem for p\n", "no solution to check")]
    [InlineData("% SZS output start CNFRefutation for p\n" + Proof, "cut short")]
    [InlineData("% SZS status Theorem for p\n% SZS status Satisfiable for p\n", "second")]
    [InlineData("% SZS output start Saturation for p\n% SZS output end Saturation for p", "cannot be checked")]
    [InlineData("% SZS output start CNFRefutation for p\n% SZS output end CNFRefutation for p", "no step")]
    public void What_is_no_whole_solution_is_rejected(string solution, string reason) =>
        ShouldFail(Check(Problem, solution), reason);

    [Fact]
    public void A_negated_conjecture_gives_a_theorem() =>
        CheckProof("fof(a,axiom,p). fof(g,conjecture,p).", Negated).Message.Should().EndWith("status is Theorem");

    [Theory]
    [InlineData("fof(a,axiom,p). fof(g,conjecture,p). fof(h,conjecture,q).", "h is left out")]
    [InlineData("fof(a,axiom,p). fof(g,conjecture,p). fof(g,question,q).", "g is left out")]
    [InlineData("fof(a,conjecture,p). fof(g,conjecture,p).", "a is a conjecture")]
    [InlineData("fof(a,axiom,p). fof(g,axiom,p).", "g is not a conjecture")]
    [InlineData("fof(a,axiom,p). fof(g,conjecture,p). tff(h,conjecture,q).", "tff input cannot be checked")]
    [InlineData("fof(a,axiom,p). fof(g,conjecture,p). fof(h,conjectrue,q).", "not the role")]
    public void All_conjectures_are_negated_together(string problem, string reason) =>
        ShouldFail(CheckProof(problem, Negated), reason);

    [Fact]
    public void A_conjecture_is_no_premise()
    {
        const string Theorem = "fof(a,axiom,p). fof(g,conjecture,p).";
        ShouldFail(CheckProof(Theorem, Negated.Replace("[a]", "[g]")), "must be negated");
        ShouldFail(CheckProof(Theorem, Negated.Replace("[g]", "[a]")), "must be negated");
        ShouldFail(CheckProof("cnf(g,conjecture,$false).", "cnf(g,conjecture,$false,file(p,g))."), "only be negated");
    }

    [Fact]
    public void Formulas_that_the_proof_does_not_cite_are_not_parsed() =>
        ShouldHold(CheckProof(Problem + "fof(other,axiom,p & q | r).", Proof));
}
