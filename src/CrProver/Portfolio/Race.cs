using System.Runtime.ExceptionServices;
using CrProver.Logic;

namespace CrProver.Portfolio;

/// <summary>
/// Each core takes the schedule's next slice, until one of them has an answer. The <c>ground</c> searches share
/// learned clauses, through a <see cref="Sat.ClauseExchange"/>. Searches on unit equations share lemmas,
/// through a <see cref="Search.LemmaPool"/>. The others share none.
/// </summary>
internal static class Race
{
    public static Outcome Run(PreparedForms forms, Schedule schedule, ProverOptions options, CancellationToken stop)
    {
        options = options with { Cores = Math.Min(options.Cores, schedule.Width) };
        using var finish = CancellationTokenSource.CreateLinkedTokenSource(stop);
        var runner = new SliceRunner(forms, options, finish.Token);
        Outcome? answer = null;
        ExceptionDispatchInfo? failure = null;

        Thread[] others = [.. Enumerable.Range(1, options.Cores - 1).Select(_ => DeepStack.Start(Work))];
        Work();
        Array.ForEach(others, thread => thread.Join());
        if (answer is null)
            failure?.Throw();
        return answer ?? new Outcome(
            stop.IsCancellationRequested ? Verdict.Stopped
            : WorkLeft() <= 0 ? Verdict.WorkOut
            : runner.RanOutOfRoom ? Verdict.MemoryOut : Verdict.GaveUp);

        long WorkLeft() => options.WorkLimit - options.Statistics.Work;

        void Work()
        {
            try
            {
                while (!finish.IsCancellationRequested && WorkLeft() is > 0 and var left
                    && schedule.Next() is Slice slice)
                {
                    SliceResult result = runner.Run(slice with { Work = Math.Min(slice.Work, left) });
                    schedule.Notice(slice, result);
                    if (result.Answer is not null
                        && Interlocked.CompareExchange(ref answer, result.Answer, null) is null)
                    {
                        finish.Cancel();
                    }
                }
            }
            catch (OperationCanceledException) when (finish.IsCancellationRequested)
            {
                // The run was stopped, or another core has the answer.
            }
            catch (Exception exception)
            {
                failure = ExceptionDispatchInfo.Capture(exception);
                finish.Cancel();
            }
        }
    }
}
