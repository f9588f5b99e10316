#nullable enable
using CrProver.Tests.Checker;

namespace CrProver.Tests.Arithmetic;

public class NumericModelCheckTests : Desk
{
    private const string Constant = "tff(c,type,c: $int).", Array = "tff(a,type,a: $int > $int).";
    private const string Sort = "tff(s,type,s: $tType). tff(f,type,f: $int > s).";
    private const string Elements = "tff(t,type,\"s_1\": s). tff(u,type,\"s_2\": s).";
    private const string Steps = "![X:$int]: (a(X) = $ite(X = 0, 3, $ite(X = 1, 5, 7)))";
    private const string Open = "cannot be shown";

    [Theory]
    [InlineData("$less(0,c)", "c = 1", null)]
    [InlineData("$less(0,c)", "c = 0", "h is false")]
    [InlineData("$less(0,c) & $less(c,1)", "c = 1/2", "ill-typed")]
    [InlineData("c = 1 & c = 2", "c = 1 & c = 2", "given a value twice")]
    [InlineData("c = c | $true", "$true", "gives no value to c")]
    [InlineData("c = $sum(c,1)", "c = $sum(c,1)", "before it is used")]
    [InlineData("$less(c,c)", "c = 0 & ![X:$int,Y:$int]: ($less(X,Y) <=> $true)", "neither a definition")]
    [InlineData("$sum(c,c) = 1", "c = 0 & $sum(0,0) = 1", "neither a definition")]
    [InlineData("c = 1", "c = 0 & 0 = 1", "neither a definition")]
    [InlineData("c = 1", "c = 1 & $false", "neither a definition")]
    [InlineData("c = 1", "c = 1 & ?[X:$int]: (X = $sum(X,1))", "neither a definition")]
    [InlineData("![X:$int]: X = c", "![X:$int]: (X = 0) & c = 0", "numbers are themselves")]
    public void A_constant_gets_one_number_and_arithmetic_is_fixed(string axiom, string model, string? reason) =>
        Expect(CheckNumeric($"{Constant} tff(h,axiom,{axiom}).", model), reason);

    [Theory]
    [InlineData("$quotient_e(1,0) = 5", "![X:$int]: ($quotient_e(X,0) = 5)", null)]
    [InlineData("$quotient_e(1,0) != $quotient_e(2,0)", "![X:$int]: ($quotient_e(X,0) = X)", null)]
    [InlineData("$quotient_e(1,0) = 0", "$true", Open)]
    [InlineData("$quotient_t(1,0) = 5", "![X:$int]: ($quotient_e(X,0) = 5)", Open)]
    [InlineData("$quotient(1.0,0.0) = 5.0", "![X:$int]: ($quotient(X,0) = 5/1)", Open)]
    [InlineData("$quotient_e(1,1) = 5", "![X:$int]: ($quotient_e(X,0) = 5)", "h is false")]
    [InlineData("$quotient_e(1,1) = 5", "![X:$int]: ($quotient_e(X,1) = 5)", "neither a definition")]
    [InlineData("$quotient_e(1,0) = 5", "![X:$int]: ($quotient_e(X,0) = $quotient_e(X,0))", "may hold no")]
    public void Only_a_division_by_zero_is_the_models_to_choose(string axiom, string model, string? reason) =>
        Expect(CheckNumeric($"tff(h,axiom,{axiom}).", model), reason);

    [Theory]
    [InlineData("![X:$int]: $less(2,a(X))", null)]
    [InlineData("![X:$int]: $less(3,a(X))", "h is false")]
    [InlineData("![X:$int]: $less(a(X),7)", "h is false")]
    [InlineData("![X:$int]: ($lesseq(0,X) => $lesseq(a(X),a($sum(X,1))))", null)]
    [InlineData("![X:$int]: $lesseq(a(X),a($sum(X,1)))", "h is false")]
    [InlineData("![I:$int,J:$int]: (($lesseq(0,I) & $less(I,J) & $less(J,3)) => $less(a(I),a(J)))", null)]
    [InlineData("![I:$int,J:$int]: (($lesseq(0,I) & $less(I,J) & $less(J,4)) => $less(a(I),a(J)))", "h is false")]
    [InlineData("![X:$int]: $product(2,X) != 1", null)]
    [InlineData("![X:$rat]: $product(2/1,X) != 1/1", "h is false")]
    [InlineData("![X:$int]: (($less(0,X) & $less(X,9)) => $less($product(X,X),65))", null)]
    [InlineData("![X:$int]: (($less(0,X) & $less(X,9)) => $less($product(X,X),64))", "h is false")]
    [InlineData("![X:$real]: $is_rat(X)", Open)]
    [InlineData("![X:$real]: $product(X,X) != 2.0", Open)]
    [InlineData("![X:$real]: $to_real($to_rat(X)) = X", Open)]
    [InlineData("![X:$int]: ?[Y:$int]: $product(2,Y) = X", Open)]
    public void A_universal_formula_must_hold_for_every_number(string axiom, string? reason) =>
        Expect(CheckNumeric($"{Array} tff(h,axiom,{axiom}).", Steps), reason);

