using System.Globalization;
using System.Runtime.ExceptionServices;

namespace CrProver.Logic;

/// <summary>Threads with room for recursion down to <see cref="TermBank.MaxDepth"/>.</summary>
internal static class DeepStack
{
    public const int Bytes = 64 << 20;

    [field: ThreadStatic]
    public static bool IsCurrent { get; private set; }

    public static Thread Start(Action work)
    {
        var thread = new Thread(Begin, Bytes) { IsBackground = true };
        thread.Start();
        return thread;

        void Begin()
        {
            IsCurrent = true;

            // TPTP's minus sign and decimal point are not those of every caller's language.
            if (CultureInfo.CurrentCulture != CultureInfo.InvariantCulture)
                CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            work();
        }
    }

    /// <summary>Does the work on such a thread, and passes on its result or its exception.</summary>
    public static T Run<T>(Func<T> work)
    {
        // Under `ulimit -v` stacks are scarce, and a thread keeps its own for a moment after it has been joined.
        if (IsCurrent)
            return work();

        T result = default!;
        ExceptionDispatchInfo? failure = null;
        Start(() =>
        {
            try
            {
                result = work();
            }
            catch (Exception exception)
            {
                failure = ExceptionDispatchInfo.Capture(exception);
            }
        }).Join();
        failure?.Throw();
        return result;
    }
}
