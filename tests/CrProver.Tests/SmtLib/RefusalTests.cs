using CrProver.Api;
using CrProver.Tests.Reading;

namespace CrProver.Tests.SmtLib;

public class RefusalTests
{
    private const string Declared = "(declare-const a Int) (declare-const r Real) (declare-fun f (Int) Int) "
        + "(declare-datatype List (par (T) ((nil) (cons (head T) (tail (List T)))))) (declare-const l (List Int))\r\n";

    /// <param name="marked">A caret stands before the place of the fault.</param>
    [Theory]
    [InlineData("(assert ^(> a 0", "SyntaxError", "ends before this `(` is closed")]
    [InlineData("(echo ^\"a)", "SyntaxError", "ends before this `\"` is closed")]
    [InlineData("(check-sat)^)", "SyntaxError", "closes nothing")]
    [InlineData("^fof(a,axiom,p).", "SyntaxError", "--input tptp")]
    [InlineData("(^asert true)", "SyntaxError", "`asert` is no command")]
    [InlineData("^(declare-fun x Int)", "SyntaxError", "(declare-fun NAME (SORT ...) SORT)")]
    [InlineData("(assert (> ^1x 0))", "SyntaxError", "neither a number nor a symbol")]
    [InlineData("(declare-const ^|a\\b| Int)", "SyntaxError", "cannot hold")]
    [InlineData("(declare-datatypes ^() ((T (c))))", "SyntaxError", "SMT-LIB 2.6 names the datatypes")]
    [InlineData("(declare-datatype T (^c))", "SyntaxError", "in parentheses")]
    [InlineData("(declare-const x (List ^_))", "SyntaxError", "expected a sort")]
    [InlineData("(assert (let (^(x)) x))", "SyntaxError", "a name with its term")]
    [InlineData("(assert (> |é| ^b))", "SemanticError", "`b` is not declared", "(declare-const |é| Int) ")]
    [InlineData("(assert (> a ^-1))", "SemanticError", "write `(- 1)`")]
    [InlineData("(declare-const ^a Bool)", "SemanticError", "declared already")]
    [InlineData("(declare-const ^div Int)", "SemanticError", "a theory's symbol")]
    [InlineData("(declare-sort ^Int 0)", "SemanticError", "there is a sort `Int` already")]
    [InlineData("(declare-const x ^Nat)", "SemanticError", "the sort `Nat` is not declared")]
    [InlineData("(define-fun g () Int (^g))", "SemanticError", "`g` is not declared")]
    [InlineData("(assert (forall ((x Int) (^x Int)) true))", "SemanticError", "bound twice")]
    [InlineData("(assert (forall ((x Int)) (! (> x 0) :named ^n)))", "SemanticError", "free variable")]
    [InlineData("(push 1) ^(pop 2)", "SemanticError", "more levels than are pushed (1)")]
    [InlineData("(set-option :global-declarations ^true)", "SemanticError", "before the first declaration")]
    [InlineData("(assert ^a)", "TypeError", "the sort `Int`, but `Bool` is needed")]
    [InlineData("(assert (= (f ^r) 0))", "TypeError", "the sort `Real`, but `Int` is needed")]
    [InlineData("(assert (= (^f a a) 0))", "TypeError", "`f` takes 1 argument, but has 2")]
    [InlineData("(assert (< ^l l))", "TypeError", "`Int` or `Real`")]
    [InlineData("(assert (select ^a 0))", "TypeError", "(Array ...)")]
    [InlineData("(assert (= l ^nil))", "TypeError", "write `(as nil SORT)`")]
    [InlineData("(assert (= l (cons r ^l)))", "TypeError", "but `(List Real)` is needed")]
    [InlineData("(assert (^match l ((nil true))))", "TypeError", "no case for `cons`")]
    [InlineData("(declare-datatype ^T ((c (s T))))", "TypeError", "not well-founded")]
    [InlineData("(declare-datatype ^T (par (A) ((e) (c (s (T (List A)))))))", "Inappropriate", "keep its parameters")]
    [InlineData("(declare-const x (_ ^BitVec 8))", "Inappropriate", "bit-vectors")]
    [InlineData("(assert (= ^#xff 0))", "Inappropriate", "bit-vectors")]
    [InlineData("(assert (= (_ ^bv5 8) 0))", "Inappropriate", "bit-vectors")]
    [InlineData("(declare-const x ^Float32)", "Inappropriate", "floating-point")]
    [InlineData("(assert (^fp.isNaN x))", "Inappropriate", "floating-point")]
    [InlineData("(declare-const x ^String)", "Inappropriate", "strings")]
    [InlineData("(assert (= ^\"a\" a))", "Inappropriate", "strings")]
    [InlineData("(push ^99999999999)", "InputError", "has a limit")]
    public void A_message_names_the_place_and_the_cause(string marked, string fault, string cause, string before = "")
    {
        InputException refusal = Solver.Refusal(Declared + before + marked.Replace("^", ""));

        refusal.Message.Split('\n')[0].Should()
            .StartWith($"in.smt2:2:{before.Length + marked.IndexOf('^') + 1}: ").And.Contain(cause);
        $"{refusal.Fault}".Should().Be(fault);
    }

    [Theory]
    [InlineData("(not ", "true", ")")]
    [InlineData("(and true ", "true", ")")]
    [InlineData("(forall ((x Int)) ", "true", ")")]
    [InlineData("(let ((x true)) ", "x", ")")]
    [InlineData("(! ", "true", " :a)")]
    public void Nesting_works_up_to_the_limit_and_is_refused_past_it(string open, string middle, string close)
    {
        string Nested(int depth) => $"(assert {open.Times(depth)}{middle}{close.Times(depth)})";

        Problem.Read([Solver.Script(Nested(20_990))]).Statements.Should().ContainSingle();
        Solver.Refusal(Nested(21_000)).Message.Should().Contain("depth limit is 21,000");
    }

    [Theory]
    [InlineData("(assert (=> ", "true ", "))", 30_000, "depth limit")]
    [InlineData("(assert (distinct ", "a ", "))", 1_001, "1,000 arguments")]
    [InlineData("(assert (> 0 ", "9", "))", 1_001, "limit of 1,000")]
    public void What_is_too_long_is_refused_in_the_scripts_own_terms(
        string start, string repeated, string end, int times, string cause) =>
        Solver.Refusal(Declared + start + repeated.Times(times) + end).Message.Should()
            .StartWith("in.smt2:2:").And.Contain(cause);

    [Theory]
    [InlineData("(define-sort S0 () Int)", "(define-sort S{1} () (Array S{0} S{0}))", "a sort has a limit")]
    [InlineData(
        "(assert (! true :named n0))", "(define-const c{1} Bool (! (and n{0} n{0}) :named n{1}))", "a statement has",
        "(assert n60)")]
    public void What_doubles_with_each_command_is_refused(string first, string next, string cause, string last = "") =>
        Solver.Refusal(first + string.Concat(Enumerable.Range(0, 60).Select(i => string.Format(null, next, i, i + 1)))
            + last).Message.Should().Contain(cause);

    [Fact]
    public void A_chain_of_definitions_may_be_of_any_length() => Problem.Read([Solver.Script(
        $"(declare-const c0 Bool) {string.Concat(Enumerable.Range(0, 30_000).Select(Link))} (assert c30000)")])
        .Statements.Should().HaveCount(30_001);

    private static string Link(int i) => $"(define-const c{i + 1} Bool c{i})";
}
