namespace CrProver.Tests.Cli;

/// <summary>When the command line has its answer checked, and what it says where that cannot be done.</summary>
public class CheckingTests : Workspace
{
    // The checker has no rule for a saturation with so long a tuple, and there is no finite model.
    private const string Uncheckable = """
        tff(t,type,t: [$i,$i,$i,$i,$i,$i,$i,$i,$i]).
        tff(a,axiom,p(a) & ![X]: (~p(s(X)) & pred(s(X)) = X)).
        """;

    [Theory]
    [InlineData("theorem.p", true)]
    [InlineData("--proof none theorem.p", true)]
    [InlineData("--proof coq < theorem.p", true)]
    [InlineData("--proof none <(cat false.p)", true)]
    [InlineData("--no-check theorem.p", false)]
    public void Only_no_check_skips_the_checker(string arguments, bool isChecked)
    {
        var run = Sh($"crprove -v {arguments}");

        run.ExitCode.Should().Be(0, run.Errors);
        run.Errors.Contains("checking the solution", StringComparison.Ordinal).Should().Be(isChecked);
        run.Output.Should().NotContain("Not checked");
    }

    [Theory]
    [InlineData("crprove --proof none p.p", "% Not checked: the checker has no rule")]
    [InlineData("crprove as eprover --auto p.p", "# Not checked: the checker has no rule")]
    [InlineData("crprove batch --check --out run p.p; cat run/results.csv", ",skipped")]
    public void A_saturation_without_a_certificate_says_so(string command, string words)
    {
        Write("p.p", Uncheckable);

        Sh(command).Output.Should().Contain("Satisfiable").And.Contain(words);
    }
}
