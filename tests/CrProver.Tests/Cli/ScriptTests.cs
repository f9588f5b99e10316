using System.Diagnostics;
using CrProver.Tests.Support;

namespace CrProver.Tests.Cli;

/// <summary>SMT-LIB on the command line.</summary>
public class ScriptTests : Workspace
{
    private const string Unsat = "(declare-const x Int) (assert (< x x)) (check-sat)\n";

    public ScriptTests()
    {
        string[] pigeons = [.. Enumerable.Range(0, 21).Select(i => $"p{i}")];
        string InSomeHole(string pigeon) => string.Concat(Enumerable.Range(0, 20).Select(i => $"(= {pigeon} {i})"));
        Write("unsat.smt2", $"(set-info :status unsat) {Unsat}");
        Write("hard.smt2", string.Concat(pigeons.Select(p => $"(declare-const {p} Int) (assert (or {InSomeHole(p)}))"))
            + $"(check-sat-assuming ((distinct {string.Join(' ', pigeons)})))");
    }

    [Fact]
    public async Task Each_command_is_answered_while_the_pipe_stays_open()
    {
        using var solver = Process.Start(new ProcessStartInfo(At(".bin/crprove"), ["--input", "smtlib"])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        });
        async Task Expect(string command, string response)
        {
            await solver.StandardInput.WriteAsync(command);
            (await solver.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(2))).Should().Be(response);
        }

        await Expect("(set-option :print-success true)", "success");
        await Expect("(declare-const x Int)", "success");
        await Expect("(assert (= (* 2 x) 6))(pu", "success");
        await Expect("sh 1)", "success");
        await Expect("\n(assert (! (> x 3) :named big))", "success");
        await Expect("(check-sat)", "unsat");
        await Expect("(get-unsat-core)", "(big)");
        await Expect("(pop 1)", "success");
        await Expect("(check-sat)", "sat");
        await Expect("(get-value (x))", "((x 3))");
        await Expect("(exit)", "success");
        await solver.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(2));

        solver.ExitCode.Should().Be(0);
    }

    [Theory]
    [InlineData("crprove unsat.smt2", "unsat\n", 0)]
    [InlineData("gzip unsat.smt2; crprove --stats -v unsat.smt2.gz", "unsat\n", 0)]
    [InlineData("echo '(reset) (check-sat)' >>hard.smt2; crprove -t 2 --cores 1 hard.smt2", "unknown\nsat\n", 1)]
    [InlineData("echo '(x)(check-sat)'|crprove --input smtlib", "(error \"stdin:1:2: `x` is no command\")\nsat\n", 2)]
    [InlineData("crprove none.smt2", "(error \"none.smt2: there is no such file\")\n", 2)]
    [InlineData("crprove -t soon unsat.smt2", "", 2)]
    [InlineData("crprove unsat.smt2 hard.smt2", "", 2)]
    [InlineData("crprove as vampire --input_syntax smtlib2 -om smtcomp <unsat.smt2", "unsat\n", 0)]
    [InlineData("crprove --szs --proof none unsat.smt2", "% SZS status Unsatisfiable for unsat\n", 0)]
    public void Stdout_has_the_responses_alone_and_the_exit_code_sums_them_up(string line, string output, int exitCode)
    {
        Finished run = Sh(line);

        (run.Output, run.ExitCode).Should().Be((output, exitCode));
    }

    [Fact]
    public void A_signal_during_a_query_gives_unknown()
    {
        Finished run = Sh("""
            crprove -v --cores 1 hard.smt2 2>log & until [ -s log ]; do sleep 0.1; done
            kill -TERM $!; wait $!
            """);

        (run.Output, run.ExitCode).Should().Be(("unknown\n", 1));
    }

    [Fact]
    public void The_last_solution_is_written_and_holds_for_that_script_alone()
    {
        Write("two.smt2", $"(check-sat) {Unsat}");
        Write("other.txt", Unsat.Replace("<", "<="));

        Sh("crprove -o two.s two.smt2 && crprove check two.smt2 two.s").Output.Should()
            .StartWith("sat\nunsat\nthe refutation");
        Sh("crprove check --input smtlib other.txt two.s").ExitCode.Should().Be(1);
    }

    [Fact]
    public void A_script_is_not_overwritten_by_a_solution() =>
        Sh("crprove -o hard.smt2 unsat.smt2").Errors.Should().Contain("would overwrite a problem");

    [Fact]
    public void Its_clauses_are_a_problem_in_TPTP() =>
        Sh("crprove clausify unsat.smt2 | crprove").Output.Should().StartWith("% SZS status Unsatisfiable");

    [Fact]
    public void A_batch_finds_scripts_and_holds_each_to_the_status_of_its_last_query()
    {
        Write("set/right.smt2", $"(set-info :status sat) (check-sat) (set-info :status unsat) {Unsat} (get-model)");
        Write("set/lapsed.smt2", $"(set-info :status sat) (check-sat) ; (set-info :status sat)\n{Unsat}");
        Write("set/wrong.smt2", $"(set-info :status sat) {Unsat}");

        Finished run = Sh("gzip set/wrong.smt2; crprove batch --check --out run set");

        run.Output.Should().MatchRegex(@"wrong\.smt2\.gz.*Satisfiable");
        Lines(Read("run/results.jsonl")).Should().HaveCount(3).And.OnlyContain(row => row.Contains("\"passed\""))
            .And.ContainSingle(row => row.Contains("\"expected\":\"Satisfiable\""))
            .And.ContainSingle(row => row.Contains("\"expected\":\"Unsatisfiable\""));
    }
}
