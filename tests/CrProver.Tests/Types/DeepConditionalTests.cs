using CrProver.Clausification;
using CrProver.Input.Tptp;
using CrProver.Output.Tptp;
using CrProver.Portfolio;
using CrProver.Search.FiniteModels;
using CrProver.Tests.Clausification;
using CrProver.Tests.Proofs;
using CrProver.Tests.Search;

namespace CrProver.Tests.Types;

/// <summary>In each problem, @ stands for a nest of conditionals, and in its layer # stands for the depth.</summary>
public class DeepConditionalTests : Searches
{
    private const string Numbers = "tff(t,type,n: $int).";

    private static readonly string[] Theorems =
    [
        Spelt("tff(a,axiom,![X]: p(f(X))). tff(g,conjecture,p(@)).", "q#,f(a#)", "f(b)"),
        Spelt("tff(a,axiom,![X]: p(f(X))). tff(g,conjecture,![X]: p(@)).", "q#(X),f(X)", "f(b)"),
        Spelt("tff(a,axiom,![X,Y]: r(Y,@)). tff(b,axiom,![X]: ~r(c,f(X))).", "X = a#,f(X)", "f(b)"),
        Spelt("tff(a,axiom,![X]: f(X) = c). tff(g,conjecture,c = @).", "q#,f(a#)", "c"),
        Spelt("tff(a,axiom,![X,Y]: r(f(X),f(Y))). tff(g,conjecture,r(@,$ite(q,f(a),f(b)))).", "q#,f(a#)", "f(b)"),
        Spelt(Numbers + "tff(g,conjecture,$lesseq(0,@)).", "n = #,$sum(n,1)", "0"),
    ];

    [Fact]
    public void Each_nest_is_lifted_and_its_refutation_checks_and_replays()
    {
        foreach (string problem in Theorems)
        {
            Forms.Of(problem).After(Preprocessing.UnfoldFunctions).Eliminations.OfType<ConditionalElimination>()
                .Should().HaveCount(20, problem);
            var proved = Proved.Text(problem);
            ShouldCheck(problem, proved.Refutation);
            proved.ShouldReplay();
        }
    }

    [Support.Needs("coqc", "lean")]
    public void Coq_and_Lean_accept_each_refutation() => Assistants.ShouldAccept([.. Theorems.Select(Proved.Text)]);

    [Theory]
    [InlineData("tff(a,axiom,![X]: p(f(X))). tff(g,conjecture,p(@)).", "q#,f(a#)", "b")]
    [InlineData("tff(a,axiom,![X]: p(@)). tff(b,axiom,~p(c) & q7(c) & ~p(a0)).", "q#(X),a#", "X")]
    [InlineData("tff(a,axiom,![X]: @ != X). tff(b,axiom,q3(a3) & q0(c)).", "q#(X),a#", "f(X)")]
    public void A_model_gives_each_conditional_its_value_again(string statements, string layer, string last)
    {
        string problem = Spelt(statements, layer, last);
        var text = new StringWriter();
        ModelWriter.Write(text, (FiniteModel)Solve(problem, "models:pre=u").Solution);
        ShouldHold(Check(problem, Framed("FiniteModel", text.ToString())));
    }

    [Fact]
    public void Of_two_nests_in_one_literal_one_is_lifted()
    {
        string problem = Spelt("tff(a,axiom,![X]: r(X,X)). tff(g,conjecture,r(@,@)).", "q#,a#", "b");
        Forms.Of(problem).After(Preprocessing.UnfoldFunctions).Eliminations.Should().HaveCount(20);
        Solve(problem, "auto").Verdict.Should().Be(Verdict.Unsatisfiable);
    }

    [Fact]
    public void The_work_grows_with_the_depth()
    {
        long Work(int depth)
        {
            string problem = Spelt("tff(a,axiom,![X]: p(f(X))). tff(g,conjecture,p(@)).", "q#,f(a#)", "f(b)", depth);
            var options = new ProverOptions();
            Prover.Solve(ProblemReader.ReadText(problem), options, default).Verdict.Should().Be(Verdict.Unsatisfiable);
            return options.Statistics.Work;
        }
        Work(3000).Should().BeLessThan(15 * Work(300));
    }

    private static string Spelt(string statements, string layer, string last, int depth = 20) => statements.Replace(
        "@", Forms.Join(depth, "", i => $"$ite({layer.Replace("#", $"{i}")},") + last + new string(')', depth));
}
