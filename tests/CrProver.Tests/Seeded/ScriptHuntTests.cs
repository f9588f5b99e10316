using CrProver.Tests.Seeded.Scripts;
using CrProver.Tests.Support;

namespace CrProver.Tests.Seeded;

/// <summary>The first seeds of the hunt with SMT-LIB scripts, and that it notices each kind of fault.</summary>
public sealed class ScriptHuntTests : IDisposable
{
    private readonly ReplyCache cache = new();

    public void Dispose() => cache.Dispose();

    [Needs("z3", "cvc5")]
    public void Answers_agree_with_Z3_and_cvc5_and_Z3_confirms_the_models_values_and_cores()
    {
        using var hunt = new ScriptHunt(cache);
        var tally = new ScriptTally();

        foreach (int seed in Enumerable.Range(0, 250))
        {
            if (Array.Find(hunt.Try(seed, tally), remark => remark.IsFault) is { } fault)
                Assert.Fail($"Seed {seed}:\n{hunt.Shrink(fault)}");
        }

        foreach (ScriptFamily family in ScriptFamily.All)
        {
            foreach (Outcome outcome in (Outcome[])[Outcome.Z3, Outcome.Cvc5, Outcome.Confirmed, Outcome.Cores])
                tally.Count(outcome, family.Name).Should().BeGreaterThan(4, $"{outcome} judges {family.Name}\n{tally}");
        }
    }

    [Needs("z3", "cvc5")]
    public void A_wrong_answer_is_shrunk_to_the_query_alone()
    {
        using var hunt = new ScriptHunt(cache, _ => commands => commands == "(get-unsat-core)" ? "()" : "unsat");

        Remark fault = hunt.Try(seed: 0, new ScriptTally()).First(remark => remark.IsFault);

        fault.Outcome.Should().Be(Outcome.Disagreement);
        hunt.Shrink(fault).Script.Select(command => $"{command}").Should().Equal("(check-sat)");
    }

    [Needs("z3", "cvc5")]
    public void A_core_that_lacks_an_assertion_is_a_fault()
    {
        const string script =
            "(declare-const p Bool) (assert (! p :named a)) (assert (! (not p) :named b)) (check-sat)";

        Judged(script, "unsat", "(a b)").Should().Be(Outcome.Cores);
        Judged(script, "unsat", "(a)").Should().Be(Outcome.BadCore);
        Judged(script, "unsat", "(a b c)").Should().Be(Outcome.BadCore);
    }

    [Needs("z3", "cvc5")]
    public void A_model_or_a_value_that_is_wrong_is_a_fault()
    {
        const string script = "(declare-const n Int) (assert (> n 2)) (check-sat) (get-value ((+ n 1)))";

        Judged(script, "sat", "((define-fun n () Int 3)) (((+ n 1) 4))").Should().Be(Outcome.Confirmed);
        Judged(script, "sat", "((define-fun n () Int 2)) (((+ n 1) 3))").Should().Be(Outcome.BadModel);
        Judged(script, "sat", "((define-fun n () Int 3)) (((+ n 1) 5))").Should().Be(Outcome.BadModel);
        Judged(script, "sat", "() (((+ n 1) 4))").Should().Be(Outcome.BadModel);
        Judged(script, "sat", "(error \"no model\")").Should().Be(Outcome.Error);
    }

    [Needs("z3", "cvc5")]
    public void A_sort_has_just_the_elements_of_the_model()
    {
        const string script = "(declare-sort U 0) (assert (exists ((x U) (y U)) (distinct x y))) (check-sat)";

        Judged(script, "sat", "((declare-fun @U_0 () U) (declare-fun @U_1 () U))").Should().Be(Outcome.Confirmed);
        Judged(script, "sat", "((declare-fun @U_0 () U))").Should().Be(Outcome.BadModel);
    }

    /// <summary>The last outcome, with a solver that gives these two responses.</summary>
    private Outcome Judged(string script, string answer, string evidence)
    {
        using var hunt = new ScriptHunt(cache, _ => commands => commands.Contains("(check-sat") ? answer : evidence);
        return hunt.Judge(SExpr.All(script), ScriptHunt.Default)[^1].Outcome;
    }
}
