#nullable enable
using CrProver.Api;
using CrProver.Tests.Checker;
using CrProver.Tests.Clausification;
using CrProver.Tests.Proofs;

namespace CrProver.Tests.Types;

/// <summary>In each problem, <c>c#</c> stands for forty constants with their numbers.</summary>
public class LongDistinctTests : Desk
{
    private const string Plain = "fof(d,axiom,$distinct(c#)).";

    private static readonly string Sorted = Declared("s") + "tff(d,axiom,$distinct(c#)).";

    private static readonly string[] Theorems =
    [
        Plain + "fof(g,conjecture,c1 != c39).",
        Plain + "fof(a,axiom,![X,Y]: (f(X) = f(Y) => X = Y)). fof(g,conjecture,f(c1) != f(c2) & c3 != c4).",
        Plain + "tff(t,type,n: $int). tff(g,conjecture,c1 != c2 & $less(n,$sum(n,1))).",
        Plain + """fof(a,axiom,c1 = "x"). fof(g,conjecture,c2 != "x").""",
        Sorted + "tff(g,conjecture,~ ![X:s,Y:s]: X = Y).",
        Declared("$int") + "tff(d,axiom,$distinct(c#)). tff(g,conjecture,c1 = 0 => c2 != 0).",
    ];

    [Fact]
    public void A_proof_cites_the_statement_as_it_was_written()
    {
        foreach (string problem in Theorems.Select(Spelt))
        {
            ProverResult result = Prove(problem);
            result.IsChecked.Should().BeTrue(problem);
            result.Proof!.In(SolutionFormat.Tptp).ToString().Should()
                .Contain("$distinct(c0,").And.NotContain("c38 != ");
            result.Proof.Steps.Single(step => step.Input?.Name == "d").Formula.Operands.Should().HaveCount(40 * 39 / 2);
            Proved.Text(problem).ShouldReplay();
        }
    }

    [Support.Needs("coqc", "lean")]
    public void Coq_and_Lean_accept_such_a_proof() =>
        Assistants.ShouldAccept([Proved.Text(Spelt(Sorted + "tff(g,conjecture,c1 != c39)."))]);

    [Theory]
    [InlineData(Plain + "fof(g,conjecture,c1 != e).", Status.CounterSatisfiable)]
    [InlineData(Plain + """fof(g,conjecture,c1 != "x").""", Status.CounterSatisfiable)]
    [InlineData(Plain + "fof(e,axiom,$distinct(e,c#)). fof(g,conjecture,e != c7).", Status.Theorem)]
    [InlineData(Plain + "fof(g,conjecture,$distinct(c#)).", Status.Theorem)]
    [InlineData("fof(g,conjecture,$distinct(c#)).", Status.CounterSatisfiable)]
    [InlineData("fof(d,axiom,$distinct(c#,c7)).", Status.Unsatisfiable)]
    [InlineData("fof(d,axiom,$distinct(c#) | p). fof(g,conjecture,c1 != c2).", Status.CounterSatisfiable)]
    public void It_says_just_that_its_own_constants_differ(string problem, Status status) =>
        Prove(Spelt(problem)).Status.Should().Be(status);

    [Fact]
    public void Its_saturation_has_a_certificate()
    {
        var problem = Problem.Parse(Spelt(Plain + "fof(a,axiom,![X]: f(X) != X)."));
        ProverResult result = Prover.Prove(problem, new() { Strategy = "lemmas", Cores = 1, TimeLimit = null });
        result.Solution.Should().BeOfType<Saturation>();
        result.IsChecked.Should().BeTrue(result.WhyNotChecked);
    }

    [Fact]
    public void The_work_for_one_pair_does_not_grow_with_the_pairs()
    {
        long Work(int count) => Prove(
            $"fof(d,axiom,$distinct({Forms.Join(count, ",", i => $"c{i}")})). fof(g,conjecture,c1 != c9).")
            .Statistics.Work;
        Work(1000).Should().BeLessThan(15 * Work(100));
    }

    [Theory]
    [InlineData("$distinct(a,b,c)", "a != c", null)]
    [InlineData("(a != b) & (a != c) & (b != c)", "a != c", null)]
    [InlineData("$distinct(a,b,c)", "a != e", "no clause of d")]
    [InlineData("$distinct(a,b,c)", "a != a", "no clause of d")]
    [InlineData("$distinct(a,b,c)", "a = c", "no clause of d")]
    [InlineData("$distinct(a,b,e)", "a != e", "differs from the problem's d")]
    public void The_checker_takes_just_the_listed_pairs(string leaf, string clause, string? reason) => Expect(
        CheckProof(
            "fof(d,axiom,$distinct(a,b,c)). cnf(h,axiom,a = c). cnf(d,axiom,p(e)).",
            $"""
            fof(d,axiom,{leaf},file('p',d)).
            cnf(h,axiom,a = c,file('p',h)).
            cnf(s1,plain,{clause},inference(clausify,[status(thm)],[d])).
            cnf(s2,plain,$false,inference(conflict,[status(thm)],[s1,h])).
            """),
        reason);

    private static ProverResult Prove(string problem) =>
        Prover.Prove(Problem.Parse(problem), new() { Cores = 1, TimeLimit = null });

    private static string Declared(string sort) =>
        "tff(t,type,s: $tType)." + Forms.Join(40, "", i => $"tff(t,type,c{i}: {sort}).");

    private static string Spelt(string problem) => problem.Replace("c#", Forms.Join(40, ",", i => $"c{i}"));
}
