using CrProver.Tests.Support;

namespace CrProver.Tests.SmtLib;

public class ModelTests
{
    private const string Sorts = """
        (declare-sort U 0) (declare-sort |V w| 1) (declare-datatype Colour ((red) (green)))
        (declare-datatypes ((Row 1)) ((par (T) ((nil) (cons (head T) (tail (Row T)))))))
        """;

    private const string Symbols = """
        (declare-const a U) (declare-const b U) (declare-fun f (U Int) Real) (declare-fun r (U U) Bool)
        (declare-const x Int) (declare-const |it's| Bool) (declare-const x0! Int) (declare-const @uc_U_0 U)
        (declare-const l (Row U)) (declare-const c Colour) (declare-const v (|V w| Int))
        (declare-const set (Array Int Bool)) (declare-fun adult (Int) Bool)
        """;

    private const string Definitions =
        "(define-fun twice ((n Int)) Int (* 2 n)) (define-const x4 Int (twice (twice x)))";

    private static readonly string[] Satisfiable =
    [
        "true",
        "(and (distinct a b @uc_U_0) (forall ((y U) (z U)) (xor (r y z) (= y z))) (= v v))",
        "(and (= (f a 2) (/ (- 1) 3)) (> (f a x) 1) (< x0! (- 5)) |it's|)",
        "(and (= l (cons a (cons b (as nil (Row U))))) (distinct a b) (distinct c red))",
        "(and (select set 3) (not (select set x)))",
        "(and (forall ((n Int)) (= (adult n) (>= (twice n) x0!))) (not (adult x)) (> x 2))",
        "(and (= (div x 0) 7) (= (head (as nil (Row Int))) 5))",
    ];

    [Theory]
    [InlineData("(= x (- 3))", "x (twice x) x4 (> x 0)", "(x (- 3)) ((twice x) (- 6)) (x4 (- 12)) ((> x 0) false)")]
    [InlineData("(= (* 3 (f a 0)) (- 2))", "(f a 0)", "((f a 0) (/ (- 2.0) 3.0))")]
    [InlineData("(distinct c red)", "c", "(c green)")]
    [InlineData("(= x 1)", "(cons x (as nil (Row Int)))", "((cons x (as nil (Row Int))) "
        + "((as cons (Row Int)) 1 (as nil (Row Int))))")]
    [InlineData("(= (div x 0) 7)", "(div x 0)", "((div x 0) 7)")]
    [InlineData("(select set 3)", "(select set 3) (let ((y 1)) (ite (select set 3) y 0.5))",
        "((select set 3) true) ((let ((y 1)) (ite (select set 3) y 0.5)) 1.0)")]
    public void Values_follow_from_the_assertions(string assertion, string terms, string values) =>
        Ask($"(assert {assertion}) (check-sat) (get-value ({terms}))").Should().Equal("sat", $"({values})");

    [Fact]
    public void An_element_that_has_been_printed_can_be_asked_about() => Solver.Responses("""
        (declare-sort U 0) (declare-const a U) (declare-fun p (U) Bool) (declare-sort W 0) (declare-const w W)
        (assert (forall ((x U)) (and (= x a) (p x)))) (check-sat) (get-value (a w))
        (get-value ((p @uc_U_0) (= w @uc_W_0)))
        """).Should().Equal("sat", "((a @uc_U_0) (w @uc_W_0))", "(((p @uc_U_0) true) ((= w @uc_W_0) true))");

    [Fact]
    public void The_assignment_has_each_named_formula() =>
        Ask("""
            (assert (and (! (= x 1) :named one) (not (! (> (! x :named n) 1) :named big))))
            (check-sat) (get-assignment)
            """).Should().Equal("sat", "((one true) (big false))");

    [Fact]
    public void A_named_assertion_is_true_though_evaluation_cannot_tell() => Solver.Responses("""
        (declare-const c Int) (assert (! (forall ((x Int)) (<= c (mod x 4))) :named least))
        (check-sat) (get-value (least)) (get-assignment)
        """).Should().Equal("sat", "((least true))", "((least true))");

    [Fact]
    public void Assumptions_hold_in_the_model_and_a_change_ends_it() =>
        Ask("(check-sat-assuming ((= x4 8))) (get-value (x)) (assert true) (get-value (x))").Should()
            .HaveCount(3).And.StartWith(["sat", "((x 2))"]).And.ContainMatch("(error *since the last change*");

    [Fact]
    public void Under_its_printed_model_a_formula_cannot_be_false() => Satisfiable.Should().AllSatisfy(
        formula => Solver.Responses(ReadBack(formula)).Should().Equal("unsat"));

    [Needs("z3")]
    public void Z3_reads_a_printed_model_and_confirms_it() => Satisfiable.Should().AllSatisfy(
        formula => Shell.Run("z3", ["-in"], ReadBack(formula)).Output.Should().Be("unsat\n"));

    private static string[] Ask(string commands) => Solver.Responses($"{Sorts} {Symbols} {Definitions} {commands}");

    /// <summary>A script in which the model stands in for the declarations, and the formula is denied.</summary>
    private static string ReadBack(string formula)
    {
        string[] responses = Ask($"(assert {formula}) (check-sat) (get-model)");
        responses[0].Should().Be("sat", formula);
        string[] model = [.. responses[2..^1].Select(line => line.Trim())];
        IEnumerable<string> differences =
            from line in model
            where line.StartsWith("(declare-fun", StringComparison.Ordinal)
            let parts = line["(declare-fun ".Length..].Split(" () ")
            group parts[0] by parts[1] into elements
            where elements.Count() > 1
            select $"(assert (distinct {string.Join(' ', elements)}))";
        IEnumerable<string> commands =
            model.Select(line => line is ['(', 'd', ..] ? line : $"(assert {line.TrimStart(';')})").Concat(differences);
        return $"{Sorts} {string.Join('\n', commands)} {Definitions} (assert (not {formula})) (check-sat)";
    }
}
