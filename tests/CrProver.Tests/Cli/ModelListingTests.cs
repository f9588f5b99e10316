namespace CrProver.Tests.Cli;

/// <summary><c>--size</c> and <c>--models</c></summary>
public class ModelListingTests : Workspace
{
    private const string Start = "% SZS output start", End = "% SZS output end";

    public ModelListingTests()
    {
        Write("maps.p", "fof(involution,axiom,![X]: f(f(X)) = X).\n");
        Write("magmas.p", "fof(any,axiom,![X,Y]: m(X,Y) = m(X,Y)).\n");
        Write("endless.p", "fof(a,axiom,![X,Y]: (s(X) = s(Y) => X = Y)).\nfof(b,axiom,![X]: s(X) != z).\n");
    }

    [Theory]
    [InlineData("--size 4 --models 0", 3, "% Models: 3 (all)")]
    [InlineData("--size 1..3 --models 9", 5, "% Models: 5 (all)")]
    [InlineData("--models 4", 4, "% Models: 4 (there may be more)")]
    [InlineData("--size 4", 1, End + " FiniteModel for maps")]
    [InlineData("--size 4 --models 0 --proof none", 0, "% Models: 3 (all)")]
    public void One_status_comes_before_the_models_and_their_count_after(string options, int printed, string last)
    {
        var run = Sh($"crprove {options} maps.p");

        string[] lines = Lines(run.Output);
        (lines[0], lines[^1], run.ExitCode, run.Errors).Should().Be(("% SZS status Satisfiable for maps", last, 0, ""));
        (Count(lines, "% SZS status"), Count(lines, Start), Count(lines, End)).Should().Be((1, printed, printed));
    }

    [Theory]
    [InlineData("--size 1..3 unsat.p", "% SZS status GaveUp for unsat\n% No model of size 1 to 3\n")]
    [InlineData(
        "--size 2 --models 0 theorem.p",
        "% SZS status GaveUp for theorem\n% No model of size 2 to 2\n% Models: 0 (all)\n")]
    public void To_find_no_model_of_some_sizes_is_no_verdict(string arguments, string output)
    {
        var run = Sh($"crprove {arguments}");

        (run.Output, run.ExitCode).Should().Be((output, 1));
    }

    [Theory]
    [InlineData("--size 1..1000 --work-limit 1000000", "ResourceOut")]
    [InlineData("--strategy models --work-limit 1000000", "ResourceOut")]
    public void A_search_that_reaches_a_limit_says_which_sizes_it_ruled_out(string options, string status) =>
        Sh($"crprove --cores 1 {options} endless.p").Output.Should()
            .MatchRegex($@"\A% SZS status {status} for endless\n% No model of size 1 to \d+\n\z");

    [Theory]
    [InlineData("--size 1..1000")]
    [InlineData("--strategy models")]
    public void So_does_one_that_is_cut_off(string options) => Sh($"""
        crprove -v {options} endless.p 2> news & until grep -qs 'of size 4' news; do sleep 0.1; done
        kill -ALRM $!; wait
        """).Output.Should().MatchRegex(@"\A% SZS status Timeout for endless\n% No model of size 1 to \d+\n\z");

    [Fact]
    public void Models_come_as_they_are_found_and_a_limit_leaves_them_whole()
    {
        var run = Sh("""
            crprove --size 6 --models 0 magmas.p > out & until grep -qs 'output end' out; do sleep 0.1; done
            kill -ALRM $!; wait $!
            """);

        string[] lines = Lines(Read("out"));
        (lines[^1], run.ExitCode).Should().Be(($"% Models: {Count(lines, End)} (there may be more)", 0));
        run.Errors.Should().Contain("ended with Timeout");
        Sh("crprove check magmas.p out").ExitCode.Should().Be(0);
    }

    [Fact]
    public void A_reader_that_goes_away_ends_the_search_quietly()
    {
        var run = Sh("crprove -t 0 --size 6 --models 0 magmas.p | head -n 1; exit ${PIPESTATUS[0]}");

        (run.ExitCode, run.Errors).Should().Be((141, ""));
    }

    [Fact]
    public void The_checker_evaluates_each_model_of_a_file()
    {
        Sh("crprove --size 4 --models 0 -o all.s maps.p").Output.Should()
            .Be("% SZS status Satisfiable for maps\n% Models: 3 (all)\n");
        Sh("crprove check maps.p all.s").Output.Should().Be("the 3 models hold: the problem's status is Satisfiable\n");

        Write("spoilt.s", Read("all.s") + $$"""
            {{Start}} FiniteModel for maps
            fof(model,interpretation,(![X]: (X = "1" | X = "2") & f("1") = "2" & f("2") = "2")).
            {{End}} FiniteModel for maps

            """);
        var run = Sh("crprove check maps.p spoilt.s");

        (run.ExitCode, run.Errors).Should().Be((1, "model 4: involution is false in the model\n"));
    }

    [Fact]
    public void No_model_may_follow_a_refutation() =>
        Sh("(crprove unsat.p; crprove --size 1 maps.p | tail -n +2) | crprove check unsat.p -").Errors.Should()
            .Contain("this is a second solution");

    [Theory]
    [InlineData("--models 0 maps.p", "needs --size")]
    [InlineData("--size 0 maps.p", "--size takes a size from 1")]
    [InlineData("--size 5..2 maps.p", "--size takes a size from 1")]
    [InlineData("--size 1..2..3 maps.p", "--size takes a size from 1")]
    [InlineData("--size 2 --strategy cr maps.p", "leave out --strategy")]
    [InlineData("--models 2 --answers 2 maps.p", "finds no --answers")]
    [InlineData("--size 2 $ROOT/problems/arithmetic/off-by-one.p", "--size does not apply: off-by-one has arithmetic")]
    [InlineData("--models 2 --input smtlib maps.p", "--models is for TPTP problems")]
    public void What_cannot_be_listed_is_a_usage_error(string arguments, string message)
    {
        var run = Sh($"crprove {arguments}");

        run.ExitCode.Should().Be(2);
        run.Errors.Should().Contain(message);
    }

    private static int Count(string[] lines, string start) =>
        lines.Count(line => line.StartsWith(start, StringComparison.Ordinal));
}
