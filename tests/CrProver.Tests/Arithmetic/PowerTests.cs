using System.Globalization;
using System.Text.RegularExpressions;
using CrProver.Api;
using Problem = CrProver.Api.Problem;

namespace CrProver.Tests.Arithmetic;

/// <summary>In the goals, <c>a^3</c> stands for a product of three factors.</summary>
public class PowerTests
{
    [Theory]
    [InlineData("$lesseq(0,a^70)")]
    [InlineData("$lesseq(0,a^71) <=> $lesseq(0,a)")]
    [InlineData("$lesseq(1000,a^11) <=> $lesseq(2,a)")]
    [InlineData("$less(a^67,a^71) <=> $lesseq(2,a)")]
    [InlineData("$lesseq(a^15,a^30)")]
    [InlineData("$lesseq(2,a) => $less($sum(a^39,a^40),a^41)")]
    [InlineData("a^20 = a^21 => (a = 0 | a = 1)")]
    [InlineData("a^5 = -1000000000000000000000000000000 => a = -1000000")]
    [InlineData("a^21 = b^21 => a = b")]
    [InlineData("($less(b,a) & $lesseq(a,0)) => $less(a^20,b^20)")]
    [InlineData("($lesseq(2,a) & $lesseq(a,b)) => $less(a^20,b^30)")]
    [InlineData("$lesseq(0,$product(a^10,b^6))")]
    [InlineData("a = $sum(b,1) => $product(a^11,$sum(b,1)) = a^12")]
    public void A_comparison_of_powers_of_integers_is_proved(string goal) =>
        ShouldBe(Status.Theorem, "$int", goal);

    [Theory]
    [InlineData("$lesseq(a^67,a^71)")]
    [InlineData("a^20 = b^20 => a = b")]
    [InlineData("a^9 != 40353607")]
    public void A_false_one_gets_a_counterexample(string goal) => ShouldBe(Status.CounterSatisfiable, "$int", goal);

    [Fact]
    public void The_laws_of_integers_are_not_used_for_fractions() =>
        ShouldBe(Status.CounterSatisfiable, "$rat", "$less(0/1,a) => $lesseq(a,a^3)");

    [Fact]
    public void A_product_is_corrected_although_it_agrees_with_the_new_product_below_it() =>
        ShouldBe(Status.Theorem, "$real", "$less(1.0,a) => $less(a^7,a^11)");

    private static void ShouldBe(Status status, string type, string goal)
    {
        string written = Regex.Replace(goal, @"(\w)\^(\d+)", power => Enumerable
            .Repeat(power.Groups[1].Value, int.Parse(power.Groups[2].Value, CultureInfo.InvariantCulture))
            .Aggregate((product, factor) => $"$product({product},{factor})"));
        var problem = Problem.Parse($"tff(a,type,a: {type}). tff(b,type,b: {type}). tff(g,conjecture,{written}).");

        ProverResult result = Prover.Prove(problem, new() { Strategy = "instances", WorkLimit = 10_000_000 });

        (result.Status, result.IsChecked).Should().Be((status, true));
    }
}
