using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace CrProver.Cli.Batch;

/// <summary>Runs jobs side by side on this machine.</summary>
internal static class LocalRunner
{
    /// <param name="record">Called for one result at a time. If it throws, the running jobs are stopped.</param>
    public static void Run(
        IReadOnlyList<ProblemFile> problems, int jobs, Func<ProblemFile, CancellationToken, Result?> solve,
        Action<Result> record, CancellationToken interrupted)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(interrupted);
        var waiting = new ConcurrentQueue<ProblemFile>(problems);
        Exception? firstFailure = null;

        void Work()
        {
            try
            {
                while (!stop.IsCancellationRequested && waiting.TryDequeue(out ProblemFile? problem))
                {
                    if (solve(problem, stop.Token) is not { } result)
                        continue;
                    lock (waiting)
                        record(result);
                }
            }
            catch (Exception failure)
            {
                Interlocked.CompareExchange(ref firstFailure, failure, null);
                stop.Cancel();
            }
        }

        // Threads of its own, not the pool's: a child ends with the thread that started it.
        List<Thread> workers = [.. Enumerable.Range(0, Math.Min(jobs, problems.Count)).Select(_ => new Thread(Work))];
        workers.ForEach(worker => worker.Start());
        workers.ForEach(worker => worker.Join());
        if (firstFailure is not null)
            ExceptionDispatchInfo.Throw(firstFailure);
    }
}
