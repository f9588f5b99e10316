using CrProver.Api;
using CrProver.Tests.Support;

namespace CrProver.Tests.Library;

/// <summary>Axioms that are read once, and the goals that are asked of them.</summary>
public class TheoryTests
{
    private const string Groups = """
        fof(assoc,axiom,![X,Y,Z]: m(m(X,Y),Z) = m(X,m(Y,Z))).
        fof(left,axiom,![X]: m(e,X) = X).
        fof(right,axiom,![X]: m(X,e) = X).
        fof(inverse,axiom,![X]: m(i(X),X) = e).

        """;

    private const string OneElement = "fof(one,axiom,![X,Y]: X = Y).\n";

    /// <summary>Each class is part of the one with half its number.</summary>
    private static readonly string Tree = string.Concat(
        Enumerable.Range(1, 2000).Select(i => $"fof(a{i},axiom,![X]: (c{i}(X) => c{i / 2}(X))).\n"));

    [Theory]
    [InlineData("fof(a,conjecture,p). fof(b,conjecture,~p). fof(c,conjecture,p|~p).", "a CSA, b CSA, c THM")]
    [InlineData("fof(a,conjecture,![X]: p(X)). fof(b,conjecture,?[X]: ~p(X)).", "a CSA, b CSA")]
    [InlineData("fof(x,axiom,?[X]: p(X)). fof(a,conjecture,p(sK0)). fof(b,conjecture,?[X]: p(X)).", "a CSA, b THM")]
    [InlineData(OneElement + """fof(a,conjecture,p). fof(b,conjecture,q("x","y")).""", "a CSA, b THM")]
    [InlineData(OneElement + "fof(a,conjecture,p(1)). fof(b,conjecture,p(2)).", "a CSA, b CSA")]
    [InlineData("fof(x,axiom,p(1/2)). fof(a,conjecture,p(2/4)). fof(b,conjecture,p(1/3)).", "a THM, b CSA")]
    [InlineData("fof(x,axiom,p(a)). tff(a,conjecture,$less(1,2)). fof(b,conjecture,p(b)).", "a THM, b CSA")]
    [InlineData(
        "tff(x,axiom,![T:$tType,X:T,Y:T]: X = Y). tff(a,conjecture,p). tff(b,conjecture,![X:$o]: X).",
        "a CSA, b THM")]
    [InlineData("fof(a,axiom,p). fof(a,conjecture,p). fof(a,conjecture,q).", "a THM, a#2 CSA")]
    public void A_conjecture_sees_nothing_of_the_others(string text, string statuses)
    {
        var theory = Theory.Parse(text);

        Summary(theory, theory.Conjectures).Should().Be(statuses);
    }

    [Fact]
    public void Each_axiom_is_a_conjecture_of_the_others()
    {
        var theory = Theory.Parse(Groups + "fof(left,conjecture,$false).");

        Summary(theory, theory.AxiomsAsGoals()).Should().Be("assoc CSA, inverse CSA, left#2 CSA, right THM");
    }

    [Fact]
    public void A_model_of_one_goal_refutes_another_without_a_search()
    {
        var theory = Theory.Parse(Groups);
        ProverResult Ask(string law) => theory.Prove(theory.ReadGoal(Source.FromText($"fof(g,conjecture,{law}).")));

        ProverResult first = Ask("![X,Y]: m(X,Y) = m(Y,X)"), second = Ask("![X]: m(X,X) = e");

        first.Statistics.Work.Should().BePositive();
        (second.Status, second.IsChecked, second.Statistics.Work).Should().Be((Status.CounterSatisfiable, true, 0));
        second.Model!.Domain().Should().HaveCount(6);
    }

