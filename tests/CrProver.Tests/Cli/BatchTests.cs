using CrProver.Cli.Batch;
using CrProver.Tests.Support;

namespace CrProver.Tests.Cli;

public class BatchTests : Workspace
{
    internal static string Fixture => Path.Join(Shell.Root, "tests/CrProver.Tests/Cli/Fixtures/format-1");

    [Fact]
    public void Each_problem_gets_a_row_and_a_checked_solution_even_where_names_repeat()
    {
        Write("set/a/same.p", Read("theorem.p"));
        Write("set/b/deep/same.p", Read("false.p"));
        Write("set/broken.p", "cnf(");

        var run = Sh("crprove batch set --check --out run");

        run.ExitCode.Should().Be(0);
        run.Output.Should().Contain("Solved 2 of 3").And.NotContain("\r");
        Results("run").Select(row => (row.Problem, row.Status, row.Expected, row.Check is null)).Should().Equal(
            ("set/a/same.p", "Theorem", "Theorem", false),
            ("set/b/deep/same.p", "CounterSatisfiable", "CounterSatisfiable", false),
            ("set/broken.p", "SyntaxError", null, true));
        Results("run")[0].Should().Match<Result>(row => row.Check == "passed" && row.MemoryMb > 0 && row.Seconds > 0);
        Directory.GetFiles(At("run/solutions")).Should().HaveCount(2);
        Lines(Read("run/results.csv")).Should().HaveCount(4).And.HaveElementAt(0, Csv.Header);
    }

    [Fact]
    public void Checking_needs_no_folder() =>
        Sh("crprove batch --check theorem.p").Output.Should().EndWith("Checks: 1 passed\n");

    [Fact]
    public void Lists_and_tables_name_problems_from_where_they_stand()
    {
        Write("lists/plain", "# easy ones\r\n\r\n../unsat.p\r\ntheorem.p\r\n");
        Write("lists/table.tsv", "problem\tstatus\n../false.p\tCounterSatisfiable\n../unsat.p\tUnsatisfiable\n");
        Write("lists/typo.txt", "../unsat.p\nunsta.p\n");

        Sh("crprove batch lists/plain lists/table.tsv").Output.Should().Contain("Solved 3 of 3");
        Sh("crprove batch lists/typo.txt").Should()
            .Be(new Finished(2, "", "crprove: lists/typo.txt:2: there is no file or folder 'unsta.p'\n"));
    }

    [Theory]
    [InlineData("crprove batch <(ls [tu]*.p)")]
    [InlineData("ls [tu]*.p | crprove batch -")]
    [InlineData("ls [tu]*.p | crprove batch /dev/stdin")]
    [InlineData("mkfifo names; ls [tu]*.p > names & crprove batch names")]
    [InlineData("mv unsat.p $'un\\nsat.p'; find . -name '[tu]*.p' -print0 | crprove batch -")]
    public void A_list_may_come_through_a_pipe(string command) => Sh(command).Output.Should().Contain("Solved 2 of 2");

    [Theory]
    [InlineData("crprove batch <(cat unsat.p)")]
    [InlineData("crprove batch /dev/stdin < unsat.p")]
    public void A_problem_that_its_prover_could_not_open_is_refused(string command)
    {
        var run = Sh(command);

        (run.ExitCode, run.Output).Should().Be((2, ""));
        run.Errors.Should().Contain("must hold a list of paths");
    }

    [Fact]
    public void A_contradicted_header_fails_the_batch_and_its_resumption()
    {
        Write("lie.p", "%-----\n% Status   : Satisfiable\n" + Contradictory);

        Finished[] runs = [Sh("crprove batch lie.p --out run"), Sh("crprove batch lie.p --out run")];

        runs.Should().AllSatisfy(run => (run.ExitCode, run.Errors).Should()
            .Be((1, "crprove: lie.p: Unsatisfiable contradicts the expected Satisfiable\n")));
    }

