namespace CrProver.Tests.Cli;

/// <summary>A slip on the command line is named as what it is.</summary>
public class SlipTests : Workspace
{
    [Theory]
    [InlineData("crprove chek unsat.p x", "no command or file 'chek'; did you mean crprove check?")]
    [InlineData("crprove bacth --out run .", "did you mean crprove batch?")]
    [InlineData("crprove reprot", "did you mean crprove report?")]
    [InlineData("crprove prove unsat.p", "no command or file 'prove'")]
    [InlineData("crprove unsat.p - - < theorem.p", "name - only once")]
    [InlineData("crprove check unsat.p", "the problem and then the solution")]
    [InlineData("crprove unsat.p proof.s", "did you mean crprove check unsat.p proof.s?")]
    [InlineData("crprove unsat.p --stast", "no option --stast, but there is --stats")]
    [InlineData("crprove batch --chek unsat.p", "no option --chek, but there is --check")]
    [InlineData("crprove check proof.s unsat.p", "swapped; try crprove check unsat.p proof.s")]
    [InlineData("cat proof.s | crprove check - unsat.p", "swapped; try crprove check unsat.p -")]
    [InlineData("crprove check proof.s - < unsat.p", "swapped; try crprove check - proof.s")]
    [InlineData("crprove check - - < unsat.p", "only one of")]
    public void The_message_names_the_word_at_fault(string command, string message)
    {
        const string Form = "CNFRefutation for unsat";
        Write("proof.s", $"% SZS output start {Form}\n{Contradictory}% SZS output end {Form}\n");

        var run = Sh(command);

        run.ExitCode.Should().Be(2);
        run.Errors.Should().Contain(message);
    }

    [Theory]
    [InlineData("help", "--help")]
    [InlineData("help batch", "batch --help")]
    [InlineData("version", "--version")]
    public void A_word_does_what_its_option_does(string words, string options) =>
        Sh($"crprove {words}").Should().Be(Sh($"crprove {options}") with { ExitCode = 0, Errors = "" });

    [Fact]
    public void A_problem_may_have_the_name_of_a_slip() =>
        Sh("cp unsat.p help; cp unsat.p chek; crprove help --proof none; crprove chek --proof none").Output.Should()
            .Be("% SZS status Unsatisfiable for help\n% SZS status Unsatisfiable for chek\n");
}
