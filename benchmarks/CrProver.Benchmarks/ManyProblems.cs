using System.Diagnostics;
using CrProver.Api;

namespace CrProver.Benchmarks;

/// <summary>
/// A thousand small random problems through the library, on several threads and again and again. They must get the
/// command line's statuses, their solutions must check, and no round may leave memory behind.
/// </summary>
internal static class ManyProblems
{
    private const int Count = 1000, Threads = 4, Rounds = 6;

    /// <summary>Unlike a time limit, it gives the two the same search.</summary>
    private const long WorkLimit = 5_000_000;

    /// <summary>Far less than the least that a call could leak, which is an object for each.</summary>
    private const long AllowedGrowth = 16 * Count * (Rounds - 2);

    /// <param name="crprove">The path of the command line's program.</param>
    public static bool Run(string crprove)
    {
        string[] problems = [.. Enumerable.Range(0, Count).Select(seed => RandomProblem(new Random(seed)))];
        string[] expected = Array.ConvertAll(problems, problem => StatusFrom(crprove, problem));
        Console.WriteLine($"The command line: {string.Join(", ", expected.CountBy(status => status))}");

        var live = new long[Rounds];
        int faults = 0;
        for (int round = 0; round < Rounds; round++)
        {
            long start = Stopwatch.GetTimestamp();
            int next = -1;
            void Work()
            {
                for (int i; (i = Interlocked.Increment(ref next)) < Count;)
                    Interlocked.Add(ref faults, Agrees(problems[i], expected[i]) ? 0 : 1);
            }
            Thread[] threads = [.. Enumerable.Range(0, Threads).Select(_ => new Thread(Work))];
            Array.ForEach(threads, thread => thread.Start());
            Array.ForEach(threads, thread => thread.Join());
            double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;

            live[round] = GC.GetTotalMemory(forceFullCollection: true);
            using var self = Process.GetCurrentProcess();
            Console.WriteLine(
                $"Round {round + 1}: {seconds:0.0} s, {faults} faults, {live[round] >> 10} KB live, "
                + $"{self.WorkingSet64 >> 20} MB resident, {self.Threads.Count} threads");
        }
        return faults == 0 && live[^1] - live[1] <= AllowedGrowth;
    }

    private static bool Agrees(string problem, string status)
    {
        ProverResult result = Prover.Prove(Problem.Parse(problem), new() { TimeLimit = null, WorkLimit = WorkLimit });
        return $"{result.Status}" == status && (result.Solution is null or Saturation || result.Check().Holds);
    }

    private static string StatusFrom(string crprove, string problem)
    {
        using Process process = Process.Start(new ProcessStartInfo(crprove, ["--cores=1", $"--work-limit={WorkLimit}"])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        using (process.StandardInput)
            process.StandardInput.Write(problem);
        return process.StandardOutput.ReadToEnd().Split(' ')[3];
    }

    private static string RandomProblem(Random random)
    {
        string OneOf(params string[] choices) => choices[random.Next(choices.Length)];
        string Term() => OneOf("X", "Y", "a", "b", "f(X)", "f(a)", "g(Y,X)");
        string Atom() => OneOf($"p({Term()})", $"q({Term()})", $"r({Term()},{Term()})", $"{Term()} = {Term()}");
        string Body(int depth) => depth == 0
            ? $"{OneOf("", "~ ")}({Atom()})"
            : $"({Body(depth - 1)} {OneOf("&", "|", "|", "=>", "<=>")} {Body(random.Next(depth))})";
        string Statement(string role) => $"fof(s,{role},{OneOf("!", "?")}[X]: {OneOf("!", "?")}[Y]: {Body(2)}).\n";
        return string.Concat(Enumerable.Range(0, random.Next(4, 14)).Select(_ => Statement("axiom")))
            + Statement(OneOf("axiom", "conjecture"));
    }
}
