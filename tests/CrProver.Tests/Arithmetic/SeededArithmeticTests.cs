using CrProver.Tests.Arithmetic.Oracle;
using CrProver.Tests.Support;

namespace CrProver.Tests.Arithmetic;

/// <summary>Each answer's refutation or model also goes through the checker.</summary>
public class SeededArithmeticTests
{
    private const int Problems = 600;

    [Fact]
    public void Answers_agree_with_brute_force_over_a_small_box()
    {
        Ruling[] rulings = JudgeAll(problem => new BoxSearch(problem).IsSatisfiable(), firstSeed: 0);

        rulings.Count(ruling => ruling is { Ours: true, Theirs: true }).Should().BeGreaterThan(Problems / 10);
        rulings.Count(ruling => ruling is { Ours: false, Theirs: false }).Should().BeGreaterThan(Problems / 20);
    }

    [Needs("cvc5")]
    public void Answers_agree_with_cvc5()
    {
        using var cvc5 = new Cvc5();

        Ruling[] rulings = JudgeAll(cvc5.IsSatisfiable, firstSeed: Problems);

        rulings.Count(ruling => ruling is { Ours: true, Theirs: true }).Should().BeGreaterThan(Problems / 4);
        rulings.Count(ruling => ruling is { Ours: false, Theirs: false }).Should().BeGreaterThan(Problems / 4);
    }

    [Theory]
    [InlineData(4084)]
    [InlineData(8412)]
    [InlineData(9604)]
    [InlineData(12782)]
    public void A_sum_of_equations_that_no_integers_solve_gets_a_certificate(int seed)
    {
        using var referee = new Referee(_ => false);

        referee.Judge(SeededProblem.Of(seed)).Should().Be(new Ruling(false, false, Fault.None));
    }

    [Fact]
    public void An_oracle_that_disagrees_is_reported_with_a_small_problem()
    {
        using var referee = new Referee(_ => true);
        SeededProblem refuted = Enumerable.Range(0, Problems).Select(SeededProblem.Of)
            .First(problem => referee.Judge(problem).Fault == Fault.Disagreement);

        referee.Report(refuted, Fault.Disagreement).Should().StartWith("% Disagreement: Unsatisfiable")
            .And.Match(report => report.Length < $"{refuted}".Length);
    }

    private static Ruling[] JudgeAll(Func<SeededProblem, bool?> oracle, int firstSeed)
    {
        using var referee = new Referee(oracle);
        return [.. Enumerable.Range(firstSeed, Problems).Select(seed =>
        {
            var problem = SeededProblem.Of(seed);
            Ruling ruling = referee.Judge(problem);
            if (ruling.Fault != Fault.None)
                Assert.Fail($"Seed {seed}:\n{referee.Report(problem, ruling.Fault)}");
            return ruling;
        })];
    }
}
