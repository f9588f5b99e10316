using CrProver.Cli.Host;
using CrProver.Tests.Support;

namespace CrProver.Tests.StandIns;

public class StandInTests : Linked
{
    private const string SzsLines = @"^(# SZS (status|answers|output \w+ CNF).*)$", Leaves = @"axiom, .*(file\(.*)$";

    [Needs("eprover")]
    public void As_eprover_it_gives_the_SZS_lines_the_leaves_and_the_exit_codes_of_the_real_one()
    {
        Write("names.p", """
            fof('a b,c',axiom,p(a,b)). fof('h',axiom,q). fof(i,axiom,r). fof(c,conjecture,?[X,Y]: (p(X,Y) & q & r)).
            """);
        string[] lines =
        [
            "-s theorem.p", "-s -p unsat.p", "-s false.p", "-s sat.p", "-sp contradictory.p", "-s sat.p unsat.p",
            "-s --auto < theorem.p", "-l 0 -xAuto -t Auto - < sat.p", "-s broken.p", "-s none.p", "--no-such sat.p",
            "-s --cpu-limit=1 hard.p", "-s --soft-cpu-limit=1 --cpu-limit=60 hard.p", "-s --proof-object names.p",
            "-s --proof-object=0 names.p", "-s --answers=1 names.p", "-s --conjectures-are-questions names.p",
        ];

        foreach (string line in lines)
        {
            (Finished real, Finished ours) = (Sh($"PATH=${{PATH#*:}} eprover {line}"), Sh($"eprover {line}"));

            // E has no status for bad input.
            if (real.ExitCode is not (3 or 5))
                Found(SzsLines, ours.Output).Should().Equal(Found(SzsLines, real.Output), line);
            Found(Leaves, ours.Output).Should().BeEquivalentTo(Found(Leaves, real.Output), line);
            ours.ExitCode.Should().Be(real.ExitCode, line);
        }
    }

    /// <summary>What Vampire 5.1 does, but that it has no status for bad input.</summary>
    [Theory]
    [InlineData("theorem.p", "Theorem for theorem", 0)]
    [InlineData("--mode casc -sa otter --avatar off unsat.p", "Unsatisfiable for unsat", 0)]
    [InlineData("--input_file false.p -t 1m", "CounterSatisfiable for false", 0)]
    [InlineData("--mode portfolio --cores 0 sat.p", "Satisfiable for sat", 0)]
    [InlineData("--proof off contradictory.p", "ContradictoryAxioms for contradictory", 0)]
    [InlineData("--mode casc -t 5d hard.p", "Timeout for hard", 1)]
    [InlineData("-thi all --decode lrs+10_1:2_av=off:sp=reverse_arity:uhcvi=on_0 sat.p", "Satisfiable for sat", 0)]
    [InlineData("--decode dis-1002_3_5 hard.p", "Timeout for hard", 1)]
    [InlineData("--forced_options avatar=off:t=5d -t 0 hard.p", "Timeout for hard", 1)]
    [InlineData("broken.p", "SyntaxError for broken", 4)]
    [InlineData("none.p", "InputError for none", 4)]
    public void As_vampire_it_gives_its_statuses_and_exit_codes(string line, string status, int exitCode)
    {
        var run = Sh($"crprove as vampire {line}");

        Found("^% SZS status (.*)$", run.Output).Should().Equal(status);
        run.ExitCode.Should().Be(exitCode);
    }

    [Theory]
    [InlineData("", true, true)]
    [InlineData("--proof off", true, false)]
    [InlineData("-qa off", false, true)]
    [InlineData("--forced_options proof=off:qa=off --proof tptp", false, false)]
    public void As_vampire_it_prints_answers_and_proofs_unless_told_not_to(string flags, bool answers, bool proves)
    {
        Write("library/facts.ax", "fof(a,axiom,p(a)).");
        Write("q.p", "include('facts.ax'). fof(q,question,?[X]: p(X)).");

        string output = Sh($"vampire --include library {flags} q.p").Output;

        (output.Contains("Tuple [[a]|_] for q"), output.Contains("SZS output")).Should().Be((answers, proves));
    }

