using System.Text.RegularExpressions;
using CrProver.Tests.Support;

namespace CrProver.Tests.Proofs;

/// <summary>Equational proofs for Coq and Lean.</summary>
public class DirectProofTests
{
    private const string Group = """
        fof(laws,axiom,![X]: (m(e,X) = X & ![Idle]: e = m(i(X),X) & ![Y,Z]: m(m(X,Y),Z) = m(X,m(Y,Z)))).

        """;

    private static readonly string[] Problems =
    [
        $"{Group}fof(g,conjecture,![X]: m(X,i(X)) = e).",
        $"{Group}fof(g,conjecture,![X,Y,Z]: (m(X,Y) = m(X,Z) => Z = Y)).",
        $"{Group}fof(g,conjecture,![X,Y]: (m(X,Y) = m(Y,X) <= ![Z]: m(Z,Z) = e)).",
        $"{Group}fof(g,conjecture,![X,Y]: ?[Z,Idle]: (m(X,Z) = Y & X = X)).",
        $"{Group}fof(g,conjecture,![X]: i(i(X)) = X). fof(h,conjecture,![X]: m(X,e) = X).",
        $"{Group}fof(g,conjecture,a = b | i(e) = e).",
        $"{Group}fof(g,negated_conjecture,~![X]: m(X,e) = X).",
        $"{Group}fof(g,negated_conjecture,~![X,Y]: (i(X) = i(Y) => X = Y)).",
        $"{Group}cnf(g,negated_conjecture,m(a,X) != e | m(X,a) != e).",
        $"{Group}fof(a,axiom,i(e) != e). fof(g,conjecture,p).",
        $"{Group}fof(a,axiom,a != b). fof(g,conjecture,i(a) != i(b)).",
        "fof(a,axiom,![X,Y]: f(X) = g(Y)). fof(g,conjecture,![X,Y]: f(X) = f(Y)).",
        "fof(a,axiom,![X,Y]: X = Y). fof(g,conjecture,?[X]: f(X) = X).",
        "tff(t,type,s: $tType). tff(t,type,f: ($int * s) > s). tff(a,axiom,![N:$int,X:s,Y:s]: f(N,X) = f(1,Y))."
            + "tff(g,conjecture,![X:s]: f(2,X) = f(3,f(4,X))).",
        "tff(t,type,id: !>[A:$tType]: (A > A)). tff(a,axiom,![A:$tType,X:A]: id(A,X) = X)."
            + "tff(g,conjecture,![B:$tType,Y:B]: id(B,id(B,Y)) = Y).",
    ];

    private static Proved[] Proofs =>
        field ??= Array.ConvertAll(Problems, problem => Proved.Text(problem, "superposition"));

    [Needs("lean")]
    public void Lean_accepts_each_as_calc_blocks_with_no_axiom()
    {
        string[] files = Array.ConvertAll(Proofs, proved => proved.Lean);
        files.Should().OnlyContain(file => file.Contains("calc "));

        Finished lean = Lean4.Run(Lean4.Joined(files));

        lean.Output.TrimEnd().Split('\n').Should().HaveCount(files.Length, lean.Output)
            .And.OnlyContain(line => line.EndsWith("does not depend on any axioms"));
    }

    [Needs("coqc")]
    public void Coq_accepts_each_with_no_axiom()
    {
        Finished coqc = Coqc.Compile(Coqc.Joined(Array.ConvertAll(Proofs, proved => proved.Coq)));

        Regex.Count(coqc.Output, "Closed under the global context").Should().Be(Proofs.Length, coqc.Errors);
    }

    [Needs("coqc", "lean")]
    public void Equations_that_need_a_choice_or_a_double_negation_get_the_general_proof() =>
        Assistants.ShouldAccept(Array.ConvertAll(
        [
            "fof(a,axiom,![X]: ?[Y]: f(Y) = X). fof(g,conjecture,?[Y]: f(f(Y)) = c).",
            "fof(a,axiom,![X]: f(c,X) = X). fof(g,conjecture,?[Y]: ![X]: f(Y,X) = X).",
            "fof(a,axiom,~ ~(c != c & c != d)).",
            "tff(t,type,any: !>[A:$tType]: A). tff(a,axiom,![A:$tType,X:A]: X != any(A)).",
        ],
        problem => Proved.Text(problem, "instances")));
}
