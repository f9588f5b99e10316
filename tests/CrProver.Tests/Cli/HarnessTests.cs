using CrProver.Cli.Host;
using CrProver.Tests.Support;

namespace CrProver.Tests.Cli;

public class HarnessTests : Workspace
{
    private const string Why3 = "why3 --extra-config \"$ROOT/packaging/why3/crprove.conf\" prove -P crprove";

    [Needs("gcc")]
    public void The_StarExec_archive_has_the_layout_that_nodes_expect_and_needs_no_library()
    {
        Lines(Sh($"tar -tzf '{StarExecArchive}'").Output).Should()
            .BeEquivalentTo("bin/", "bin/crprove", "bin/starexec_run_default", "starexec_description.txt");

        Sh($"tar -xzf '{StarExecArchive}'; readelf --program-headers bin/crprove").Output.Should()
            .Contain("LOAD").And.NotContain("INTERP");
    }

    [Fact]
    public void The_description_is_one_that_StarExec_takes() =>
        File.ReadAllText(Path.Join(Shell.Root, "packaging/starexec/starexec_description.txt")).Should()
            .MatchRegex("""^[^<>"'%;()&+-]{1,1024}$""");

    [Needs("gcc")]
    public void A_StarExec_node_solves_a_problem_with_includes_and_finds_no_file_left()
    {
        Write("library/Axioms/facts.ax", Contradictory);
        Write("job/problem.p", "include('Axioms/facts.ax').");

        var run = OnNode("job/problem.p", "STAREXEC_WALLCLOCK_LIMIT=60 STAREXEC_CPU_LIMIT=240 STAREXEC_MAX_MEM=1000");

        run.Output.Should().StartWith("% SZS status Unsatisfiable for problem\n").And.Contain("SZS output end");
        Directory.GetFileSystemEntries(At("output")).Should().BeEmpty();
        Directory.GetFileSystemEntries(At("solver/bin")).Should().HaveCount(2);
    }

    [Needs("gcc")]
    public void A_StarExec_node_gets_its_limits_kept()
    {
        // Either other limit is beyond the test's own time-out.
        OnNode("hard.p", "STAREXEC_WALLCLOCK_LIMIT=1 STAREXEC_CPU_LIMIT=9999").Output.Should().Contain("Timeout");
        OnNode("hard.p", "STAREXEC_WALLCLOCK_LIMIT=9999 STAREXEC_CPU_LIMIT=1").Output.Should().Contain("Timeout");

        Write("large.p", ManySymbols(200_000));
        OnNode("large.p", "STAREXEC_WALLCLOCK_LIMIT=60 STAREXEC_MAX_MEM=32").Output.Should().Contain("MemoryOut");
    }

    [Needs("gcc")]
    public void A_StarExec_node_that_only_watches_the_address_space_finds_it_within_its_limit()
    {
        string node = OnNodeScript("pipe.p", "STAREXEC_WALLCLOCK_LIMIT=60 STAREXEC_MAX_MEM=2000");

        var run = Sh($"mkfifo pipe.p; ({node}) > /dev/null & exec 3> pipe.p; grep VmPeak /proc/$!/status");

        long.Parse(run.Output.Where(char.IsAsciiDigit).ToArray()).Should().BeInRange(1500 << 10, 2000 << 10);
    }

    [Needs("why3", "gcc")]
    public void Why3_tells_a_true_goal_from_a_false_one_and_from_a_lack_of_memory_or_steps()
    {
        Write("goals.mlw", """
            module Orders
              type t
              predicate below t t
              axiom transitive: forall x y z. below x y -> below y z -> below x z
              axiom irreflexive: forall x. not below x x
              goal asymmetric: forall x y. below x y -> not below y x
              goal total: forall x y. below x y \/ below y x
            end
            """);

        Native($"{Why3} -t 10 goals.mlw").Output.Should()
            .MatchRegex(@"asymmetric\.?\s+Prover result is: Valid")
            .And.MatchRegex(@"total\.?\s+Prover result is: Unknown");
        Native($"{Why3} -m 100 goals.mlw").Output.Should().Contain("Out of memory").And.NotContain("ailure");
        Native($"{Why3} -t 60 --stepslimit 1000000 goals.mlw").Output.Should().Contain("result is: Valid");
        Native($"{Why3} -t 60 --stepslimit 1 goals.mlw").Output.Should()
            .Contain("result is: Unknown").And.NotContainAny("Valid", "ailure");
    }

