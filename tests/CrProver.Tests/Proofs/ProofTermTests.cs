using System.Text.RegularExpressions;
using CrProver.Output.ProofTerms;
using CrProver.Tests.Clausification;
using CrProver.Tests.Support;

namespace CrProver.Tests.Proofs;

public class ProofTermTests
{
    [Needs("coqc", "lean")]
    public void Coq_and_Lean_accept_the_refutations_of_the_example_problems() =>
        Assistants.ShouldAccept([.. Proved.Examples.Select(path => Proved.File(path))]);

    [Needs("coqc", "lean")]
    public void Coq_and_Lean_accept_each_shape_of_step() =>
        Assistants.ShouldAccept([.. Sketches.All.Values.Select(build => build())]);

    [Needs("coqc", "lean")]
    public void Coq_and_Lean_accept_each_rule_of_clausification() => Assistants.ShouldAccept(Array.ConvertAll(
        [
            "fof(g,conjecture, ((a <~> b) <=> ((a ~& b) & ~(a ~| b))) & ((a <= b) <=> (b => a))).",
            "fof(a,axiom, ![X]: ($true & (p(X) | $false | ?[Y]: $false))). fof(g,conjecture, ~ ~p(c) & ~$false).",
            "fof(a,axiom, ![X,Z]: ?[Y,W]: ((p(X) | q(Y) | r(X,W)) & s(X) & ![V]: (t(V) | t(Y))))."
                + "fof(g,conjecture, ?[Y]: (q(Y) | p(c) | r(c,Y)) & ?[Y]: t(Y)).",
            "fof(g,conjecture, (a <=> (b <=> (c <=> (d <=> (e <=> f)))))"
                + " <=> (f <=> (e <=> (d <=> (c <=> (b <=> a)))))).",
            "fof(a,axiom, ![X]: p(X)). cnf(g,conjecture, p(X) | q(Y)). fof(h,conjecture, ?[X]: (p(X) & X = X)).",
            """fof(g,conjecture, "red" != "green").""",
            "fof(a,axiom, p & ~p). fof(g,conjecture, q).",
            """
            fof('*) " (*',axiom, ![X]: (fun(X) => 'Qed. (* "'(X))). fof(1,axiom, fun(forall) & inhabitant & s1 & 'U').
            fof(1,conjecture, 'Qed. (* "'(forall) & 'U').
            """,
            string.Concat(Enumerable.Range(0, 150).Select(i => $"fof(a,axiom, p{i}(c))."))
                + "fof(g,conjecture, p7(c)).",
            $"fof(a,axiom, q => ![X]: ({Forms.Join(20, " & ", i => $"(r(X) | p{i}(X))")}))."
                + "fof(g,conjecture, (q & ~r(c)) => (p3(c) & (p11(c) & (p19(c) & p0(c))))).",
            $"fof(a,axiom, ![Z]: ({Forms.Join(40, " | ", _ => "?[X,Y]: p(X,Y,Z)")}))."
                + "fof(g,conjecture, ?[X,Y]: p(X,Y,c)).",
            $"fof(a,axiom, ![{Forms.Join(70, ",", i => $"X{i}")}]: ({Forms.Join(70, " & ", i => $"p{i}(X{i},X0)")}))."
                + "fof(g,conjecture, p7(a,b) & p0(a,a)).",
            $"cnf(a,axiom, {Forms.Join(300, " | ", i => $"p(c{i})")}). cnf(b,axiom, ~p(X)).",
            $"fof(a,axiom, ![X]: f(f(X)) = X). fof(g,conjecture, g(a,{Forms.Join(40, ",", i => $"f(f(c{i}))")})"
                + $" = g(a,{Forms.Join(40, ",", i => $"c{i}")})).",
        ],
        Proved.Text));

    [Needs("coqc")]
    public void Coq_rejects_the_proof_for_another_theorem()
    {
        string proof = Sketches.PapersExample().Coq;
        int theorem = proof.IndexOf("Theorem problem", StringComparison.Ordinal);
        Coqc.Compile(proof[..theorem] + proof[theorem..].Replace("~ p' b'", "p' b'")).ExitCode.Should().NotBe(0);
    }

    [Fact]
    public void The_theorem_is_the_problem_as_it_was_stated() =>
        Proved.Text(
            "fof(a,axiom, ![X]: (p(X) <= q)). cnf(b,axiom, q). fof(idle,axiom, c != d). fof(g,conjecture, p(c)).")
            .Coq.Should().Contain("""
                Theorem problem (U : Type) (inhabitant : U)
                  (p' : U -> Prop)
                  (q' : Prop)
                  (c' d' : U)
                  (a'1 : forall X0 : U, q' -> p' X0)
                  (b'2 : q')
                  (idle'3 : ~ c' = d')
                  : p' c'.
                """);

    [Fact]
    public void Different_names_become_different_identifiers()
    {
        string[] names =
            ["a", "'a'", "\"a\"", "a_", "1", "q1", "q", "'a b'", "'a20b'", "'a'20'b'", "'é'", "'\U0001F600'", "$a"];
        names.Select(Syntax.Identifier).Should().OnlyHaveUniqueItems()
            .And.OnlyContain(name => Regex.IsMatch(name, "^[A-Za-z][A-Za-z0-9_']*'$"));
    }
}
