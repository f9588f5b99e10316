using CrProver.Clausification;
using CrProver.Input.Tptp;
using CrProver.Logic;
using CrProver.Output.Tptp;
using CrProver.Portfolio;
using CrProver.Proofs;
using CrProver.Search;
using CrProver.Tests.Search;

namespace CrProver.Tests.Arithmetic;

/// <summary>Numbers in the search by lemmas. The checker reads every refutation.</summary>
public class FirstOrderArithmeticTests : Searches
{
    private const string Declarations = """
        tff(t,type,a: $int). tff(t,type,b: $int). tff(t,type,c: $int). tff(t,type,x: $real). tff(t,type,y: $real).
        tff(t,type,f: $int > $int). tff(t,type,p: $int > $o). tff(t,type,g: $real > $real).
        tff(t,type,value: $tType). tff(t,type,wrap: $int > value). tff(t,type,le: (value * value) > $o).
        tff(t,type,r: value > $o). tff(t,type,has: !>[A: $tType]: (A > $o)).

        """;

    private static readonly string[] Strategies =
    [
        "lemmas:pre=0,slice=20",
        "lemmas:pre=pbec,order=lpo,unwrap,abstract=all,store=all,split=early,slice=20",
        "lemmas:pre=pus,split=ground,abstract=numbers,propagate=all,gap=5,slice=20",
    ];

    [Theory]
    [InlineData("p($sum($difference(a,a),$product(2,3)))", "p(6)")]
    [InlineData("p($product($sum(a,1),$difference(a,1)))", "p($sum($product(a,a),-1))")]
    [InlineData("$greatereq($product(2,a),7)", "$less(3,a)")]
    [InlineData("$lesseq($to_real(a),2.5)", "~$less(2,a)")]
    [InlineData("$less(x,$quotient(y,3.0))", "$less($product(3.0,x),y)")]
    [InlineData("p(a) | $product(2,a) = $sum($product(4,b),1) | $less(a,a)", "p(a)")]
    [InlineData("![X: $int]: (p(X) | $sum(X,1) != a)", "p($sum(a,-1))")]
    [InlineData("![X: $int]: (p(X) | $less(X,a) | $greater(X,a))", "p(a)")]
    [InlineData("![X: $int]: (p(X) | $less(X,3) | X = 3 | $less(X,0))", "p(X0) | ~$less(3,X0)")]
    [InlineData("![X: $int]: (p(a) | $less(X,b) | $less(c,X))", "p(a) | $less(c,b)")]
    [InlineData("![X: $int]: (p(X) | $less(X,5) | $greater(X,3))")]
    public void A_clause_comes_to_its_normal_form(string axiom, params string[] clauses)
    {
        Engine engine = Start(ProblemReader.ReadText($"{Declarations}tff(a,axiom,{axiom})."), "lemmas:split=off");

        engine.Run().Should().Be(Ending.Dry);

        var text = new TptpText(engine.Signature, engine.Terms);
        engine.Clauses.Select(clause => text.Of(clause)).Should().Equal(clauses);
    }

    [Theory]
    [InlineData("![X: $int]: $less(X,$sum(X,1))")]
    [InlineData("$sum(0.1,0.2) = 0.3 & $product(4294967296,4294967296) = 18446744073709551616")]
    [InlineData("?[X: $rat]: $product(2/1,X) = 1/1")]
    [InlineData("?[X: $real]: $product(3.0,X) = 1.0")]
    [InlineData("~ ?[X: $int]: $product(2,X) = 1")]
    [InlineData("$less(x,y) => ?[Z: $real]: ($less(x,Z) & $less(Z,y) & Z != 0.0)")]
    [InlineData("?[X: $int]: ($less(a,X) & $less(b,X) & X != c)")]
    [InlineData("?[X: $int]: ($lesseq(a,$product(2,X)) & $lesseq($product(2,X),$sum(a,1)))")]
    [InlineData("?[X: $int]: ($product(X,X) = $product(a,a) & $lesseq(0,X))")]
    public void A_variable_gets_the_value_that_is_needed(string goal) => ShouldProve(goal);

    [Theory]
    [InlineData("$less(a,c)", "$less(a,b)", "$lesseq(b,c)")]
    [InlineData("f(a) = f(b)", "$lesseq(a,b)", "$lesseq(b,a)")]
    [InlineData("$less(x,y)", "$lesseq(x,y)", "x != y")]
    [InlineData("p(a)", "p(0) & p(1) & p(2)", "$lesseq(0,a) & $less(a,3)")]
    [InlineData("$less(a,f(f(a)))", "![X: $int]: $less(X,f(X))")]
    [InlineData("?[X: $real]: $lesseq(g(X),g(y))")]
    [InlineData("$less(b,1)", "$product(2,a) = $product(3,b)", "$less(a,1)")]
    [InlineData("$less(x,$to_real(b))", "$less(x,$to_real(a))", "$less(a,b)")]
    public void Bounds_are_chained(string goal, params string[] axioms) => ShouldProve(goal, axioms);

