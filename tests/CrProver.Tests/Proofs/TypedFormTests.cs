using CrProver.Tests.Clausification;
using CrProver.Tests.Support;

namespace CrProver.Tests.Proofs;

/// <summary>Refutations of typed problems, in the five forms that are not TPTP.</summary>
public class TypedFormTests
{
    private const string Sorts = """
        tff(t,type,s: $tType). tff(t,type,u: $tType). tff(t,type,a: s). tff(t,type,b: s). tff(t,type,c: u).
        tff(t,type,f: s > s). tff(t,type,p: s > $o). tff(t,type,r: (s * u) > $o).
        """;

    private const string Lists = """
        tff(t,type,list: $tType > $tType). tff(t,type,nil: !>[A:$tType]: list(A)).
        tff(t,type,cons: !>[A:$tType]: ((A * list(A)) > list(A))). tff(t,type,in: !>[A:$tType]: ((A * list(A)) > $o)).
        tff(t,type,id: !>[A:$tType]: (A > A)). tff(t,type,q: !>[A:$tType]: (A > $o)).
        """;

    private const string Membership = """
        tff(m,axiom,![A:$tType,X:A,Y:A,L:list(A)]: (in(A,X,cons(A,Y,L)) <=> (X = Y | in(A,X,L)))).
        tff(g,conjecture,![B:$tType,X:B,Y:B]: in(B,X,cons(B,Y,cons(B,X,nil(B))))).
        """;

    private static readonly string[] Statements =
    [
        "tff(g,conjecture,?[X:s]: (p(X) => ![Y:s]: p(Y))).",
        "tff(a,axiom,![X:s,Y:u]: ?[Z:s]: (r(X,Y) | p(Z))). tff(g,conjecture,(?[Z:s]: p(Z)) | ?[Y:u]: r(a,Y)).",
        "tff(a,axiom,![X:u,Y:u]: X = Y). tff(b,axiom,r(a,c)). tff(g,conjecture,![Y:u]: r(a,Y)).",
        "cnf(a,axiom,e(X) | e(Y)). tff(b,axiom,![X:s]: p(X)). fof(g,conjecture,e(k) & p(a)).",
        """tff(t,type,"x": s). tff(t,type,"y": s). tff(g,conjecture,?[X:s,Y:s]: X != Y).""",
        "tff(t,type,s: s). tff(t,type,f: (s * s) > s). tff(a,axiom,f(s) = f(s,s)). tff(g,conjecture,f(s,s) = f(s)).",
        Membership,
        "tff(a,axiom,![A:$tType,X:A]: q(A,X)). tff(g,conjecture,?[B:$tType,L:list(B)]: q(list(B),L)).",
        "tff(a,axiom,![A:$tType,X:A]: (q(A,X) | p(a))). tff(b,axiom,~q(u,c)). tff(g,conjecture,![A:$tType]: p(a)).",
        "tff(a,axiom,(![A:$tType,X:A]: q(A,X)) | ![A:$tType,X:A]: id(A,X) = X)."
            + "tff(g,conjecture,q(s,a) | id(u,c) = c).",
        "tff(a,axiom,![A:$tType,X:A]: id(A,X) = X). tff(g,conjecture,cons(s,a,nil(s)) = cons(s,"
            + $"{Forms.Join(40, "", _ => "id(s,")}a{new string(')', 40)},nil(s))).",
        $"tff(a,axiom,![A:$tType,{Forms.Join(70, ",", i => $"X{i}:A")}]: "
            + $"(p(a) & {Forms.Join(70, " & ", i => $"q(A,X{i})")})). tff(g,conjecture,p(a) & q(u,c)).",
        "tff(g,conjecture,![X:s]: ($ite(p(X),a,b) = a | $ite(p(X) & p(a),b,b) = b)).",
        "tff(t,type,h: $o > s). tff(a,axiom,p(h($true)) & p(h($false))). tff(g,conjecture,![X:s]: p(h(p(X) | p(a)))).",
        "tff(g,conjecture,(?[X:$o]: ~X) & ![X:$o,Y:$o]: ((X <=> Y) => q($o,X) = q($o,Y))).",
        "tff(a,axiom,$let([k: s > s, n: s > $o, idle: u],[k(X) := f(f(X)), n(X) := ~p(X), idle := c],n(k(a))))."
            + "tff(b,axiom,$ite(p(b),a,b) = a). tff(g,conjecture,~p(f(f(a)))).",
        "tff(g,conjecture,![X:s,Y:s]: ([X,c,a] = [Y,c,a] => X = Y)).",
        "tff(g,conjecture,![T:[s,u]]: $let([x: s, y: u],[x,y] := T,T = [x,y])).",
        "tff(g,conjecture,![X:[],Y:[]]: X = Y).",
    ];

    [Needs("coqc", "lean")]
    public void Coq_and_Lean_accept_each_feature_of_the_typed_languages() =>
        Assistants.ShouldAccept(Array.ConvertAll(Statements, Prove));

    [Needs("coqc")]
    public void Coq_rejects_a_proof_once_a_small_sort_is_taken_for_another()
    {
        string proof = Prove(Statements[2]).Coq;
        int theorem = proof.IndexOf("Theorem problem", StringComparison.Ordinal);
        string spoilt = proof[theorem..].Replace("forall X0 : u', forall X1 : u'", "forall X0 : s', forall X1 : s'");
        Coqc.Compile(proof[..theorem] + spoilt).Errors.Should().Contain("has type");
    }

    [Fact]
    public void The_theorem_has_the_types_that_the_problem_declares() => Prove(Membership).Coq.Should().Contain("""
        Theorem problem (U : Sort)
          (s' u' : Sort)
          (list' : Sort -> Sort)
        """).And.Contain("(cons' : forall X0 : Sort, X0 -> list' X0 -> list' X0)");

    [Fact]
    public void The_theorem_spells_out_what_the_reader_abbreviated() =>
        Prove("tff(g,conjecture,![X:s]: $ite(p(X),a,a) = a).").Coq.Should()
            .Contain("  : let sI0' (X0 : s') : s' := ite (p' X0) a' a' in forall X0 : s', sI0' X0 = a'.");

    [Fact]
    public void Each_textual_form_replays_by_the_papers_rules() =>
        Array.ForEach(Statements, statements => Prove(statements).ShouldReplay());

    [Fact]
    public void A_clause_gives_the_type_of_each_variable_once()
    {
        Proved proved = Prove("tff(a,axiom,![X:u,Y:s]: (r(Y,X) | p(Y))). tff(g,conjecture,r(a,c) | p(a)).", "pre=0");
        new[] { proved.Cr, proved.Sequent, proved.Cnd, proved.Dot }.Should()
            .OnlyContain(text => text.Contains("r(X0:s,X1:u) ∨ p(X0)"));
    }

    private static Proved Prove(string statements) => Proved.Text(Sorts + Lists + statements);

    private static Proved Prove(string statements, string settings) =>
        Proved.Text(Sorts + statements, $"cr:{settings}");
}
