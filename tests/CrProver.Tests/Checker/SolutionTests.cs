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
        cnf(s2,plain,~p(b)|~p(a),inference(unit_propagation,
            [status(thm),decisions([s1]),details([s1:[bind(X,$fot(a))],c3])],[s1,c3])).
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
    [InlineData("[s1,c3]", "[s1,c1]", "must name just the parents")]
    [InlineData("[s1,c3]", "[c3,s1]", "must name just the parents")]
    [InlineData("[s1,c3]", "[s1:[bind(X,$fot(b))],c3]", "must name just the parents")]
    [InlineData("[c2,c1]", "[c2(c3),c1]", "is no name")]
    [InlineData("[status(thm)],[c2", "[status(thm),status(esa)],[c2", "stands twice")]
    [InlineData("[status(thm)],[c2", "[status(thm),new_symbols(skolem,[a])],[c2", "introduces no symbol")]
    [InlineData("cnf(s5,plain", "cnf(s5,conjecture", "cannot have the role")]
    [InlineData("cnf(c2,axiom", "cnf(c2,type", "cannot have the role")]
    [InlineData("unit_propagation,[status(thm)],[c2,c1]", "conflict,[status(thm)],[c2,c1]", "concludes no literal")]
    [InlineData("cnf(s5,plain,p(Y)", "cnf(s5,plain,p(Y)|q|r", "concludes one literal")]
    [InlineData("[c2,c1]", "[c1,c2]", "c1 is none")]
    [InlineData("cnf(s4,plain,~p(a)|~p(b)", "cnf(s4,plain,~p(a)|p(a)", "as p(b), is neither discharged")]
    [InlineData("cnf(s5,", "cnf(t,plain,~q,inference(clause_learning,[status(thm)],[c2])). cnf(s5,", "must discharge")]
    [InlineData("cnf(s5", "cnf(s4", "an earlier step has this name")]
    [InlineData("$false,inference(conflict", "q,inference(resolution", "the last step must be $false")]
    [InlineData("cnf(s5,plain,p(Y)", "cnf(s5,plain,p(Y,)", "p.s:10:18: expected a term, but found `)`")]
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
    [InlineData("fof(a,axiom,p). fof(g,conjecture,p). thf(h,conjecture,q).", "thf input cannot be checked")]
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

    [Theory]
    [InlineData("g,h", "p & p", null)]
    [InlineData("g,h", "p | p", "not the conjunction")]
    [InlineData("g,g", "p & p", "h is left out")]
    [InlineData("g,a", "p & p", "must be negated")]
    public void Conjectures_may_be_conjoined_first(string parents, string all, string? reason) => Expect(
        CheckProof("fof(a,axiom,p). fof(g,conjecture,p). fof(h,conjecture,p).", $"""
            fof(a,axiom,p,file(p,a)). fof(g,conjecture,p,file(p,g)). fof(h,conjecture,p,file(p,h)).
            fof(c,conjecture,{all},inference(conjoin,[status(thm)],[{parents}])).
            fof(s1,negated_conjecture,~({all}),inference(negate_conjecture,[status(cth)],[c])).
            fof(s2,plain,~p|~p,inference(nnf,[status(thm)],[s1])).
            cnf(s3,plain,~p,inference(clausify,[status(thm)],[s2])).
            cnf(s4,plain,p,inference(clausify,[status(thm)],[a])).
            cnf(s5,plain,$false,inference(conflict,[status(thm)],[s3,s4])).
            """),
        reason);

    [Theory]
    [InlineData("fof(other,axiom,p & q | r).", "expected the end")]
    [InlineData("fof(other,axiom,r(X)).", "no quantifier binds")]
    [InlineData("fof(other,axiom,q(a)).", "two arities")]
    [InlineData("fof(other,axiom conjecture,r).", "expected `,`")]
    [InlineData(@"fof(other,axiom,'\r').", "backslash")]
    public void No_refutation_holds_for_a_text_that_is_no_problem(string rest, string reason) =>
        ShouldFail(CheckProof(Problem + rest, Proof), reason);

    [Fact]
    public void Far_into_a_large_problem_only_cited_formulas_are_parsed() =>
        ShouldHold(CheckProof($"fof(a,axiom,{new string('r', 1_000_000)}). fof(b,axiom,p & q | r). {Problem}", Proof));
}
