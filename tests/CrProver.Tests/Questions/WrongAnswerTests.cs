using System.Text.RegularExpressions;

namespace CrProver.Tests.Questions;

/// <summary>The prover's own output, with one claim changed.</summary>
public class WrongAnswerTests : Asking
{
    private const string Facts =
        "fof(a,axiom,works(ida,mill) & works(siv,mill) & in(mill,bergen) & boss(mill) = olaf).";
    private const string Who = "fof(who,question,?[P]: works(P,mill)).";
    private const string Where = "fof(where,question,?[C]: in(mill,C)).";

    [Theory]
    [InlineData(Who, "[[siv]|_]", "[[olaf]|_]", "it rests on")]
    [InlineData(Who, "[[siv]|_]", "[[siv],[olaf]|_]", "it rests on")]
    [InlineData(Who, "[[siv]|_]", "[[siv,siv]|_]", "it rests on")]
    [InlineData("fof(q,question,?[P]: boss(mill) = P).", "[[olaf]|_]", "[[ida]|_]", "it rests on")]
    [InlineData("fof(o,axiom,p(a) | p(b)). fof(q,question,?[X]: p(X)).", "([", "[a],([", "it rests on")]
    [InlineData(Who + Where, ": where\n", ": who\n", "it rests on")]
    [InlineData(Who + Where, " : where\n", "\n", "whose name ends this line")]
    [InlineData(Who + Where, ": where\n", ": elsewhere\n", "whose name ends this line")]
    public void A_wrong_answer_line_fails_the_check(string questions, string right, string wrong, string reason)
    {
        string output = Output(Facts + questions, most: 2);
        int place = output.IndexOf(right, StringComparison.Ordinal);

        ShouldHold(Check(Facts + questions, output));
        ShouldFail(Check(Facts + questions, output.Remove(place, right.Length).Insert(place, wrong)), reason);
    }

    [Fact]
    public void An_answer_needs_its_own_refutation() => ShouldFail(
        Check(Facts + Who, string.Concat(Parts(Facts + Who)[..^1])), "does not show this answer");

    [Fact]
    public void A_further_refutation_is_checked_like_the_first()
    {
        string[] parts = Parts(Facts + Who);
        parts[^1] = parts[^1].Replace("in(mill,bergen)", "in(mill,oslo)");

        ShouldFail(Check(Facts + Who, string.Concat(parts)), "differs from the problem's");
    }

    [Fact]
    public void The_refutation_of_one_question_shows_no_status() =>
        ShouldFail(Check(Facts + Who + Where, Parts(Facts + Who + Where)[^1]), "who is left out");

    [Fact]
    public void A_further_refutation_cannot_mix_two_questions() => ShouldFail(
        Check(Facts + Who + Where, Output(Facts + Who + Where) + Framed("CNFRefutation", """
            fof(who,question,?[P]: works(P,mill),file(p,who)).
            fof(where,question,?[C]: in(mill,C),file(p,where)).
            fof(s1,negated_conjecture,~?[P]: works(P,mill),inference(negate_conjecture,[status(ceq)],[who])).
            fof(s2,negated_conjecture,~?[C]: in(mill,C),inference(negate_conjecture,[status(ceq)],[where])).
            """)),
        "has one goal");

    [Theory]
    [InlineData("'SZS status Satisfiable'", "in quotes between")]
    [InlineData("cnf(z,plain,$false).", "stands outside")]
    [InlineData("% SZS output start FiniteModel for p\n% SZS output end FiniteModel for p", "only refutations")]
    public void Nothing_unchecked_stands_between_two_refutations(string line, string reason)
    {
        string[] parts = Parts(Facts + Who);

        ShouldFail(Check(Facts + Who, $"{parts[0]}{parts[1]}{line}\n{parts[2]}"), reason);
    }

    /// <summary>The lines before the first solution, and then each solution.</summary>
    private static string[] Parts(string problem) => Regex.Split(Output(problem, most: 2), "(?=% SZS output start)");
}
