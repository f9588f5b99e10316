using System.Diagnostics;
using CrProver.Api;

namespace CrProver.Benchmarks;

/// <summary>How soon a call returns once it is cancelled, and how soon its threads have stopped after that.</summary>
internal static class Cancellation
{
    private const double PromisedMilliseconds = 100;

    private static readonly int[] Delays = [0, 2, 5, 10, 20, 50, 100, 200, 400, 800, 1500, 3000];

    public static bool Run()
    {
        static string Many(int count, Func<int, string> line) => string.Concat(Enumerable.Range(0, count).Select(line));
        static string Apart(int i, int j) => Many(20, hole => $"cnf(apart,axiom,~in{i}_{hole} | ~in{j}_{hole}).");
        string pigeons = Many(21, i => $"cnf(in,axiom,{Many(20, hole => $"in{i}_{hole} | ")}$false).")
            + Many(21, i => Many(i, j => Apart(i, j)));

        // McCune's program took eight days to prove that every Robbins algebra is Boolean.
        const string Robbins = """
            cnf(commutes,axiom,s(X,Y) = s(Y,X)).
            cnf(associates,axiom,s(s(X,Y),Z) = s(X,s(Y,Z))).
            cnf(robbins,axiom,n(s(n(s(X,Y)),n(s(X,n(Y))))) = X).
            cnf(huntington,negated_conjecture,s(n(s(a,n(b))),n(s(n(a),n(b)))) != b).
            """;
        string large = Many(200_000, i =>
            $"fof(f,axiom,![X]:(p{i}(X) <=> ?[Y]:(r(X,Y) & ~p{i + 1}(f(Y))))).") + pigeons;
        var largeSource = Source.FromText(large);
        var proof = Source.FromText("% SZS output start FiniteModel\n% SZS output end FiniteModel\n");

        static Action<CancellationToken> Proving(string text, int cores)
        {
            var problem = Problem.Parse(text);
            return stop => Prover.Prove(problem, new() { TimeLimit = null, Cores = cores }, stop);
        }
        return Measure("a ground search", Proving(pigeons, cores: 1))
            & Measure("an equational search on two cores", Proving(Robbins, cores: 2))
            & Measure("200,000 formulas: reading", stop => Problem.Read([largeSource], null, stop))
            & Measure("200,000 formulas: proving", Proving(large, cores: 1))
            & Measure("200,000 formulas: checking", stop => Prover.Check([largeSource], proof, null, stop));
    }

    private static bool Measure(string work, Action<CancellationToken> call)
    {
        List<double> returns = [], rests = [];
        foreach (int delay in Delays)
        {
            using var cancellation = new CancellationTokenSource();
            long cancelled = 0;
            var timer = new Thread(() =>
            {
                Thread.Sleep(delay);
                cancelled = Stopwatch.GetTimestamp();
                cancellation.Cancel();
            });
            GC.Collect();
            timer.Start();
            try
            {
                call(cancellation.Token);
            }
            catch (OperationCanceledException)
            {
                returns.Add(Stopwatch.GetElapsedTime(cancelled).TotalMilliseconds);
                rests.Add(MillisecondsUntilIdle());
            }
            timer.Join();
        }
        Console.WriteLine(
            $"Cancelled {returns.Count} times in {work}: "
            + $"returned after {returns.Order().ElementAt(returns.Count / 2):0} "
            + $"ms in the median and {returns.Max():0} ms at most; at most {rests.Max():0} ms of CPU time followed");
        return returns.Max() <= PromisedMilliseconds;
    }

    private static double MillisecondsUntilIdle()
    {
        TimeSpan start = Environment.CpuUsage.TotalTime, before;
        do
        {
            before = Environment.CpuUsage.TotalTime;
            Thread.Sleep(100);
        }
        while ((Environment.CpuUsage.TotalTime - before).TotalMilliseconds > 5);
        return (before - start).TotalMilliseconds;
    }
}
