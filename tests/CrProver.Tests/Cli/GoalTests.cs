using CrProver.Tests.Support;

namespace CrProver.Tests.Cli;

/// <summary><c>--each</c>, <c>--independent</c>, <c>--core</c> and <c>batch --axioms</c></summary>
public class GoalTests : Workspace
{
    private const string Axioms = "fof(a,axiom,p(a)).\nfof(b,axiom,![X]: (p(X) => q(X))).\nfof(c,axiom,q(a)).\n";

    public GoalTests()
    {
        Write("kb.ax", Axioms);
        Write("laws.p", "include('kb.ax').\nfof(yes,conjecture,p(b) => q(b)).\nfof(no,conjecture,q(b)).\n");
        Write("goals/q1.p", "% Status : Theorem\nfof(g,conjecture,q(a)).\n");
        Write("goals/q2.p", "include('../kb.ax').\nfof(g,conjecture,q(b)).\n");
        Write("goals/q3.p", "fof(g,conjecture,q(a,b)).\n");
    }

    [Theory]
    [InlineData("--each", "Theorem for laws : yes|CounterSatisfiable for laws : no", "2 of 2 conjectures")]
    [InlineData(
        "--independent", "CounterSatisfiable for laws : a|CounterSatisfiable for laws : b|Theorem for laws : c",
        "3 of 3 formulas, each as a conjecture of the other axioms,")]
    public void Each_goal_has_a_status_and_check_verifies_the_stored_output(string option, string all, string verified)
    {
        var run = Sh($"crprove {option} -o out.s laws.p");

        Lines(run.Output).Should().BeEquivalentTo(all.Split('|').Select(status => $"% SZS status {status}"));
        run.ExitCode.Should().Be(0);
        Sh("crprove check laws.p out.s").Output.Should().StartWith($"the solutions for {verified} hold");
    }

    [Fact]
    public void Check_refuses_a_solution_that_is_not_that_of_its_goal()
    {
        string output = Sh("crprove --each --cores 1 laws.p").Output;
        (string Forged, string Fault)[] forgeries =
        [
            (output.Replace(": yes", ": ?").Replace(": no", ": yes").Replace(": ?", ": no"), "no formula named yes"),
            (output.Replace(": no", ": c"), "c: "),
            (output.Replace("status CounterSatisfiable", "status Timeout"), "belongs to no goal"),
            (output + "% SZS status Theorem for laws : a\n", "no solution to check"),
            (output + "% SZS status Theorem for laws\n", "names no formula"),
            (output + output, "a second status for yes"),
        ];

        foreach ((string forged, string fault) in forgeries)
        {
            var check = Api.Prover.Check([Api.Source.FromFile(At("laws.p"))], Api.Source.FromText(forged));
            check.Holds.Should().BeFalse();
            check.Message.Should().Contain(fault);
        }
    }

    [Fact]
    public void A_goal_without_an_answer_gives_exit_code_1_and_the_others_are_still_checked()
    {
        Write("mixed.p", Pigeons.In(holes: 20) + "fof(hard,conjecture,$false).\nfof(easy,conjecture,r | ~r).\n");

        var run = Sh("crprove --each --cores 1 --work-limit 3000000 mixed.p > out.s");

        (Lines(Read("out.s"))[^1], run.ExitCode).Should().Be(("% SZS status ResourceOut for mixed : hard", 1));
        Sh("crprove check mixed.p out.s").Output.Should().Be("the solutions for 1 of 2 conjectures hold: 1 Theorem\n");
    }

    [Fact]
    public void After_an_interruption_each_goal_that_is_left_has_a_status()
    {
        Write("mixed.p", Pigeons.In(holes: 20) + "fof(hard,conjecture,$false).\nfof(easy,conjecture,r | ~r).\n");

        var run = Sh("""
            crprove --each --proof none -t 0 mixed.p > out.s &
            until [ -s out.s ]; do sleep 0.05; done; kill $!; wait $!
            """);

        (Read("out.s"), run.ExitCode).Should()
            .Be(("% SZS status Theorem for mixed : easy\n% SZS status User for mixed : hard\n", 1));
    }

    [Theory]
    [InlineData("fof(g,conjecture,p(b) => q(b)).", "Theorem", "b")]
    [InlineData("cnf(g,negated_conjecture,~p(a)).", "Unsatisfiable", "a")]
    [InlineData("fof(d,axiom,~p(a)). fof(g,conjecture,r).", "Theorem", "a, d")]
    [InlineData("""fof(one,axiom,![X,Y]: X = Y). fof(two,axiom,r("x","y")).""", "Unsatisfiable", "one, two")]
    public void The_core_follows_the_status(string more, string status, string core)
    {
        var run = Sh($"echo '{more}' | cat kb.ax - | crprove --core --proof none");

        Lines(run.Output)[..2].Should().Equal($"% SZS status {status} for stdin", $"% Core (minimal): {core}");
        run.ExitCode.Should().Be(0);
    }

    [Fact]
    public void A_core_is_not_called_minimal_if_a_smaller_set_has_no_answer()
    {
        // Without the second axiom, the first is as hard as the pigeons.
        var clauses = Api.Problem.Parse(Pigeons.In(holes: 12)).Statements.Select(each => $"({each.Formula})");
        Write("core.p", $"fof(a,axiom,r & {string.Join(" & ", clauses)}).\nfof(b,axiom,~r).\n");

        var run = Sh("crprove --core --proof none --cores 1 --work-limit 5000000 core.p");

        (run.Output, run.ExitCode).Should()
            .Be(("% SZS status Unsatisfiable for core\n% Core (not shown minimal): a, b\n", 0));
    }

    [Theory]
    [InlineData("--each --core laws.p", "--each and --core do not go together")]
    [InlineData("--each --models 2 laws.p", "--each does not go with --models")]
    [InlineData("--core --answers 2 laws.p", "--core asks whether a conjecture follows")]
    [InlineData("--independent --input smtlib laws.p", "--independent is for TPTP problems")]
    [InlineData("--each kb.ax", "--each finds no conjecture in kb.ax")]
    [InlineData("--each <(echo 'fof(who,question,?[X]: p(X)).')", "who is a question")]
    [InlineData("--core <(echo 'fof(who,question,?[X]: p(X)).')", "--core is not for questions")]
    [InlineData("batch --axioms laws.p goals", "--axioms takes no conjecture")]
    public void Where_they_do_not_apply_they_are_refused(string arguments, string message)
    {
        var run = Sh($"crprove {arguments}");

        run.Errors.Should().Contain(message);
        run.ExitCode.Should().Be(2);
    }

    [Fact]
    public void A_batch_takes_its_problems_as_goals_and_starts_again_when_the_axioms_change()
    {
        const string Batch = "crprove batch --axioms kb.ax --check --out run goals";
        IEnumerable<string> Statuses() => Lines(Read("run/results.csv"))[1..].Select(row => row.Split(',')[1]);

        Sh(Batch).ExitCode.Should().Be(0);

        Statuses().Should().Equal("Theorem", "CounterSatisfiable", "SemanticError");
        Sh("crprove check kb.ax goals/q2.p run/solutions/q2-*").ExitCode.Should().Be(0);
        Write("kb.ax", Axioms + "fof(d,axiom,p(b)).\n");
        Sh(Batch);
        Statuses().Should().Equal("Theorem", "Theorem", "SemanticError");
    }

    [Fact]
    public void A_batch_warns_of_axioms_among_its_problems() =>
        Sh("crprove batch kb.ax goals/q2.p").Errors.Should().Contain("write --axioms kb.ax");
}
