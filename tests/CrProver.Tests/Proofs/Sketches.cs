using CrProver.Proofs;
using CrProver.Tests.Clausification;
using static CrProver.Tests.Proofs.Sketch;

namespace CrProver.Tests.Proofs;

/// <summary>Refutations of fixed shapes, which no change of the search can alter.</summary>
internal static class Sketches
{
    public static Dictionary<string, Func<Proved>> All { get; } = new()
    {
        ["the paper's example"] = PapersExample,
        ["resolution and factoring"] = Resolution,
        ["merged and needless literals"] = Slack,
        ["rewriting in several literals"] = Rewriting,
        ["many rewrites"] = () => ManyRewrites(20),
        ["a split"] = () => Split(reuseName: false),
        ["a split whose name is reused"] = () => Split(reuseName: true),
        ["many learned clauses"] = () => Lessons(3),
        ["many paths"] = () => Diamonds(40),
        ["an empty input"] = EmptyInput,
    };

    public static Proved PapersExample()
    {
        var s = new Sketch();
        ClauseStep c1 = s.Input("p(X0) | q"), c2 = s.Input("p(X0) | ~q");
        ClauseStep c3 = s.Input("~p(a) | q"), c4 = s.Input("~p(b) | ~q");
        ClauseStep any = s.Decide("p(X0)"), notA = s.Decide("~p(a)");
        ClauseStep first =
            Learn(Conflict(Unit("q", s.Use(any, "a"), Use(c3)), Unit("~q", s.Use(any, "b"), Use(c4))), any);
        ClauseStep second =
            Learn(Conflict(Unit("q", Use(notA), s.Use(c1, "a")), Unit("~q", Use(notA), s.Use(c2, "a"))), notA);
        ClauseStep notB = Unit("~p(b)", Use(second), Use(first));
        return s.Finish(Conflict(Unit("~q", Use(notB), s.Use(c2, "b")), Unit("q", Use(second), Use(c3))));

        ClauseStep Unit(string literal, params Premise[] premises) => s.Step(Rule.UnitPropagation, literal, premises);

        ClauseStep Conflict(params ClauseStep[] units) => s.Step(Rule.Conflict, "", units);
    }

    public static Proved Resolution()
    {
        var s = new Sketch();
        ClauseStep resolvent =
            s.Step(Rule.Resolution, "p(X0) | p(X1)", Use(s.Input("p(X0) | q")), s.Use(s.Input("~q | p(X0)"), "X1"));
        ClauseStep factor = s.Step(Rule.Factoring, "p(X0)", s.Use(resolvent, "X0", "X0"));
        return s.Finish(
            s.Step(Rule.Conflict, "", s.Use(factor, "X0"), s.Use(factor, "X1"), Use(s.Input("~p(X0) | ~p(X1)"))));
    }

    /// <summary>The first step claims more than follows, so the second conflicts early.</summary>
    public static Proved Slack()
    {
        var s = new Sketch();
        ClauseStep notR = s.Input("~r");
        ClauseStep weak = s.Step(
            Rule.GroundLearning,
            "q | r",
            s.Use(s.Input("p(X0) | p(X1) | X0 != X1 | $false"), "a", "a"),
            Use(s.Input("p(a) | q")),
            Use(s.Input("~p(a) | r")));
        return s.Finish(s.Step(Rule.GroundLearning, "", notR, weak, s.Input("~q")));
    }

    public static Proved Rewriting()
    {
        var s = new Sketch();
        ClauseStep equation = s.Input("a = f(X0) | r");
        ClauseStep rewritten = s.Step(
            Rule.Rewriting,
            "p(a) | ~q(g(a)) | r",
            Use(s.Input("p(f(b)) | ~q(g(f(c))) | f(b) != a")),
            s.Use(equation, "b") with { Rewrite = new Rewrite(0, RightToLeft: true, Target: 2, [0]) },
            s.Use(equation, "c") with { Rewrite = new Rewrite(0, RightToLeft: true, Target: 1, [0, 0]) },
            s.Use(equation, "b") with { Rewrite = new Rewrite(0, RightToLeft: true, Target: 0, [0]) });
        ClauseStep unit = s.Step(
            Rule.Paramodulation,
            "q(g(a))",
            Use(s.Input("q(d)")),
            Use(s.Input("d = g(a)")) with { Rewrite = new(0, false, 0, [0]) });
        return s.Finish(s.Step(Rule.Conflict, "", unit, s.Input("~p(a)"), s.Input("~r"), rewritten));
    }

    /// <summary>
    /// Two literals, each with n arguments that are rewritten inside, at the top, back again, and inside the result.
    /// </summary>
    public static Proved ManyRewrites(int n)
    {
        var s = new Sketch();
        string Atom(string predicate, string function, string constant) =>
            $"{predicate}(k({Forms.Join(n, ",", i => $"{function}({constant},c{i / 2})")}),a)";
        ClauseStep ab = s.Input("a = b | r"), fg = s.Input("g(X0,X1) = f(X0,X1)"), bd = s.Input("b = d");
        IEnumerable<Premise> Moves(int literal, int i) =>
        [
            Use(ab) with { Rewrite = new(0, false, literal, [0, i, 0]) },
            s.Use(fg, "b", $"c{i / 2}") with { Rewrite = new(0, true, literal, [0, i]) },
            s.Use(fg, "b", $"c{i / 2}") with { Rewrite = new(0, false, literal, [0, i]) },
            s.Use(fg, "b", $"c{i / 2}") with { Rewrite = new(0, true, literal, [0, i]) },
            Use(bd) with { Rewrite = new(0, false, literal, [0, i, 0]) },
        ];
        ClauseStep rewritten = s.Step(
            Rule.Rewriting,
            $"{Atom("p", "g", "d")} | ~{Atom("q", "g", "d")} | r",
            [
                Use(s.Input($"{Atom("p", "f", "a")} | ~{Atom("q", "f", "a")}")),
                .. Enumerable.Range(0, 2 * n).SelectMany(i => Moves(i / n, i % n)),
            ]);
        ClauseStep notP = s.Input($"~{Atom("p", "g", "d")}"), q = s.Input(Atom("q", "g", "d"));
        return s.Finish(s.Step(Rule.Conflict, "", notP, q, s.Input("~r"), rewritten));
    }

