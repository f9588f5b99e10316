using System.Text.RegularExpressions;
using CrProver.Tests.Structures;
using CrProver.Tests.Support;

namespace CrProver.Tests.Proofs;

/// <summary>What only the Lean form has, and that Lean notices a wrong step.</summary>
public class LeanProofTests
{
    private const string Forest = """
        tff(t,type-datatype,tree: $tType). tff(t,type-datatype,forest: $tType). tff(t,type,label: $tType).
        tff(t,type-datatype_constructor,node: (label * forest) > tree).
        tff(t,type-datatype_constructor,grow: (tree * forest) > forest). tff(t,type-datatype_constructor,bare: forest).
        tff(t,type-datatype,park: $tType). tff(t,type-datatype_constructor,park: ($array(tree,forest) * tree) > park).

        """;

    [Needs("lean")]
    public void Each_file_brings_the_part_of_the_prelude_that_it_needs() => Lean4.ShouldAcceptWhole(
    [
        .. ((string[])["drinker", "connectives", "arithmetic/between", "arithmetic/dense", "parity"])
            .Select(name => Proved.File(Path.Join(Shell.Root, "problems", $"{name}.p")).Lean),
    ]);

    [Needs("lean")]
    public void Lean_accepts_each_law_of_datatypes_and_arrays() => Lean4.ShouldAccept(
    [
        .. from goal in (string[])
           [
               "cons(u,l) != nil & (cons(u,l) = cons(v,m) => (u = v & l = m)) & (l = cons(u,m) => head(l) = u)",
               "l != cons(u,cons(v,l)) & (c = d | c = red | d = red) & ((full(x) & load(x) = 1) => x = cell($true,1))",
               "$store(a,i,$select(a,i)) = a & ($less(i,j) => $select($store(a,i,1),j) = $select(a,j))",
               $"a = $const({Declared.Ints},1) => $select(a,i) = 1",
           ]
           from strategy in (string[])["instances", "superposition:extensionality"]
           select Proved.Text(Declared.Goal(goal), strategy).Lean,
        Proved.Text(Declared.Goal("~(l = cons(u,turn(m)) & turn(m) = cons(v,turn(l)) & turn(l) = l)")).Lean,
        Proved.Text(Declared.Goal("l = nil | ?[X,L:list]: l = cons(X,L)")).Lean,
        Proved.Text($"{Forest}tff(g,conjecture,![T:tree,F:forest,L:label]: (T = node(L,F) => F != grow(T,bare))).")
            .Lean,
        Proved.Text($"{Forest}tff(g,conjecture,![P:park]: ?[A:$array(tree,forest),T:tree]: P = park(A,T)).").Lean,
    ]);

    [Needs("lean")]
    public void A_proof_with_any_one_literal_of_a_step_turned_round_fails()
    {
        string proof = Sketches.PapersExample().Lean;
        Match[] literals = Regex.Matches(proof, @"(?<=\(h\d+ : )(¬ )?").ToArray();

        literals.Should().HaveCountGreaterThan(10);
        ShouldEachFail(Array.ConvertAll(
            literals, sign => proof.Remove(sign.Index, sign.Length).Insert(sign.Index, sign.Length > 0 ? "" : "¬ ")));
    }

    [Needs("lean")]
    public void A_proof_with_a_wrong_rewrite_or_coefficient_or_a_model_with_a_wrong_cell_fails()
    {
        static string Changed(string problem, string pattern, string replacement)
        {
            string file = Assistants.FileFor(problem, Api.SolutionFormat.Lean);
            return new Regex(pattern, RegexOptions.RightToLeft).Replace(file, replacement, 1)
                .Should().NotBe(file).And.Subject;
        }

        ShouldEachFail(
        [
            Changed("fof(a,axiom,![X]: f(X) = X). fof(g,conjecture,f(f(c)) = c).", "_ = f c", "_ = f (f c)"),
            Changed(
                "tff(g,conjecture,![X:$rat]: ($less($product(3/1,X),1/1) => $less(X,1/2))).",
                @"coefficient \(", "$0 2 * "),
            Changed("fof(a,axiom,![X]: f(X) != X).", @"\[1, 0\]", "[1, 1]"),
        ]);
    }

    private static void ShouldEachFail(string[] files)
    {
        string output = Lean4.Run(Lean4.Joined(files)).Output;

        Regex.Count(output, @"depends on axioms: \[[^\]]*sorryAx").Should().Be(files.Length, output);
    }
}