    [Needs("why3", "gcc")]
    public void Why3_sends_goals_with_arithmetic_through_the_second_configuration()
    {
        Write("goals.mlw", """
            module Integers
              use int.Int
              use int.EuclideanDivision
              goal parity: forall x: int. mod (2 * x + (-1)) 2 = 1
              goal doubling: forall x: int. x < 2 * x
            end
            module Reals
              use real.Real
              goal half: forall x: real. x > 0.0 -> -0.5 < x / 2.0 < x
            end
            module Arrays
              use int.Int
              use array.Array
              let maximum (a: array int) : int
                requires { length a > 0 }
                ensures { forall k. 0 <= k < length a -> a[k] <= result }
              = let ref m = a[0] in
                for i = 1 to length a - 1 do
                  invariant { forall k. 0 <= k < i -> a[k] <= m }
                  if a[i] > m then m <- a[i]
                done;
                m
            end
            """);
        const string Prove = "why3 --extra-config both.conf prove -P crprove-arithmetic goals.mlw";
        const string Parity = $"{Prove} -T Integers -G parity";
        Sh("cat \"$ROOT\"/packaging/why3/*.conf >both.conf");

        Native($"{Parity} -t 60").Output.Should().Contain("result is: Valid");
        Native($"{Prove} -T Reals -t 60").Output.Should().Contain("result is: Valid");
        Native($"{Prove} -T Arrays -a split_vc -t 60").Output.Should()
            .Contain("result is: Valid").And.NotContainAny("Unknown", "Timeout", "ailure");
        Native($"{Prove} -T Integers -G doubling -t 1").Output.Should().MatchRegex("result is: (Unknown|Timeout)");
        Native($"{Parity} -m 100").Output.Should().Contain("Out of memory").And.NotContain("ailure");
        Native($"{Parity} -t 60 --stepslimit 1").Output.Should().Contain("result is: Unknown");
    }

    [Needs("why3", "gcc")]
    public void Why3_shows_the_arguments_on_which_a_wrong_function_fails()
    {
        Write("goals.mlw", """
            module Wrong
              use int.Int
              type key
              let max (a b: int) (j k: key) : int
                requires { 0 <= a <= b /\ j <> k }
                ensures { result >= a /\ result >= b }
              = if b = a + 7 && b = 12 then a else b
            end
            module Right
              use int.Int
              let max (a b: int) : int ensures { result >= a /\ result >= b } = if a < b then b else a
              type tree = Leaf | Node tree int tree
              goal acyclic: forall t x. Node t x Leaf <> t
            end
            """);
        const string Prove =
            "why3 --extra-config \"$ROOT/packaging/why3/crprove-smt.conf\" prove -t 3 -a split_vc goals.mlw -P";

        Native($"{Prove} crprove-counterexamples -T Wrong").Output.Should()
            .Contain(" a = 5\n").And.Contain(" b = 12 ");
        foreach (string prover in (string[])["crprove-smt", "crprove-counterexamples"])
        {
            Native($"{Prove} {prover} -T Right").Output.Should()
                .Contain("result is: Valid").And.NotContainAny("Unknown", "Timeout", "ailure");
        }
    }

    [Theory]
    [InlineData("crprove.conf")]
    [InlineData("crprove-smt.conf")]
    [InlineData("crprove-arithmetic.conf")]
    public void Why3_is_told_the_version_that_is_built(string configuration) =>
        File.ReadAllText(Path.Join(Shell.Root, "packaging/why3", configuration)).Should()
            .Contain($"version = \"{Self.Version.Split('+')[0]}\"");

    private static string OnNodeScript(string problem, string limits) => $"""
        mkdir -p solver output && tar -xzf '{StarExecArchive}' -C solver && job=$PWD && cd solver/bin &&
        exec env -i PATH=/usr/bin:/bin TPTP=$job/library {limits} ./starexec_run_default $job/{problem} $job/output
        """;

    private Finished OnNode(string problem, string limits) => Sh(OnNodeScript(problem, limits));
}
