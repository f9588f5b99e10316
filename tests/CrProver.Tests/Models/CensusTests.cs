using CrProver.Api;
using CrProver.Tests.Support;
using DeepStack = CrProver.Logic.DeepStack;

namespace CrProver.Tests.Models;

/// <summary>Models of given sizes, up to isomorphism, through the library.</summary>
public class CensusTests
{
    private const int Seeds = 25;
    private const string Graphs = "fof(simple,axiom,![X,Y]: (~e(X,X) & (e(X,Y) => e(Y,X)))).";

    [Theory]
    [InlineData("groups", 8, 5)]
    [InlineData("groups", 12, 5)]
    [InlineData("groups-by-product", 8, 5)]
    [InlineData("groups-typed", 8, 5)]
    [InlineData("semigroups", 4, 188)]
    [InlineData("quasigroups", 4, 35)]
    [InlineData("loops", 6, 109)]
    [InlineData("lattices", 6, 15)]
    [InlineData("lattices-by-order", 7, 53)]
    [InlineData("partial-orders", 6, 318)]
    public void The_counts_are_the_published_ones(string theory, int size, int published)
    {
        ModelCensus census = Prover.Models(Load(theory), new(size), new() { TimeLimit = null });

        census.Select(model => (model.Sorts.Max(sort => model.Domain(sort).Count), census.Latest.IsChecked)).ToList()
            .Should().Equal(Enumerable.Repeat((size, true), published));
        census.IsComplete.Should().BeTrue();
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Each_class_that_brute_force_finds_is_listed_once(bool isTyped) => DeepStack.Run(() =>
    {
        int classes = 0;
        for (int seed = 0; seed < Seeds; seed++)
        {
            var theory = new SmallTheory(seed, isTyped, mostModels: 400);
            var problem = Problem.Parse(theory.Text);
            (int least, var options) = (1 + (seed % 2), new ProverOptions { TimeLimit = null, Seed = seed });
            List<string> expected =
                [.. Enumerable.Range(least, theory.MaxSize - least + 1).SelectMany(theory.ClassesOf)];

            Prover.Models(problem, new(least, theory.MaxSize), options).Select(theory.ClassOf).ToList().Order()
                .Should().Equal(expected.Order(), "seed {0} has the theory\n{1}", seed, theory.Text);
            classes += expected.Count;
        }
        return classes.Should().BeGreaterThan(10 * Seeds);
    });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_strategy_models_rules_out_no_size_that_has_a_model(bool isTyped)
    {
        int claims = 0;
        for (int seed = 0; seed < Seeds; seed++)
        {
            (var theory, int ruledOut) = (new SmallTheory(seed, isTyped, mostModels: 50), 0);
            Prover.Prove(Problem.Parse(theory.Text), new()
            {
                Strategy = "models",
                WorkLimit = 1_000_000,
                Progress = news => ruledOut = news.SizesWithoutModel?.Most ?? 0,
            });

            ruledOut.Should().BeLessThan(theory.LeastSize ?? int.MaxValue, "of the theory\n{0}", theory.Text);
            claims += ruledOut > 0 ? 1 : 0;
        }
        claims.Should().BeGreaterThan(Seeds / 5);
    }

    [Theory]
    [InlineData("fof(a,axiom,![X]: ?[Y]: X != Y).", 3, 1)]
    [InlineData("fof(a,axiom,?[X]: p(X)).", 4, 4)]
    [InlineData("fof(c,conjecture,![X]: p(X)).", 4, 4)]
    [InlineData("cnf(c,negated_conjecture,~p(a)).", 4, 4)]
    [InlineData("fof(a,axiom,![X]: f(X) = f(X)).", 4, 19)]
    [InlineData("fof(a,axiom,p(\"a\") | p(\"b\")).", 3, 6)]
    [InlineData("fof(a,axiom,p | q).", 2, 3)]
    [InlineData("tff(p,type,p: $o). tff(a,axiom,p | ~p).", 1, 2)]
    [InlineData("tff(s,type,s: $tType). tff(t,type,t: $tType).", 3, 5)]
    [InlineData("tff(s,type,s: $tType). tff(m,type,m: (s * s) > s).", 2, 10)]
    [InlineData("tff(s,type,s: $tType). tff(f,type,f: $o > s).", 1, 1)]
    [InlineData("tff(s,type,s: $tType). tff(f,type,f: $o > s).", 3, 2)]
    [InlineData("tff(a,axiom,![X]: p($ite(p(X),X,a))).", 3, 3)]
    public void Models_differ_in_all_the_users_symbols_and_sorts_and_in_no_others(string text, int size, int count) =>
        Prover.Models(Problem.Parse(text), new(size)).Count().Should().Be(count);

    [Fact]
    public void Most_copies_are_pruned_before_they_are_whole()
    {
        const int Labelled = 32_768;
        ModelCensus census = Prover.Models(Problem.Parse(Graphs), new(6), new() { ChecksSolution = false });

        census.Count().Should().Be(156);
        (census.Statistics.GroundDecisions + census.Statistics.Conflicts).Should().BeLessThan(Labelled / 8);
    }

    [Fact]
    public void A_few_models_of_a_large_size_need_no_proof_that_they_are_least() =>
        Prover.Models(Problem.Parse(Graphs), new(24), new() { WorkLimit = 100_000_000 }).Take(5).Count().Should().Be(5);

    [Fact]
    public void A_second_loop_goes_on_where_the_first_was_left()
    {
        ModelCensus census = Prover.Models(Load("groups"));

        census.Take(3).Select(model => model.Domain().Count).ToList().Should().Equal(1, 2, 3);
        census.Take(4).Select(model => model.Domain().Count).ToList().Should().Equal(4, 4, 5, 6);
        (census.IsComplete, census.CutShortBy, census.Latest.Status).Should().Be((false, null, Status.Satisfiable));
    }

    [Theory]
    [InlineData("![X]: (X = a | X = b)", 2)]
    [InlineData("p(a) & ![X]: (p(X) => q(X,b)) & ~q(a,b)", 0)]
    public void With_no_bound_on_the_size_the_search_ends_if_no_larger_one_can_have_a_model(string axiom, int count)
    {
        ModelCensus census = Prover.Models(Problem.Parse($"fof(a,axiom,{axiom})."));

        (census.Count(), census.IsComplete).Should().Be((count, true));
    }

    [Fact]
    public void The_sizes_before_the_first_model_are_ruled_out()
    {
        List<string> news = [];
        ModelCensus census = Prover.Models(
            Problem.Load(Path.Join(Shell.Root, "problems/group-need-not-commute.p")),
            new(4, 7),
            new() { Progress = progress => news.Add(progress.Message) });

        (census.Count(), census.SizesWithoutModel).Should().Be((1, new SizeRange(4, 5)));
        census.Latest.Status.Should().Be(Status.CounterSatisfiable);
        news.Should().Equal(Enumerable.Range(4, 4).Select(size => $"looking for models of size {size}"));
    }

    [Theory]
    [InlineData(Status.Timeout)]
    [InlineData(Status.ResourceOut)]
    [InlineData(Status.MemoryOut)]
    public void A_limit_ends_the_loop_and_leaves_it_incomplete(Status limit)
    {
        ModelCensus census = Prover.Models(Load("semigroups"), new(9), limit switch
        {
            Status.Timeout => new() { TimeLimit = TimeSpan.FromSeconds(0.1) },
            Status.ResourceOut => new() { WorkLimit = 300_000 },
            _ => new() { MemoryBudget = 1000 },
        });

        _ = census.Count();
        (census.CutShortBy, census.IsComplete, census.SizesWithoutModel).Should().Be((limit, false, null));
    }

    [Fact]
    public void A_cancelled_token_ends_the_loop_with_an_exception()
    {
        using var source = new CancellationTokenSource();
        ModelCensus census = Prover.Models(Load("semigroups"), new(9), cancellationToken: source.Token);
        _ = census.First();
        source.Cancel();

        FluentActions.Invoking(() => census.First()).Should().Throw<OperationCanceledException>();
        census.IsComplete.Should().BeFalse();
    }

    [Theory]
    [InlineData("tff(a,axiom,?[X:$int]: $less(X,1)).", InputLanguage.Tptp, "*has arithmetic*")]
    [InlineData("tff(p,type,p: !>[A:$tType]: (A > $o)).", InputLanguage.Tptp, "*has type variables*")]
    [InlineData(
        "tff(n,type-datatype,n: $tType). tff(z,type-datatype_constructor,z: n).", InputLanguage.Tptp, "*datatypes*")]
    [InlineData("(declare-const p Bool) (assert p) (check-sat)", InputLanguage.SmtLib, "*is an SMT-LIB script*")]
    public void A_problem_whose_sorts_take_no_size_is_refused(string text, InputLanguage language, string message) =>
        FluentActions.Invoking(() => Prover.Models(Problem.Read([Source.FromText(text).In(language)])))
            .Should().Throw<NotSupportedException>().WithMessage(message);

    private static Problem Load(string theory) => Problem.Load(Path.Join(Shell.Root, $"benchmarks/census/{theory}.p"));
}
