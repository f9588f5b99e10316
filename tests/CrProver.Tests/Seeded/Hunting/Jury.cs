using System.Text.RegularExpressions;
using CrProver.Tests.Seeded.Problems;

namespace CrProver.Tests.Seeded.Hunting;

/// <summary>A problem, and the ways to run it.</summary>
internal sealed record Trial(SeededProblem Problem, Setup[] Setups)
{
    public override string ToString() => $"{string.Concat(Setups.Select(setup => $"% {setup}\n"))}{Problem}";
}

/// <summary>A fault, and the runs that show it.</summary>
internal sealed record Finding(Trial Trial, Fault Fault, string Reason)
{
    public string Symptom { get; } = SymptomOf(Fault, Reason);

    /// <summary>The same for most findings with one cause: the first words, and where an exception arose.</summary>
    public static string SymptomOf(Enum fault, string reason) => string.Join(' ', [
        $"{fault}", .. Regex.Matches(reason.Split('\n')[0], @"(?<!\S)[A-Za-z][a-z-]*:?(?!\S)").Take(10),
        Regex.Match(reason, @" at CrProver\.[\w.]+")]);

    public override string ToString() => $"% {Fault}: {Reason.ReplaceLineEndings("\n% ")}\n{Trial}";
}

/// <summary>Another judge of problems. Its answer is whether one is satisfiable, or null if it cannot tell.</summary>
internal sealed record Oracle(string Name, Func<SeededProblem, bool?> IsSatisfiable);

/// <summary>The runs of one problem, and the oracles that decide it.</summary>
internal sealed record Ruling(Family Family, Run[] Runs, string[] Deciders, Finding[] Findings);

/// <summary>Runs a problem in several ways, and compares the answers with each other and with the oracles'.</summary>
internal sealed class Jury(params Oracle[] oracles)
{
    public Ruling Judge(Trial trial)
    {
        (SeededProblem problem, string text) = (trial.Problem, $"{trial.Problem}");
        Run[] runs = Array.ConvertAll(
            trial.Setups, setup => Run.Of(text, setup, mustDecide: problem.Family.IsDecided && setup == Setup.Default));
        List<Finding> findings =
        [
            .. from run in runs
               where run.Fault != Fault.None
               select new Finding(new(problem, [run.Setup]), run.Fault, run.Reason),
        ];
        Run[] opposed = [.. runs.Where(run => run.IsSatisfiable is not null).DistinctBy(run => run.IsSatisfiable)];
        (string Name, bool? Says)[] opinions =
            [.. oracles.Where(_ => opposed.Length == 1).Select(oracle => (oracle.Name, oracle.IsSatisfiable(problem)))];
        string? dissent = opposed.Length == 2
            ? string.Join(" and ", opposed.Select(run => run.Evidence).Order())
            : opinions.Where(opinion => opinion.Says == !opposed[0].IsSatisfiable)
                .Select(opinion => $"{opposed[0].Evidence} and {opinion.Name}").FirstOrDefault();
        if (dissent is not null)
            findings.Add(new(new(problem, [.. opposed.Select(run => run.Setup)]), Fault.Disagreement, dissent));
        string[] deciders = [.. opinions.Where(opinion => opinion.Says is not null).Select(opinion => opinion.Name)];
        return new(problem.Family, runs, deciders, [.. findings]);
    }
}