    [Theory]
    [InlineData("![X:$int,Y:$int]: $product(X,Y) != 6", "?[X:$int]: (X = 2) & ?[Y:$int]: (Y = 3)", null)]
    [InlineData("![X:$int,Y:$int]: $product(X,Y) != 6", "?[A:$int]: (A = 2) & ?[B:$int]: (B = 3)", null)]
    [InlineData("![X:$int]: $product(X,X) != 6", "?[X:$int]: (X = 2)", Open)]
    [InlineData("![X:$int]: $product(2,X) != 1", "?[X:$rat]: (X = 1/2)", "every conjecture is true")]
    [InlineData("?[X:$int]: $product(X,X) = 4", "?[X:$int]: (X = 3)", Open)]
    [InlineData("(?[X:$int]: $product(X,X) = 4) <=> $true", "?[X:$int]: (X = 3)", Open)]
    public void A_witness_shows_only_that_one_instance_exists(string goal, string model, string? reason) =>
        Expect(CheckNumeric($"tff(g,conjecture,{goal}).", model), reason);

    [Theory]
    [InlineData("![X:s]: (X = \"s_1\" | X = \"s_2\") & ![X:$int]: (f(X) = \"s_1\")", null)]
    [InlineData("![X:s]: (X = \"s_1\") & ![X:$int]: (f(X) = \"s_1\")", "h is false")]
    [InlineData("![X:s]: (X = \"s_1\") & ![X:$int]: (f(X) = \"s_2\")", "no element")]
    [InlineData("![X:s]: (X = \"s_1\") & ![X:$int]: (f(X) = \"s_1\") & ?[Y:s]: (Y = \"s_2\")", "no element")]
    [InlineData("![X:$int]: (f(X) = \"s_1\")", "no domain for s")]
    [InlineData("![X:s]: (X = \"s_1\" | X = \"s_2\") & f(0) = \"s_1\"", "neither a definition")]
    [InlineData("![X:s]: (X = \"s_1\" | X = \"s_2\") & ![X:$int,Y:s]: (f(X) = Y)", "neither a definition")]
    public void Other_types_have_finite_domains_and_functions_are_total(string model, string? reason) =>
        Expect(CheckNumeric($"{Sort} tff(h,axiom,?[Y:s]: ![X:$int]: f(X) != Y).", model, Elements), reason);

    [Fact]
    public void A_model_with_arithmetic_is_not_called_finite_and_an_untyped_one_is()
    {
        string Solution(string form, string body) => Framed(form, $"tff(model,interpretation,{body}).");

        ShouldFail(Check($"{Constant} tff(h,axiom,c = 0).", Solution("FiniteModel", "c = 0")), "has arithmetic");
        ShouldFail(Check("fof(h,axiom,p).", Solution("Model", "p")), "no types");
    }

    [Fact]
    public void A_problem_with_type_variables_has_no_model_that_can_be_checked() => ShouldFail(
        CheckNumeric($"{Constant} tff(h,axiom,c = 0 | ![T:$tType,X:T]: X = X).", "c = 0"), "polymorphic");

    [Theory]
    [InlineData("$ite(X = 1 & Y = 2, $true, $ite(X = 1 & Y = 2, $false, X = 5))", "r(1,2) & ~r(2,1) & r(5,0)")]
    [InlineData("$ite(Y = 1 & X = 2, $true, $false)", "r(2,1) & ~r(1,2)")]
    [InlineData("$ite($less(X,2), $false, $ite(X = 1 & Y = 2, $true, $true))", "~r(1,2) & r(2,2)")]
    [InlineData("(X = 1 & Y = 2) | (X = 3 & Y = 4)", "r(1,2) & r(3,4) & ~r(1,4) & ?[Z:$int]: r(Z,4)")]
    [InlineData("~((X = 1 & Y = 2) | (X = 3 & Y = 4))", "~r(1,2) & ~r(3,4) & r(1,4)")]
    [InlineData("(X = 1 & Y = 2) | X = 3", "r(1,2) & r(3,7) & ~r(1,7)")]
    public void The_first_case_that_fits_gives_the_value(string cases, string facts)
    {
        const string Relation = "tff(r,type,r: ($int * $int) > $o).";
        string model = $"![X:$int,Y:$int]: (r(X,Y) <=> ({cases}))";
        ShouldHold(CheckNumeric($"{Relation} tff(h,axiom,{facts}).", model));
        ShouldFail(CheckNumeric($"{Relation} tff(h,axiom,~({facts})).", model), "h is false");
    }

    [Fact]
    public void A_table_of_thousands_of_rows_is_within_the_limit_on_steps()
    {
        IEnumerable<int> rows = Enumerable.Range(0, 6000);
        string table = string.Concat(rows.Select(i => $"$ite(X = {i},{i + 1},")) + "0" + new string(')', rows.Count());
        string facts = string.Concat(rows.Select(i => $"tff(h,axiom,a({i}) = {i + 1})."));
        ShouldHold(CheckNumeric(Array + facts, $"![X:$int]: (a(X) = {table})"));
    }

    private CrProver.Checker.CheckResult CheckNumeric(string problem, string model, string declarations = "") =>
        Check(problem, Framed("Model", $"{declarations}\ntff(model,interpretation,({model}))."));
}