    [Fact]
    public void A_goals_own_axioms_hold_for_it_alone()
    {
        var theory = Theory.Parse(Groups);
        const string Commutes = "fof(g,conjecture,![X,Y]: m(X,Y) = m(Y,X)).";
        const string Boolean = "fof(h,axiom,![X]: m(X,X) = e).";

        new[] { Commutes, Boolean + Commutes, Commutes }
            .Select(text => theory.Prove(theory.ReadGoal(Source.FromText(text))).Status)
            .Should().Equal(Status.CounterSatisfiable, Status.Theorem, Status.CounterSatisfiable);
    }

    [Fact]
    public void A_question_gets_its_answers()
    {
        var theory = Theory.Parse("fof(a,axiom,p(a)). fof(b,axiom,![X]: (p(X) => q(f(X)))).");

        ProverResult result = theory.Prove(theory.ReadGoal(Source.FromText("fof(g,question,?[X]: q(X)).")));

        (result.IsChecked, $"{result.Answers.Single()}").Should().Be((true, "[f(a)]"));
    }

    [Fact]
    public void An_easy_goal_does_not_wait_behind_a_hard_one()
    {
        var theory = Theory.Parse("fof(a,axiom,easy).");
        Goal[] goals = [Read(Pigeons.In(holes: 20), "hard"), Read("fof(g,conjecture,easy).", "easy")];
        List<string> heard = [];

        theory.ProveEach(
            goals, (goal, result) => heard.Add($"{goal} {result.Status}"), new() { WorkLimit = 3_000_000 });

        heard.Should().Equal("easy Theorem", "hard ResourceOut");

        Goal Read(string text, string name) => theory.ReadGoal(Source.FromText(text, name));
    }

    [Fact]
    public void Threads_ask_a_large_theory_at_once_and_each_goal_takes_only_some_of_its_axioms()
    {
        var theory = Theory.Parse(Tree);

        Parallel.For(1000, 1016, i =>
        {
            Source goal = Source.FromText($"fof(g,conjecture,![X]: (c{i}(X) => c{i / 4}(X))).");
            ProverResult result = theory.Prove(theory.ReadGoal(goal));

            (result.Status, result.IsChecked).Should().Be((Status.Theorem, true));
            result.Problem.Statements.Count.Should().BeLessThan(1000);
            result.Proof!.UsedAxioms.Should().Equal(theory.Axioms[(i / 2) - 1], theory.Axioms[i - 1]);
        });
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_goal_that_uses_a_symbol_otherwise_is_refused_with_both_places(bool isLarge)
    {
        var theory = Theory.Read([Source.FromText(isLarge ? Tree : Tree.Split('\n')[0], "axioms")]);

        theory.Invoking(own => own.ReadGoal(Source.FromText("fof(g,conjecture,c1(a,b)).", "goal")))
            .Should().Throw<InputException>().WithMessage("goal:1:18:*at axioms:1:21*");
    }

    [Fact]
    public void Another_theorys_goal_is_refused() =>
        Theory.Parse(Groups).Invoking(own => own.Prove(Theory.Parse("fof(g,conjecture,p).").Conjectures[0]))
            .Should().Throw<ArgumentException>();

    [Fact]
    public void What_the_listener_throws_ends_the_call()
    {
        var theory = Theory.Parse("fof(a,conjecture,p). fof(b,conjecture,q).");

        theory.Invoking(own => own.ProveEach(own.Conjectures, (_, _) => throw new IOException(), new() { Cores = 2 }))
            .Should().Throw<IOException>();
    }

    /// <summary>Each result is checked as it is found, and again from its text.</summary>
    private static string Summary(Theory theory, IEnumerable<Goal> goals)
    {
        List<string> lines = [];
        theory.ProveEach(goals, (goal, result) =>
        {
            (result.IsChecked, result.Check().Holds).Should().Be((true, true), goal.Name);
            lines.Add($"{goal.Name} {(result.Status == Status.Theorem ? "THM" : "CSA")}");
        });
        return string.Join(", ", lines.Order(StringComparer.Ordinal));
    }
}
