using System.Text.RegularExpressions;
using CrProver.Api;
using CrProver.Tests.Reading;

namespace CrProver.Tests.SmtLib;

/// <summary>Valid scripts with a few random faults. A seed always gives the same script.</summary>
public class ScriptFuzzTests
{
    private const string MessageShape = @"\Ain\.smt2(: .+|:\d+:\d+: .+\n.{0,170}\n *\^)\z";

    private const string Declarations = """
        (declare-sort U 1) (define-sort M (K) (Array K Bool)) (declare-const m (M Int)) (declare-const |é a| (U Int))
        (declare-datatypes ((L 1)) ((par (T) ((nil) (cons (hd T) (tl (L T))))))) (declare-fun f (Int Bool) Real)

        """;

    private static readonly string[] Commands =
    [
        "(assert (forall ((x Int) (b Bool)) (! (=> b (< (f x b) (- 1.5) x)) :pattern ((f x b)))))",
        "(assert (let ((y (div 7 2)) (z m)) (select (store z y (xor true false)) (mod y (- 2)))))",
        "(assert (exists ((l (L Int))) (match l (((cons h t) ((_ is nil) t)) (o (= o (as nil (L Int))))))))",
        "(push 1) (assert (! (distinct m ((as const (M Int)) true)) :named n)) (check-sat-assuming (n)) (pop 1)",
        "(push 1) (define-fun g ((u (U Int))) Real (ite (= u |é a|) 1 0.5)) (assert (is_int (g |é a|)))",
        "(define-funs-rec ((r ((n Int)) Bool)) ((or ((_ divisible 2) n) (r (abs (hd (cons n (as nil (L Int)))))))))",
        "(set-info :source \"a \"\" b\") ; a comment, é\n(set-option :print-success true) (check-sat)",
    ];

    private static readonly string[] Fragments =
    [
        .. "( ) () | \" ; : :named ! _ as let forall match par \\ #x1 0 007 1. 2.5 -1 - = and ite".Split(' '),
        .. "Int Bool Array L nil hd m f x true const is (pop) (reset) (reset-assertions) (exit)".Split(' '),
        .. "∀ é 𝔸 \r \n \t \0 \u00A0".Split(' '),
    ];

    [Fact]
    public void A_script_is_refused_with_a_place_or_becomes_a_problem_that_the_checker_reads_too()
    {
        int read = Enumerable.Range(0, InputFuzzer.Cases).Count(seed => Explained(seed, IsRead));

        read.Should().BeInRange(InputFuzzer.Cases / 20, InputFuzzer.Cases * 19 / 20, "both outcomes must be tried");
    }

    // The tests are strict, so a refutation that the checker refuses throws.
    [Fact]
    public void A_session_goes_on_after_any_fault_and_what_it_has_accepted_can_be_refuted()
    {
        int refuted = Enumerable.Range(0, InputFuzzer.Cases / 10).Count(seed => Explained(seed, IsRefutedWithFalse));

        refuted.Should().BeGreaterThan(InputFuzzer.Cases / 20);
    }

    private static bool IsRead(byte[] script)
    {
        Source Saved() => Source.FromStream(new MemoryStream(script), "in.smt2").In(InputLanguage.SmtLib);
        try
        {
            Problem.Read([Saved()]);
        }
        catch (InputException refusal)
        {
            refusal.Message.Should().MatchRegex(MessageShape);
            return false;
        }
        var nothing = Source.FromText("% SZS output start CNFRefutation\n% SZS output end CNFRefutation");
        Prover.Check([Saved()], nothing).Message.Should().NotContain("in.smt2");
        return true;
    }

    private static bool IsRefutedWithFalse(byte[] script)
    {
        var session = new SmtLibSession(new() { WorkLimit = 100_000 });
        try
        {
            session.Run(Source.FromStream(new MemoryStream(script)), TextWriter.Null);
        }
        catch (InputException unreadable) when (unreadable.Fault == InputFault.InputError)
        {
            return false;
        }
        return session.Answer("(check-sat-assuming (false))") == "unsat\n" && session.LastResult.IsChecked;
    }

    private static bool Explained(int seed, Func<byte[], bool> test)
    {
        var random = new Random(seed);
        string text = Declarations + string.Join('\n', random.GetItems(Commands, random.Next(1, 4)));
        List<string> tokens = [.. Regex.Matches(text, @"[\w:.<=>-]+|[\s\S]").Select(match => match.Value)];
        byte[] script = InputFuzzer.Spoil(tokens, Fragments, random);
        try
        {
            return test(script);
        }
        catch (Exception failure)
        {
            throw new InvalidOperationException($"seed {seed} fails: {string.Concat(tokens)}", failure);
        }
    }
}
