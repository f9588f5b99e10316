using CrProver.Api;
using CrProver.Cli.Batch;
using CrProver.Tests.Support;

namespace CrProver.Tests.Cli;

/// <summary>What a user is told beside the answer.</summary>
public class RemarkTests : Workspace
{
    private const string Blame = "axioms are contradictory: the proof does not use the conjecture";

    public RemarkTests()
    {
        Write("clash.p", Contradictory + "fof(c,conjecture,w).");
        Write("numbers.p", "fof(a,axiom,n(z) & ![X]: (n(X) => n(s(X)))). fof(q,question,?[X]: n(X)).");
    }

    [Theory]
    [InlineData("tptp")]
    [InlineData("none")]
    public void Contradictory_axioms_are_remarked_on_stdout_on_stderr_and_in_a_row(string form)
    {
        var run = Sh($"crprove --proof {form} clash.p");
        Sh($"crprove batch --proof {form} --out run clash.p theorem.p");

        run.Output.Should().StartWith($"% SZS status Theorem for clash\n% The {Blame}.\n");
        run.Errors.Should().Be($"crprove: warning: the {Blame}\n");
        StoredRun.Read(At("run")).Results.Select(row => row.Message).Should()
            .Equal($"crprove: warning: the {Blame}", null);
    }

    [Fact]
    public void In_a_row_one_warning_does_not_hide_another() =>
        Sh("crprove batch --strategy cr:window=3 clash.p").Output.Should().Contain("`window`").And.Contain(Blame);

    [Fact]
    public void Answers_that_the_work_limit_cut_short_say_so()
    {
        var run = Sh("crprove --answers 1000000 --cores 1 --work-limit 1000000 numbers.p");

        run.Output.Should().Contain("SZS answers").And.Contain("\n% The work limit cut the answers short");
        run.Errors.Should().Be("crprove: warning: the work limit cut the answers short\n");
    }

    [Fact]
    public void Answers_that_the_time_limit_cut_short_say_so_and_still_check()
    {
        var options = new ProverOptions { MaxAnswers = 3 };

        ProverResult whole = Prover.Prove(Problem.Load(At("numbers.p")), options);
        ProverResult cut = Prover.Prove(whole.Problem, options with { AnswerTimeLimit = TimeSpan.Zero });

        (whole.Answers.Count, whole.AnswersCutShortBy).Should().Be((3, null));
        (cut.Answers.Count, cut.AnswersCutShortBy).Should().Be((1, Status.Timeout));
        Remarks(cut).Should().EndWith("% The time limit cut the answers short: there may be more, or simpler ones.\n");
        Remarks(whole).Should().NotContain("limit");
        cut.Check().Holds.Should().BeTrue();
    }

    [Theory]
    [InlineData("dot false.p", "crprove: warning: a FiniteModel has no dot form, so the output file is in TPTP\n")]
    [InlineData("cr false.p", "")]
    [InlineData("tptp3 false.p", "")]
    [InlineData("coq theorem.p", "")]
    [InlineData("lean false.p", "")]
    public void A_file_that_gets_TPTP_in_place_of_its_form_is_warned_of(string arguments, string warning) =>
        Sh($"crprove -o F.v --proof {arguments}").Errors.Should().Be(warning);

    [Theory]
    [InlineData("successor", "a saturation has no Lean form")]
    [InlineData("arithmetic/adult", "the Lean form has no model by definitions")]
    public void A_solution_that_Lean_cannot_check_says_why_it_is_in_TPTP(string problem, string reason)
    {
        var run = Sh($"crprove --cores 1 --proof lean {Shell.Root}/problems/{problem}.p");

        run.Errors.Should().Be($"crprove: warning: {reason}, so this solution is in TPTP\n");
        run.Output.Should().Contain($"% This is in TPTP, since {reason}.\n").And.NotContain("theorem");
    }

    [Fact]
    public void A_setting_that_the_method_does_not_read_is_warned_of_and_the_search_runs()
    {
        var run = Sh("crprove --strategy models:size=6,pre=p false.p");

        (run.ExitCode, run.Errors).Should()
            .Be((0, "crprove: warning: the method `models` does not read the setting `size`\n"));
    }

    [Theory]
    [InlineData("ground:variant=1,order=lpo,age=2", 2)]
    [InlineData("instances:window=3,focus=10,select=any", 1)]
    [InlineData("lemmas:size=6,window=3", 1)]
    [InlineData("paper:pre=pbe,decide=1", 1)]
    [InlineData("auto", 0)]
    public void Each_method_knows_which_settings_it_reads(string strategy, int unread) =>
        new ProverOptions { Strategy = strategy }.Warnings.Should().HaveCount(unread);

    [Fact]
    public void Format_three_is_written_on_request_with_a_proof_for_each_answer_and_checks_in_a_batch()
    {
        Write("typed.p", "tff(t,type,t:$tType). tff(a,axiom,?[X:t,Y:t]: X != Y).");
        Write("pair.p", "fof(a,axiom,?[X,Y]: p(X,Y)). fof(c,conjecture,?[X,Y]: p(Y,X)).");

        Finished run = Sh("""
            crprove batch --proof tptp3 --check --out run typed.p pair.p && cat run/solutions/*.s &&
            crprove --proof tptp3 --answers 2 numbers.p | crprove check numbers.p -
            """);

        run.ExitCode.Should().Be(0, run.Errors);
        run.Output.Should().ContainAll("Checks: 2 passed", "$distinct(d_t_1,d_t_2)", "[sK0])", "[sK1])");
    }

    private static string Remarks(ProverResult result)
    {
        using var text = new StringWriter();
        result.WriteRemarks(text);
        return text.ToString();
    }
}
