using CrProver.Logic;

namespace CrProver.Api;

/// <summary>
/// Threads whose stacks have room for the deepest term. The library starts one for each call, so most programs have no
/// need of this class. It serves to recurse through deep terms, and to make do with one stack where addresses are
/// scarce.
/// </summary>
public static class DeepThread
{
    /// <summary>The addresses that such a stack reserves. Only what is used takes memory.</summary>
    public static int StackBytes => DeepStack.Bytes;

    /// <summary>
    /// Starts a background thread. A call to the library from it that has no time limit does its work right there, and
    /// so notices cancellation only between the steps of that work.
    /// </summary>
    public static Thread Start(Action work) => DeepStack.Start(work ?? throw new ArgumentNullException(nameof(work)));
}
