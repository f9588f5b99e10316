using CrProver.Logic;
using CrProver.Output.Equational;
using CrProver.Portfolio;
using CrProver.Proofs;
using CrProver.Tests.Support;

namespace CrProver.Tests.Proofs;

/// <summary>Equational proofs as chains, and their text.</summary>
public class ChainTests
{
    private const string Group = """
        fof(assoc,axiom,![X,Y,Z]: m(m(X,Y),Z)=m(X,m(Y,Z))).
        fof(unit,axiom,![X]: m(e,X)=X).
        fof(inverse,axiom,![X]: m(i(X),X)=e).
        """;

    private const string Loops = """
        cnf(three,axiom,f(f(f(a)))=a). cnf(five,axiom,f(f(f(f(f(a)))))=a). cnf(other,axiom,g(X,b)=f(X)).
        cnf(goal,negated_conjecture,g(g(a,b),b)!=f(a)).
        """;

    public static TheoryData<string> Strategies =>
    [
        "auto", "superposition", "superposition:preprocess=gu", "cr", "cdcl", "instances",
        "cr:decide-nonground,decide-interval=1,split=early",
    ];

    [Theory]
    [MemberData(nameof(Strategies))]
    public void Every_printed_line_follows_by_its_stated_rewrite(string strategy)
    {
        var options = new ProverOptions { Strategy = strategy, WorkLimit = 1_000_000 };
        int proofs = 0;
        foreach ((string text, string goal) in Enumerable.Range(0, 40).Select(RandomProblem))
        {
            Problem problem = Input.Tptp.ProblemReader.ReadText(text);
            if (Prover.Solve(problem, options, CancellationToken.None).Solution is not Refutation refutation)
                continue;
            var proved = new Proved(problem, refutation);
            var chains = new PrintedChains(proved.Prose);
            chains.Axioms.Where(axiom => !text.Contains(axiom, StringComparison.Ordinal)).Should().BeEmpty();
            chains.Conclusions.Should().Equal([goal], "that is the goal of {0}", text);
            ShouldStateItsSubstitutionsAndPlaces(refutation);
            proofs += chains.Rewrites > 1 ? 1 : 0;
        }
        proofs.Should().BeGreaterThan(5);
    }

    [Fact]
    public void Huntingtons_identities_give_lemmas_and_then_the_goal_from_left_to_right()
    {
        string proof = Proved.File(Path.Join(Shell.Root, "problems/huntington.p")).Prose;

        new PrintedChains(proof).Conclusions.Should().Equal("n(n(x))=x");
        proof.Should().StartWith("X + Y stands for plus(X, Y).\n").And.Contain("Lemma 1:").And.Contain("Fix any x.");
    }

    [Theory]
    [InlineData("by unit", "by inverse")]
    [InlineData(", right to left", "")]
    [InlineData("Axiom unit: e * X = X", "Axiom unit: X * e = X")]
    [InlineData("Therefore: x * e = x", "Therefore: x * e = e")]
    public void The_reading_refuses_a_spoilt_chain(string right, string wrong)
    {
        string proof = Proved.Text($"{Group} fof(goal,conjecture,![X]: m(X,e)=X).").Prose;

        new PrintedChains(proof).Conclusions.Should().Equal("m(x,e)=x");
        FluentActions.Invoking(() => new PrintedChains(proof.Replace(right, wrong)))
            .Should().Throw<InvalidDataException>();
    }

    [Theory]
    [InlineData("fof(goal,conjecture,![A,B,C]: (m(A,B)=m(A,C) => B=C)).", "b=c")]
    [InlineData("fof(goal,conjecture,![A]: ?[B]: m(B,A)=e).", "m(i(a),a)=e")]
    [InlineData("fof(one,conjecture,m(e,e)=e). fof(two,conjecture,m(i(e),e)=e).", "m(e,e)=e", "m(i(e),e)=e")]
    [InlineData("fof(d,axiom,![X]: twice(X)=m(X,X)). fof(goal,conjecture,twice(twice(e))=e).", "twice(twice(e))=e")]
    [InlineData("fof(goal,conjecture,?[B]: B=e).", "e=e")]
    public void Hypotheses_witnesses_several_goals_and_definitions_keep_the_form(string goal, params string[] shown)
    {
        string proof = Proved.Text(Group + goal, "superposition:preprocess=gu").Prose;

        new PrintedChains(proof).Conclusions.Should().Equal(shown);
        proof.Should().NotContainAny("sF", "sK");
    }

