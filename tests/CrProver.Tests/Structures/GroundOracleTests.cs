using System.Diagnostics;
using CrProver.Api;
using CrProver.Tests.Support;

namespace CrProver.Tests.Structures;

/// <summary>The trail decides ground problems. The checker verifies each answer before it counts.</summary>
public class GroundOracleTests
{
    private static readonly int Problems =
        int.Parse(Environment.GetEnvironmentVariable("CRPROVE_GROUND_PROBLEMS") ?? "150");

    [Fact]
    public void Problems_over_finite_sorts_agree_with_brute_force()
    {
        GroundProblem[] problems = Seeded(isFinite: true);

        Compare(problems, Array.ConvertAll(problems, problem => problem.IsSatisfiable()));
    }

    [Needs("cvc5")]
    public async Task Problems_with_lists_and_numbers_agree_with_cvc5()
    {
        GroundProblem[] problems = Seeded(isFinite: false);
        using Process cvc5 = Process.Start(new ProcessStartInfo("cvc5", "--lang=smt2")
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        });
        Task<string> output = cvc5.StandardOutput.ReadToEndAsync();
        foreach (GroundProblem problem in problems)
            await cvc5.StandardInput.WriteLineAsync($"(set-logic ALL) {problem.Script} (reset)");
        cvc5.StandardInput.Close();
        string[] answers = (await output).Split('\n', StringSplitOptions.RemoveEmptyEntries);

        answers.Should().HaveCount(Problems).And.OnlyContain(answer => answer == "sat" || answer == "unsat");
        Compare(problems, Array.ConvertAll(answers, answer => answer == "sat"));
    }

    private static GroundProblem[] Seeded(bool isFinite) =>
        [.. Enumerable.Range(0, Problems).Select(seed => new GroundProblem(seed, isFinite))];

    private static void Compare(GroundProblem[] problems, bool[] areSatisfiable)
    {
        areSatisfiable.Count(each => each).Should().BeInRange(Problems / 5, Problems * 4 / 5);
        foreach ((GroundProblem seeded, bool isSatisfiable) in problems.Zip(areSatisfiable))
        {
            Problem problem = Problem.Read([Source.FromText(seeded.Script, "ground").In(InputLanguage.SmtLib)]);
            foreach (string strategy in (string[])["instances:slice=2000", "cdcl:slice=2000"])
            {
                Status status = Prover.Prove(problem, new() { Cores = 1, Strategy = strategy }).Status;
                (status == Status.Unsatisfiable).Should().Be(!isSatisfiable, $"{strategy} on\n{seeded.Script}");
                if (isSatisfiable && strategy.StartsWith("instances", StringComparison.Ordinal))
                    status.Should().Be(Status.Satisfiable, $"there is a model of\n{seeded.Script}");
            }
        }
    }
}