    [Theory]
    [InlineData("p(5)", "![X: $int]: p($sum(X,1))")]
    [InlineData("f(2) = 4", "f(0) = 0", "![X: $int]: f($sum(X,1)) = $sum(f(X),2)")]
    [InlineData("has($int,a)", "![X: $int]: has($int,$difference(b,X))")]
    public void Sums_that_can_be_equal_need_not_unify(string goal, params string[] axioms) => ShouldProve(goal, axioms);

    [Theory]
    [InlineData("$lesseq(0.0,$product(x,x))")]
    [InlineData("$lesseq(a,$product(a,b))", "$less(0,a) & $less(0,b)")]
    [InlineData("$less($product(a,a),$product(b,b))", "$lesseq(0,a) & $less(a,b)")]
    public void Bounds_are_multiplied(string goal, params string[] axioms) => ShouldProve(goal, axioms);

    [Theory]
    [InlineData("$less($remainder_e(a,3),3)")]
    [InlineData("$lesseq($floor(x),x) & $is_int($floor(x)) & $is_rat(0.5)")]
    public void An_operation_brings_its_axioms(string goal) => ShouldProve(goal);

    [Theory]
    [InlineData("le(wrap(a),wrap($sum(a,1))) & ~le(wrap(1),wrap(0))")]
    [InlineData("wrap(a) != wrap($sum(a,1)) & ?[X: $int]: wrap($sum(X,1)) = wrap(a)")]
    public void Numbers_in_another_type_are_unwrapped(string goal) => ShouldProve(
        goal,
        "![X: $int,Y: $int]: (wrap(X) = wrap(Y) <=> X = Y)",
        "![X: $int,Y: $int]: (le(wrap(X),wrap(Y)) <=> $lesseq(X,Y))");

    [Theory]
    [InlineData("?[X: $int]: ($less(0,X) & $less(X,1))")]
    [InlineData("~ ($less(0.0,x) & $less(x,1.0))")]
    [InlineData("$quotient(x,0.0) = $quotient(y,0.0)")]
    [InlineData("$product(y,$quotient(x,y)) = x")]
    [InlineData("$is_rat(x)")]
    [InlineData("wrap(a) = wrap(b) => a = b")]
    [InlineData("$lesseq(a,$product(a,b))")]
    public void What_is_no_theorem_gets_no_answer(string goal) => Strategies.Should().AllSatisfy(
        strategy => Solve(Problem(goal, []), strategy).Verdict.Should().Be(Verdict.GaveUp));

    [Theory]
    [InlineData("<=>", false)]
    [InlineData("=>", true)]
    public void Solving_unwraps_numbers_only_by_an_equivalence(string connective, bool staysWrapped)
    {
        string problem = $"""
            {Declarations}tff(t,type,below: (value * value) > $o).
            tff(order,axiom,![N: $int,M: $int]: (below(wrap(N),wrap(M)) {connective} $less(N,M))).
            tff(goal,conjecture,![N: $int]: ~?[V: value]: (V = wrap(N) & below(V,V))).
            """;

        ClauseForm form = Preprocessor.Run(
            Clausifier.Clausify(ProblemReader.ReadText(problem)), Preprocessing.UnfoldFunctions | Preprocessing.Solve,
            Budget.Unlimited());

        form.Clauses.Where(clause => clause.IsGoal).Should().ContainSingle().Which.Literals
            .Any(literal => form.Signature[form.Terms.Head(literal.Atom)].Name == "below").Should().Be(staysWrapped);
        ShouldCheck(problem, (Refutation)Solve(problem, "instances:pre=us").Solution);
    }

    [Fact]
    public void A_slice_ends_even_if_its_bounds_close_in_on_an_irrational_number() => Solve(
        "tff(t,type,y: $real). tff(a,axiom,$less(y,$product(y,y)) & $lesseq($product(y,y),5.0)).",
        "lemmas:slice=50").Verdict.Should().Be(Verdict.GaveUp);

