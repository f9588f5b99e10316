#nullable enable
namespace CrProver.Tests.Checker;

/// <summary>Each wrong model stands beside a right one from which it differs in one place.</summary>
public class DefinedModelCheckTests : Desk
{
    private const string Open = "cannot be shown", False = "h is false", Neither = "neither a definition";
    private const string Early = "before it is used", Bits = "$array($o,$int)", Ints = "$array($int,$int)";
    private const string Square = "![X:$int]: (p(X) <=> ?[Y:$int]: $product(Y,Y) = X)";

    private const string Symbols = $"""
        tff(t,type,f: ($int * $int) > $int). tff(t,type,g: $int > $int). tff(t,type,p: $int > $o).
        tff(t,type-datatype,list: $tType). tff(t,type-datatype_constructor,nil: list).
        tff(t,type-datatype_constructor,cons: ($int * list) > list).
        tff(t,type-datatype_selector(cons,1),head: list > $int).
        tff(t,type-datatype,choice: $tType). tff(t,type-datatype_constructor,none: choice).
        tff(t,type-datatype_constructor,some: $o > choice). tff(t,type-datatype_selector(some,1),it: choice > $o).
        tff(t,type,l: list). tff(t,type,a: {Ints}). tff(t,type,b: {Bits}). tff(t,type,pair: [$int,$o]).
        tff(t,type,set: $tType > $tType). tff(t,type,size: !>[A:$tType]: (A > $int)). tff(t,type,s: set($int)).
        """;

    [Theory]
    [InlineData("![X:$int,Y:$int]: f(X,Y) = $product(X,Y)", "![A:$int,B:$int]: f(B,A) = $product(B,A)", null)]
    [InlineData("![X:$int,Y:$int]: $product(X,Y) = f(X,Y)", "![A:$int,B:$int]: f(A,B) = $product(A,B)", null)]
    [InlineData("![X:$int,Y:$int]: f(X,Y) = $product(X,X)", "![X:$int,Y:$int]: f(Y,X) = $product(X,X)", Open)]
    [InlineData("![X:$int,Y:$int]: f(X,X) = $product(X,Y)", "![X:$int,Y:$int]: f(X,Y) = $product(X,Y)", Open)]
    [InlineData("![X:$int,Y:$int]: g(X) = $product(Y,Y)", "![X:$int]: g(X) = $product(X,X)", Open)]
    [InlineData(Square, "![Y:$int]: (p(Y) <=> ?[X:$int]: $product(X,X) = Y)", null)]
    [InlineData(Square, "![X:$int]: (p(X) <=> ?[X:$int]: $product(X,X) = X)", Open)]
    [InlineData(Square, "![X:$int]: (p(X) <=> ![Y:$int]: $product(Y,Y) = X)", Open)]
    [InlineData("![X:$int]: (X != 1 => g(X) = $product(X,X))", "![X:$int]: g(X) = $ite(X != 1,$product(X,X),0)", null)]
    [InlineData("![X:$int]: (X != 1 => g(X) = $product(X,X))", "![X:$int]: g(X) = $ite(X != 2,$product(X,X),0)", Open)]
    [InlineData("![X:$int]: (X != 1 => g(X) = $product(X,X))", "![X:$int]: g(X) = $ite(X != 1,0,$product(X,X))", Open)]
    public void An_axiom_is_true_at_once_only_if_it_is_the_definition(string axiom, string model, string? reason) =>
        Expect(CheckDefined(axiom, model), reason);

    [Theory]
    [InlineData("![X:$int]: g(X) = $sum(X,1) & ![X:$int]: (p(X) <=> g(X) = 2)", null)]
    [InlineData("![X:$int]: (p(X) <=> g(X) = 2) & ![X:$int]: g(X) = $sum(X,1)", Early)]
    [InlineData("![X:$int]: g(X) = $sum(g(X),1) & ![X:$int]: (p(X) <=> $true)", Early)]
    [InlineData("![X:$int]: (p(X) <=> ~p(X))", Early)]
    [InlineData("![X:$int]: (p(X) <=> $true) & ![X:$int]: (p(X) <=> $false)", "twice")]
    [InlineData("![X:$int]: g(X) = $quotient_e(X,0) & ![X:$int]: $quotient_e(X,0) = $sum(g(X),1)", "may hold no")]
    [InlineData("![X:$int]: g(X) = head(nil) & head(nil) = $sum(g(0),1)", "may hold no")]
    [InlineData("head(nil) = $sum(head(nil),1)", "may hold no")]
    public void No_definition_is_circular(string model, string? reason) => Expect(CheckDefined("p(1)", model), reason);

