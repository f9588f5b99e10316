using System.Text.RegularExpressions;
using CrProver.Input.Tptp;
using CrProver.Logic;
using CrProver.Output.Text;
using CrProver.Portfolio;
using CrProver.Proofs;
using CrProver.Tests.Seeded.Problems;
using CrProver.Tests.Support;

namespace CrProver.Tests.Proofs;

/// <summary>The text of proofs that are not equational.</summary>
public class ArgumentTests
{
    public static TheoryData<string> Shapes => [.. Sketches.All.Keys];

    [Theory]
    [InlineData("superposition")]
    [InlineData("cr")]
    [InlineData("cdcl")]
    [InlineData("paper")]
    public void A_horn_proof_goes_forwards_from_the_axioms_however_it_was_found(string strategy) => Proved.Text(
        """
        fof(fact,axiom,greek(socrates)). fof(men,axiom,![X]: (greek(X) => man(X))).
        fof(mortals,axiom,![X]: (man(X) => mortal(X))). fof(goal,conjecture,mortal(socrates)).
        """,
        strategy).Prose.Should().Be("""
        Axiom fact: greek(socrates)
        Axiom men: ∀X. greek(X) → man(X)
        Axiom mortals: ∀X. man(X) → mortal(X)
        Goal goal: mortal(socrates)

        1.  man(socrates)       from fact by men
        2.  mortal(socrates)    from 1 by mortals
            The goal holds      from 2

        This proves goal.

        """);

    [Fact]
    public void Cases_are_indented_blocks() => Proved.Text("""
        fof(either,axiom,![X]: (p(X) | q(X))). fof(one,axiom,![X]: (p(X) => r(X))).
        fof(other,axiom,![X]: (q(X) => r(X))). fof(both,axiom,![X]: ~(p(X) & r(X)) & ![X]: ~(q(X) & r(X))).
        """).Prose.Should().MatchRegex("""
            (?m)^ {4}(\S+) ∨ (\S+) +by either
            1\.  Case \1:
            2\.    r\(\w+\) +from 1 by \w+
             {6}Contradiction +from 1, 2 by both
            3\.  Case \2:
            """);

    [Fact]
    public void A_goal_with_hypotheses_is_reached_in_each_case() => Proved.Text("""
        fof(either,axiom,![X]: (h(X) => (p(X) | q(X)))). fof(both,axiom,![X]: ((p(X) | q(X)) => r(X))).
        fof(last,axiom,![X]: ((r(X) & (p(X) | q(X))) => s(X))). fof(goal,conjecture,![N]: (h(N) => s(N))).
        """).Prose.Should().Contain("Fix any n.").And.NotContain("Contradiction")
        .And.MatchRegex(@"(?s)h\(n\) +a hypothesis of the goal.*Case.*The goal holds.*Case.*The goal holds");

    [Fact]
    public void A_witness_is_called_after_its_variable_and_explained() =>
        Proved.File(Path.Join(Shell.Root, "problems/sets.p")).Prose.Should()
            .Contain("Choose x(A, B) with member(x(A, B), A) ∧ ¬member(x(A, B), B), if possible.");

    [Fact]
    public void A_witness_takes_no_name_of_the_problems() =>
        Proved.Text("fof(a,axiom,p(x) => ![X]: q(X)). fof(b,axiom,p(x)). fof(c,conjecture,![X]: q(X)).").Prose.Should()
            .Contain("Fix any x1.").And.Contain("q(x1)");

    [Fact]
    public void A_fact_is_not_rewritten_only_to_be_rewritten_back()
    {
        Proved proved = Proved.Text(
            """
            fof(pair,axiom,![X,Y]: pair(X,Y) = set(single(X),set(X,Y))).
            fof(first,axiom,![X,Y]: (p(pair(X,Y)) => q(X))). fof(goal,conjecture,p(pair(a,b)) => q(a)).
            """,
            "superposition:preprocess=u");

        proved.Refutation.Steps.Select(step => step.Input?.Name).Should().Contain("pair");
        proved.Prose.Should().NotContain("single");
    }

    [Fact]
    public void A_calculation_is_one_line_in_the_usual_signs() =>
        Proved.File(Path.Join(Shell.Root, "problems/arithmetic/sum-of-odd-numbers.p")).Prose.Should()
            .MatchRegex(@"odds\(n \+ 1\) = \(n \+ 1\) \* \(n \+ 1\) +from 1, so_far by arithmetic");

    [Theory]
    [InlineData("$difference(a,$difference(b,c))", "a - (b - c)")]
    [InlineData("$difference($difference(a,b),c)", "a - b - c")]
    [InlineData("$sum(a,$product(-2,b))", "a - 2 * b")]
    [InlineData("$product(a,$sum(b,-1))", "a * (b - 1)")]
    [InlineData("$uminus($sum(a,b))", "-(a + b)")]
    [InlineData("$quotient_e(a,$product(b,c))", "a div (b * c)")]
    [InlineData("$ite($less(a,b),a,c)", "(if a < b then a else c)")]
    public void Parentheses_keep_the_meaning_of_arithmetic(string term, string shown) => Proved.Text(
        $"tff(a,type,a:$int). tff(b,type,b:$int). tff(c,type,c:$int). tff(g,conjecture,?[X:$int]: X = {term}).")
        .Prose.Should().Contain($"Goal g: ∃X: int. X = {shown}\n");