    [Fact]
    public void Solving_unfolds_an_order_on_wrapped_numbers_and_merges_their_names()
    {
        string problem = $"""
            {Declarations}tff(t,type,le: (value * value) > $o). tff(t,type,lt: (value * value) > $o).
            tff(same,axiom,![N: $int,M: $int]: (wrap(N) = wrap(M) <=> N = M)).
            tff(order,axiom,![N: $int,M: $int]: (le(wrap(N),wrap(M)) <=> $lesseq(N,M))).
            tff(strict,axiom,![V: value,W: value]: (lt(V,W) <=> (le(V,W) & V != W))).
            tff(goal,conjecture,![V: value]: ~(r(V) & ![W: value]: (r(W) =>
                ?[N: $int,M: $int]: (wrap(N) = W & W = wrap(M) & lt(wrap(N),wrap(M)))))).
            """;

        Refutation proof = (Refutation)Solve(problem, "instances:pre=ucs").Solution;

        proof.Steps.OfType<ClauseStep>().Select(step => step.Rule).Should().Contain(Rule.Superposition);
        ShouldCheck(problem, proof);
    }

    [Theory]
    [InlineData("![V: value]: (r(V) => ?[N: $int,M: $int]: (M = f(N) & p(M) & wrap(N) = V))", 1)]
    [InlineData("![V: value]: ?[M: $int]: ((r(V) => M = a) & p(M))", 0)]
    public void A_guarded_definition_is_unfolded_only_if_each_use_has_the_guard(string axiom, int unfolded)
    {
        ClauseForm form = Clausifier.Clausify(ProblemReader.ReadText($"{Declarations}tff(a,axiom,{axiom})."));

        Preprocessor.Run(form, Preprocessing.UnfoldGuarded, Budget.Unlimited()).Eliminations.Count.Should()
            .Be(unfolded);
    }

    [Fact]
    public void The_checker_accepts_the_refutations_of_seeded_clause_sets()
    {
        int refuted = 0, cases = int.Parse(Environment.GetEnvironmentVariable("CRPROVE_FUZZ_CASES") ?? "150");
        for (int seed = 0; seed < cases; seed++)
        {
            string problem = Declarations + new Generator(new Random(seed)).Clauses();
            string strategy = Strategies[seed % Strategies.Length].Replace(
                "slice=20", seed % 2 == 0 ? "slice=2" : "split=off,slice=2");
            if (Solve(problem, strategy).Solution is not Refutation refutation)
                continue;
            ShouldCheck(problem, refutation);
            refuted++;
        }
        refuted.Should().BeInRange(cases / 5, cases * 19 / 20, "both kinds of set must be tried");
    }

    private static string Problem(string goal, string[] axioms) =>
        $"{Declarations}{string.Concat(axioms.Select(axiom => $"tff(a,axiom,{axiom})."))}tff(g,conjecture,{goal}).";

    private void ShouldProve(string goal, params string[] axioms)
    {
        string problem = Problem(goal, axioms);
        foreach (string strategy in Strategies)
            ShouldCheck(problem, Solve(problem, strategy).Solution.Should().BeOfType<Refutation>(strategy).Which);
    }

    private sealed class Generator(Random random)
    {
        public string Clauses() => string.Concat(Enumerable.Range(0, random.Next(3, 7)).Select(_ =>
            "tff(a,axiom,![N: $int,M: $int,R: $real]: ("
            + string.Join(" | ", Enumerable.Range(0, random.Next(1, 4)).Select(_ => Literal())) + ")).\n"));

        private string Literal()
        {
            Func<int, string> term = random.Next(3) == 0 ? Real : Integer;
            return Any("", "~ ") + random.Next(5) switch
            {
                0 => $"p({Integer(2)})",
                1 => $"({term(1)} = {term(2)})",
                _ => $"{Any("$less", "$lesseq", "$greater", "$greatereq")}({term(2)},{term(1)})",
            };
        }

        private string Integer(int depth) => random.Next(depth == 0 ? 3 : 8) switch
        {
            < 3 => Any("a", "b", "a", "b", "N", "M", "0", "1", "-2", "3"),
            < 5 => $"{Any("$sum", "$difference", "$product")}({Integer(depth - 1)},{Integer(depth - 1)})",
            5 => $"f({Integer(depth - 1)})",
            6 => $"$product({Any("2", "-3")},{Integer(depth - 1)})",
            _ => Any($"$to_int({Real(depth - 1)})", $"$remainder_t({Integer(depth - 1)},{Integer(0)})"),
        };

        private string Real(int depth) => random.Next(depth == 0 ? 3 : 8) switch
        {
            < 3 => Any("x", "y", "R", "0.0", "0.5", "-3.0"),
            < 6 => $"{Any("$sum", "$product", "$quotient")}({Real(depth - 1)},{Real(depth - 1)})",
            6 => $"{Any("g", "$round")}({Real(depth - 1)})",
            _ => $"$to_real({Integer(depth - 1)})",
        };

        private string Any(params string[] choices) => choices[random.Next(choices.Length)];
    }
}