    [Fact]
    public void A_killed_run_takes_its_prover_along_and_resumes_where_it_was()
    {
        // The prover of z.p waits on a pipe. Writing to that pipe fails once the prover is gone.
        var killed = Sh("""
            mkfifo z.p
            crprove batch -j 1 unsat.p z.p --out run & exec 3> z.p
            crprove batch unsat.p --out run 2> second
            kill -9 $!
            (while echo >&3; do sleep 0.05; done)
            printf '{"problem":"z.p","pa' >> run/results.jsonl
            rm z.p; cp theorem.p z.p
            crprove batch unsat.p z.p --out run
            """);

        killed.Output.Should().Contain("Resuming: 1 of 2").And.Contain("Solved 2 of 2");
        Read("second").Should().Contain("another batch is at work");
        Lines(Read("run/results.jsonl")).Should().HaveCount(2);
        Lines(Read("run/results.csv")).Should().HaveCount(3);
    }

    [Fact]
    public void An_interrupted_problem_gets_no_row()
    {
        var run = Sh("mkfifo z.p; crprove batch -j 1 unsat.p z.p --out run & exec 3> z.p; kill $!; wait $!");

        run.ExitCode.Should().Be(1);
        Results("run").Select(row => row.Problem).Should().Equal("unsat.p");
    }

    [Fact]
    public void A_run_does_not_resume_under_other_options()
    {
        var run = Sh("crprove batch -t 30 unsat.p --out run; crprove batch -t 20 theorem.p --out run");

        run.ExitCode.Should().Be(2);
        run.Errors.Should().Contain("with --time-limit=30, not with --time-limit=20");
        Results("run").Should().ContainSingle();
    }

    [Fact]
    public void The_options_reach_the_prover()
    {
        Write("library/facts.ax", Contradictory);
        Write("includes.p", "include('facts.ax').");

        Sh("crprove batch --include-dir library --proof dot includes.p --out run; crprove batch -t 0.1 hard.p")
            .Output.Should().Contain("1 Unsatisfiable").And.Contain("1 Timeout");
        Read("run/" + Results("run")[0].Solution).Should().Contain("digraph");
    }

    [Fact]
    public void Shards_merge_from_one_folder_or_from_several()
    {
        var run = Sh("""
            set -- unsat.p theorem.p false.p
            crprove batch "$@" --shard 1/3 --out here & crprove batch "$@" --shard 2/3 --out here & wait
            crprove batch "$@" --shard 3/3 --out there && crprove merge here there --out all
            """);

        run.ExitCode.Should().Be(0);
        Lines(Read("here/results.csv")).Should().HaveCount(3);
        Results("all").Select(row => row.Problem).Should().Equal("false.p", "theorem.p", "unsat.p");
        Results("all").Should().OnlyContain(row => File.Exists(At("all/" + row.Solution)));
    }

    [Fact]
    public void A_name_that_looks_like_a_formula_stays_text_in_the_table()
    {
        Write(Awkward + ".p", Contradictory);

        Sh("crprove batch =*.p --out run").ExitCode.Should().Be(0);

        Lines(Read("run/results.csv"))[1].Should().StartWith("\"'=1+1<b>\"\"x\"\" $(id).p\",Unsatisfiable,");
        Results("run")[0].Problem.Should().Be(Awkward + ".p");
    }

    [Needs("script")]
    public void A_terminal_gets_a_bar() =>
        Sh("TERM=xterm script -qec 'crprove batch unsat.p theorem.p' /dev/null").Output
            .Should().Contain("[############............] 1/2").And.NotContain("unsat.p");

    [Fact]
    public void Results_stored_in_format_1_still_open()
    {
        var run = StoredRun.Read(Fixture);

        run.Header.Should().Be(new RunHeader(1, "0.1.0", new(5, null, 1, "auto", "tptp", 0, null), Check: true));
        run.Results.Select(row => row.IsSolved).Should().Equal(true, false, true, false);
        run.Results[0].Should().Be(new Result("groups/GRP001-1.p", "/data/groups/GRP001-1.p", "Unsatisfiable", 0.02)
        {
            Expected = "Unsatisfiable",
            MemoryMb = 12,
            Strategy = "cr",
            Check = "passed",
            Solution = "solutions/GRP001-1.s",
        });
    }

    [Fact]
    public void A_later_format_is_refused_by_its_number()
    {
        Write("run/run.json", """{"format":4}""");

        Sh("crprove report run").Should()
            .Be(new Finished(2, "", "crprove: run/run.json is in format 4, and this crprove reads formats 1 to 3\n"));
    }

    private IReadOnlyList<Result> Results(string run) => StoredRun.Read(At(run)).Results;
}