    [Theory]
    [InlineData("head(l) = 1", "l = cons(1,nil)", null)]
    [InlineData("head(l) = 1", "l = cons(2,nil)", False)]
    [InlineData("head(l) = 1", "l = nil & head(nil) = 1", null)]
    [InlineData("head(l) = 1", "l = nil", Open)]
    [InlineData("head(l) = 1", "l = cons(2,nil) & ![X:$int,L:list]: head(cons(X,L)) = 1", Neither)]
    [InlineData("head(l) = 1", "l = cons(2,nil) & ![L:list]: head(L) = 1", Neither)]
    [InlineData("l = cons(1,l)", "l = nil & ![X:$int,L:list]: cons(X,L) = nil", Neither)]
    [InlineData("l = cons(1,l)", "l = cons(1,l)", Early)]
    [InlineData("![L:list]: L = nil", "$true", Open)]
    [InlineData("?[L:list]: head(L) = 3", "?[L:list]: L = cons(3,nil)", null)]
    [InlineData("![C:choice]: (C = none | C = some(it(C)))", "$true", null)]
    [InlineData("![C:choice]: (C = none | it(C))", "$true", False)]
    [InlineData("![C:choice]: (C = some($false) | it(C))", "it(none)", null)]
    [InlineData("![C:choice]: (C = some($false) | it(C))", "~it(none)", False)]
    public void A_model_chooses_only_what_a_datatype_leaves_open(string axiom, string model, string? reason) =>
        Expect(CheckDefined(axiom, model), reason);

    [Theory]
    [InlineData("$store(a,1,0) = a", $"a = $store($const({Ints},0),2,5)", null)]
    [InlineData("$store(a,2,0) = a", $"a = $store($const({Ints},0),2,5)", False)]
    [InlineData("$store($store(a,1,1),2,2) != $store($store(a,2,2),1,1)", $"a = $const({Ints},0)", False)]
    [InlineData($"b = $const({Bits},1)", $"b = $store($store($const({Bits},0),$true,1),$false,1)", null)]
    [InlineData($"b != $store($const({Bits},1),$true,0)", $"b = $store($const({Bits},0),$false,1)", False)]
    [InlineData($"a = $const({Ints},1)", $"a = $store($store($const({Ints},0),0,1),1,1)", False)]
    [InlineData("![I:$int]: $lesseq(0,$select(a,I))", $"a = $store($const({Ints},0),2,5)", null)]
    [InlineData("![I:$int]: $lesseq(0,$select(a,I))", $"a = $store($const({Ints},0),2,-5)", False)]
    [InlineData($"![A:{Ints}]: $select(A,0) = 0", "$true", Open)]
    [InlineData("![A:$array($o,$o)]: ($select(A,$true) => $select(A,$false))", "$true", False)]
    [InlineData("$select(a,0) = 1", $"a = $const({Ints},0) & ![A:{Ints},I:$int]: $select(A,I) = 1", Neither)]
    public void Arrays_are_all_functions_and_equal_if_they_agree(string axiom, string model, string? reason) =>
        Expect(CheckDefined(axiom, model), reason);

    [Theory]
    [InlineData("list")]
    [InlineData(Ints)]
    [InlineData("[$int,$o]")]
    public void A_structured_type_takes_no_domain(string type) =>
        CheckDefined($"![X:{type},Y:{type}]: X = Y", $"![X:{type}]: X = \"e\"", $"tff(e,type,\"e\": {type}).")
            .Holds.Should().BeFalse();