    [Fact]
    public void A_conflict_of_the_congruence_closure_becomes_a_chain()
    {
        Proved proved = Proved.Text(Loops, "instances");

        proved.Refutation.Steps.OfType<ClauseStep>().Should().Contain(step => step.Rule == Rule.Decision);
        new PrintedChains(proved.Prose).Conclusions.Should().Equal("g(g(a,b),b)=f(a)");
    }

    [Fact]
    public void Split_goals_become_one_chain_each()
    {
        Proved proved = Proved.Text(
            $"{Group} fof(goal,conjecture,?[X,Y]: (m(X,a)=e & m(Y,m(b,c))=c)).", "superposition:split=early");

        proved.Refutation.Steps.OfType<ClauseStep>().Should().Contain(step => step.Rule == Rule.Split);
        new PrintedChains(proved.Prose).Conclusions.Should().HaveCount(2);
    }

    [Fact]
    public void A_lemma_that_is_used_once_is_folded_in_and_one_that_is_used_twice_is_not()
    {
        const string Steps = "cnf(a,axiom,f(X)=g(X)). cnf(b,axiom,g(X)=h(X)). cnf(c,axiom,h(X)=k(X,X)).";

        Proved.Text($"{Steps} fof(goal,conjecture,f(u)=k(u,u)).", "superposition:preprocess=0").Prose.Should()
            .NotContain("Lemma");
        Proved.Text($"{Group} fof(goal,conjecture,![X]: m(X,i(X))=e).", "superposition").Prose.Should()
            .MatchRegex("(?s)by lemma 1.*by lemma 1");
    }

    [Fact]
    public void A_refutation_with_a_condition_has_no_chains() => EquationalProof.Of(
        Proved.Text("cnf(a,axiom,a=b). cnf(b,axiom,a!=b|c=d). cnf(c,axiom,c!=d).").Refutation).Should().BeNull();

    /// <summary>What the text leaves out, and a proof assistant needs.</summary>
    private static void ShouldStateItsSubstitutionsAndPlaces(Refutation refutation)
    {
        (TermBank terms, EquationalProof proof) = (refutation.Terms, EquationalProof.Of(refutation));
        IEnumerable<Link> ofGoals = proof.Goals.SelectMany(goal => goal.Chain);
        foreach (Link link in proof.Lemmas.SelectMany(lemma => lemma.Chain).Concat(ofGoals))
        {
            Term instance = terms.Instantiate(link.Equation.Atom, link.Bindings);
            (Term from, Term to) = terms.Sides(link.RightToLeft ? terms.Flip(instance) : instance);
            link.Bindings.Should().HaveCount(terms.VariableBound(link.Equation.Atom));
            (terms.At(link.From, link.Path), terms.ReplaceAt(link.From, link.Path, to)).Should().Be((from, link.To));
        }
    }

    /// <summary>Random equations, and a goal that a few rewrites with them lead to.</summary>
    private static (string Text, string Goal) RandomProblem(int seed)
    {
        var random = new Random(seed);
        string Term(int depth, params string[] leaves) => (depth == 0 ? 0 : random.Next(4)) switch
        {
            0 => leaves[random.Next(leaves.Length)],
            1 => $"f({Term(depth - 1, leaves)})",
            _ => $"m({Term(depth - 1, leaves)},{Term(depth - 1, leaves)})",
        };

        // Each axiom leads from one pattern to the next, so together they lead from the first to the last.
        string own = seed % 3 == 0 ? "c" : "X";
        string[] patterns = [.. "ghkl".Select(head => $"{head}({Term(2, own, "a")},{Term(1, own, "b")})")];
        IEnumerable<string> axioms = patterns
            .Zip(patterns.Skip(1), (one, next) => random.Next(2) == 0 ? $"{one}={next}" : $"{next}={one}")
            .Append($"m({Term(1, "X", "Y")},{Term(1, "X", "Y", "a")})=f({Term(1, "X", "Y")})");
        string inner = Term(1, "a", "c"), context = seed % 2 == 0 ? "f(_)" : "m(_,f(_))";
        string Side(string pattern) => context.Replace("_", pattern.Replace("X", inner));
        string goal = $"{Side(patterns[0])}={Side(patterns[^1])}";
        string theory = string.Concat(axioms.Select((axiom, i) => $"cnf(a{i},axiom,{axiom}).\n"));
        return ($"{theory}fof(goal,conjecture,{goal}).", goal);
    }
}
