using CrProver.Input.Tptp;
using CrProver.Logic;
using CrProver.Output.Tptp;
using CrProver.Portfolio;
using CrProver.Proofs;
using CrProver.Tests.Proofs;
using CrProver.Tests.Support;

namespace CrProver.Tests.Search;

/// <summary>What each way to learn clauses with variables can do that ground learning cannot.</summary>
public class LearningTests : Searches
{
    private const string Chains = "cdcl:fact-order=chains,keep-conditions=8";

    /// <summary>A group whose laws hold only of its members. The inverse of a product is to be shown.</summary>
    private static readonly string[] GuardedGroup =
    [
        "g(e)", "~g(X) | g(i(X))", "~g(X) | ~g(Y) | g(m(X,Y))", "~g(X) | m(e,X) = X", "~g(X) | m(i(X),X) = e",
        "~g(X) | ~g(Y) | ~g(Z) | m(m(X,Y),Z) = m(X,m(Y,Z))", "g(a)", "?m(a,i(a)) != e",
    ];

    private static readonly Dictionary<string, (string Strategy, string[] Clauses)> Examples = new()
    {
        ["choices"] = ("cdcl:preprocess=n", [.. Families.Choices(3)]),
        ["tree"] = ("cdcl:preprocess=n", [.. Families.Tree(6)]),
        ["counter"] = (Chains, [.. Families.Counter(2, [1, 1, 1, 1, 1, 1, 1, 1, 1])]),
        ["large graph"] = ("paper:learn=lifted,propagate=forward", [
            "p0(a) | p0(b) | p0(c)", .. Enumerable.Range(0, 60).Select(i => $"~p{i}(X) | p{i + 1}(X)"),
            "~p0(X) | ~p60(X)"]),
        ["paper"] = ("paper", ["p(Z) | q", "p(Y) | ~q", "~p(a) | q", "~p(b) | ~q"]),
        ["guards"] = ("cr:guards=1", GuardedGroup),
        ["guards with lemmas"] = ("lemmas:guards=1", [.. GuardedGroup[..^1], "~g(X) | m(a,i(a)) != e | q", "?~q"]),
    };

    public static TheoryData<string> Names => [.. Examples.Keys];

    [Theory]
    [InlineData("auto", "choices")]
    [InlineData("auto", "tree")]
    [InlineData("auto", "counter")]
    [InlineData("cr", "choices")]
    [InlineData("cr", "tree")]
    [InlineData("cr", "counter")]
    public void The_schedules_refute_once_what_recurs_in_exponentially_many_instances(string strategy, string family)
    {
        string problem = Cnf(family switch
        {
            "choices" => Families.Choices(12),
            "tree" => Families.Tree(30),
            _ => Families.Counter(2, [.. Enumerable.Repeat(1, 40)]),
        });

        var outcome = Prover.Solve(
            ProblemReader.ReadText(problem),
            new ProverOptions { Strategy = strategy, WorkLimit = 2 * Budget.UnitsPerSecond },
            CancellationToken.None);

        ShouldCheck(problem, outcome.Solution.Should().BeOfType<Refutation>().Subject);
    }

    [Theory]
    [InlineData(true, "Unsatisfiable")]
    [InlineData(false, "GaveUp")]
    public void Without_general_clauses_each_instance_is_refuted_anew(bool learns, string verdict)
    {
        var options = new ProverOptions
        {
            Strategy = "cdcl:slice=40",
            LearnsGeneralClauses = learns,
        };

        var outcome = Prover.Solve(ProblemReader.ReadText(Cnf(Families.Tree(30))), options, CancellationToken.None);

        (outcome.Verdict.ToString(), options.Statistics.GeneralLearned > 0).Should().Be((verdict, learns));
    }

    [Theory]
    [InlineData(2, "1111111111111111111111111111111111111111")]
    [InlineData(3, "201201201201201201201")]
    public void A_counter_takes_a_few_clauses_for_each_digit(int radix, string goal)
    {
        var options = new ProverOptions { Strategy = $"{Chains},slice=400" };
        string problem = Cnf(Families.Counter(radix, [.. goal.Select(digit => digit - '0')]));

        Prover.Solve(ProblemReader.ReadText(problem), options, CancellationToken.None).Verdict
            .Should().Be(Verdict.Unsatisfiable);

        options.Statistics.GeneralLearned.Should().BeInRange(goal.Length, 4 * radix * goal.Length);
    }

    [Fact]
    public void A_conflict_under_a_guard_teaches_the_terms_that_had_to_pass_it()
    {
        var refutation = (Refutation)Solve(Cnf(GuardedGroup), "cr:guards=1,slice=50").Solution;

        var text = new TptpText(refutation.Signature, refutation.Terms);
        var steps = refutation.Steps.OfType<ClauseStep>().ToList();
        var guard = steps.Single(step => step.Rule == Rule.Decision && text.Of(step.Literals) == "g(X0)");
        steps.Single(step => step.Rule == Rule.ClauseLearning && step.Premises[0].Step.Open[0].Decision == guard)
            .Literals.Select(text.Of).Should().Contain(["~g(a)", "~g(i(a))"]);
    }

    [Fact]
    public void A_product_passes_its_guard_if_both_factors_do_though_no_unit_says_so() =>
        Solve(Cnf([.. GuardedGroup[..^1], "g(b)", "?m(e,m(i(a),i(b))) != m(i(a),i(b))"]), "cr:guards=1,slice=50")
            .Verdict.Should().Be(Verdict.Unsatisfiable);

    [Theory]
    [InlineData("g(a)", "g(b)")]
    [InlineData("~g(X) | g(i(X))", "~g(X) | ~h(X)")]
    public void A_term_that_may_fail_its_guard_leaves_the_problem_open(string needed, string instead)
    {
        string problem = Cnf(GuardedGroup.Select(clause => clause == needed ? instead : clause));

        Solve(problem, "cr:guards=5,shapes=dependent,slice=50").Verdict.Should().Be(Verdict.GaveUp);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_checker_and_the_textual_forms_follow_each_learned_clause_from_its_decisions(string name)
    {
        var proved = Prove(name);

        var terms = proved.Refutation.Terms;
        proved.Refutation.Steps.OfType<ClauseStep>().Count(step => step.Rule == Rule.ClauseLearning
            && step.Premises[0].Step.Open.Any(open => !terms.IsGround(open.Decision.Literals[0].Atom)))
            .Should().BePositive();
        ShouldCheck(Cnf(Examples[name].Clauses), proved.Refutation);
        proved.ShouldReplay();
        proved.Dot.Should().StartWith("digraph");
    }

    [Fact]
    public void A_large_conflict_graph_is_one_step() =>
        Prove("large graph").Refutation.Steps.OfType<ClauseStep>().Select(step => step.Rule)
            .Should().Contain(Rule.ConflictGraph);

    [Needs("coqc", "lean")]
    public void Coq_and_Lean_accept_each_kind_of_learned_clause() =>
        Assistants.ShouldAccept([.. Examples.Keys.Select(Prove)]);

    private static Proved Prove(string name) => Proved.Search(
        ProblemReader.ReadText(Cnf(Examples[name].Clauses)), Examples[name].Strategy);
}
