using CrProver.Output.Paper;
using CrProver.Portfolio;
using CrProver.Proofs;
using CrProver.Tests.Search;
using static CrProver.Tests.Structures.Declared;

namespace CrProver.Tests.Structures;

/// <summary>Each search with datatypes and arrays. Each proof goes through the checker.</summary>
public class SearchTests : Searches
{
    private const string Instances = "instances:slice=300", Cdcl = "cdcl:slice=300";
    private const string Superposition = "superposition:extensionality,slice=300";

    [Theory]
    [InlineData("cons(u,l) != nil")]
    [InlineData("~(l = nil & l = cons(u,m))")]
    [InlineData("cons(u,l) = cons(v,m) => (u = v & l = m)")]
    [InlineData("l = cons(u,m) => head(l) = u")]
    [InlineData("l != cons(u,cons(v,l))")]
    [InlineData("c = d | c = red | d = red")]
    [InlineData("(full(x) & load(x) = 1) => x = cell($true,1)")]
    [InlineData("cell($true,i) = cell($true,$sum(j,1)) => $less(j,i)")]
    [InlineData("$select($store(a,i,1),i) = 1")]
    [InlineData("$less(i,j) => $select($store(a,i,1),j) = $select(a,j)")]
    [InlineData($"a = $const({Ints},1) => $select(a,i) = 1")]
    [InlineData("$store(a,i,$select(a,i)) = a")]
    public void Every_search_knows_the_laws(string goal) => Prove(goal, Instances, Cdcl, Superposition);

    [Theory]
    [InlineData("~(l = cons(u,turn(m)) & turn(m) = cons(v,turn(l)) & turn(l) = l)")]
    [InlineData("(full(x) & full(y) & $lesseq(load(x),load(y)) & $lesseq(load(y),load(x))) => x = y")]
    [InlineData("($store(a,i,1) = $store(b,i,2) & i != j) => $select(a,j) = $select(b,j)")]
    [InlineData("sum($store($store(a,1,i),2,j)) = sum($store($store(a,2,j),1,i))")]
    [InlineData($"$store($store($const({Ints},0),i,1),j,1) != $const({Ints},1)")]
    [InlineData($"$store($const({Bits},$false),full(x),$true) != $const({Bits},$true)")]
    [InlineData("$store($const($array(colour,$i),u),c,v) = $const($array(colour,$i),v) => u = v")]
    [InlineData("$store($const($array(list,$i),u),l,v) = $const($array(list,$i),v) => u = v")]
    [InlineData($"$store($const($array({Bits},$i),u),bits,v) = $const($array({Bits},$i),v) => u = v")]
    [InlineData("$store($const($array($i,colour),red),u,green) = $const($array($i,colour),green) => u = v")]
    public void The_trail_decides_ground_goals(string goal) => Prove(goal, Instances, Cdcl);

    [Theory]
    [InlineData("(good(nil) & ![X,L:list]: good(cons(X,L))) => good(l)")]
    [InlineData("l = nil | ?[X,L:list]: l = cons(X,L)")]
    [InlineData("(![I:$int]: $select(a,I) = $select(b,I)) => sum(a) = sum(b)")]
    [InlineData("(![X:cell]: $less(load(X),i)) => $less(load(cell($true,j)),i)")]
    [InlineData("(![I:$int]: $less(0,$select($store(a,i,1),I))) => (i = j | $less(0,$select(a,j)))")]
    public void Matching_sees_the_terms_that_the_laws_bring(string goal) => Prove(goal, Instances);

    [Theory]
    [InlineData("(![X:colour,Y:colour]: (X = Y | r(u,u))) => r(u,u)")]
    [InlineData("(![X]: q(X)) => q(head(l))")]
    [InlineData("(![L:list]: (good(L) => good(turn(L))) & good(l) & l = cons(u,m)) => good(turn(cons(head(l),m)))")]
    public void The_conflict_driven_engine_instantiates_with_terms_of_datatypes(string goal) =>
        Prove($"(c = red & d = green) => ({goal})", Cdcl);

