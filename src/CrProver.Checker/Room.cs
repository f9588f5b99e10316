using System.Globalization;
using System.Runtime.CompilerServices;

namespace CrProver.Checker;

/// <summary>The stack on which a check runs, and how deep an expression may therefore be.</summary>
internal static class Room
{
    private const int BytesPerLevel = 2684, OwnStackBytes = 256 << 20, OwnDepth = 100_000;

    // 0 on a thread of the checker's own.
    [ThreadStatic]
    private static int lentDepth;

    public static int MaxDepth => lentDepth > 0 ? lentDepth : OwnDepth;

    /// <param name="subject">What is too deep, with its verb.</param>
    public static Exception Exceeded(string subject, int limit, string? place = null)
    {
        var rejection = Rejection.Limit($"{subject} nested deeper than the limit of {limit}");
        return lentDepth > 0 ? new InsufficientExecutionStackException()
            : place is null ? rejection
            : rejection.At(place);
    }

    /// <summary>For a recursion that does not count its levels.</summary>
    public static void Descend()
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw Exceeded("the script is", MaxDepth);
    }

    /// <summary>Does the work on a new thread, whose stack costs only what is used. The token ends the wait.</summary>
    public static T Own<T>(Func<T> work, CancellationToken stop = default)
    {
        var task = new Task<T>(() =>
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            return work();
        });
        new Thread(() => task.RunSynchronously(TaskScheduler.Default), OwnStackBytes) { IsBackground = true }.Start();

        // Waiting on the task itself could run it here, on the caller's stack.
        WaitHandle.WaitAny([((IAsyncResult)task).AsyncWaitHandle, stop.WaitHandle]);
        stop.ThrowIfCancellationRequested();
        return task.GetAwaiter().GetResult();
    }

    /// <summary>
    /// Does the work on the caller's stack, since <c>ulimit -v</c> may leave no room for another. Only work that is too
    /// deep for that starts again on a thread of its own.
    /// </summary>
    public static T Lent<T>(int stackBytes, Func<T> work, CancellationToken stop)
    {
        try
        {
            lentDepth = stackBytes / BytesPerLevel;
            return work();
        }
        catch (InsufficientExecutionStackException)
        {
            return Own(work, stop);
        }
        finally
        {
            lentDepth = 0;
        }
    }
}
