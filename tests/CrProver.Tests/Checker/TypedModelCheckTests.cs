using CrProver.Checker;

namespace CrProver.Tests.Checker;

public class TypedModelCheckTests : Desk
{
    private const string Declarations = """
        tff(t,type,unit:$tType). tff(t,type,bit:$tType). tff(t,type,on:bit). tff(t,type,lit:bit>$o).
        tff(t,type,pick:(unit*$o)>bit). tff(t,type,same:(bit*bit)>$o). tff(t,type,"one":bit).

        """;

    private const string Model = """
        tff(t,type,"u":unit). tff(t,type,"two":bit).
        tff(m,interpretation,![X:unit]: X = "u" & ![X:bit]: (X = "one" | X = "two")
            & on = "one" & lit("one") & ~lit("two") & pick("u",$true) = "one" & pick("u",$false) = "two"
            & ![X:bit,Y:bit]: (same(X,Y) <=> X = Y)).
        """;

    [Theory]
    [InlineData("![X:unit,Y:unit]:X=Y & ?[X:bit]:X!=on", null)]
    [InlineData("![X:bit,Y:bit]:X=Y", "a is false")]
    [InlineData("![U:unit,B:$o]:(lit(pick(U,B))<=>B)", null)]
    [InlineData("![U:unit,B:$o]:lit(pick(U,B))", "a is false")]
    [InlineData("![U:unit,X:bit]:same(X,pick(U,?[Y:bit]:(lit(Y)&Y=X)))", null)]
    [InlineData("![X:bit]:lit($ite(lit(X),X,on)) & $ite(lit(on),$true,$false) & lit(on)=$true", null)]
    [InlineData("![X:bit]:lit($ite(lit(X),on,X))", "a is false")]
    [InlineData("?[X:bit]:$let(v:bit,v:=X,![X:bit]:v=X)", "a is false")]
    [InlineData("$let(lit:bit>$o,lit(X):= ~lit(X),~lit(on))", null)]
    [InlineData("?[X]:X=X", "no domain for $i")]
    [InlineData("![A:$tType,X:A,Y:A]:X=Y", "polymorphic")]
    [InlineData("![X:[unit,bit],Y:[unit,bit]]:X=Y", "tuples")]
    [InlineData("[on]=[on]", "tuples")]
    public void A_formula_is_evaluated_as_written_with_a_domain_for_each_sort(string axiom, string? reason) =>
        Expect(Evaluate(axiom, Model), reason);

    [Theory]
    [InlineData("on = \"one\"", "on = \"u\"", "ill-typed")]
    [InlineData("& pick(\"u\",$false) = \"two\"", "", "lacks an entry")]
    [InlineData("X = \"u\" &", "X = \"u\" & ![X:bit]: X = \"one\" &", "one for each sort")]
    [InlineData("![X:unit]: X = \"u\" &", "", "no element of the domain")]
    [InlineData("tff(m", "tff(t,type,\"b\":$o). tff(m", "no Boolean")]
    [InlineData("tff(m", "tff(t,type,\"one\":unit). tff(m", "has another type")]
    [InlineData("tff(m", "tff(t,type,more:$tType). tff(m", "has no type more")]
    public void A_spoilt_model_is_rejected(string part, string replacement, string reason) =>
        ShouldFail(Evaluate("![U:unit]:lit(pick(U,$true))", Model.Replace(part, replacement)), reason);

    [Fact]
    public void A_model_cannot_choose_the_size_of_a_tuple_type() => ShouldFail(
        Evaluate("![X:[bit],Y:[bit]]:X=Y", Model.Replace(
            "tff(m,interpretation,", "tff(t,type,\"t\":[bit]). tff(m,interpretation,![X:[bit]]: X = \"t\" & ")),
        "tuples");

    private CheckResult Evaluate(string axiom, string model) =>
        Check($"{Declarations}tff(a,axiom,{axiom}).", Framed("FiniteModel", model));
}
