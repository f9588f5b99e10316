using CrProver.Tests.Clausification;

namespace CrProver.Tests.Proofs;

public class ExpansionTests
{
    public static TheoryData<string> Shapes => [.. Sketches.All.Keys];

    public static TheoryData<string> Strategies => ["auto", "cr", "lemmas"];

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Each_textual_form_replays_by_the_papers_rules(string shape) => Sketches.All[shape]().ShouldReplay();

    [Theory]
    [MemberData(nameof(Strategies))]
    public void The_refutations_that_the_search_finds_replay(string strategy)
    {
        // Propagation alone is slow on some of the problems with formulas.
        string[] paths =
            [.. Proved.Examples.Where(path => strategy != "cr" || !File.ReadAllText(path).Contains("fof("))];
        paths.Should().NotBeEmpty();
        foreach (string path in paths)
            Proved.File(path, strategy).ShouldReplay();
    }

    [Theory]
    [InlineData("¬p(a) ∨ ¬p(b)", "¬p(X0)       ")]
    [InlineData("{X0\\b}", "{X0\\a}")]
    [InlineData("u(", "c(")]
    public void The_replay_rejects_a_spoilt_proof(string right, string wrong)
    {
        string spoilt = Sketches.PapersExample().Cr.Replace(right, wrong);
        FluentActions.Invoking(() => Replay.ConflictResolution(spoilt)).Should().Throw<InvalidDataException>();
    }

    [Fact]
    public void Steps_that_are_the_papers_rules_print_as_they_are()
    {
        Proved proved = Sketches.PapersExample();
        PrintedRow.AllOf(proved.Cr).Should().HaveCount(proved.Refutation.Steps.Count);
        proved.Sequent.Should().MatchRegex(@"p\(a\)\^(\d+), p\(b\)\^\1 ⊢ ⊥");
    }

    [Fact]
    public void Resolution_decides_the_duals_of_both_premises_side_literals() =>
        Rows(Sketches.Resolution().Cr, "decision").Should().BeEquivalentTo("¬p(X0)", "¬p(X1)", "¬p(X0)");

    [Fact]
    public void A_unit_is_rewritten_without_a_decision()
    {
        string proof = Sketches.Rewriting().Cr;
        Rows(proof, "p").Should().Contain("q(g(a))");
        Rows(proof, "decision").Should().NotContain("¬q(g(a))");
    }

    [Fact]
    public void A_split_is_shown_without_names_and_learns_its_components()
    {
        string proof = Sketches.Split(reuseName: false).Cr;
        proof.Should().NotContain("n0").And.NotContain("n1");
        Rows(proof, "cl").Should().Contain(["p(X0) ∨ q(X0)", "r(X0) ∨ ¬s(X0)"]);
    }

    [Fact]
    public void A_name_with_two_suppliers_stays_as_a_defined_atom()
    {
        string proof = Sketches.Split(reuseName: true).Cr;
        proof.Should().NotContain("n1");
        Rows(proof, "definition of n0").Should().BeEquivalentTo("p(X0) ∨ q(X0) ∨ ¬n0", "¬p(w0) ∨ n0", "¬q(w0) ∨ n0");
    }

    [Fact]
    public void Natural_deduction_makes_a_lemma_of_just_the_subproof_that_the_paper_copies()
    {
        string proof = Sketches.PapersExample().Cnd;
        proof.Split('\n').Where(row => row.StartsWith("Lemma", StringComparison.Ordinal)).Should()
            .Equal("Lemma 1: p(a)");
        Rows(proof, "assumption").Should().BeEquivalentTo("¬p(a)", "p(a)", "p(b)");
    }

    [Fact]
    public void Exponentially_many_paths_take_linear_space_in_every_form() => ShouldGrowLinearly(Sketches.Diamonds, 20);

    [Fact]
    public void Thousands_of_learned_clauses_take_linear_space_in_every_form() =>
        ShouldGrowLinearly(Sketches.Lessons, 1500);

    [Fact]
    public void Many_rewrites_in_one_literal_take_linear_space_in_every_form() =>
        ShouldGrowLinearly(Sketches.ManyRewrites, 200);

    [Theory]
    [InlineData("=>", "p0")]
    [InlineData("|", "~p0")]
    public void Deeply_nested_formulas_take_linear_space_in_every_form(string connective, string core) =>
        ShouldGrowLinearly(
            n => Proved.Text(
                $"fof(g,conjecture,{Forms.Join(n, "", i => $"(p{i} {connective} ")}{core}{new string(')', n)})."),
            200);

    [Fact]
    public void A_deep_derivation_prints_on_an_ordinary_stack()
    {
        Proved proved = Sketches.Ladder(30_000);
        new[] { proved.Cr, proved.Sequent, proved.Cnd, proved.Dot, proved.Coq, proved.Lean }
            .Select(text => text.AsSpan().Count('\n')).Should().OnlyContain(rows => rows > 30_000);
    }

    private static void ShouldGrowLinearly(Func<int, Proved> prove, int size)
    {
        static int[] Sizes(Proved proved) =>
            [.. new[] { proved.Cr, proved.Sequent, proved.Cnd, proved.Dot, proved.Coq, proved.Lean }
                .Select(text => text.Length)];
        Sizes(prove(2 * size)).Zip(Sizes(prove(size))).Should().OnlyContain(sizes => sizes.First < 2.3 * sizes.Second);
    }

    private static IEnumerable<string> Rows(string proof, string rule) =>
        PrintedRow.AllOf(proof).Where(row => row.Rule == rule).Select(row => string.Join(" ∨ ", row.Clause));
}
