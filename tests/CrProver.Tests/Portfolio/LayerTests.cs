using System.Text.RegularExpressions;
using CrProver.Api;
using CrProver.Tests.Support;

namespace CrProver.Tests.Portfolio;

/// <summary>Goals on top of statements that are prepared once, and what their searches pass on.</summary>
public class LayerTests
{
    private static readonly ProverOptions Engine = new() { Strategy = "cdcl:preprocess=0" };

    /// <summary>Whatever is crowded has five pigeons in four holes.</summary>
    private static readonly string Crowds = Regex.Replace(Pigeons.In(holes: 4), @"in\d_\d", "$0(X)")
        .Replace("axiom,", "axiom,~crowded(X)|", StringComparison.Ordinal);

    [Fact]
    public void A_goal_with_other_constants_is_cheaper_for_the_clauses_that_the_first_has_lifted()
    {
        const string First = "cnf(g,negated_conjecture,crowded(a)).", Second = "cnf(g,negated_conjecture,crowded(b)).";
        ProverResult alone = Prove(On(On(null, Crowds), Second), Engine);
        Problem theory = On(null, Crowds);

        Prove(On(theory, First), Engine);
        ProverResult second = Prove(On(theory, Second), Engine);

        second.Status.Should().Be(Status.Unsatisfiable);
        second.Statistics.Conflicts.Should().BeLessThan(alone.Statistics.Conflicts / 4);
        second.Proof!.Steps.Should().Contain(step => step.Rule == "clause_learning");
        second.Check().Holds.Should().BeTrue();
    }

    [Fact]
    public void Without_general_learning_nothing_carries_over_to_other_constants()
    {
        ProverOptions ground = Engine with { LearnsGeneralClauses = false };
        Problem theory = On(null, Crowds);

        long[] conflicts = [.. "ab".Select(
            name => Prove(On(theory, $"cnf(g,negated_conjecture,crowded({name}))."), ground).Statistics.Conflicts)];

        conflicts[1].Should().Be(conflicts[0]).And.BeGreaterThan(20);
    }

    [Fact]
    public void Ground_clauses_that_were_learned_below_a_goal_stay()
    {
        Problem theory = On(null, Pigeons.In(holes: 5).Replace("axiom,", "axiom,~full|", StringComparison.Ordinal));

        ProverResult first = Prove(On(theory, "cnf(g,axiom,full|p). cnf(h,axiom,full|~p)."));
        ProverResult second = Prove(On(theory, "cnf(g,axiom,q). cnf(h,axiom,~q|full)."));

        second.Status.Should().Be(Status.Unsatisfiable);
        second.Statistics.Conflicts.Should().BeLessThan(first.Statistics.Conflicts / 10);
        Prove(On(theory, "cnf(g,axiom,q). cnf(h,axiom,q|full).")).Status.Should().Be(Status.Satisfiable);
    }

    [Fact]
    public void What_rests_on_a_goal_goes_with_it()
    {
        Problem theory = On(null, "cnf(a,axiom,crowded(a)).");
        Problem crowds = On(theory, Crowds);

        Prove(crowds, Engine).Status.Should().Be(Status.Unsatisfiable);

        (crowds.Layer!.LemmaCount > 0, theory.Layer!.LemmaCount).Should().Be((true, 0));
        Prove(On(theory, "cnf(b,axiom,in0_0(a))."), Engine).Status.Should().Be(Status.Satisfiable);
    }

    [Fact]
    public void Lemmas_that_no_proof_uses_expire()
    {
        Problem theory = On(null, Crowds);
        Prove(On(theory, "cnf(g,axiom,crowded(a))."), Engine);
        theory.Layer!.LemmaCount.Should().BePositive();

        for (int i = 0; i < 20; i++)
            Prove(On(theory, "cnf(g,axiom,p). cnf(h,axiom,~p)."), Engine);

        theory.Layer.LemmaCount.Should().Be(0);
    }

    [Fact]
    public void A_later_layer_may_take_the_name_of_a_Skolem_symbol()
    {
        Problem theory = On(null, "fof(a,axiom,?[X]: (p(X) & ~q(X))).");
        Prove(theory);

        Prove(On(theory, "fof(b,axiom,~p(sK0)).")).Status.Should().Be(Status.Satisfiable);
        Prove(On(theory, "fof(b,axiom,~p(sK0) & ![X]: q(X)).")).Status.Should().Be(Status.Unsatisfiable);
    }

    [Fact]
    public void Goals_may_give_one_name_different_types()
    {
        Problem theory = On(null, "tff(t,type,n: $int). tff(a,axiom,$less(0,n)).");

        Prove(On(theory, "tff(t,type,c: $int). tff(g,conjecture,$less(c,$sum(c,n)))."))
            .Status.Should().Be(Status.Theorem);
        Prove(On(theory, "tff(t,type,c: $o). tff(g,conjecture,c => $less(1,n))."))
            .Status.Should().Be(Status.CounterSatisfiable);
    }

    [Fact]
    public void A_saturation_of_several_layers_has_its_certificate()
    {
        Problem theory = On(null, "fof(a,axiom,![X]: ?[Y]: r(X,Y)). fof(b,axiom,![X]: ~r(X,X)).");
        Problem order = On(theory, "fof(c,axiom,![X,Y]: (r(X,Y) => ~r(Y,X))). fof(d,axiom,?[X]: p(X)).");

        Prove(order, new() { Strategy = "superposition" }).Solution.Should().BeOfType<Saturation>();
    }

    [Fact]
    public void Several_threads_prove_goals_on_one_layer()
    {
        Problem theory = On(null, Crowds);

        Status[] statuses = [.. Enumerable.Range(0, 24).AsParallel().AsOrdered().WithDegreeOfParallelism(4).Select(
            i => Prove(On(theory, $"cnf(g,axiom,{(i % 2 == 0 ? "" : "~")}crowded(c{i}))."), Engine).Status)];

        statuses.Chunk(2).Should().AllSatisfy(pair => pair.Should().Equal(Status.Unsatisfiable, Status.Satisfiable));
    }

    [Fact]
    public void The_checker_lets_no_goal_use_what_another_has_stated_or_declared()
    {
        Problem theory = On(null, "tff(t,type,n: $int). tff(a,axiom,$less(0,n)).");
        Problem first = On(theory, "tff(t,type,p: $o). tff(g,axiom,$less(n,0) & p).");
        var proof = new StringWriter();
        Prove(first).Write(proof);

        Check(first).Holds.Should().BeTrue();
        Check(On(theory, "tff(h,axiom,$less(1,n)).")).Message.Should().Contain("no formula named g");
        Check(On(theory, "tff(g,axiom,$less(n,9) & p).")).Message.Should().Contain("differs from the problem's g");
        Prove(On(theory, "tff(t,type,p: $int). tff(g,axiom,$less(n,p)).")).Status.Should().Be(Status.Satisfiable);

        CrProver.Checker.CheckResult Check(Problem problem) =>
            CrProver.Checker.SolutionChecker.Check(problem.CheckedLayer!.Read, $"{proof}", 1 << 20, default);
    }

    private static Problem On(Problem below, string text) =>
        Problem.OnTopOf(below, [Source.FromText(text)], new(), default);

    private static ProverResult Prove(Problem problem, ProverOptions options = null)
    {
        ProverResult result = Prover.Prove(problem, (options ?? new()) with { WorkLimit = 50_000_000 });
        result.IsChecked.Should().BeTrue($"{result} {result.WhyNotChecked}");
        return result;
    }
}
