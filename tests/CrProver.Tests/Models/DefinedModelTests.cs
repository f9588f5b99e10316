using CrProver.Api;
using CrProver.Tests.Checker;
using CrProver.Tests.Structures;

namespace CrProver.Tests.Models;

/// <summary>Models by definitions, as the searches find them. The checker accepts each.</summary>
public class DefinedModelTests : Desk
{
    private const string Instances = "instances:slice=300", Finder = "models:slice=300";

    private const string Numbers = """
        tff(t,type,f: ($int * $int) > $int). tff(t,type,g: $int > $int). tff(t,type,p: $int > $o).
        tff(t,type,q: $int > $o). tff(t,type,x: $int). tff(t,type,y: $int).
        """;

    private const string Generic = """
        tff(t,type,s: $tType). tff(t,type,set: $tType > $tType). tff(t,type,a: s). tff(t,type,b: s).
        tff(t,type,empty: !>[A:$tType]: set(A)). tff(t,type,has: !>[A:$tType]: ((set(A) * A) > $o)).
        tff(t,type,swap: [s,s] > [s,s]). tff(t,type,some: set(s)). tff(t,type,flag: $o > s).
        """;

    [Theory]
    [InlineData("![X:$int]: (p(X) <=> $greatereq(X,18))", "p(12)")]
    [InlineData("![X:$int,Y:$int]: f(Y,X) = $product(X,Y)", "f(2,3) = 5")]
    [InlineData("![X:$int,Y:$int]: $product(X,Y) = f(X,Y)", "f(2,3) = 5")]
    [InlineData("![X:$int,Y:$int]: f(X,Y) = $ite($less(X,Y),$product(X,Y),g(X))", "f(x,1) = f(2,3)")]
    [InlineData("![X:$int]: g(X) = $let(d: $int, d := $product(X,X), $sum(d,d))", "g(2) = 7")]
    [InlineData("![X:$int]: (p(X) <=> ?[Y:$int]: ($less(0,Y) & $less(Y,X)))", "p(1)")]
    [InlineData("![X:$int,Y:$int]: ($less(0,Y) => f(X,Y) = $product(X,Y))", "f(2,0) = f(2,3)")]
    [InlineData("![X:$int]: $ite($less(X,0),$uminus(X),X) = g(X)", "g(x) = x")]
    [InlineData("![X:$int]: g(X) = $sum($product(X,X),x)", "x = g(y) => y = 1")]
    [InlineData("![X:$int]: p($difference(X,2))", "q(0)")]
    [InlineData("![X:$int]: (p($sum(X,1)) & ~q($sum(X,2)))", "x = 0")]
    [InlineData("![X:$real]: $quotient(X,0.0) != 0.0", "x = 0")]
    [InlineData("$true", "$let([a:$int,b:$int],[a,b] := [x,y], $lesseq(a,b))")]
    public void A_false_goal_under_a_quantified_axiom_gets_a_model(string axiom, string goal) =>
        ModelOf($"{Numbers} tff(h,axiom,{axiom}). tff(g,conjecture,{goal}).", Instances).Should().NotBeNull();

    [Fact]
    public void Definitions_stand_in_the_order_of_their_use_and_a_cycle_is_left_to_a_table()
    {
        const string Axioms = """
            tff(a,axiom,![X:$int]: (p(X) <=> q(g(X)))). tff(b,axiom,![X:$int]: g(X) = $product(X,f(X,X))).
            tff(c,axiom,![X:$int,Y:$int]: f(X,Y) = f(Y,X)). tff(d,conjecture,p(1)).
            """;

        ModelOf(Numbers + Axioms, Instances).Definitions.Select(definition => definition.Name)
            .Should().ContainInOrder("f", "g", "p");
    }

    [Theory]
    [InlineData("")]
    [InlineData("p")]
    [InlineData("b")]
    [InlineData("e")]
    [InlineData("pbeu")]
    public void Symbols_that_preprocessing_removes_come_back(string steps)
    {
        const string Axioms = """
            tff(a,axiom,x = $sum(g(y),1)). tff(b,axiom,p(x) | q(y)). tff(c,axiom,~p(1) | ~q(2)).
            tff(d,axiom,![X:$int]: (~p(X) | $less(X,0))). tff(e,axiom,~q(y) | y = $ite(p(3),4,5)).
            tff(f,axiom,![X:$int]: g(X) = $sum(X,X)). tff(g,conjecture,![Z:$int]: (Z = $sum(x,1) => $less(Z,7))).
            """;
        string strategy = steps == "" ? Instances : $"{Instances},preprocess={steps}";

        ModelOf(Numbers + Axioms, strategy).Should().NotBeNull();
    }

