using CrProver.Clausification;
using CrProver.Input.Tptp;
using CrProver.Logic;
using CrProver.Output.Tptp;
using CrProver.Search.FiniteModels;
using CrProver.Search.FiniteModels.Numeric;
using CrProver.Tests.Checker;

namespace CrProver.Tests.Arithmetic;

/// <summary>A trail is written as equations and true atoms, in which <c>sK0</c> is the first Skolem symbol.</summary>
public class CounterexampleTests : Desk
{
    private const string Symbols = """
        tff(x,type,x: $int). tff(a,type,a: $int > $int). tff(p,type,p: ($int * $real) > $o).
        """;

    private const string Sorted = """
        tff(s,type,s: $tType). tff(u,type,u: s). tff(v,type,v: s). tff(red,type,"red": s).
        tff(size,type,size: s > $int).
        """;

    [Theory]
    [InlineData("$less(x,$sum(x,x))", "x = 0", true)]
    [InlineData("$less(x,$sum(x,x))", "x = 1", false)]
    [InlineData("$product(x,x) != 9", "x = -3", true)]
    [InlineData("$product(x,x) != 9", "x = 2 & $product(x,x) = 9", false)]
    [InlineData("![X:$int,Y:$int]: $product(X,Y) != 6", "sK0 = 2 & sK1 = 3", true)]
    [InlineData("![X:$int,Y:$int]: $product(X,Y) != 6", "sK0 = 2 & sK1 = 2", false)]
    [InlineData("![X:$int]: $less(X,$sum(X,1))", "sK0 = 0", false)]
    [InlineData("?[X:$int]: $less(X,x)", "x = 0", false)]
    [InlineData("?[X:$int]: $less(a(X),1)", "a(4) = 2", true)]
    [InlineData("?[X:$real]: ~ $is_rat(X)", "x = 0", false)]
    [InlineData("$quotient_e(x,0) = $quotient_e(1,0)", "x = 2 & $quotient_e(x,0) = 7", true)]
    [InlineData("$quotient_e(x,0) = $quotient_e(1,0)", "x = 1 & $quotient_e(x,0) = 7", false)]
    [InlineData("p(x,0.5) => p(x,$quotient(1.0,3.0))", "x = 1 & p(x,0.5)", true)]
    [InlineData("$ite($less(x,0),$uminus(x),x) = x", "x = -1", true)]
    [InlineData("$ite($less(x,0),$uminus(x),x) = x", "x = 1", false)]
    [InlineData("$let(f: $int > $int, f(X) := $product(X,X), f(f(x)) != 16)", "x = 2", true)]
    [InlineData("$let(q: $int > $o, q(X) := ?[Y:$int]: $product(Y,Y) = X, ~ q(x))", "x = 49 & sK0(x) = 7", true)]
    public void Values_are_a_counterexample_only_if_they_make_the_goal_false(string goal, string trail, bool isOne) =>
        (Checked($"{Symbols} tff(g,conjecture,{goal}).", trail) is not null).Should().Be(isOne);

    [Theory]
    [InlineData("![K:$int]: (($lesseq(0,K) & $less(K,x)) => $less(a(K),0))", "x = 2 & a(0) = -1 & a(1) = -2", true)]
    [InlineData("![K:$int]: (($lesseq(0,K) & $less(K,x)) => $less(a(K),0))", "x = 2 & a(0) = -1 & a(1) = 2", false)]
    [InlineData("![K:$int]: $less(a(K),a($sum(K,1)))", "a(0) = 0 & a(1) = 1", true)]
    [InlineData("![K:$int]: $less(a(K),a($sum(K,1)))", "a(0) = 0 & a(2) = 1", false)]
    [InlineData("![K:$int]: (($less(0,K) & $less(K,x)) => $less(0,$product(K,K)))", "x = 1000000000000", false)]
    public void A_quantified_axiom_must_hold_beyond_the_trail(string axiom, string trail, bool isModel) =>
        (Checked($"{Symbols} tff(h,axiom,{axiom}).", trail) is not null).Should().Be(isModel);

