using CrProver.Api;
using CrProver.Tests.Reading;

namespace CrProver.Tests.SmtLib;

/// <summary>Each refutation here is also checked against the checker's own reading of the script.</summary>
public class MeaningTests
{
    private const string Declared = """
        (declare-const a Int) (declare-const b Int) (declare-const r Real) (declare-fun f (Int) Int)
        (declare-const p Bool) (declare-const q Bool) (declare-fun g (Bool Real) Real)
        (declare-sort Box 1) (define-sort Table (K) (Array K (Box K))) (declare-const t (Table Int))
        (declare-const box (Box Int)) (declare-const set (Array Int Bool))
        (declare-datatypes ((List 1)) ((par (T) ((nil) (cons (head T) (tail (List T)))))))
        (declare-datatypes ((Tree 0) (Forest 0))
          (((leaf) (node (label Int) (children Forest))) ((none) (more (first Tree) (rest Forest)))))
        (declare-datatype Pair (par (A B) ((pair (left A) (right B)))))
        (declare-const l (List Int)) (declare-const tree Tree)
        """;

    [Theory]
    [InlineData("(= (=> p q p) (=> p (=> q p)))")]
    [InlineData("(= (xor p q p) q)")]
    [InlineData("(and (and) (not (or)) (= (and p) (or p) p))")]
    [InlineData("(not (distinct p q true))")]
    [InlineData("(=> (distinct a b 0) (distinct b 0))")]
    [InlineData("(=> (< a b 3 (f a)) (< a 2))")]
    [InlineData("(= (- 10 3 2) (+ 4 (- 1) (- (- 2))) (* 5) (- 5 (- 0)))")]
    [InlineData("(and (= (div (- 7) 2) (- 4)) (= (mod (- 7) (- 2)) 1) (= (div 12 2 3) 2) (= (abs (- 3)) 3))")]
    [InlineData("(and (= (/ 1 2) 0.50) (= (to_int (- 0.5)) (- 1)) (is_int 2) (= (to_real r) r))")]
    [InlineData("(= (+ a r) (+ (to_real a) r) (ite p (+ r a) (+ a r)))")]
    [InlineData("((_ divisible 3) (* 6 a))")]
    [InlineData("(=> (< a b) (= (g (< a b) 1) (g true 1.0)))")]
    [InlineData("(let ((a b) (b a)) (let ((c (- a b))) (= (+ c b) a)))")]
    [InlineData("(forall ((x Int)) (let ((y x)) (exists ((x Int)) (= x y))))")]
    [InlineData("(forall ((c Bool) (abs Int)) (or c (not c) (= abs 0)))")]
    [InlineData("(= (select (store t 1 box) 1) box)")]
    [InlineData("(select (store set a true) a)")]
    [InlineData("(= (select ((as const (Array Int Real)) 1) a) 1.0)")]
    [InlineData("(distinct (cons 1 l) (as nil (List Int)))")]
    [InlineData("(= (head ((as cons (List Real)) 1 (as nil (List Real)))) 1.0)")]
    [InlineData("(left (right (pair a (pair true l))))")]
    [InlineData("(and ((_ is cons) (cons a l)) (not (is-leaf (node 1 none))))")]
    [InlineData("(= (first (children (node a (more tree none)))) tree)")]
    [InlineData("(= (match (cons a l) ((nil 0) ((cons x rest) x))) a)")]
    [InlineData("(= (match leaf (((node n c) leaf) (other other) (leaf tree))) leaf)")]
    public void A_term_means_what_the_standard_says(string valid) =>
        Solver.Responses($"{Declared} (assert (not {valid})) (check-sat)").Should().Equal("unsat");