    [Fact]
    public void Axioms_over_an_enumeration_get_a_finite_model()
    {
        const string Problem = """
            tff(t,type-datatype,light: $tType). tff(t,type,node: $tType).
            tff(t,type-datatype_constructor,on: light). tff(t,type-datatype_constructor,off: light).
            tff(t,type,next: node > node). tff(t,type,state: node > light).
            tff(a,axiom,![X:node]: state(next(X)) != state(X)).
            """;

        Solve(Problem, "auto").Verdict.Should().Be(Verdict.Satisfiable);
    }

    [Theory]
    [InlineData("![X,Y,L:list,M:list]: (cons(X,L) = cons(Y,M) | ~r(X,Y))", "r(u,v) => u = v")]
    [InlineData("![X,L:list]: (cons(X,L) != cons(u,l) | q(X))", "q(u)")]
    [InlineData("![X,L:list]: (cons(X,cons(u,L)) = L | q(X))", "q(v)")]
    [InlineData("![X,L:list]: (nil = cons(X,L) | q(X))", "q(v)")]
    public void Superposition_simplifies_equations_between_constructors(string axiom, string goal) =>
        Prove($"({axiom}) => ({goal})", Superposition);

    [Theory]
    [InlineData("![X:colour]: X = red")]
    [InlineData("![L:list]: head(L) = u", "u != v")]
    [InlineData("![X,L:list]: cons(X,L) = L")]
    [InlineData($"![A:{Ints},I:$int]: $select(A,I) = 0", "$select($store(a,i,1),i) = $select(b,j)")]
    public void No_search_finds_a_model_by_taking_a_symbol_of_a_theory_for_a_free_one(params string[] axioms)
    {
        string problem = All + string.Concat(axioms.Select(axiom => $"tff(a,axiom,{axiom})."));
        string[] methods = ["instances", "cdcl", "superposition", "cr", "paper", "models", "ground"];
        foreach (string method in methods)
            Solve(problem, $"{method}:preprocess=pbeu,slice=5").Verdict.Should().NotBe(Verdict.Satisfiable, method);
    }

    [Theory]
    [InlineData("l = nil => head(l) = u")]
    [InlineData("l != turn(l)")]
    [InlineData("$select(a,i) = $select(b,i) => a = b")]
    [InlineData($"$store($store($const({Bits},$false),full(x),$true),full(y),$true) != $const({Bits},$true)")]
    [InlineData("$store($const($array($i,colour),red),u,green) != $const($array($i,colour),green)")]
    public void A_false_goal_is_not_proved(string goal)
    {
        foreach (string strategy in (string[])["instances:slice=20", "cdcl:slice=20", "superposition:slice=20"])
            Solve(Goal(goal), strategy).Verdict.Should().NotBe(Verdict.Unsatisfiable, strategy);
    }

    [Fact]
    public void The_papers_forms_name_the_laws_and_the_Coq_form_says_that_it_cannot()
    {
        string problem = Goal("(c = d | c = red | d = red) & cons(u,l) != nil & $select($store(a,i,1),i) = 1");
        Api.Proof proof = Api.Prover.Prove(Api.Problem.Parse(problem), new() { Cores = 1 }).Proof;
        string Written(Api.SolutionFormat format) => $"{proof.In(format)}";

        Written(Api.SolutionFormat.Cr).Should().Contain("law of datatypes").And.Contain("law of arrays");
        Written(Api.SolutionFormat.Coq).Should().Contain("the Coq form has no datatypes or arrays");
    }

    private void Prove(string goal, params string[] strategies)
    {
        foreach (string strategy in strategies)
        {
            var refutation = Solve(Goal(goal), strategy).Solution.Should().BeOfType<Refutation>(strategy).Subject;
            ShouldCheck(Goal(goal), refutation);
            CrWriter.Write(TextWriter.Null, refutation);
        }
    }
}
