using System.Text;
using CrProver.Api;
using CrProver.Tests.Reading;

namespace CrProver.Tests.SmtLib;

public class CommandTests
{
    private const string Declared = "(declare-const p Bool) (declare-const q Bool)\n";

    /// <param name="responses">With a bar between two, and <c>error</c> for any error.</param>
    [Theory]
    [InlineData("(check-sat)", "sat")]
    [InlineData("(assert p) (push 2) (assert (not p)) (check-sat) (pop 1) (check-sat)", "unsat|sat")]
    [InlineData("(push) (declare-const x Int) (assert (> x 0)) (pop) (assert (> x 0))", "error")]
    [InlineData(
        "(push) (declare-const x Int) (assert (> x 0)) (pop) (declare-const x Bool) (assert x) (check-sat)", "sat")]
    [InlineData("(assert false) (push 1) (reset-assertions) (check-sat) (assert p) (pop 1)", "sat|error|error")]
    [InlineData("(assert false) (reset) (declare-const p Int) (check-sat)", "sat")]
    [InlineData("(assert (or p q)) (check-sat-assuming ((not p) (not q))) (check-sat-assuming ((not p)))", "unsat|sat")]
    [InlineData("(assert (not p)) (check-sat-assuming (q (and p))) (get-unsat-assumptions)", "unsat|((and p))")]
    [InlineData(
        "(assert (! p :named |a 1|)) (assert (! q :named b)) (assert (! (not p) :named c)) "
        + "(check-sat) (get-unsat-core)",
        "unsat|(|a 1| c)")]
    [InlineData("(get-unsat-core) (check-sat) (get-proof) (assert false) (check-sat) (push) (get-proof)",
        "error|sat|error|unsat|error")]
    [InlineData("(assert  (or p ; why\n |q|)) (push) (assert p) (pop) (get-assertions)", "(|  (or p q)|)")]
    [InlineData("(echo \"a \"\") ;\") (exit) (echo \"b\")", "\"a \"\") ;\"")]
    [InlineData("(set-logic ANY) (set-info :a |;(|) (set-option :b.c 1) (get-info :b)", "unsupported|unsupported")]
    [InlineData("(set-option :regular-output-channel \"file\") (set-option :produce-models 1)", "unsupported|error")]
    [InlineData("(get-option :random-seed) (set-option :random-seed 7) (get-option :random-seed)", "0|7")]
    [InlineData("(check-sat) (get-info :reason-unknown)", "sat|(:reason-unknown \"\")")]
    [InlineData("(assert false) (check-sat) (get-info :reason-unknown)", "unsat|error")]
    [InlineData("(push 3) (get-info :assertion-stack-levels)", "(:assertion-stack-levels 3)")]
    [InlineData(
        "(set-option :print-success true) (assert p) (check-sat) (nonsense) (reset) (push) (exit)",
        "success|success|sat|error|success")]
    public void Each_command_gets_the_response_of_the_standard(string commands, string responses) =>
        Abridged(Declared + commands).Should().Be(responses);

    [Fact]
    public void Global_declarations_outlive_their_scope_and_so_does_what_a_recursive_one_says() => Abridged("""
        (set-option :global-declarations true)
        (push) (declare-const p Bool) (assert p) (define-fun-rec f () Bool (not p)) (pop)
        (check-sat-assuming (f)) (reset-assertions) (check-sat-assuming (f p))
        """).Should().Be("sat|unsat");

    [Fact]
    public void A_faulty_command_changes_nothing() => Abridged($"""
        {Declared} (push) (assert (and (! p :named n) 1)) (pop) (declare-datatypes ((T 0)) (((c (p Int)))))
        (declare-sort T 0) (declare-const c T) (declare-const n T) (assert (distinct c n c)) (check-sat)
        """).Should().Be("error|error|unsat");

    [Fact]
    public void Sat_is_not_said_while_a_refused_assertion_would_be_in_scope() => Abridged($"""
        {Declared} (push) (assert (bvult #x1 #x0)) (check-sat) (get-info :reason-unknown) (check-sat-assuming (false))
        (pop) (check-sat)
        """).Should().Be("error|unknown|(:reason-unknown incomplete)|unsat|sat");

    [Fact]
    public void A_limit_is_for_each_query_and_its_kind_can_be_asked_for()
    {
        string[] holes = [.. Enumerable.Range(0, 14).Select(hole => $"{hole}")];
        string pigeons = string.Concat(holes.Append("x").Select(pigeon => $"(declare-const p{pigeon} Int)"
            + $"(assert (or {string.Concat(holes.Select(hole => $"(= p{pigeon} {hole})"))}))"));

        Abridged($"""
            {pigeons} (set-option :reproducible-resource-limit 1000000)
            (check-sat-assuming ((distinct px p{string.Join(" p", holes)}))) (get-info :reason-unknown)
            (check-sat-assuming (false))
            """).Should().Be("unknown|(:reason-unknown resourceout)|unsat");
    }

    [Fact]
    public void A_proof_is_a_string_with_the_refutation_in_TPTP() =>
        Abridged($"{Declared} (assert (! (and p (not p)) :named odd)) (check-sat) (get-proof)").Should()
            .StartWith("unsat|\"|").And.Contain("file('text',odd)").And.EndWith("|\"");

    [Fact]
    public void A_session_keeps_its_state_between_calls_and_counts_its_errors()
    {
        var session = new SmtLibSession(Solver.Options);

        session.Answer("(declare-const p Bool) (assert p)").Should().BeEmpty();
        session.Answer("(assert \"x\")").Should()
            .Be("(error \"text:1:9: `\"\"x\"\"` needs strings, which are not supported\")\n");
        session.Answer("(check-sat) (assert (not p)) (check-sat)").Should().Be("unknown\nunsat\n");

        (session.Errors, session.Unknowns, session.HasExited).Should().Be((1, 1, false));
        session.LastResult.Check().Holds.Should().BeTrue();
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("latin1")]
    [InlineData("gzip")]
    public void However_a_script_is_saved_its_names_stay_apart(string form)
    {
        const string Text =
            "; é\r\n(declare-const |é| Bool)(declare-const |è| Bool)\r(assert (xor |é| |è|))(check-sat)";
        Encoding encoding = form == "gzip" ? null : Encoding.GetEncoding(form);
        byte[] saved =
            encoding is null ? SavedFileTests.Gzip(Text) : [.. encoding.Preamble, .. encoding.GetBytes(Text)];
        using var responses = new StringWriter();

        new SmtLibSession(Solver.Options).Run(Source.FromStream(new MemoryStream(saved)), responses);

        $"{responses}".Should().Be("sat\n");
    }

    [Fact]
    public void Lines_are_counted_across_commands_that_outgrow_the_buffer() =>
        Solver.Responses($"{"; note\r\n(set-info :a |\n|)".Times(5_000)}(set-info :a ({"b\n".Times(50_000)})) (x)")
            .Should().ContainSingle().Which.Should().Contain("text:60001:5:");

    private static string Abridged(string script) =>
        string.Join('|', Solver.Responses(script).Select(line => line is ['(', 'e', 'r', 'r', ..] ? "error" : line));
}
