using CrProver.Cli.Batch;
using CrProver.Tests.Support;

namespace CrProver.Tests.Cli;

/// <summary><c>batch --prover</c>, with scripts that stand in for provers.</summary>
public class OtherProverTests : Workspace
{
    [Fact]
    public void A_path_stays_one_argument_and_the_limit_is_in_whole_seconds()
    {
        const string Odd = $"{Awkward} 'y' {{limit}}.p";
        Write($"odd/{Odd}", Contradictory);
        Script("my prover", "printf '[%s]\\n' \"$@\"; echo unsat");

        var run = Sh("""
            crprove batch -t 29.5 --out run odd --prover "'./my prover' -t={limit} 'a b' \$HOME {problem}"
            """);

        (run.ExitCode, run.Errors).Should().Be((0, ""));
        Read($"run/{Rows("run").Single().Solution}").Should()
            .Be($"[-t=30]\n[a b]\n[$HOME]\n[{At($"odd/{Odd}")}]\nunsat\n");
    }

    [Fact]
    public void Statuses_are_read_as_SZS_lines_or_as_SMT_solvers_print_them()
    {
        (string Printed, string Status)[] cases =
        [
            ("% SZS status Theorem for x", "Theorem"), ("# SZS status CounterSatisfiable", "CounterSatisfiable"),
            ("# SZS status GaveUp\n# SZS status Unsatisfiable\n# SZS status ResourceOut", "Unsatisfiable"),
            ("# SZS status ResourceOut", "ResourceOut"), ("sat\r", "Satisfiable"), ("unknown", "GaveUp"),
            ("sat\nunsat\n(error \"no model\")", "Unsatisfiable"), ("not sat at all", "Error"),
            ("(error \"no such sort\")\nsat", "Error"),
        ];
        foreach ((int index, (string printed, _)) in cases.Index())
            Write($"said/{index}.p", $"{printed}\n");
        Script("prover", "cat \"$1\"; exit 1");

        var run = Sh("crprove batch --out run said --prover './prover {problem}'");

        Rows("run").Select(row => row.Status).Should().Equal(cases.Select(each => each.Status));
        Directory.GetFiles(At("run/solutions")).Should().HaveCount(5);
        run.ExitCode.Should().Be(1);
        Lines(run.Errors).Should().BeEquivalentTo(
            "crprove: said/7.p: Error failed: no status, and exit code 1",
            "crprove: said/8.p: Error failed: (error \"no such sort\")");
    }

    [Fact]
    public void The_limit_ends_the_prover_and_its_children()
    {
        Script("prover", "sleep 1000 & echo $! > child; wait");

        var run = Sh("""
            crprove batch -t 2 --out run unsat.p --prover './prover {problem}' > /dev/null
            grep -s '^State:.[^Z]' /proc/$(cat child)/status
            """);

        (Rows("run").Single().Status, run.Output, run.Errors).Should().Be(("Timeout", "", ""));
    }

    [Fact]
    public void A_process_that_the_prover_leaves_behind_does_not_hold_up_the_batch()
    {
        Script("prover", "sleep 1000 & echo $! > child; echo unsat");

        Sh("crprove batch unsat.p --prover './prover {problem}'; kill $(cat child)").Output.Should()
            .Contain("Solved 1 of 1");
    }

    [Fact]
    public void Shards_merge_and_resume_but_never_with_another_command()
    {
        Script("prover", "echo \"$1\" >> calls; echo unsat");
        const string Batch = "crprove batch unsat.p theorem.p --prover './prover {problem}'";

        var run = Sh($"""
            {Batch} --shard 1/2 --out one && {Batch} --shard 2/2 --out two && crprove merge one two --out run &&
            {Batch} --out run && crprove batch unsat.p --out run
            """);

        run.Output.Should().Contain("Resuming: 2 of 2");
        Lines(Read("calls")).Should().HaveCount(2);
        Rows("run").Should().OnlyContain(row => Read($"run/{row.Solution}") == "unsat\n");
        run.ExitCode.Should().Be(2);
        run.Errors.Should().Contain("holds a run with --prover=./prover {problem}");
    }

    [Theory]
    [InlineData("'cat'", "needs a program and {problem}")]
    [InlineData("'cat \"{problem}'", "has a \" that is never closed")]
    [InlineData("'./none {problem}'", "there is no program './none'")]
    [InlineData("'cat {limit} {problem}' -t 0", "needs a time limit above 0")]
    [InlineData("'cat {problem}' --check", "--check is for crprove itself")]
    [InlineData("'cat {problem}' -m 100", "--memory-limit is for crprove itself")]
    public void A_command_that_cannot_work_is_refused_before_anything_is_stored(string arguments, string complaint)
    {
        var run = Sh($"crprove batch unsat.p --out run --prover {arguments}");

        (run.ExitCode, Directory.Exists(At("run"))).Should().Be((2, false));
        run.Errors.Should().Contain(complaint);
    }

    private IReadOnlyList<Result> Rows(string run) => StoredRun.Read(At(run)).Results;

    private void Script(string name, string body)
    {
        Write(name, $"#!/bin/sh\n{body}\n");
        Shell.Run("chmod", ["+x", At(name)]);
    }
}
