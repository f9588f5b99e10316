using CrProver.Api;
using CrProver.Checker;
using CheckResult = CrProver.Checker.CheckResult;

namespace CrProver.Tests.Checker;

/// <summary>The checker's own reader of SMT-LIB, against solutions of TPTP problems that say the same.</summary>
public class ScriptTests : Desk
{
    private const string Declared = """
        (declare-const a Int) (declare-const b Int) (declare-const r Real) (declare-fun f (Int) Int)
        (declare-const p Bool) (declare-const q Bool)
        """;

    private const string Typed = """
        tff(t,type,a: $int). tff(t,type,b: $int). tff(t,type,r: $real). tff(t,type,f: $int > $int).
        tff(t,type,p: $o). tff(t,type,q: $o).
        """;

    [Theory]
    [InlineData("(< a b a)", "$less(a,b) & $less(b,a)")]
    [InlineData("(not (=> p q p))", "~(p => (q => p))")]
    [InlineData("(xor p q q p)", "((p <~> q) <~> q) <~> p")]
    [InlineData("(distinct p q true)", "(p <~> q) & (p <~> $true) & (q <~> $true)")]
    [InlineData("(distinct a b (- a 0))", "$distinct(a,b,$difference(a,0))")]
    [InlineData("(= (- a b 1) (+ a (- b) (- 2)))", "$difference($difference(a,b),1) = $sum($sum(a,$uminus(b)),-2)")]
    [InlineData("(< (mod a 2) 0)", "$less($remainder_e(a,2),0)")]
    [InlineData("(let ((h 2)) (= (/ 1 h) a))", "$quotient(1.0,2.0) = $to_real(a)")]
    [InlineData("(not ((_ divisible 2) (* 2 a)))", "~($remainder_e($product(2,a),2) = 0)")]
    [InlineData("(let ((a b) (b a)) (let ((b (f b))) (< a b a)))", "$less(b,f(a)) & $less(f(a),b)")]
    [InlineData(
        "(forall ((x Int)) (let ((y (f x))) (forall ((x Int)) (and (< y x) (> y |x|)))))",
        "![X:$int]: ![Y:$int]: ($less(f(X),Y) & $greater(f(X),Y))")]
    [InlineData(
        "(let ((c (exists ((x Int)) (< x a)))) (forall ((x Int)) (and c (not c) (< x a))))",
        "![X:$int]: ((?[Y:$int]: $less(Y,a)) & ~(?[Y:$int]: $less(Y,a)) & $less(X,a))")]
    public void A_term_means_what_the_standard_says(string term, string formula)
    {
        string proof = Solve($"{Typed} tff(assertion_1,axiom,{formula}).");
        ShouldHold(CheckScript($"{Declared} (assert {term}) (check-sat)", proof));
        ShouldFail(CheckScript($"{Declared} (assert (not {term})) (check-sat)", proof), "it differs");
    }

    [Theory]
    [InlineData("(assert p) (push) (assert (not p)) (check-sat) (pop)", null)]
    [InlineData("(assert p) (assert (not p)) (check-sat) (exit) (reset) (check-sat) {", null)]
    [InlineData("(assert p) (push 2) (assert (not p)) (pop 1) (check-sat)", "no formula named assertion_2")]
    [InlineData("(assert p) (check-sat) (assert (not p))", "no formula named assertion_2")]
    [InlineData("(assert p) (check-sat-assuming ((not p))) (check-sat)", "no formula named assertion_2")]
    [InlineData("(assert p) (echo \"\"\") (assert (not p)) (echo \"\"\") (check-sat)", "no formula named assertion_2")]
    [InlineData("(assert p) ; (assert (not p))\n (check-sat)", "no formula named assertion_2")]
    public void The_problem_is_that_of_the_last_query(string commands, string? reason) => Expect(
        CheckScript(Declared + commands, Solve("tff(assertion_1,axiom,p). tff(assertion_2,axiom,~p).")), reason);

    [Fact]
    public void A_recursive_definition_counts_though_nothing_uses_it()
    {
        string model = Solve("tff(t,type,a: $int). tff(assertion_1,axiom,a = 1).");
        const string Start = "(declare-const a Int) (assert (= a 1))";
        ShouldHold(CheckScript($"{Start} (define-fun c () Int (+ a 1))", model));
        CheckScript($"{Start} (define-fun-rec c () Int (+ c 1))", model).Holds.Should().BeFalse();
    }

    [Theory]
    [InlineData("(assert (= a p))", "stands for one of")]
    [InlineData("(assert (= (f r) 1))", "stands for one of")]
    [InlineData("(declare-const a Int)", "a is declared already")]
    [InlineData("(declare-fun div (Int Int) Int)", "div belongs to a theory")]
    [InlineData("(push) (declare-const c Bool) (pop) (assert c)", "no function c")]
    [InlineData("(define-fun c () Int c)", "no function c")]
    [InlineData("(pop)", "no well-formed command pop")]
    [InlineData("(assert (let ((x p) (x q)) x))", "x is bound twice")]
    [InlineData("(declare-const v (_ BitVec 8))", "expected a symbol")]
    [InlineData("(declare-datatype T ((u) (v))) (assert (match u ((u true))))", "not exhaustive")]
    [InlineData("(assert (and p", "not closed")]
    public void A_faulty_script_has_no_solution(string commands, string reason) =>
        ShouldFail(CheckScript(Declared + commands, Solve("tff(assertion_1,axiom,$false).")), reason);

    [Fact]
    public void A_term_that_is_too_deep_is_beyond_a_limit()
    {
        string term = string.Concat(Enumerable.Repeat("(not ", 60_000)) + "p" + new string(')', 60_000);
        CheckScript($"{Declared} (assert {term})", "").IsBeyondLimit.Should().BeTrue();
    }

    private static string Solve(string problem)
    {
        var printed = new StringWriter();
        Prover.Prove(Problem.Parse(problem)).Write(printed);
        return printed.ToString();
    }

    private CheckResult CheckScript(string script, string solution) => SolutionChecker.Check(
        [new Origin(Save("p.smt2", script)) { IsSmtLib = true }], new Origin(Save("p.s", solution)), null, default);
}
