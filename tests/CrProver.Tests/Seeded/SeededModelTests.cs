using CrProver.Api;
using CrProver.Tests.Seeded.Hunting;
using CrProver.Tests.Seeded.Problems;

namespace CrProver.Tests.Seeded;

/// <summary>Models by definitions for typed problems of every family, after each kind of preprocessing.</summary>
public class SeededModelTests
{
    private static readonly int Seeds = int.Parse(Environment.GetEnvironmentVariable("CRPROVE_MODEL_SEEDS") ?? "120");

    private static readonly string[] Strategies =
    [
        "instances:preprocess=0", "instances:preprocess=pbeucs", "instances:preprocess=pbxug", "models:preprocess=pbe",
    ];

    [Fact]
    public void The_checker_accepts_each_model_and_a_ground_problem_is_decided()
    {
        int models = 0;
        List<string> faults = [];
        foreach (int seed in Enumerable.Range(0, Seeds))
        {
            SeededProblem whole = ProblemGenerator.Of(seed, family => family.Types.Except([Tree.Individual]).Any());
            SeededProblem problem = whole with { Axioms = [.. whole.Axioms.Take(1 + (seed % 5))] };
            bool isGround = !problem.Family.Has(Features.Quantifiers) && !problem.Family.Has(Features.Products);
            foreach (string strategy in Strategies)
            {
                var setup = new Setup(strategy) { Form = SolutionFormat.Tptp3 };
                var run = Run.Of($"{problem}", setup, mustDecide: isGround && strategy.StartsWith('i'));
                if (run.Fault != Fault.None)
                    faults.Add($"% Seed {seed}, {setup}: {run.Fault} {run.Reason}\n{problem}");
                models += run.Result?.Model?.Definitions is null ? 0 : 1;
            }
        }
        Assert.True(faults.Count == 0, string.Join('\n', faults.OrderBy(fault => fault.Length).Take(5)));
        models.Should().BeGreaterThan(Seeds);
    }
}
