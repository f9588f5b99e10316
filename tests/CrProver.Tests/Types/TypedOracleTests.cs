using CrProver.Logic;
using CrProver.Portfolio;
using CrProver.Proofs;
using CrProver.Tests.Search;

namespace CrProver.Tests.Types;

/// <summary>Seeded typed problems, against brute force and against their own guard encoding.</summary>
public class TypedOracleTests : Searches
{
    private static readonly int Scale = int.Parse(Environment.GetEnvironmentVariable("CRPROVE_ORACLE_SCALE") ?? "1");

    private int refutations;

    [Theory]
    [InlineData("lemmas:pre=0,slice=3", 40)]
    [InlineData("lemmas:pre=pbeug,order=lpo,split=early,store=all,extensional,slice=3", 40)]
    [InlineData("cr:pre=pbe,guess,learn=lifted,slice=2", 30)]
    [InlineData("models:pre=pbe,slice=3", 30)]
    [InlineData("instances:slice=10", 20)]
    public void Booleans_conditionals_lets_and_tuples_mean_what_brute_force_says(string strategy, int percent)
    {
        List<Verdict> verdicts = [];
        for (int seed = 0; seed < 100 * Scale; seed++)
        {
            var problem = new BoundedProblem(seed);
            Verdict right = problem.IsSatisfiable ? Verdict.Satisfiable : Verdict.Unsatisfiable;
            verdicts.Add(VerdictOf(problem.Text, strategy));
            verdicts[^1].Should().BeOneOf([right, Verdict.GaveUp], problem.Text);
        }
        verdicts.Count(verdict => verdict != Verdict.GaveUp).Should().BeGreaterThan(verdicts.Count * percent / 100);
    }

    [Fact]
    public void Every_method_agrees_with_the_guard_encoding()
    {
        string[] strategies =
        [
            "lemmas:pre=0,slice=3",
            "lemmas:pre=pbeug,order=lpo,select=negative,split=early,store=all,propagate=all,learn=lifted,slice=3",
            "lemmas:pre=pbe,select=maximal,split=off,weigh=zero,strict,join,extensional,slice=3",
            "cr:pre=0,decide=1,slice=3",
            "cr:pre=pbe,guess,learn=lifted,link=all,probe=30,guards=2,chains,slice=3",
            "lemmas:pre=pbe,bare=ground,slice=3",
            "paper:slice=3",
            "instances:slice=3",
            "models:pre=pbe,slice=3",
        ];
        List<Verdict> compared = [];
        for (int seed = 0; seed < 200 * Scale; seed++)
        {
            var problem = new GuardedProblem(seed);
            Verdict guarded = Solve(problem.Guarded, "lemmas:select=negative,slice=5").Verdict;
            guarded = guarded == Verdict.GaveUp ? Solve(problem.Guarded, "models:slice=5").Verdict : guarded;
            Verdict[] typed = [.. strategies.Select(strategy => VerdictOf(problem.Typed, strategy))];
            typed.Append(guarded).Except([Verdict.GaveUp]).Should().HaveCountLessThan(2, problem.Typed);
            compared.AddRange(typed.Where(verdict => verdict == guarded));
        }
        compared.Count(verdict => verdict == Verdict.Satisfiable).Should().BeGreaterThan(200 * Scale);
        compared.Count(verdict => verdict == Verdict.Unsatisfiable).Should().BeGreaterThan(200 * Scale);
    }

    private Verdict VerdictOf(string problem, string strategy)
    {
        Outcome outcome = Solve(problem, strategy);
        if (outcome.Solution is Saturation saturation)
            ShouldBeWellTyped(saturation.Clauses, saturation.Signature, saturation.Terms, problem);
        if (outcome.Solution is Refutation proof && refutations++ % 3 == 0)
            ShouldCheck(problem, proof);
        return outcome.Verdict;
    }

    private static void ShouldBeWellTyped(
        IEnumerable<Literal[]> clauses, Signature signature, TermBank terms, string problem)
    {
        var typing = new Typing(signature, terms);
        Term TypeOf(Term term, Term[] variables) =>
            term.IsVariable ? variables[term.VariableIndex] : typing.TypeOf(term);
        bool IsWellTyped(Term term, Term[] variables) => term.IsVariable
            || (terms.Arity(term) == signature[terms.Head(term)].Arity
                && terms.Arguments(term).ToArray().Index().All(argument =>
                    typing.ParameterType(term, argument.Index) == TypeOf(argument.Item, variables)
                    && IsWellTyped(argument.Item, variables)));

        clauses.All(clause => clause.All(literal => IsWellTyped(literal.Atom, typing.VariableTypes(clause))))
            .Should().BeTrue(problem);
    }
}
