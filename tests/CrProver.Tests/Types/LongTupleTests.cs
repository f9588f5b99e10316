using CrProver.Portfolio;
using CrProver.Tests.Clausification;
using CrProver.Tests.Proofs;
using CrProver.Tests.Search;

namespace CrProver.Tests.Types;

/// <summary>In each problem, <c>a#</c> stands for ten terms with their numbers, and <c>$i#</c> for ten types.</summary>
public class LongTupleTests : Searches
{
    private static readonly string[] Theorems =
    [
        "tff(a,axiom,[a#] = [b#]). tff(g,conjecture,a3 = b3).",
        "tff(a,axiom,![X]: (p(X) => [f(X),a#] = [X,b#])). tff(b,axiom,p(c)). tff(g,conjecture,f(c) = c & a9 = b9).",
        "tff(a,axiom,c = d). tff(g,conjecture,[c,a#,f(d)] = [d,a#,f(c)]).",
        "tff(g,conjecture,?[X,Y]: [X,a#,f(X)] = [c,a#,Y]).",
        "tff(a,axiom,[[a#],c#] = [[b#],d#]). tff(g,conjecture,[b#] = [a#] & c0 = d0).",
        "tff(a,axiom,[a#] = [b#] | [a#] = [c#]). tff(g,conjecture,a1 = b1 | a1 = c1).",
        "tff(t,type,t: [$i#]). tff(a,axiom,t = [a#] & t = [b#]). tff(g,conjecture,a1 = b1).",
        "tff(a,axiom,![X,Y]: X = Y). tff(g,conjecture,![S:[$i#],T:[$i#]]: S = T).",
    ];

    [Fact]
    public void Each_refutation_checks_and_replays()
    {
        foreach (string problem in Theorems.Select(Spelt))
        {
            var proved = Proved.Text(problem);
            ShouldCheck(problem, proved.Refutation);
            proved.ShouldReplay();
        }
    }

    [Support.Needs("coqc", "lean")]
    public void Coq_and_Lean_accept_each_refutation() =>
        Assistants.ShouldAccept([.. Theorems.Select(Spelt).Select(Proved.Text)]);

    [Fact]
    public void An_equation_between_written_tuples_leaves_only_those_between_their_members() =>
        Forms.Of(Spelt("tff(a,axiom,[a#] = [b#]).")).Texts()
            .Should().Equal(Enumerable.Range(0, 10).Select(i => $"a{i} = b{i}"));

    [Theory]
    [InlineData("tff(t,type,p: [$i#] > $o). tff(t,type,t: [$i#]). tff(a,axiom,p(t)).")]
    [InlineData("tff(a,axiom,[a#] = [b#]). tff(b,axiom,![T:$tType,X:T,Y:T,Z:T]: (X = Y | X = Z | Y = Z)).")]
    public void The_axioms_stay_where_a_term_can_be_such_a_tuple(string problem) =>
        Forms.Of(Spelt(problem)).Clauses.Should().Contain(clause => clause.Source.Name == "the axioms of tuples");

    [Fact]
    public void Members_in_different_places_need_not_be_equal() =>
        Solve(Spelt("tff(a,axiom,[a#] = [b#]). tff(g,conjecture,a3 = b4)."), "auto")
            .Verdict.Should().Be(Verdict.Satisfiable);

    private static string Spelt(string problem) => "abcd".Aggregate(
        problem.Replace("$i#", Forms.Join(10, ",", _ => "$i")),
        (text, letter) => text.Replace($"{letter}#", Forms.Join(10, ",", i => $"{letter}{i}")));
}
