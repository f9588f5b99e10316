using CrProver.Tests.Support;

namespace CrProver.Tests.Cli;

/// <summary>Several files are one problem, as if a file included each in turn.</summary>
public class SeveralFilesTests : Workspace
{
    public SeveralFilesTests()
    {
        Write("theory/rule.ax", "fof(rule,axiom,![X]:(p(X)=>q(X))).\n");
        Write("theory/all.ax", "include('rule.ax').\nfof(fact,axiom,p(a)).\n");
        Write("goal.p", "fof(goal,conjecture,q(a)).\n");
    }

    [Fact]
    public void The_problem_has_the_last_name_and_its_proof_checks_only_against_all_files()
    {
        Sh("crprove -o proof.s theory/all.ax goal.p")
            .Should().Be(new Finished(0, "% SZS status Theorem for goal\n", ""));

        Read("proof.s").Should().Contain("file('theory/all.ax',fact)").And.Contain("file('goal.p',goal)");
        Sh("crprove check theory/all.ax - proof.s < goal.p").ExitCode.Should().Be(0);
        Sh("crprove check theory/rule.ax goal.p proof.s").Errors.Should().Contain("no formula named fact");
    }

    [Fact]
    public void A_model_must_satisfy_every_file()
    {
        Sh("crprove -o model.s theory/rule.ax - < goal.p").Output.Should().Contain("CounterSatisfiable for stdin");

        Sh("crprove check theory/rule.ax goal.p model.s").ExitCode.Should().Be(0);
        Sh("crprove check theory/rule.ax goal.p theory/all.ax model.s").ExitCode.Should().Be(1);
    }

    [Fact]
    public void A_file_that_is_named_twice_or_also_included_counts_once()
    {
        const string Files = "theory/rule.ax theory/all.ax ./theory/rule.ax goal.p goal.p";

        Lines(Sh($"crprove clausify {Files}").Output).Where(line => line[0] != '%').Should().HaveCount(3);
        Sh($"crprove {Files} | crprove check {Files} -")
            .Should().Match<Finished>(run => run.ExitCode == 0 && run.Errors == "");
    }

    [Fact]
    public void Declarations_hold_in_the_files_after_them()
    {
        Write("types.ax", "tff(t,type,t:$tType). tff(c,type,c:t).\n");
        Write("typed.p", "tff(goal,conjecture,?[X:t]: X = c).\n");

        Sh("crprove types.ax typed.p | crprove check types.ax typed.p -").Output.Should().Contain("status is Theorem");
    }

    [Theory]
    [InlineData("crprove theorem.p false.p", 0, "theorem.p and false.p each have a goal")]
    [InlineData("crprove missing.ax goal.p", 2, "missing.ax: there is no such file")]
    [InlineData("echo 'fof(a,axiom,q).' | crprove goal.p -", 2, "a predicate of arity 1 at goal.p:1")]
    [InlineData("crprove -o theory/rule.ax theory/rule.ax goal.p", 2, "would overwrite the problem")]
    public void A_slip_is_pointed_out(string command, int exitCode, string message)
    {
        var run = Sh(command);

        run.ExitCode.Should().Be(exitCode);
        run.Errors.Should().Contain(message);
    }
}
