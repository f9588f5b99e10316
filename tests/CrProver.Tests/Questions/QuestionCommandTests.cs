using CrProver.Tests.Cli;

namespace CrProver.Tests.Questions;

public class QuestionCommandTests : Workspace
{
    private const string Facts = "fof(a,axiom,works(ida,mill) & works(siv,mill) & in(mill,bergen)).\n";

    [Fact]
    public void With_answers_a_conjecture_counts_as_a_question()
    {
        Write("q.p", Facts + "fof(c,conjecture,?[P]: works(P,mill)).");

        Sh("crprove --proof none q.p").Output.Should().Be("% SZS status Theorem for q\n");
        Lines(Sh("crprove --answers 3 --proof none q.p").Output)[1..].Should()
            .BeEquivalentTo("% SZS answers Tuple [[ida]|_] for q", "% SZS answers Tuple [[siv]|_] for q");
    }

    [Theory]
    [InlineData("crprove --answers 2 q.p > q.s")]
    [InlineData("crprove --answers 2 --proof tptp1 -o q.s q.p")]
    public void Each_answer_line_names_its_question_and_is_checked(string command)
    {
        Write("q.p", Facts + "fof(who,question,?[P]: works(P,mill)). fof('Where?',question,?[C]: in(mill,C)).");

        Sh($"{command} && crprove check q.p q.s").ExitCode.Should().Be(0);
        Read("q.s").Should().Contain("[[siv]|_] for q : who\n").And.Contain("[[bergen]|_] for q : 'Where?'\n");
        Sh("sed -i 's/\\[\\[bergen/[[mill/' q.s; crprove check q.p q.s").Errors.Should().Contain("does not show");
    }

    [Fact]
    public void The_answers_so_far_are_printed_when_the_work_runs_out()
    {
        Write("q.p", "fof(a,axiom,n(z) & ![X]: (n(X) => n(s(X)))). fof(q,question,?[X]: n(X)).");

        var run = Sh("crprove --answers 1000000 --cores 1 --work-limit 1000000 q.p > q.s && crprove check q.p q.s");

        run.ExitCode.Should().Be(0, run.Errors);
        Lines(Read("q.s")).Count(line => line.Contains("SZS answers")).Should().BeGreaterThan(1);
    }

    [Fact]
    public void A_clause_as_a_question_gets_a_warning_with_the_formula_that_was_meant()
    {
        const string Meant = "fof(q,question,?[P,W]: (works(P,W) | P = W)).";
        Write("q.p", Facts + "cnf(q,question,works(P,W) | P = W).");

        var run = Sh("crprove q.p");

        run.Output.Should().StartWith("% SZS status CounterSatisfiable");
        run.Errors.Should().StartWith("crprove: warning: the question q is a clause").And.EndWith($" {Meant}\n");
    }
}
