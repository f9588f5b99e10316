using System.Text.RegularExpressions;
using CrProver.Portfolio;
using CrProver.Proofs;
using CrProver.Tests.Clausification;
using CrProver.Tests.Support;

namespace CrProver.Tests.Search;

/// <summary>Seeded problems with functions, equality and quantifiers, which brute force cannot decide.</summary>
public class PeerTests : Searches
{
    private static readonly int Scale = int.Parse(Environment.GetEnvironmentVariable("CRPROVE_ORACLE_SCALE") ?? "1");

    private static readonly string[] Strategies =
    [
        "lemmas:slice=10",
        "lemmas:pre=0,order=lpo,select=negative,split=off,store=all,join,extensional,slice=10",
        "lemmas:pre=pbeug,weigh=zero,select=unique,prefer=quiet,split=early,propagate=all,learn=lifted,slice=10",
        "cr:guess,learn=lifted,slice=10",
        "cr:pre=0,propagate=forward,store=units,slice=10",
        "models:slice=10",
    ];

    [Needs("eprover")]
    public void No_strategy_contradicts_E()
    {
        var compared = new Dictionary<Verdict, int> { [Verdict.Satisfiable] = 0, [Verdict.Unsatisfiable] = 0 };
        for (int seed = 0; seed < 300; seed++)
        {
            string problem = Problem(seed);
            string status = Regex.Match(Shell.Run("eprover", ["-s", "--processed-clauses-limit=300", "--cpu-limit=2"],
                problem).Output, @"SZS status (\w+)").Groups[1].Value;
            if (status is not ("Theorem" or "Unsatisfiable" or "ContradictoryAxioms"
                or "Satisfiable" or "CounterSatisfiable"))
                continue;
            var expected = status.EndsWith("Satisfiable", StringComparison.Ordinal)
                ? Verdict.Satisfiable
                : Verdict.Unsatisfiable;

            var verdicts = Strategies.Select(strategy => Solve(problem, strategy).Verdict)
                .Where(verdict => verdict != Verdict.GaveUp).ToList();

            verdicts.Should().NotContain(verdict => verdict != expected, problem);
            compared[expected] += Math.Min(1, verdicts.Count);
        }
        compared.Values.Should().OnlyContain(count => count > 40);
    }

    [Fact]
    public void The_strategies_agree_and_their_refutations_check()
    {
        int proofs = 0;
        for (int seed = 1000; seed < 1000 + (150 * Scale); seed++)
        {
            string problem = Problem(seed);

            var outcomes = Strategies.Select(strategy => Solve(problem, strategy)).ToList();

            outcomes.Select(outcome => outcome.Verdict).Except([Verdict.GaveUp]).Should().HaveCountLessThan(2, problem);
            foreach (var refutation in outcomes.Select(outcome => outcome.Solution).OfType<Refutation>())
            {
                ShouldCheck(problem, refutation);
                proofs++;
            }
        }
        proofs.Should().BeGreaterThan(100);
    }

    /// <summary>E reads several conjectures as alternatives, so these have none.</summary>
    private static string Problem(int seed)
    {
        var random = new RandomProblems(seed);
        return (random.Theory() + random.Theory().Replace("(s", "(t") + random.Formulas())
            .Replace(",conjecture,", ",axiom,");
    }
}
