using System.Diagnostics;
using CrProver.Api;
using CrProver.Tests.Seeded.Oracles;
using CrProver.Tests.Seeded.Problems;

// Decides seeded sentences of linear arithmetic, each with 5 s of work on one core, and perhaps asks Z3 too. It prints
// each that is slow or that it fails on, and then a table. It exits with 1 if an answer is refused or Z3 disagrees.
const long WorkPerMillisecond = 50_000, Milliseconds = 5000, Slow = 200;
if (args is not ([_, _] or [_, _, "z3"]) || !int.TryParse(args[0], out int first)
    || !int.TryParse(args[1], out int last) || first < 0 || last < first)
{
    Console.Error.WriteLine("usage: CrProver.Sentences FIRST-SEED LAST-SEED [z3]");
    return 2;
}

List<Outcome> outcomes = [];
int faults = 0;
for (int seed = first; seed <= last; seed++)
{
    SeededProblem sentence = RandomSentences.Problem(seed);
    var options = new ProverOptions { Cores = 1, WorkLimit = Milliseconds * WorkPerMillisecond, Warn = Report };
    TimeSpan start = Environment.CpuUsage.TotalTime;
    ProverResult result = Prover.Prove(Problem.Parse(RandomSentences.Text(sentence)), options);
    double time = (Environment.CpuUsage.TotalTime - start).TotalMilliseconds;
    bool? truth = result.IsChecked ? result.Status == Status.Theorem : null;
    bool? byZ3 = args.Length > 2 ? AskZ3(sentence) : null;
    outcomes.Add(new Outcome(sentence.Family.Name, truth, byZ3, time));
    if (truth is null || time > Slow)
        Console.WriteLine($"% Seed {seed}: {result.Status} after {time:0} ms, by {result.Strategy}");
    if (truth == !byZ3 && truth is not null)
        Report("Z3 disagrees");

    void Report(string fault) => Console.WriteLine($"% Fault {++faults}, at seed {seed}: {fault}\n{sentence}");
}

Console.WriteLine($"{"",-18}   True  False   Open  By Z3 Median ms  Most ms");
foreach (IGrouping<string, Outcome> group in outcomes.GroupBy(each => each.Family).Concat(outcomes.GroupBy(_ => "all")))
{
    double[] times = [.. group.Select(each => each.Milliseconds).Order()];
    string Count(Func<Outcome, bool> counts) => $"{group.Count(counts),7}";
    Console.WriteLine($"{group.Key,-18}{Count(each => each.Truth == true)}{Count(each => each.Truth == false)}"
        + $"{Count(each => each.Truth is null)}{Count(each => each.ByZ3 is not null)}"
        + $"{times[times.Length / 2],10:0.0}{times[^1],9:0}");
}
return faults == 0 ? 0 : 1;

// Its default tactic leaves many of these open that `qsat` decides, so it gets half the time with each.
static bool? AskZ3(SeededProblem sentence)
{
    using Process z3 = Process.Start(
        new ProcessStartInfo("z3", "-in -T:5") { RedirectStandardInput = true, RedirectStandardOutput = true })!;
    z3.StandardInput.Write($"{SmtText.Prelude} {SmtText.Of(sentence)}");
    z3.StandardInput.Write("(check-sat-using (or-else (try-for default 2500) qsat))");
    z3.StandardInput.Close();
    return z3.StandardOutput.ReadToEnd().Trim() switch { "unsat" => true, "sat" => false, _ => null };
}

internal sealed record Outcome(string Family, bool? Truth, bool? ByZ3, double Milliseconds);
