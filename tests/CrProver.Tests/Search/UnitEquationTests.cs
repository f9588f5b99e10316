using CrProver.Clausification;
using CrProver.Input.Tptp;
using CrProver.Logic;
using CrProver.Portfolio;
using CrProver.Proofs;
using CrProver.Search;
using CrProver.Search.Clauses;

namespace CrProver.Tests.Search;

public class UnitEquationTests : Searches
{
    private static readonly string[] Group = ["m(e,X) = X", "m(i(X),X) = e", "m(m(X,Y),Z) = m(X,m(Y,Z))"];

    /// <summary>In a group of exponent 3, <c>[[a,b],b]</c> is the unit.</summary>
    private static readonly string Commutator =
        Cnf([.. Group, "m(X,m(X,X)) = e", "c(X,Y) = m(X,m(Y,m(i(X),i(Y))))", "?c(c(a,b),b) != e"]);

    [Theory]
    [InlineData("compact-pairs")]
    [InlineData("compact-pairs,delete-orphans,preprocess=pg")]
    [InlineData("compact-pairs,prime-pairs,ground-joinability,guide=30,lrs-early")]
    public void A_proof_from_pairs_that_were_drawn_again_is_accepted(string settings) =>
        ShouldCheck(Commutator, (Refutation)Solve(Commutator, $"cr:{settings},slice=500").Solution);

    [Fact]
    public void Compact_pairs_complete_a_group_to_the_ten_rules_of_Knuth_and_Bendix()
    {
        Engine engine = Start(ProblemReader.ReadText(Cnf(Group)), "cr:precedence=unary,weights=zero,compact-pairs");

        (engine.Run(), engine.Completeness.Gaps).Should().Be((Ending.Dry, Gap.None));
        engine.Clauses.Should().HaveCount(10);
    }

    [Fact]
    public void Compact_pairs_leave_few_terms_in_the_bank()
    {
        string problem = Cnf("m(m(X,Y),m(Z,X)) = m(m(X,m(Y,Z)),X)", "m(i(X),m(X,Y)) = Y", "?a != b");

        int TermsOf(string strategy)
        {
            var job = new SearchJob(Clausifier.Clausify(ProblemReader.ReadText(problem)), StrategyText.Read(strategy));
            Engine engine = EngineFactory.Build(job, new Budget(2_000_000), new Statistics());
            engine.Run().Should().Be(Ending.OutOfWork);
            return engine.Terms.Count;
        }

        TermsOf("cr:compact-pairs").Should().BeLessThan(TermsOf("cr:age=1") / 3);
    }

    /// <summary>The last two overlap in <c>f(g(a),a)</c>, and the first rewrites an argument of that.</summary>
    [Fact]
    public void Composite_pairs_are_not_needed_but_a_search_that_may_saturate_draws_them()
    {
        (long Pairs, int Clauses) Run(string setting, bool isPartial)
        {
            var problem = ProblemReader.ReadText(Cnf("g(a) = b", "f(g(X),X) = c", "f(g(Y),a) = d"));
            var job = new SearchJob(
                Clausifier.Clausify(problem) with { IsPartial = isPartial }, StrategyText.Read($"cr:{setting}"));
            var statistics = new Statistics();
            Engine engine = EngineFactory.Build(job, Budget.Unlimited(), statistics);
            engine.Run().Should().Be(Ending.Dry);
            return (statistics.Propagations, engine.Clauses.Count());
        }

        (long pairs, int clauses) = Run("age=1", isPartial: true);

        Run("prime-pairs", isPartial: false).Should().Be((pairs, clauses));
        Run("prime-pairs", isPartial: true).Pairs.Should().BeLessThan(pairs);
        Run("prime-pairs", isPartial: true).Clauses.Should().Be(clauses);
    }

    [Fact]
    public void Searches_that_are_each_too_short_reach_a_proof_by_way_of_their_lemmas()
    {
        Outcome InTurns(string sharing)
        {
            var forms = new PreparedForms(ProblemReader.ReadText(Commutator));
            string[] slices = [.. Enumerable.Range(0, 12).Select(turn =>
                $"cr:order={(turn % 2 == 0 ? "kbo" : "lpo")},{sharing},variant={turn},slice=3")];
            return Race.Run(forms, new Schedule(slices, repeats: false), new() { Cores = 1 }, CancellationToken.None);
        }

        InTurns("export-lemmas=100").Verdict.Should().Be(Verdict.GaveUp);
        ShouldCheck(Commutator, (Refutation)InTurns("export-lemmas=100,import-lemmas=100").Solution);
    }

    [Theory]
    [InlineData("f(X,Y) = g(Y)", "g(A) = f(B,A)", true)]
    [InlineData("f(X,Y) = f(Y,g(X))", "f(B,g(A)) = f(A,B)", true)]
    [InlineData("f(X,g(Y)) = f(g(X),Y)", "f(g(A),B) = f(A,g(B))", true)]
    [InlineData("f(X,Y) = g(Y)", "f(X,Y) = g(X)", false)]
    [InlineData("f(X,Y) = g(Y)", "f(X,Y) != g(Y)", false)]
    public void Literals_hash_alike_if_they_are_variants_read_either_way(string one, string other, bool areAlike)
    {
        ClauseForm form = Clausifier.Clausify(ProblemReader.ReadText(Cnf(one, other)));

        form.Clauses.Select(clause => new LiteralHasher(form.Terms).Of(clause.Literals[0])).Distinct()
            .Should().HaveCount(areAlike ? 1 : 2);
    }
}
