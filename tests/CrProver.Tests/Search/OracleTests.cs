using CrProver.Logic;
using CrProver.Portfolio;
using CrProver.Proofs;
using CrProver.Tests.Support;
using Ending = CrProver.Search.Ending;

namespace CrProver.Tests.Search;

/// <summary>
/// Seeded function-free clause sets, near the border between satisfiable and not, against brute force.
/// </summary>
public class OracleTests : Searches
{
    private static readonly string[] Constants = ["a", "b", "c"];
    private static readonly int Scale = int.Parse(Environment.GetEnvironmentVariable("CRPROVE_ORACLE_SCALE") ?? "1");

    [Theory]
    [InlineData("cr")]
    [InlineData("cr:propagate=forward,split=early,store=all,decide=1")]
    [InlineData("cr:guess,learn=instances,decide=1")]
    [InlineData("cr:guess,split=ground,store=units")]
    [InlineData("paper:store=units")]
    public void Plain_conflict_resolution_decides_them_and_learns_only_what_follows(string strategy)
    {
        var (refuted, learned) = (0, 0);
        for (int seed = 0; seed < 600 * Scale; seed++)
        {
            var parse = new Parse();
            string text = RandomClauses(seed, withEquality: false);
            var problem = parse.Problem(text);
            Term[] constants = [.. Constants.Select(parse.Term)];
            var recorder = new Recorder();
            var engine = Start(problem, strategy, recorder);

            var ending = engine.Run();

            var oracle = new BruteForce(engine.Terms);
            Literal[][] clauses = [.. problem.Formulas.Select(formula => formula.Literals)];
            ending.Should().Be(oracle.Entails(clauses, [], constants) ? Ending.Refuted : Ending.Dry, text);
            recorder.Learned.Count(lesson => !oracle.Entails([.. clauses, .. lesson.Assumed], lesson.Clause, constants))
                .Should().Be(0, text);
            recorder.GroundLearned.Count(lesson => !oracle.Entails(
                clauses.Concat(lesson.Where(part => !part.IsTrue).Select(part => part.Component)).ToList(),
                Apart(engine.Terms, lesson.Where(part => part.IsTrue).Select(part => part.Component)),
                constants)).Should().Be(0, text);
            if (ending == Ending.Refuted && refuted++ % 5 == 0)
                ShouldCheck(text, engine.Explain());
            learned += recorder.Learned.Count + recorder.GroundLearned.Count;
        }
        refuted.Should().BeInRange(120 * Scale, 480 * Scale);
        learned.Should().BeGreaterThan(100);
    }

    [Theory]
    [InlineData("auto")]
    [InlineData("models")]
    [InlineData("cr")]
    [InlineData("cr:guess,slice=50")]
    [InlineData("cr:learn=lifted,link=forward,probe=30,chains,slice=50")]
    [InlineData("lemmas")]
    [InlineData("lemmas:pre=0,split=off,select=negative,order=lpo,slice=50")]
    [InlineData("lemmas:pre=0,split=early,store=all,select=maximal,predicates,slice=50")]
    [InlineData("lemmas:pre=0,store=units,select=unique,prefer=quiet,propagate=all,slice=50")]
    [InlineData("lemmas:pre=pbxucs,slice=50")]
    [InlineData("lemmas:pre=0,age=0,cost=0,size=0,guide=1,blunt,slice=50")]
    [InlineData("lemmas:pre=pbeug,split=ground,prefer=bound,weigh=rank,rank=common,join,extensional,slice=50")]
    public void Every_strategy_agrees_with_the_oracle_under_equality(string strategy) =>
        Enumerable.Range(0, 250 * Scale).Count(seed => AgreesWithOracle(seed, strategy))
            .Should().BeGreaterThan(235 * Scale);

    [Fact]
    public void So_does_whatever_the_lottery_draws()
    {
        (var lottery, int answered) = (new Lottery(Templates.OfLottery(ProblemKind.Equality), seed: 0), 0);
        for (int seed = 0; seed < 500 * Scale; seed++)
            answered += AgreesWithOracle(seed, $"{lottery.Draw()},slice=30") ? 1 : 0;
        answered.Should().BeGreaterThan(300 * Scale);
    }

