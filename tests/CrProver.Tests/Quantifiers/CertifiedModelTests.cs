using CrProver.Api;
using CrProver.Tests.Checker;

namespace CrProver.Tests.Quantifiers;

/// <summary>Counterexamples under quantified axioms, and the refutations that bear them out.</summary>
public class CertifiedModelTests : Desk
{
    private const string Symbols = """
        tff(t,type,s: $tType). tff(t,type,c: s). tff(t,type,d: s). tff(t,type,rep: s > $int). tff(t,type,of: $int > s).
        tff(t,type,f: $int > $int). tff(t,type,g: $int > $int). tff(t,type,h: $real > $real). tff(t,type,p: $int > $o).
        tff(t,type,get: (s * $int) > $int). tff(t,type,i: $int). tff(t,type,j: $int). tff(t,type,n: $int).

        """;

    private const string SortedArrays = """
        ![A:s,I:$int,J:$int]: (($lesseq(0,I) & $lesseq(I,J) & $less(J,rep(A))) => $lesseq(get(A,I),get(A,J)))
        """;

    private const string Rising = "tff(t,type,f: $int > $int). tff(rises,axiom,![X:$int]: $less(X,f(X))).";

    private const string ShiftModel = """
        tff(t,type,f: $int > $int). tff(model,interpretation,![X:$int]: f(X) = $sum(X,1)).
        """;

    private const string ShiftRises = """
        tff(t,type,f: $int > $int). tff(t,type,sK0: $int).
        tff(rises,conjecture,![X:$int]: $less(X,f(X)),file('p',rises)).
        tff(model,axiom,![X:$int]: f(X) = $sum(X,1),file('model',model)).
        tff(s1,negated_conjecture,~ ![X:$int]: $less(X,f(X)),inference(negate_conjecture,[status(cth)],[rises])).
        tff(s2,plain,?[X:$int]: ~$less(X,f(X)),inference(nnf,[status(thm)],[s1])).
        tff(s3,plain,~$less(sK0,f(sK0)),inference(skolemize,[status(esa),new_symbols(skolem,[sK0]),skolemize(X,sK0)],
            [s2])).
        tff(s4,plain,f(sK0) = $sum(sK0,1),inference(instantiation,[status(thm)],[model:[bind(X,$fot(sK0))]])).
        tff(s5,plain,f(sK0) != $sum(sK0,1) | $less(sK0,f(sK0)),
            introduced(theory,[arithmetic([times(1,[1]),times(1,[2])])],[])).
        tff(s6,plain,$false,inference(ground_learning,[status(thm)],[s3,s4,s5])).
        """;

    [Theory]
    [InlineData("![X:s]: ($lesseq(1,rep(X)) & $lesseq(rep(X),64))", "$less($sum(rep(c),rep(d)),100)")]
    [InlineData("![X:$int]: (p(X) => rep(of(X)) = X)", "p(i) => rep(of($sum(i,1))) = $sum(i,1)")]
    [InlineData("![X:$int]: (($lesseq(1,X) & $lesseq(X,8)) => rep(of(X)) = X)", "$less(rep(c),8)")]
    [InlineData(SortedArrays, "($less(5,i) & $less($sum(i,5),rep(c))) => get(c,i) = get(c,0)")]
    [InlineData("![X:$real,Y:$real]: ($lesseq(X,Y) => $lesseq(h(X),h(Y)))", "h(0.0) = h(1.0)")]
    [InlineData("![X:$int,Y:$int]: ($less(X,Y) => $less(f(X),f(Y)))", "$less($sum(i,3),j) => $less($sum(f(i),9),f(j))")]
    [InlineData("![X:$int]: $less(X,f(X))", "$less($sum(i,2),f(f(i)))")]
    [InlineData("![X:$int]: g(f(X)) = X", "f(i) != i")]
    [InlineData("![X:$int]: ?[Y:$int]: ($less(X,Y) & p(Y))", "p(3) | p(4)")]
    [InlineData("![X:$int,Y:$int,Z:$int]: (($lesseq(X,Y) & $lesseq(0,Z)) => $lesseq($product(X,Z),$product(Y,Z)))",
        "p(i)")]
    public void A_false_goal_gets_a_counterexample(string axiom, string goal) =>
        Verdicts.Checked($"{Symbols}tff(a,axiom,{axiom}). tff(g,conjecture,{goal}).")
            .Status.Should().Be(Status.CounterSatisfiable);

