using CrProver.Tests.Support;

namespace CrProver.Tests.Cli;

/// <summary>No command loses a file of the user's.</summary>
public class OutputTests : Workspace
{
    private const string Solution = "% SZS output start CNFRefutation for unsat\n";

    [Theory]
    [InlineData("ln -s unsat.p link; crprove -o link unsat.p", "the problem")]
    [InlineData("ln -s unsat.p link; crprove -o unsat.p link", "the problem")]
    [InlineData("ln unsat.p link; crprove -o link unsat.p", "the problem")]
    [InlineData("mkdir -p a/b; ln -s a/b in; crprove -o in/../../unsat.p unsat.p", "the problem")]
    [InlineData("crprove -o unsat.p < unsat.p", "the problem")]
    [InlineData("crprove -o /dev/stdin < unsat.p", "the problem")]
    [InlineData("crprove -o unsat.p < /dev/null", "a problem")]
    [InlineData("cat unsat.p | crprove -o unsat.p", "a problem")]
    [InlineData("crprove -o unsat.p proof.s", "a problem")]
    [InlineData("crprove -o u*.p t*.p", "a problem")]
    [InlineData("gzip -k unsat.p; crprove -o unsat.p.gz theorem.p", "a problem")]
    [InlineData("crprove batch theorem.p --out run; crprove report run -o unsat.p", "a problem")]
    public void A_problem_is_not_overwritten(string command, string victim)
    {
        string before = Read("unsat.p");

        var run = Sh(command);

        run.ExitCode.Should().Be(2);
        run.Errors.Should().Contain($"would overwrite {victim}");
        Read("unsat.p").Should().Be(before);
    }

    [Theory]
    [InlineData("crprove -o notes.ax outer.p", "a file that the problem includes")]
    [InlineData("crprove -o notes.ax < outer.p", "a file that the problem includes")]
    [InlineData("crprove -o notes.ax < /dev/null", "no problem is named")]
    public void A_file_that_does_not_look_like_a_problem_is_spared_too(string command, string cause)
    {
        Write("notes.ax", "% Nothing yet.\n");
        Write("inner.ax", "include('notes.ax').");
        Write("outer.p", "include('inner.ax').\n" + Contradictory);

        var run = Sh(command);

        run.ExitCode.Should().Be(2);
        run.Errors.Should().Contain(cause);
        Read("notes.ax").Should().Be("% Nothing yet.\n");
    }

    [Fact]
    public void The_files_of_a_run_are_not_overwritten()
    {
        var run = Sh("""
            crprove batch unsat.p --shard 1/1 --out run > /dev/null
            cp -r run other; cp -r run before; ln -s run/results.csv link
            for file in run/{results.jsonl,run.json,shards/*,solutions/*} link other/results.jsonl; do
                crprove report run -o $file; echo $?
            done
            crprove -o run/results.jsonl unsat.p > /dev/null; echo $?
            diff -r before run && diff -r before other
            """);

        (run.ExitCode, run.Output).Should().Be((0, string.Concat(Enumerable.Repeat("2\n", 7))));
    }

    [Theory]
    [InlineData("results.csv")]
    [InlineData("shards/1-of-1.jsonl")]
    [InlineData("slurm/job.sh")]
    public void A_folder_with_a_file_that_a_run_would_write_is_not_made_a_run(string file)
    {
        Write($"mine/{file}", "mine");

        Sh("crprove batch unsat.p --shard 1/1 --out mine").Should().Be(new Finished(
            2, "", $"crprove: mine/{file} belongs to no batch, and would be lost; choose another --out\n"));
        Read($"mine/{file}").Should().Be("mine");
    }

    [Fact]
    public void A_report_replaces_only_a_report_unless_it_is_told_to()
    {
        Sh("crprove batch unsat.p --out run && crprove report run && crprove report run").ExitCode.Should().Be(0);
        Write("run/report.html", "<p>mine");

        Sh("crprove report run").ExitCode.Should().Be(2);
        Read("run/report.html").Should().Be("<p>mine");
        Sh("crprove report run -o run/report.html").ExitCode.Should().Be(0);
    }

    [Fact]
    public void A_merge_does_not_write_through_a_link()
    {
        Write("mine", "mine");

        Sh("""
            crprove batch unsat.p --out one; mkdir -p all/solutions; ln -s ../../mine all/solutions/$(ls one/solutions)
            crprove merge one --out all && crprove check unsat.p all/solutions/*
            """).ExitCode.Should().Be(0);

        Read("mine").Should().Be("mine");
    }

    [Theory]
    [InlineData("crprove -o /dev/stderr unsat.p 2>> log")]
    [InlineData("crprove -o /dev/fd/1 unsat.p >> log")]
    [InlineData("crprove -o /dev/fd/7 unsat.p 7>> log")]
    [InlineData("crprove -o log unsat.p >> log")]
    public void A_log_that_the_shell_has_opened_is_added_to(string command)
    {
        Write("log", "earlier\n");

        Sh(command).ExitCode.Should().Be(0);

        Read("log").Should().StartWith("earlier\n" + Solution);
    }

    [Fact]
    public void What_follows_a_solution_on_stderr_does_not_write_over_it()
    {
        Sh("{ echo first >&2; crprove -o /dev/stderr unsat.p; echo last >&2; } 2> log");

        Read("log").Should().StartWith("first\n" + Solution).And.EndWith("for unsat\nlast\n");
    }

    [Fact]
    public void A_replaced_file_keeps_its_mode() => Sh("""
        { crprove -o proof.s theorem.p; crprove batch unsat.p --out run; crprove report run; } > /dev/null
        chmod 600 proof.s run/report.html; chmod 664 run/results.csv
        { crprove -o proof.s unsat.p; crprove batch theorem.p --out run; crprove report run; } > /dev/null
        stat -c %a proof.s run/report.html run/results.csv; head -1 proof.s
        """).Output.Should().Be("600\n600\n664\n" + Solution);

    [Needs("setpriv")]
    public void A_read_only_file_stays_as_it_is()
    {
        Write("proof.s", "earlier");
        string asUser = Environment.IsPrivilegedProcess ? "setpriv --bounding-set=-dac_override" : "";

        Sh($"chmod 444 proof.s; {asUser} crprove -o proof.s unsat.p").Errors.Should()
            .Be("crprove: cannot write proof.s: it is read-only\n");
        Read("proof.s").Should().Be("earlier");
    }

    [Fact]
    public void A_loop_of_links_is_named() => Sh("ln -s a b; ln -s b a; crprove -o a unsat.p").Errors.Should()
        .Be("crprove: cannot write a: its links form a loop\n");
}