    [Theory]
    [InlineData("(define-fun twice ((x Int)) Real (* 2 x))", "(= (twice 2) 4.0)")]
    [InlineData("(define-const c Int 3) (define-fun big ((x Int)) Bool (> x c))", "(big 4)")]
    [InlineData("(define-fun-rec sum ((n Int)) Int (ite (<= n 0) 0 (+ n (sum (- n 1)))))", "(= (sum 1) 1)")]
    [InlineData(
        "(define-funs-rec ((even ((n Int)) Bool) (odd ((n Int)) Bool)) ((or (= n 0) (odd (- n 1))) (even (- n 1))))",
        "(odd 1)")]
    [InlineData("(define-fun-rec liar () Bool (not liar))", "false")]
    [InlineData("(assert (and p (! (> a 0) :named positive)))", "positive")]
    public void A_definition_says_what_its_symbol_is(string definition, string valid) =>
        Solver.Responses($"{Declared} {definition} (assert (not {valid})) (check-sat)").Should().Equal("unsat");

    [Theory]
    [InlineData("|a b|")]
    [InlineData("|it's|")]
    [InlineData("||")]
    [InlineData("|two\nlines é|")]
    [InlineData("|let|")]
    [InlineData("|0|")]
    [InlineData("|(let 1)|")]
    [InlineData("|x). tff(y,axiom,$false|")]
    [InlineData("$true")]
    [InlineData("X")]
    [InlineData("push")]
    [InlineData("string")]
    public void Any_symbol_can_name_a_sort_a_function_and_a_variable_at_once(string name) => Solver.Responses($"""
        (declare-sort {name} 0) (declare-fun {name} ({name}) Bool) (declare-const c {name})
        (assert ({name} c)) (check-sat)
        (assert (forall (({name} {name})) (distinct {name} c))) (check-sat)
        """).Should().Equal("sat", "unsat");

    [Fact]
    public void A_pattern_does_not_keep_an_instance_from_being_used() => Solver.Responses("""
        (declare-fun p (Int) Bool) (declare-fun never (Int) Int)
        (assert (forall ((x Int)) (! (p x) :pattern ((never x)) :weight 2 :flag)))
        (assert (not (p 1))) (check-sat)
        """).Should().Equal("unsat");

    [Fact]
    public void What_no_assertion_uses_is_not_in_the_problem() => Problem.Read([Solver.Script("""
        (declare-fun f (Int) Int) (define-fun used ((x Int)) Int (f x)) (define-fun idle ((x Int)) Int (used x))
        (assert (let ((unused (idle 1))) (> (used 0) 0)))
        """)]).Statements.Select(statement => statement.Name).Should().Equal("(define-fun used)", "assertion_1");

    [Theory]
    [InlineData("(assert p) (assert q)", "assertion_2")]
    [InlineData("(assert (not p)) (assert (not q))", "assertion_2")]
    [InlineData("(assert p) (assert (! (not q) :named n)) (assert (not p)) (assert q)", "n")]
    [InlineData("(assert (not p)) (check-sat-assuming (q))", "assumption_1")]
    public void The_goal_is_told_by_its_place_and_its_shape(string commands, string goal) =>
        Problem.Read([Solver.Script($"{Declared} {commands}")]).Statements
            .Should().ContainSingle(statement => statement.Role == Role.NegatedConjecture).Which.Name.Should().Be(goal);

    [Fact]
    public void Lets_that_double_a_term_are_not_written_out()
    {
        static string Doubled(int times) => $"""
            (declare-sort U 0) (declare-fun h (U U) U) (declare-fun s (U) Bool)
            (assert (exists ((y U)) {"(let ((y (h y y))) ".Times(times)}(and (s y) (not (s y))){")".Times(times)}))
            """;

        Solver.Responses($"{Doubled(14)} (check-sat) (get-proof)").Should()
            .StartWith("unsat").And.ContainMatch("*$let*");
        $"{Problem.Read([Solver.Script(Doubled(60))]).Statements[0]}".Length.Should().BeLessThan(10_000);
    }

    [Fact]
    public void As_a_problem_a_script_is_its_last_query()
    {
        var problem = Problem.Read([Solver.Script("""
            (declare-const p Bool) (assert p) (check-sat) (get-model)
            (push 1) (assert (not p)) (check-sat) (pop 1) (assert true) (exit) (nonsense
            """)]);

        ProverResult result = Prover.Prove(problem, Solver.Options);

        problem.Statements.Select(statement => statement.Name).Should().Equal("assertion_1", "assertion_2");
        (result.Status, result.IsChecked, result.Check().Holds).Should().Be((Status.Unsatisfiable, true, true));
    }
}