    [Theory]
    [InlineData("theorem.p", "unsat", 0)]
    [InlineData("--proof tptp contradictory.p", "unsat", 0)]
    [InlineData("q.p", "unsat", 0)]
    [InlineData("false.p", "sat", 0)]
    [InlineData("sat.p", "sat", 0)]
    [InlineData("-t 5d hard.p", "unknown", 1)]
    [InlineData("broken.p", "unknown", 4)]
    public void As_vampire_in_the_output_mode_smtcomp_it_prints_one_word(string line, string word, int exitCode)
    {
        Write("q.p", "fof(a,axiom,p(a)). fof(q,question,?[X]: p(X)).");

        var run = Sh($"vampire -om smtcomp {line}");

        (run.Output, run.ExitCode).Should().Be(($"{word}\n", exitCode));
    }

    [Theory]
    [InlineData("vampire --mode clausify sat.p", "--mode clausify")]
    [InlineData("vampire --input_syntax dimacs sat.p", "--input_syntax dimacs")]
    [InlineData("vampire -om ucore sat.p", "-om ucore")]
    [InlineData("vampire --forced_options av=off:mode=clausify sat.p", "--mode clausify")]
    [InlineData("vampire --forced_options av=off:no_such=on sat.p", "--forced_options no_such=on")]
    [InlineData("vampire --forced_options avatar sat.p", "--forced_options takes NAME=VALUE")]
    [InlineData("vampire --decode lrs+10_1_qa=synthesis_0 sat.p", "-qa synthesis")]
    [InlineData("vampire --decode fast sat.p", "--decode takes a strategy")]
    [InlineData("vampire -qa synthesis sat.p", "-qa synthesis")]
    [InlineData("vampire --no_such_flag on sat.p", "--no_such_flag")]
    [InlineData("vampire sat.p -t", "-t without a value")]
    [InlineData("vampire -t soon sat.p", "-t takes a time")]
    [InlineData("vampire sat.p unsat.p", "a second file")]
    [InlineData("eprover --free-numbers sat.p", "--free-numbers")]
    [InlineData("eprover --cnf sat.p", "--cnf")]
    [InlineData("eprover --lop-in sat.p", "--lop-in")]
    [InlineData("eprover -so sat.p unsat.p", "-o")]
    [InlineData("eprover --cpu-limit=soon sat.p", "--cpu-limit takes a whole number")]
    public void A_flag_that_would_change_the_meaning_is_refused_by_name(string line, string reason)
    {
        var run = Sh(line);

        (run.ExitCode, run.Output).Should().Be((4, ""));
        run.Errors.Should().StartWith("crprove: ").And.Contain(reason);
    }

    [Theory]
    [InlineData("vampire --version")]
    [InlineData("eprover --version")]
    [InlineData("crprove as eprover -V")]
    public void The_version_says_that_this_is_crprove(string line)
    {
        var run = Sh(line);

        run.Output.Should().MatchRegex(@"^crprove \d\S*, standing in for (vampire|eprover)\n$");
        run.ExitCode.Should().Be(0);
    }

    [Needs("/bin/ps")]
    public void On_the_portable_path_it_knows_the_name_of_its_link() =>
        Sh($"{Platform.Variable}=portable eprover -s sat.p").Output.Should().EndWith("# SZS status Satisfiable\n");

    [Fact]
    public void No_other_prover_is_stood_in_for()
    {
        var run = Sh("crprove as z3 -T:5 sat.p");

        (run.ExitCode, run.Errors).Should().Be((2, "crprove: as takes vampire or eprover, not 'z3'\n"));
    }

    [Needs("gcc")]
    public void The_native_binary_knows_the_name_of_its_link_and_tells_of_memory_in_that_provers_words()
    {
        Write("large.p", ManySymbols(200_000));

        var run = Native("mkdir l; ln -s \"$(command -v crprove)\" l/eprover; PATH=l:$PATH eprover -m 32 large.p");

        (run.ExitCode, run.Output).Should()
            .Be((2, "# Failure: Resource limit exceeded (memory)\n# SZS status ResourceOut\n"));
    }
}
