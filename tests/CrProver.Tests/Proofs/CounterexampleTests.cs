using CrProver.Api;
using CrProver.Tests.Clausification;
using CrProver.Tests.Support;

namespace CrProver.Tests.Proofs;

/// <summary>Finite models as theorems of Coq and Lean.</summary>
public class CounterexampleTests
{
    private static readonly string Variables = Forms.Join(8, ",", i => $"X{i}");

    private static readonly (string Problem, string Strategy)[] Problems =
    [
        ("fof(a,axiom,![X,Y]: m(X,m(X,Y)) = Y). fof(g,conjecture,![X,Y]: m(X,Y) = m(Y,X)).", "auto"),
        ("fof(a,axiom,(p <=> ~q) & (p => r) & (r <= q) & (p <~> q) & $true & ~$false). fof(g,conjecture,p & q).",
            "auto"),
        ("""fof(a,axiom,![X]: ?[Y]: (r(X,Y) & X != Y) & r("a","b") & ~r("b","c")). cnf(b,axiom,~r(X,X)).""", "auto"),
        ("tff(t,type,s: $tType). tff(t,type,idle: $tType). tff(t,type,f: $o > s). tff(t,type,p: (s * $i) > $o)."
            + "tff(a,axiom,![X:$o]: f(X) != f(~X)). tff(g,conjecture,![X:s,Y]: $ite(p(X,Y),X,f($true)) = X).", "auto"),
        ("fof(a,axiom,$distinct(a,b,c,d)). fof(b,axiom,r(a,b) & r(b,c))."
            + "fof(g,conjecture,?[X,Y,Z,V,W]: (r(X,Y) & r(Z,V) & r(W,W)))."
            + $"cnf(c,axiom,{Forms.Join(11, " | ", i => $"~r(X{i},X{i + 1})")}).", "auto"),
        ("fof(a,axiom,$distinct(a,b,c) & q(a) & ~q(b))."
            + $"fof(d,axiom,![{Variables}]: (w({Variables}) <=> (q(X0) & q(X7)))).", "models:preprocess=pbeu"),
        (Forms.Join(30, "", i => $"cnf(a,axiom,t(c{i},c{i + 1},c{i / 2})). cnf(b,axiom,~t(c{i},c{i},c0)).")
            + "cnf(c,axiom,t(X,d,X)).", "cdcl"),
    ];

    [Needs("lean")]
    public void Lean_accepts_each_kind_of_table() => Lean4.ShouldAccept(FilesIn(SolutionFormat.Lean));

    [Needs("coqc")]
    public void Coq_accepts_each_kind_of_table() => Coqc.ShouldAccept(FilesIn(SolutionFormat.Coq));

    [Needs("lean")]
    public void The_theorem_says_that_the_conjecture_does_not_follow() => Lean4.ShouldAcceptWhole(
    [
        Assistants.FileFor(Problems[0].Problem, SolutionFormat.Lean) + """
            example : ¬ ∀ (G : Type) [Nonempty G] (m : G → G → G),
              (∀ x y, m x (m x y) = y) → ∀ x y, m x y = m y x := CrProve.M.counterexample
            """,
    ]);

    [Fact]
    public void A_model_keeps_all_distinct_objects_apart() =>
        Assistants.FileFor(Problems[2].Problem, SolutionFormat.Coq).Should()
            .MatchRegex(@"\(distinct'1 : ~ (\S+) = (\S+) /\\ ~ \1 = (\S+) /\\ ~ \2 = \3\)");

    private static string[] FilesIn(SolutionFormat format) =>
        Array.ConvertAll(Problems, row => Assistants.FileFor(row.Problem, format, row.Strategy));
}