    [Theory]
    [InlineData("cdcl")]
    [InlineData("cdcl:pre=0")]
    [InlineData("cdcl:pre=0,ground-limit=0")]
    [InlineData("cdcl:pre=0,ground-limit=0,clause-limit=0,lift-share=100")]
    public void The_conflict_driven_engine_decides_them_and_is_never_wrong_under_equality(string strategy)
    {
        IEnumerable<int> seeds = Enumerable.Range(0, 150 * Scale);
        seeds.Where(seed => !AgreesWithOracle(seed, strategy, withEquality: false)).Should().BeEmpty();
        seeds.Count(seed => AgreesWithOracle(seed, strategy)).Should().BeGreaterThan(50 * Scale);
    }

    [Theory]
    [InlineData("instances:pre=0,slice=500")]
    [InlineData("instances:pre=pbxucs,oldest,sight=trail,window=0,batch=1,slice=500")]
    public void Instances_refute_just_those_that_the_oracle_does(string strategy)
    {
        int refuted = 0;
        for (int seed = 0; seed < 300 * Scale; seed++)
        {
            var parse = new Parse();
            string text = RandomClauses(seed, withEquality: true);
            Literal[][] clauses = [.. parse.Problem(text).Formulas.Select(formula => formula.Literals)];
            bool isContradictory = new BruteForce(parse.Terms).Entails(clauses, [], [.. Constants.Select(parse.Term)]);

            var outcome = Solve(text, strategy);

            (outcome.Verdict == Verdict.Unsatisfiable).Should().Be(isContradictory, text);
            if (outcome.Solution is Refutation refutation && refuted++ % 3 == 0)
                ShouldCheck(text, refutation);
        }
        refuted.Should().BeInRange(60 * Scale, 240 * Scale);
    }

    /// <summary>False if the strategy gives up. A wrong answer fails the test.</summary>
    private bool AgreesWithOracle(int seed, string strategy, bool withEquality = true)
    {
        var parse = new Parse();
        string text = RandomClauses(seed, withEquality);
        Literal[][] clauses = [.. parse.Problem(text).Formulas.Select(formula => formula.Literals)];
        bool isContradictory = new BruteForce(parse.Terms).Entails(clauses, [], [.. Constants.Select(parse.Term)]);

        var outcome = Solve(text, strategy);

        outcome.Verdict.Should().BeOneOf(
            [isContradictory ? Verdict.Unsatisfiable : Verdict.Satisfiable, Verdict.GaveUp], $"{strategy}\n{text}");
        if (outcome.Solution is Refutation refutation && seed % 3 == 0)
            ShouldCheck(text, refutation);
        return outcome.Verdict != Verdict.GaveUp;
    }

    private static Literal[] Apart(TermBank terms, IEnumerable<Literal[]> components)
    {
        List<Literal> clause = [];
        foreach (var component in components)
        {
            var renamed = Term.Variables(terms.VariableBound(component), first: terms.VariableBound([.. clause]));
            clause.AddRange(component.Select(literal => terms.Instantiate(literal, renamed)));
        }
        return [.. clause];
    }

    private static string RandomClauses(int seed, bool withEquality)
    {
        var random = new Random(seed);
        string Pick(params string[] choices) => choices[random.Next(choices.Length)];
        string Term() => random.Next(5) < 3 ? Pick("X", "Y", "X", "Y", "Z") : Pick(Constants);
        string Literal() => random.Next(withEquality ? 10 : 8) switch
        {
            < 4 => $"{Pick("", "~")}{Pick("p", "q", "s")}({Term()})",
            < 8 => $"{Pick("", "~")}{Pick("r", "t")}({Term()},{Term()})",
            _ => $"{Term()} {Pick("=", "!=")} {Term()}",
        };
        int Length() => random.Next(12) switch { 0 => 1, < 8 => 2, _ => 3 };
        return Cnf(Enumerable.Range(0, random.Next(8, 22))
            .Select(_ => string.Join(" | ", Enumerable.Range(0, Length()).Select(_ => Literal()))));
    }
}