    [Theory]
    [InlineData("?[X:$i,R:list]: (l = nil | l = cons(X,R))", "by the laws of datatypes")]
    [InlineData("i != j => $select($store(a,i,1),j) = $select(a,j)", @"a\[i := 1\]\[j\].* by the laws of arrays")]
    [InlineData("$store($store(a,i,1),i,2) = $store(a,i,2)", @"\nw1 stands for w\(a\[i := ")]
    public void Datatypes_and_arrays_have_their_laws_and_their_notation(string goal, string shown) =>
        Proved.Text(Structures.Declared.Goal(goal)).Prose.Should().MatchRegex(shown);

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Each_shape_of_derivation_has_an_argument(string shape) => ShouldBeSound(Sketches.All[shape]());

    [Theory]
    [InlineData("auto")]
    [InlineData("cr")]
    [InlineData("cdcl")]
    [InlineData("instances")]
    public void Each_line_of_a_seeded_proof_follows_from_lines_that_are_in_force(string strategy)
    {
        var options = new ProverOptions { Strategy = strategy, WorkLimit = 1_000_000 };
        int proofs = 0;
        for (int seed = 0; seed < 80; seed++)
        {
            // Few seeded problems are theorems. An axiom is one, and after clausification not always a plain one.
            SeededProblem seeded = ProblemGenerator.Of(seed, _ => true);
            Problem problem = ProblemReader.ReadText($"{seeded with { Goals = [.. seeded.Axioms.Take(3)] }}");
            if (Prover.Solve(problem, options, CancellationToken.None).Solution is not Refutation refutation)
                continue;
            ShouldBeSound(new Proved(problem, refutation));
            proofs++;
        }
        proofs.Should().BeGreaterThan(20);
    }

    internal static void ShouldCiteOnlyWhatIsInForce(string proof)
    {
        List<(int Depth, string Number)> inForce = [];
        string[] words =
        [
            .. Regex.Matches(proof, @"(?m)^(?:Axiom|Negated goal) (\S+):").Select(each => each.Groups[1].Value),
            "from", "by", "and", "rewriting", "with", "arithmetic", "logic", "distinctness", "supposed", "assumed",
        ];
        string[] lines = [.. proof.Split('\n').Where(line => Regex.IsMatch(line, @"^ |^\d+\.  "))];
        foreach (Match line in lines.Select(line => Regex.Match(line, @"^( *(?:(\d+)\.)? +)(.*?)(?: {4,}(.*))?$")))
        {
            int depth = line.Groups[1].Length;
            inForce.RemoveAll(earlier => earlier.Depth > depth);
            Regex.Replace(line.Groups[4].Value, @"the laws of \w+|as claimed|for a contradiction|a hyp.*", "")
                .Split([' ', ','], StringSplitOptions.RemoveEmptyEntries).Except(words)
                .Except(inForce.Select(earlier => earlier.Number)).Should().BeEmpty("of {0} in\n{1}", line, proof);
            bool isCase = line.Groups[3].Value.StartsWith("Case ", StringComparison.Ordinal);
            inForce.Add((isCase ? depth + 1 : depth, line.Groups[2].Value));
        }
    }

    private static void ShouldBeSound(Proved proved)
    {
        TermBank terms = proved.Refutation.Terms;
        foreach (Argument argument in new Outliner(proved.Refutation).Shortest())
            ShouldClose(argument.Ending, [.. argument.Assumptions], [.. argument.Claim.Select(terms.Canonical)], terms);
        string proof = proved.Prose;
        proof.Should().NotMatchRegex(@"\bs[KPCFEBIL]\d");
        if (!proof.Contains("Therefore:", StringComparison.Ordinal))
            ShouldCiteOnlyWhatIsInForce(proof);
    }

    /// <summary>Each fact is what is left of its clause, and each block ends in the claim or in $false.</summary>
    private static void ShouldClose(Ending ending, Fact[] assumed, Literal[] claim, TermBank terms)
    {
        IEnumerable<Literal> Left(Fact fact) => fact.By.Literals.Select(terms.Canonical)
            .Except(fact.From.Select(ground => terms.Canonical(ground.Literal.Dual)));
        foreach (Fact fact in Dag.ParentsFirst(ending.Last, each => each.From))
        {
            if (fact.By is null)
                assumed.Should().Contain(fact);
            else if (fact.Literal != Literal.False)
                Left(fact).Should().Equal(terms.Canonical(fact.Literal));
            else
                Left(fact).Should().Equal(ending.Cases.Select(each => terms.Canonical(each.Assumption.Literal)));
        }
        claim.Append(Literal.False).Should().Contain(terms.Canonical(ending.Last.Literal));
        foreach ((Fact assumption, Ending inner) in ending.Cases)
            ShouldClose(inner, [.. assumed, assumption], claim, terms);
    }
}
