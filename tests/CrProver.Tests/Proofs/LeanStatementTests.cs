using System.Text.RegularExpressions;
using CrProver.Output.Lean;
using CrProver.Tests.Support;

namespace CrProver.Tests.Proofs;

/// <summary>The last theorem of a Lean file, held against what the problem says in Lean's own words.</summary>
public class LeanStatementTests
{
    [Needs("lean")]
    public void Each_connective_and_quantifier_means_what_it_does_in_the_problem() => ShouldState(
        ("fof(a,axiom,~p). fof(b,axiom,p & q). fof(c,axiom,p | q). fof(d,axiom,p => q). fof(e,axiom,p <= q).",
            "∀ (A : Type) [Nonempty A] (p q : Prop), ¬p → p ∧ q → p ∨ q → (p → q) → (q → p) → False"),
        ("fof(a,axiom,p <=> q). fof(b,axiom,p <~> q). fof(c,axiom,p ~| q). fof(d,axiom,p ~& q). fof(e,axiom,$true)."
            + "fof(g,conjecture,$false).",
            "∀ (A : Type) [Nonempty A] (p q : Prop), (p ↔ q) → ¬(p ↔ q) → ¬(p ∨ q) → ¬(p ∧ q) → True → False"),
        ("fof(a,axiom,?[X]: ![Y]: r(X,Y)). fof(g,conjecture,![X]: ?[Y]: r(Y,X)). fof(h,conjecture,![X]: ?[X]: X = X).",
            "∀ (A : Type) [Nonempty A] (r : A → A → Prop),"
            + " (∃ x, ∀ y, r x y) → (∀ y, ∃ x, r x y) ∧ ∀ _ : A, ∃ x : A, x = x"),
        ("cnf(a,axiom,f(X) != X | ~p(Y)). cnf(b,axiom,p(X)). cnf(c,negated_conjecture,f(X) = X).",
            "∀ (A : Type) [Nonempty A] (f : A → A) (p : A → Prop),"
            + " (∀ x y, f x ≠ x ∨ ¬p y) → (∀ x, p x) → (∀ x, f x = x) → False"),
        ("""fof(g,conjecture,"a" != "b").""", "∀ (A : Type) [Nonempty A] (a b : A), a ≠ b → a ≠ b"),
        ("tff(t,type,s: $tType). tff(t,type,a: s). tff(t,type,b: s). tff(d,axiom,$distinct(a,b))."
            + "tff(g,conjecture,?[X:s]: X != a).",
            "∀ (S : Type) [Nonempty S] (a b : S), a ≠ b → ∃ x, x ≠ a"),
        ("tff(t,type,q: !>[A:$tType]: (A > $o)). tff(a,axiom,![A:$tType,X:A]: q(A,X)). tff(g,conjecture,q($int,1)).",
            "∀ q : ∀ A : Domain, A.carrier → Prop, (∀ A x, q A x) → q (.mk Int) 1"));

    [Needs("lean")]
    public void Conditionals_tuples_arrays_and_datatypes_mean_what_they_do_in_the_problem() => ShouldState(
        ("tff(t,type,f: $o > $int). tff(g,conjecture,![X:$o]: (p => $ite(p,f(X),0) = $let(k:$o,k := p & X,f(k)))).",
            "open Classical in ∀ (f : Bool → Int) (p : Prop) (x : Bool),"
            + " p → (if p then f x else 0) = f (@decide (p ∧ x = true) (propDecidable _))"),
        ("tff(g,conjecture,![X:$int,Y:$int]: ([X,Y] = [Y,X] => X = Y)).",
            "∀ x y : Int, (⟨x, y⟩ : Members2 (.mk Int) (.mk Int)) = ⟨y, x⟩ → x = y"),
        ("tff(g,conjecture,![I:$int,J:$int]: (I = J | $select($store($const($array($int,$int),1),I,2),J) = 1)).",
            "∀ i j : Int, i = j ∨ (fun k => @_root_.ite Int (i = k) (Classical.propDecidable _) 2 1) j = 1"),
        ("tff(t,type-datatype,n: $tType). tff(t,type-datatype_constructor,z: n)."
            + "tff(t,type-datatype_constructor,s: n > n). tff(t,type-datatype_selector(s,1),less: n > n)."
            + "tff(g,conjecture,![X:n]: (X = z | s(less(X)) = X)).",
            "∀ less : Data.n → Data.n, (∀ x, less (.s x) = x) → ∀ x : Data.n, x = .z ∨ .s (less x) = x"));