    [Theory]
    [InlineData("$let([n:$int,q:$o],[n,q] := pair,q & n = 1)", "pair = [1,$true]", null)]
    [InlineData("$let([n:$int,q:$o],[n,q] := pair,q & n = 1)", "pair = [1,$false]", False)]
    [InlineData("size($int,1) != size(list,nil)", "![X:$int]: size($int,X) = 1 & ![X:list]: size(list,X) = 2", null)]
    [InlineData("size($int,1) = size(list,nil)", "![X:$int]: size($int,X) = 1", "no value to size")]
    [InlineData("size($int,1) = 1", "![A:$tType,X:A]: size(A,X) = 1", "polymorphic")]
    [InlineData("![X:set($int)]: X = s", "![X:set($int)]: X = \"e\" & s = \"e\"", null)]
    [InlineData("![X:set($o),Y:set($o)]: X = Y", "![X:set($int)]: X = \"e\"", "no domain")]
    public void Each_ground_instance_of_a_type_or_symbol_stands_alone(string axiom, string model, string? reason) =>
        Expect(CheckDefined(axiom, model, "tff(e,type,\"e\": set($int))."), reason);

    [Fact]
    public void Shared_parts_of_a_definition_are_compared_under_their_own_quantifiers()
    {
        static string Doubled(string first, string second) => "![X:$int]: (p(X) <=> $let(d0: $int > $int, d0(Z) := Z, "
            + string.Concat(Enumerable.Range(1, 10).Select(
                i => $"$let(d{i}: $int > $int, d{i}(Z) := $product(d{i - 1}(Z),d{i - 1}(Z)), "))
            + $"(?[A:$int,B:$int]: d10(A) = X) & ?[{first}:$int,{second}:$int]: (d10(A) = X){new string(')', 12)}";

        ShouldHold(CheckDefined(Doubled("A", "B"), Doubled("A", "C")));
        ShouldFail(CheckDefined(Doubled("A", "B"), Doubled("B", "A")), Open);
    }

    [Fact]
    public void Definitions_that_each_use_the_last_one_twice_are_within_the_limit_on_steps()
    {
        IEnumerable<int> steps = Enumerable.Range(1, 60);
        string chain =
            string.Concat(steps.Select(i => $" & ![X:$int]: h{i}(X) = $sum(h{i - 1}(X),h{i - 1}($sum(X,0)))"));
        string declarations = string.Concat(steps.Append(0).Select(i => $"tff(t,type,h{i}: $int > $int)."));

        ShouldHold(CheckDefined(
            "p(1)", $"![X:$int]: h0(X) = X{chain} & ![X:$int]: (p(X) <=> h60(X) != 0)", declarations));
    }

    [Fact]
    public void No_refutation_can_rest_on_an_object_that_the_model_declares_but_leaves_out_of_its_domain()
    {
        string model = Framed("Model", """
            tff(t,type,"one": s). tff(t,type,"stray": s).
            tff(model,interpretation,(![X:s]: (X = "one") & a = "one")).
            """);
        string refutation = Framed("Refutation", """
            tff(c,conjecture,a != a,file(x,h)).
            tff(n,negated_conjecture,~(a != a),inference(negate_conjecture,[status(cth)],[c])).
            tff(d,axiom,![X:s]: X = "one",file(x,model)).
            tff(i,plain,"stray" = "one",inference(instantiation,[status(thm)],[d:[bind(X,$fot("stray"))]])).
            tff(t,plain,"stray" != "one",introduced(tautology,[],[])).
            tff(f,plain,$false,inference(resolution,[status(thm)],[i,t])).
            """);

        ShouldFail(
            Check("tff(t,type,s: $tType). tff(t,type,a: s). tff(h,axiom,a != a).", $"{model}\n{refutation}"),
            "\"stray\" is no element of the domain");
    }

    private CrProver.Checker.CheckResult CheckDefined(string axiom, string model, string declarations = "") => Check(
        $"{Symbols} tff(h,axiom,{axiom}).", Framed("Model", $"{declarations}\ntff(model,interpretation,({model}))."));
}