    /// <summary>
    /// Refutes p | q with r | s, or with that and with t as well, so that the first name has two suppliers.
    /// </summary>
    public static Proved Split(bool reuseName)
    {
        var s = new Sketch();
        FormulaStep left = s.Name("p(X0) | q(X0)"), right = s.Name("r(X0) | ~s(X0)");
        ClauseStep notLeft = Refute("n0", left, "p(X0) | q(X0)", s.Input("~p(a) | ~p(b)"), s.Input("~q(X0)"));
        ClauseStep notRight = Refute("n1", right, "r(X0) | ~s(X0)", s.Input("~r(a) | ~r(b)"), s.Input("s(X0)"));
        ClauseStep split = s.Split("n0 | n1 | t", s.Input("p(X0) | q(X0) | r(X1) | ~s(X1) | t"), left, right);
        ClauseStep unit = s.Step(Rule.GroundLearning, "t", notLeft, notRight, split);
        return s.Finish(reuseName
            ? s.Step(Rule.GroundLearning, "", unit, s.Split("n0 | ~t", s.Input("p(X0) | q(X0) | ~t"), left), notLeft)
            : s.Step(Rule.Conflict, "", unit, s.Input("~t")));

        ClauseStep Refute(string name, FormulaStep definition, string component, ClauseStep notBoth, ClauseStep second)
        {
            ClauseStep decision = s.Decide(name);
            ClauseStep first = s.Step(
                Rule.UnitPropagation, component.Split(" | ")[0], second, s.Component(component, definition, decision));
            return Learn(s.Step(Rule.Conflict, "", s.Use(first, "a"), s.Use(first, "b"), Use(notBoth)), decision);
        }
    }

    /// <summary>Each layer uses the one above twice, in two instances: 2^n paths lead to one ground decision.</summary>
    public static Proved Diamonds(int layers)
    {
        var s = new Sketch();
        ClauseStep decision = s.Decide("d");
        ClauseStep top = s.Step(Rule.UnitPropagation, "p0(X0)", decision, s.Input("~d | p0(X0)"));
        for (int i = 0; i < layers; i++)
        {
            ClauseStep clause = s.Input($"~p{i}(f(X0)) | ~p{i}(g(X0)) | p{i + 1}(X0)");
            top = s.Step(Rule.UnitPropagation, $"p{i + 1}(X0)", s.Use(top, "f(X0)"), s.Use(top, "g(X0)"), Use(clause));
        }
        ClauseStep learned =
            Learn(s.Step(Rule.Conflict, "", s.Use(top, "a"), Use(s.Input($"~p{layers}(a)"))), decision);
        return s.Finish(s.Step(Rule.Conflict, "", learned, s.Input("d")));
    }

    /// <summary>
    /// Each conflict is under two instances of a decision of its own and one that stays open, and uses the last lesson.
    /// </summary>
    public static Proved Lessons(int count)
    {
        var s = new Sketch();
        ClauseStep outer = s.Decide("d"), known = s.Step(Rule.UnitPropagation, "p0(X0)", outer, s.Input("~d | p0(X0)"));
        for (int i = 0; i < count; i++)
        {
            ClauseStep decision = s.Decide($"~p{i + 1}(X0)"), rule = s.Input($"~p{i}(X0) | p{i + 1}(X0) | q{i}(X0)");
            ClauseStep unit = s.Step(Rule.UnitPropagation, $"q{i}(X0)", known, decision, rule);
            ClauseStep neither = s.Input($"~q{i}(X0) | ~q{i}(X1)");
            ClauseStep lesson = Learn(s.Step(Rule.Conflict, "", Use(unit), s.Use(unit, "X1"), Use(neither)), decision);
            known = s.Step(Rule.Factoring, $"p{i + 1}(X0)", s.Use(lesson, "X0", "X0"));
        }
        ClauseStep last = Learn(s.Step(Rule.Conflict, "", known, s.Input($"~p{count}(X0)")), outer);
        return s.Finish(s.Step(Rule.Conflict, "", last, s.Input("d")));
    }

    /// <summary>A derivation too deep for any recursion.</summary>
    public static Proved Ladder(int rungs)
    {
        var s = new Sketch();
        ClauseStep there = s.Input("~p | q"), back = s.Input("~q | p"), top = s.Input("p");
        (ClauseStep p, ClauseStep q) = (top, s.Step(Rule.UnitPropagation, "q", top, there));
        for (int i = 0; i < rungs; i++)
            top = new ClauseStep(
                Rule.UnitPropagation, (i % 2 == 0 ? q : p).Literals, Use(top), Use(i % 2 == 0 ? there : back));
        return s.Finish(s.Step(Rule.Conflict, "", top, s.Input(rungs % 2 == 0 ? "~p" : "~q")));
    }

    private static Proved EmptyInput()
    {
        var s = new Sketch();
        return s.Finish(s.Step(Rule.Instantiation, "", s.Input("$false")));
    }
}
