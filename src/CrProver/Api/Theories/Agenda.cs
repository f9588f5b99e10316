using System.Runtime.ExceptionServices;
using CrProver.Logic;

namespace CrProver.Api.Theories;

/// <summary>
/// Shares goals among the cores. Each core takes the goal that has had the fewest rounds, but before any goal gets a
/// further round, those that wait are shown the models that have been found since their last.
/// </summary>
internal sealed class Agenda
{
    private readonly Lock gate = new(), telling = new();
    private readonly Queue<Pursuit> fresh;
    private readonly List<Pursuit> waiting = [];
    private readonly Action<Goal, ProverResult> onResult;
    private readonly int cores, workers;
    private int unsettled;
    private bool isClosed;

    public Agenda(Goal[] goals, ProverOptions options, Action<Goal, ProverResult> onResult)
    {
        (this.onResult, cores, unsettled) = (onResult, options.Cores, goals.Length);
        workers = Math.Clamp(goals.Length, 1, cores);
        ProverOptions shared = options with
        {
            MemoryBudget = Math.Max(1, options.MemoryBudget / workers),
            Progress = InTurn(options.Progress),
            Trace = InTurn(options.Trace),
            Warn = InTurn(options.Warn),
        };
        fresh = new(goals.Select(goal => new Pursuit(goal, shared) { IsAlone = goals.Length == 1 }));
    }

    public void Run(CancellationToken cancellation)
    {
        using var end = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        ExceptionDispatchInfo? failure = null;
        Thread[] threads = [.. Enumerable.Range(0, workers).Select(_ => DeepStack.Start(Work))];
        Array.ForEach(threads, thread => thread.Join());
        lock (telling)
            isClosed = true;
        cancellation.ThrowIfCancellationRequested();
        failure?.Throw();

        void Work()
        {
            try
            {
                while (TakeTurn(end.Token))
                    end.Token.ThrowIfCancellationRequested();
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
                end.Cancel();
            }
        }
    }

    /// <summary>False if no goal waits. One that another core puts back is that core's to take again.</summary>
    private bool TakeTurn(CancellationToken stop)
    {
        Pursuit? pursuit;
        (bool onlyModels, int share) = (false, 1);
        lock (gate)
        {
            if (!fresh.TryDequeue(out pursuit))
            {
                pursuit = waiting.Find(each => each.HasUntriedModels);
                onlyModels = pursuit is not null;
                pursuit ??= waiting.MinBy(each => (each.IsDue, each.Rounds));
                if (pursuit is null)
                    return false;
                waiting.Remove(pursuit);
            }

            // The last few goals get the cores that have nothing else to do.
            if (pursuit.IsDue)
                share = Math.Max(1, cores / unsettled);
        }
        ProverResult? result = onlyModels ? pursuit.TryModels(stop) : pursuit.NextRound(share, stop);
        lock (gate)
        {
            if (result is null)
                waiting.Add(pursuit);
            else
                unsettled--;
        }
        if (result is not null)
            Tell(() => onResult(pursuit.Goal, result));
        return true;
    }

    private Action<T>? InTurn<T>(Action<T>? listener) => listener is null ? null : news => Tell(() => listener(news));

    private void Tell(Action call)
    {
        lock (telling)
        {
            if (!isClosed)
                call();
        }
    }
}
