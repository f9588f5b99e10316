using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Portfolio.Questions;
using CrProver.Tests.Clausification;
using CrProver.Tests.Support;

namespace CrProver.Tests.Questions;

public class OpenTuplesTests
{
    [Theory]
    [InlineData("s(z),X", "z,X0", "s(s(X0)),X1")]
    [InlineData("z,z", "z,s(X0)", "s(X0),X1")]
    [InlineData("X,X", "z,s(X0)", "s(X0),z")]
    [InlineData("X,Y")]
    public void What_is_left_has_no_instance_in_common_with_the_answer(string answer, params string[] left)
    {
        ClauseForm form = Forms.Of("fof(q,question,?[X,Y]: p(X,s(z),Y)).");
        var parse = new Parse(form.Signature, form.Terms);
        Term atom = form.Terms.Make(parse.Symbol("sP0"), form.Terms.Arguments(parse.Term($"pair({answer})")));
        var open = new OpenTuples(form, (_, first) => [parse.Term("z"), parse.Term($"s(X{first})")]);

        open.Remove([atom]);

        open.Clauses.Select(clause => parse.Text.Of(clause)).Should().Equal(left.Select(tuple => $"~sP0({tuple})"));
    }
}