    [Fact]
    public void Repair_finds_a_proof_for_which_no_term_matches() => Verdicts.Checked(
        $"{Symbols}tff(g,conjecture,?[X:$int]: ($remainder_e(X,97) = 13 & $remainder_e(X,89) = 40 & f(X) = f(X))).",
        "instances:preprocess=0,repair-first").Status.Should().Be(Status.Theorem);

    [Theory]
    [InlineData(SolutionFormat.Tptp)]
    [InlineData(SolutionFormat.Tptp1)]
    [InlineData(SolutionFormat.Tptp3)]
    public void The_refutations_follow_the_model_in_each_form_that_the_checker_reads(SolutionFormat format)
    {
        const string Problem = $"""
            {Symbols}tff(later,axiom,![A:s,I:$int]: ?[J:$int]:
                ($less(I,J) & $remainder_e(J,2) = 0 & $lesseq(get(A,I),get(A,J)))).
            tff(g,conjecture,get(c,0) = get(d,0) | get(c,0) = get(c,1)).
            """;

        string printed = Verdicts.Checked(Problem).Printed(format);

        printed.Should().MatchRegex("output start Refutation for .* : later");
        ShouldHold(Check(Problem, printed));
        ShouldFail(Check(Problem, printed.Split("% SZS output start Refutation")[0]), "later cannot be shown");
    }

    [Theory]
    [InlineData("", "", null)]
    [InlineData("interpretation,![X:$int]: f(X) = $sum(X,1)", "interpretation,![X:$int]: f(X) = X",
        "neither a conjunct")]
    [InlineData("interpretation,![X:$int]: f(X) = $sum(X,1)",
        "interpretation,(![X:$int]: f(X) = X) & (![X:$int]: f(X) = $sum(X,1))", "given a value twice")]
    [InlineData("tff(model,axiom,", "tff(own,axiom,![X:$int]: $less(X,f(X)),file('p',rises)). tff(model,axiom,",
        "neither a conjunct")]
    [InlineData("tff(model,interpretation,", "tff(t,type,sK0: $int). tff(model,interpretation,sK0 = 3 & ", "not fresh")]
    [InlineData("conjecture,![X:$int]: $less(X,f(X)),file", "conjecture,![X:$int]: $lesseq(X,f(X)),file",
        "not the problem's axiom")]
    [InlineData("tff(s6,plain,$false", "tff(s6,plain,f(sK0) = $sum(sK0,1)", "must be $false")]
    public void A_refutation_may_cite_only_the_model_and_what_it_shows(string old, string forged, string? reason)
    {
        string solution = Framed("Model", ShiftModel) + Framed("Refutation", ShiftRises);

        Expect(Check(Rising, old == "" ? solution : solution.Replace(old, forged)), reason);
    }

    [Fact]
    public void A_refutation_that_assumes_the_conjecture_shows_no_axiom()
    {
        string both = ShiftRises.Replace("tff(model,", "tff(g,hypothesis,f(0) = 7,file('p',g)). tff(model,");

        ShouldFail(
            Check($"{Rising} tff(g,conjecture,f(0) = 7).", Framed("Model", ShiftModel) + Framed("Refutation", both)),
            "both assumes a conjecture and negates an axiom");
    }

    [Fact]
    public void Only_a_model_by_definitions_may_have_such_a_refutation() => ShouldFail(
        Check("fof(a,axiom,p).", Framed("FiniteModel", "fof(m,interpretation,p).") + Framed("Refutation", "")),
        "this is a second solution");
}
