using CrProver.Input.Tptp;
using CrProver.Portfolio;
using CrProver.Proofs;
using CrProver.Tests.Clausification;
using CrProver.Tests.Proofs;
using CrProver.Tests.Search;
using CrProver.Tests.Support;

namespace CrProver.Tests.Portfolio;

public class LargeTheoryTests : Searches
{
    private const string Goal = """
        fof(cases,axiom,![X]: (p(X) => ?[Y]: (r(X,Y) & (q(Y) | s(Y))))).
        cnf(step,axiom,~q(X) | f(X) = X). cnf(other,axiom,~s(X) | f(X) = X). fof(fact,axiom,p("one") & $true).
        fof(goal,conjecture,?[Y]: r("one",f(Y))).
        """;

    private static readonly string Theory =
        Forms.Join(6000, "\n", i => $"fof(far{i},axiom,![X]: (u{i}(X) => ?[Y]: u{i + 1}(g(X,Y)))).") + "\n";

    [Theory]
    [InlineData(Goal, true)]
    [InlineData("", false)]
    [InlineData("fof(q,question,?[X]: u0(X)).", false)]
    [InlineData("tff(g,conjecture,$less(1,2)).", false)]
    public void A_large_theory_has_a_goal_to_choose_axioms_by(string rest, bool isLarge) =>
        ProblemKinds.IsLargeTheory(ProblemReader.ReadText(Theory + rest)).Should().Be(isLarge);

    [Fact]
    public void A_slice_holds_the_terms_of_its_own_axioms_alone()
    {
        var problem = ProblemReader.ReadText(Theory + Goal);
        int before = problem.Terms.Count;

        var part = new PreparedForms(problem).For(StrategyText.Read("lemmas:focus=10"), default);

        part.Terms.Count.Should().BeLessThan(100);
        problem.Terms.Count.Should().Be(before, "the whole was not clausified");
    }

    [Theory]
    [InlineData("auto")]
    [InlineData("lemmas:focus=10,pre=pbeug")]
    [InlineData("cr:focus=10,learn=lifted")]
    [InlineData("instances:focus=10")]
    public void The_refutation_of_a_part_is_one_of_the_whole(string strategy)
    {
        var proved = Proved.Text(Theory + Goal, strategy);

        ShouldCheck(Theory + Goal, proved.Refutation);
        proved.ShouldReplay();
        proved.Refutation.Steps.Select(step => step.Input).Where(input => input is not null).Should()
            .OnlyContain(input => proved.Problem.Formulas.Any(own => ReferenceEquals(own, input)));
    }

    [Needs("coqc", "lean")]
    public void Coq_and_Lean_accept_the_refutation_of_a_part() => Assistants.ShouldAccept(
        [Proved.Text(string.Join('\n', Theory.Split('\n')[..40]) + Goal, "lemmas:focus=10")]);

    [Fact]
    public void A_typed_part_is_refuted_too()
    {
        string text = Theory + Goal + "tff(t,type,city: $tType). tff(c,axiom,![C:city]: C = C).";

        ShouldCheck(text, (Refutation)Solve(text, "auto").Solution);
    }

    [Fact]
    public void A_large_theory_can_still_be_found_satisfiable() =>
        Solve(Theory + "fof(goal,conjecture,u0(a)).", "auto").Verdict.Should().Be(Verdict.Satisfiable);

    [Fact]
    public void A_contradiction_far_from_the_goal_is_still_found() =>
        Solve(Theory + "fof(a,axiom,v(a)). fof(b,axiom,~v(a)). fof(goal,conjecture,u6000(a)).", "auto")
            .Verdict.Should().Be(Verdict.Unsatisfiable);
}