    /// <summary>The values are those of the TPTP's description of its arithmetic.</summary>
    [Needs("lean")]
    public void Each_operation_has_the_value_that_it_has_in_TPTP()
    {
        const string Integers = """
            less(1,2) ~less(2,2) lesseq(2,2) ~lesseq(3,2) greater(3,2) ~greater(2,2) greatereq(2,2) ~greatereq(1,2)
            sum(2,3)=5 difference(2,3)=-1 product(2,-3)=-6 uminus(2)=-2 abs(-2)=2 abs(2)=2 is_int(3) is_rat(3)
            floor(-3)=-3 ceiling(3)=3 truncate(3)=3 round(3)=3 to_int(3)=3
            quotient_e(-7,2)=-4 quotient_e(7,-2)=-3 quotient_e(-7,-2)=4 remainder_e(-7,2)=1 remainder_e(7,-2)=1
            quotient_t(-7,2)=-3 quotient_t(7,-2)=-3 quotient_t(-7,-2)=3 remainder_t(-7,2)=-1 remainder_t(7,-2)=1
            quotient_f(-7,2)=-4 quotient_f(7,-2)=-4 quotient_f(-7,-2)=3 remainder_f(-7,2)=1 remainder_f(7,-2)=-1
            """;
        const string Fractions = """
            to_rat(3)=3/1 quotient(3,-6)=-1/2 quotient(1/2,1/3)=3/2 to_int(-1/2)=-1 to_rat(1/2)=1/2 ~is_int(1/2)
            floor(-3/2)=-2/1 ceiling(-3/2)=-1/1 ceiling(3/2)=2/1 truncate(-3/2)=-1/1 truncate(3/2)=1/1
            round(1/2)=0/1 round(3/2)=2/1 round(-5/2)=-2/1 round(-7/4)=-2/1 round(5/4)=1/1 less(1/3,1/2)
            """;
        string[] tables = [Integers, Regex.Replace(Integers, @"\d", "$0/1").Replace("to_int(3/1)=3/1", ""), Fractions];

        Lean4.ShouldAccept(Array.ConvertAll(tables, table =>
        {
            IEnumerable<string> facts = table.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries)
                .Select(fact => fact[0] == '~' ? $"~${fact[1..]}" : $"${fact}");
            string file = Proved.Text($"tff(g,conjecture,{string.Join(" & ", facts)}).").Lean;
            int divisions = Regex.Count(file[file.LastIndexOf("theorem", StringComparison.Ordinal)..], "_by_zero :");
            string byZero = string.Concat(Enumerable.Repeat(" (fun _ => 0)", divisions));
            return $"{file}example : type_of% (CrProve.M.problem{byZero}) := by decide +kernel\n";
        }));
    }

    [Needs("lean")]
    public void The_theorem_holds_whatever_a_division_by_zero_gives() => ShouldState(
        ("tff(g,conjecture,?[X:$int]: X = $quotient_e(1,0)).", "∀ any : Int → Int, ∃ x, x = any 1"));

    [Fact]
    public void The_theorem_has_the_users_names() => Proved.Text("""
        tff(t,type,node: $tType). tff(t,type,select: node > node). tff(t,type,'is red': node > $o).
        tff(t,type,end: node). tff(end,axiom,![From:node,To:node]: 'is red'(select(To))).
        tff(g,conjecture,'is red'(select(end))).
        """).Lean.Should().Contain("""
        theorem CrProve.M.problem
          (node : Type) [Nonempty node]
          (select : node → node)
          («is red» : node → Prop)
          («end» : node)
          (end_2 : ∀ From To : node, «is red» (select To))
          : «is red» (select «end») :=
        """);

    [Fact]
    public void The_theorem_of_a_large_problem_has_only_the_axioms_that_the_proof_uses() =>
        Proved.Text(string.Concat(Enumerable.Range(0, 150).Select(i => $"fof(a{i},axiom,p{i}(c))."))
            + "fof(g,conjecture,p7(c)).").Lean.Should().Contain("""
            theorem CrProve.M.problem (α : Type u) [Nonempty α]
              (c : α)
              (p7 : α → Prop)
              (a7 : p7 c)
              : p7 c :=
            """);

    [Needs("lean")]
    public void No_name_of_the_users_is_taken_for_code_or_hides_another()
    {
        const string Rest = """
            tff(t,type-datatype,'Int': $tType). tff(t,type-datatype_constructor,rec: 'Int').
            tff(t,type-datatype_constructor,'» | x': $int > 'Int'). tff(t,type,a: $array($int,$int)).
            tff(g,conjecture,![X:$int,Y:$o]: (rec != '» | x'(X) & [X,1] != [X,2] & (Y | ~Y)
              & $select($store(a,X,$ite($is_int(X),$abs($quotient_e(4,2)),0)),X) = 2)).
            """;
        string plain = Proved.Text(Rest).Lean;
        string[] names =
        [
            .. Regex.Matches(plain[plain.LastIndexOf("theorem", StringComparison.Ordinal)..], @"[A-Za-z_]\w*")
                .Select(word => word.Value).Concat(UserNames.Keywords)
                .Concat(["_", "a.b", "«", "» : False) (x", "-/", "/-", "--", "α", "x\\'", "lemma1", "h1", "t", "x"])
                .Except(["Int", "rec", "a"]).Select(name => $"'{name}'"),
        ];
        string all = string.Join(" | ", names), chain = string.Concat(names.Select(name => $"{name}("));

        Lean4.ShouldAccept(
        [
            Proved.Text($"{Rest}tff('False',axiom,{all}).").Lean,
            Proved.Text($"fof(x,axiom,![X]: {chain}X{new string(')', names.Length)} = c)."
                + "fof('Eq',axiom,![X]: f(X) = X)."
                + "fof(g,conjecture,![X,Eq,X]: (d = c => g(f(f(Eq)),c) = g(Eq,d))).").Lean,
        ]);
    }

    [Needs("lean")]
    public void The_keywords_are_those_of_Lean() => Lean4.Run("""
        import Lean
        open Lean
        #eval show IO _ from unsafe do
          enableInitializersExecution
          let env ← importModules #[{module := `Init}] {} (loadExts := true)
          (Parser.getTokenTable env).values.forM IO.println
        """).Output.Split('\n').Where(token => Regex.IsMatch(token, "^[A-Za-z][A-Za-z0-9_']*$"))
        .Should().Contain("theorem").And.BeSubsetOf(UserNames.Keywords);

    private static void ShouldState(params (string Problem, string Type)[] rows) => Lean4.ShouldAccept(Array.ConvertAll(
        rows, row => $"{Proved.Text(row.Problem).Lean}theorem CrProve.M.expected : {row.Type} := @problem\n"));
}