    [Theory]
    [InlineData("l = m | l = nil | m = nil | turn(l) = turn(m)")]
    [InlineData("head(nil) = u")]
    [InlineData("cons(u,l) != m | l = nil | good(m)")]
    [InlineData("x = y | load(x) != load(y)")]
    [InlineData("$store(a,i,1) = $store(b,i,1) => sum(a) = sum(b)")]
    [InlineData($"bits = $const({Declared.Bits},$true) | bits = $const({Declared.Bits},$false)")]
    [InlineData("![L:list]: (good(L) => L = nil)")]
    [InlineData("![A:$array($int,$int)]: $select(A,0) = $select(A,1)")]
    [InlineData("?[C:colour]: (C != c & C != d)")]
    [InlineData($"?[B:{Declared.Bits}]: ($select(B,$true) & $select(B,$false) & B != bits)")]
    [InlineData("?[K:$int]: $less($select($store(a,i,1),K),0)")]
    public void A_false_goal_with_datatypes_and_arrays_gets_a_model(string goal) =>
        ModelOf(Declared.Goal(goal), Instances).Should().NotBeNull();

    [Fact]
    public void A_sort_grows_until_a_datatype_over_it_has_enough_values()
    {
        const string Problem = """
            tff(t,type,s: $tType). tff(t,type-datatype,box: $tType). tff(t,type-datatype_constructor,box: s > box).
            tff(t,type,a: box). tff(t,type,b: box). tff(t,type,c: box). tff(h,axiom,$distinct(a,b,c)).
            """;

        ModelOf(Problem, Instances).Domain(new Sort("s")).Count.Should().BeGreaterThan(2);
    }

    [Theory]
    [InlineData("![X:s]: ~has(s,empty(s),X)", "some = empty(s)")]
    [InlineData("![X:s,Y:s]: swap([X,Y]) = [Y,X]", "swap([a,b]) = [a,b]")]
    [InlineData("![X:s]: ?[Y:s]: X != Y", "a = b")]
    [InlineData("has(set(s),empty(set(s)),some)", "flag(has(s,some,a)) = a")]
    public void Tuples_and_ground_instances_of_types_have_finite_models(string axiom, string goal) =>
        ModelOf($"{Generic} tff(h,axiom,{axiom}). tff(g,conjecture,{goal}).", Finder).Should().NotBeNull();

    [Fact]
    public void A_datatype_that_is_not_recursive_has_finite_models()
    {
        const string Problem = """
            tff(t,type,node: $tType). tff(t,type-datatype,state: $tType). tff(t,type-datatype_constructor,idle: state).
            tff(t,type-datatype_constructor,asks: node > state). tff(t,type,of: node > state).
            tff(t,type-datatype_selector(asks,1),asked: state > node).
            tff(h,axiom,![N:node]: ?[M:node]: (M != N & of(M) = asks(N))).
            tff(g,conjecture,![N:node]: asked(of(asked(of(N)))) = N).
            """;

        ModelOf(Problem, Finder).Domain(new Sort("node")).Should().HaveCount(3);
    }

    [Fact]
    public void Values_are_constructor_terms_and_stores()
    {
        Model model =
            ModelOf(Declared.Goal("~(l = cons(u,nil) & a = $store($const($array($int,$int),0),2,5))"), Instances);

        $"{model.ValueOf(Term.Constant("l", new Sort("list")))}"
            .Should().Be($"cons({model.ValueOf(Term.Constant("u"))},nil)");
        $"{model.Evaluate("", "$store(a,1,3)")}".Should().Be("$store($store($const($array($int,$int),0),1,3),2,5)");
        $"{model.Evaluate("tff(t,type,k: $int). tff(d,axiom,k = $ite(l = nil,1,2)).", "$select(a,k) = 5")}"
            .Should().Be("$true");
    }

    [Theory]
    [InlineData(Finder)]
    [InlineData(Instances)]
    public void The_cases_of_a_definition_give_the_values_of_the_model(string strategy)
    {
        const string Problem = """
            tff(t,type,s: $tType). tff(t,type,f: (s * s) > s). tff(t,type,a: s). tff(t,type,b: s). tff(t,type,c: s).
            tff(h,axiom,$distinct(a,b,c) & f(a,b) = c & f(b,a) = a & f(c,c) = b).
            """;
        Model model = ModelOf(Problem, strategy);
        Definition f = model.Definitions.Single(definition => definition.Name == "f");

        Formula said = f.Cases.Reverse().Aggregate(
            Formula.Equal((Term)f.Head, (Term)f.Otherwise),
            (rest, one) => (one.Condition & Formula.Equal((Term)f.Head, (Term)one.Value)) | (!one.Condition & rest));

        f.Cases.Should().NotBeEmpty();
        model.Holds(Formula.ForAll(f.Parameters, said)).Should().BeTrue();
    }

    /// <summary>The checker accepts it in both forms, also as a file.</summary>
    private Model ModelOf(string text, string strategy)
    {
        ProverResult result =
            Prover.Prove(Problem.Read([Source.FromText(text, "p")]), new() { Cores = 1, Strategy = strategy });
        result.Model.Should().NotBeNull($"the status is {result.Status}");
        result.IsChecked.Should().BeTrue(result.WhyNotChecked);
        SolutionText standard = result.Model.In(SolutionFormat.Tptp3);
        ShouldHold(Check(text, Framed(standard.Kind, $"{standard}")));
        $"{result.Model.In(SolutionFormat.Cr)}".Should().NotBeEmpty();
        return result.Model;
    }
}
