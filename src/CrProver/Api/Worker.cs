using System.Diagnostics;
using System.Runtime.ExceptionServices;
using CrProver.Logic;

namespace CrProver.Api;

internal sealed class TimeUpException : Exception;

/// <summary>
/// Does a call's work on a deep stack while the caller's thread watches the token and the clock. That takes no timer,
/// which a busy thread pool would hold up.
/// </summary>
internal static class Worker
{
    /// <summary>How long work whose time is up gets to hand in its counts. Then it finishes its step alone.</summary>
    private const int GraceMilliseconds = 30;

    public static T Run<T>(Func<CancellationToken, T> work, CancellationToken cancellation) =>
        Run(work, limit: null, cancellation);

    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    /// <exception cref="TimeUpException">The limit was reached.</exception>
    public static T Run<T>(Func<CancellationToken, T> work, TimeSpan? limit, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (DeepStack.IsCurrent && limit is null)
            return InPublicTerms(() => work(cancellation));

        // Neither is disposed, since the work may outlive this call. They hold nothing but memory.
        (var stop, var done) = (new CancellationTokenSource(), new ManualResetEventSlim());
        (T result, ExceptionDispatchInfo? failure) = (default!, null);
        DeepStack.Start(() =>
        {
            try
            {
                result = InPublicTerms(() => work(stop.Token));
            }
            catch (Exception exception)
            {
                failure = ExceptionDispatchInfo.Capture(exception);
            }
            done.Set();
        });

        bool isInTime;
        try
        {
            isInTime = Await(done, limit, cancellation);
        }
        finally
        {
            stop.Cancel();
        }
        if (!isInTime
            && (!done.Wait(GraceMilliseconds, cancellation) || failure?.SourceException is OperationCanceledException))
        {
            throw new TimeUpException();
        }
        failure?.Throw();
        return result;
    }

    /// <summary>For work whose steps are all short. On a deep stack it needs no thread, only a timer.</summary>
    public static T RunBriefly<T>(Func<CancellationToken, T> work, TimeSpan? limit, CancellationToken cancellation)
    {
        if (!DeepStack.IsCurrent || limit is not { Ticks: > 0, TotalMilliseconds: < int.MaxValue } time)
            return Run(work, limit, cancellation);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        stop.CancelAfter(time);
        try
        {
            return Run(work, stop.Token);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            cancellation.ThrowIfCancellationRequested();
            throw new TimeUpException();
        }
    }

    /// <summary>For work that must not outlive the call, as writing to the caller's writer.</summary>
    public static void Finish(Action work) => Finish(() =>
    {
        work();
        return true;
    });

    public static T Finish<T>(Func<T> work) => DeepStack.Run(() => InPublicTerms(work));

    private static bool Await(ManualResetEventSlim done, TimeSpan? limit, CancellationToken cancellation)
    {
        long start = Stopwatch.GetTimestamp();
        double left;
        while ((left = ((limit ?? TimeSpan.MaxValue) - Stopwatch.GetElapsedTime(start)).TotalMilliseconds) > 0)
        {
            if (done.Wait((int)Math.Min(Math.Ceiling(left), int.MaxValue), cancellation))
                return true;
        }
        return false;
    }

    private static T InPublicTerms<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Input.Tptp.InputException refusal)
        {
            throw new InputException(refusal);
        }
        catch (Logic.TermLimitException limit)
        {
            throw new TermLimitException(limit.Message);
        }
    }
}
