namespace CrProver.Tests.Reading;

public class MessageTests
{
    [Fact]
    public void A_message_has_the_place_the_line_and_a_caret() =>
        Reader.Refusal("% one\r\n% two\r\tcnf('é',axiom,p q).\n% four").Message.Should().Be(
            "text:3:18: expected `)`, but found `q`\n cnf('é',axiom,p q).\n                 ^");

    [Fact]
    public void An_enormous_line_is_shown_only_around_the_caret()
    {
        string text = $"cnf(c,axiom,{"'é'|".Times(50_000)}p ;{"é".Times(50_000)}";

        string[] lines = Reader.Refusal(text).Message.Split('\n');

        lines.Should().HaveCount(3).And.OnlyContain(line => line.Length < 200 && !line.Contains('\uFFFD'));
        lines[1][lines[2].Length - 1].Should().Be(';');
    }

    [Theory]
    [InlineData("cnf(a,axiom,p)\ncnf(b,axiom,q).", "text:2:1: expected `.`")]
    [InlineData("cnf(a,axiom,~p|q(\n\n", "text:1:18: expected a term, but found the end of the file")]
    [InlineData("/* cnf(a,axiom,p).", "comment is never closed")]
    [InlineData("cnf(a,axiom,'p).\ncnf('b',axiom,q).", "1:13: this quote has no closing")]
    [InlineData("cnf(a,axiom,'').", "cannot be empty")]
    [InlineData(@"include('Axioms\a.ax').", "in a path, write /")]
    [InlineData("fof(a,axiom,p & q | r).", "add parentheses")]
    [InlineData("fof(a,axiom,p => q => r).", "add parentheses")]
    [InlineData("cnf(a,axiom,(p & q)).", "as a fof")]
    [InlineData("cnf(a,axiom,![X]: p(X)).", "as a fof")]
    [InlineData("cnf(a,axiom,p, ~q).", "an annotation")]
    [InlineData("cnf(a,axiom,p,[$fof((q])).", "expected `)`")]
    [InlineData("cnf(a,axiom,Man(x)).", "Man starts with a capital")]
    [InlineData("cnf(a,axiom,p(F(x))).", "cannot be a function")]
    [InlineData("cnf(a,axiom,\"p\").", "`=` or `!=`")]
    [InlineData("cnf(‘a’,axiom,p).", "curly quotes")]
    [InlineData("cnf(a,axiom,p(“a”)).", "curly quotes")]
    [InlineData("cnf(a,axiom,¬p).", "as ~")]
    [InlineData("cnf(a,axiom,p ∨ q).", "as |")]
    [InlineData("fof(a,axiom,p → q).", "as =>")]
    [InlineData("fof(a,axiom,p -> q).", "as =>")]
    [InlineData("fof(a,axiom,∀X p(X)).", "as ![X]:")]
    [InlineData("cnf(a,axiom,gödel).", "needs single quotes")]
    [InlineData("\e[32mcnf(a,axiom,p).", "colour code")]
    [InlineData("cnf(a,\e[1maxiom,p).", "colour code")]
    [InlineData("fof(a,axiom,![X: $i]: p(X)).", "write this statement as a tff")]
    [InlineData("// a comment", "a comment starts with %")]
    [InlineData("CNF(a,axiom,p).", "write `cnf(`")]
    [InlineData("Ann's problem\ncnf(a,axiom,p).", "start it with %")]
    [InlineData("<!DOCTYPE html>\n<pre>cnf(a,axiom,p).</pre>", "HTML page")]
    [InlineData("c a comment\np  cnf 2 1\n1 -2 0\n", "DIMACS")]
    [InlineData("; a comment\n(set-logic UF)\n", "SMT-LIB")]
    [InlineData("PK\x03\x04\0\0", "binary file")]
    [InlineData("input_clause(a,axiom,[++p]).", "before version 3")]
    public void A_syntax_error_names_its_cause(string text, string cause) =>
        Reader.Refusal(text).ShouldBe("SyntaxError", cause);

    [Theory]
    [InlineData("fof(a,type,p).", "a declaration is a tff")]
    [InlineData("cnf(a,axoim,p).", "`axoim` is not a role")]
    [InlineData("fof(a,axiom,![X]: r(X) => s(X)).", "X is free: a quantifier binds tighter")]
    [InlineData("cnf(a,axiom,p(X)). fof(b,axiom,p(X)).", "X is free: bind it")]
    [InlineData("cnf(a,axiom,p(a)).\ncnf(b,axiom,'p'(a,a)).", "arity 2 here, but a predicate of arity 1 at text:1:13")]
    [InlineData("cnf(a,axiom,p | q(p)).", "a constant here, but a proposition at text:1:13")]
    public void A_semantic_error_names_its_cause(string text, string cause) =>
        Reader.Refusal(text).ShouldBe("SemanticError", cause);

    [Theory]
    [InlineData("thf(t,type,p: $o).", "thf is higher-order")]
    [InlineData("tpi(t,start_group,a).", "tpi is a process instruction")]
    [InlineData("fof(a,axiom,$less(a,b)).", "$less is arithmetic")]
    [InlineData("fof(a,axiom,$$magic).", "system symbol $$magic")]
    [InlineData("fof(a,axiom,p($true)).", "$true as a term")]
    [InlineData("cnf(a,axiom,$distinct(a,b)).", "only as an atom of a fof")]
    [InlineData("include('a.ax',*,space).", "name space")]
    public void Input_outside_first_order_logic_is_named(string text, string cause) =>
        Reader.Refusal(text).ShouldBe("Inappropriate", cause);
}