    [Theory]
    [InlineData("![S:s]: $less(0,size(S)) & u != v & v = \"red\"", "size(u) = 1 & size(v) = 2 & \"red\" = v", true)]
    [InlineData("![S:s]: $less(1,size(S)) & u != v", "size(u) = 1 & size(v) = 2", false)]
    [InlineData("$less(size(u),size(v))", "u = v & size(u) = 1 & size(v) = 2", false)]
    public void Equal_terms_of_another_type_are_one_element(string axiom, string trail, bool isModel) =>
        (Checked($"{Sorted} tff(h,axiom,{axiom}).", trail) is not null).Should().Be(isModel);

    [Fact]
    public void Truth_values_may_be_arguments() =>
        Checked("tff(b,type,bit: $o > $int). tff(h,axiom,![B:$o]: (B <=> bit(B) = 1)).", "bit($true) = 1")
            .Should().NotBeNull();

    [Fact]
    public void A_problem_with_type_variables_gets_no_model() =>
        Checked($"{Symbols} tff(h,axiom,x = 0 | ![T:$tType,X:T]: X = X).", "x = 0").Should().BeNull();

    [Fact]
    public void For_people_a_model_is_a_value_a_line()
    {
        var printed = new StringWriter();
        string goal = "(![Y:$int]: Y = Y) & ![K:$int]: (p(K,0.5) => a(K) = $remainder_e(x,0))";
        string trail = "x = 1 & sK1 = 4 & a(sK1) = 2 & p(sK1,0.5)";

        new NumericModelWriter(Checked($"{Symbols} tff(g,conjecture,{goal}).", trail)).WriteValues(printed);

        $"{printed}".Should().Be("""
            K = 4
            x = 1
            a(4) = 2
            a(_) = 0 otherwise
            p(4,0.5) is true
            p(_,_) is false otherwise
            $remainder_e(_,0) = 0

            """);
    }

    /// <summary>The model, if there is one. The checker must accept it.</summary>
    private NumericModel Checked(string problem, string trail)
    {
        ClauseForm form = Clausifier.Clausify(ProblemReader.ReadText(problem));
        NumericModel model = Counterexample.From(ValuesOf(trail, form), form, default);
        if (model is not null)
        {
            var printed = new StringWriter();
            new NumericModelWriter(model).Write(printed);
            ShouldHold(Check(problem, Framed("Model", $"{printed}")));
        }
        return model;
    }

    private static GroundValues ValuesOf(string trail, ClauseForm form)
    {
        // The reader takes the name of a Skolem symbol for a new symbol of the user's, so Own puts the old one back.
        (Signature signature, TermBank terms) = (new Signature(form.Signature), form.Terms);
        string skolems = string.Concat(form.Skolems.Select(skolem =>
            $"tff(t,type,{new TptpText(signature, terms).Declaration(skolem.Symbol)})."));
        Formula read = ProblemReader.ReadText($"{skolems} tff(t,axiom,$true & {trail}).", signature, terms)
            .Formulas[0].Formula;
        Term Own(Term term) => terms.Make(
            form.Signature.TryFind(signature[terms.Head(term)].Name, out Symbol old) && form.Signature[old].IsIntroduced
                ? old
                : terms.Head(term),
            [.. terms.Arguments(term).ToArray().Select(Own)]);

        Dictionary<Term, Term> values = [];
        foreach (Term atom in read.Operands.Skip(1).Select(operand => Own(operand.Literal.Atom)))
        {
            (Term key, Term value) = terms.Head(atom) == Symbol.Equality ? terms.Sides(atom) : (atom, Term.Truth);
            values[key] = value;
            foreach (Term argument in terms.Arguments(key))
                values.TryAdd(argument, argument);
        }
        return new GroundValues(signature, terms, values);
    }
}
