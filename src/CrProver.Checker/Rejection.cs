using System.Diagnostics.CodeAnalysis;

namespace CrProver.Checker;

/// <summary>Why a solution is not accepted. It ends the check.</summary>
internal sealed class Rejection(string message) : Exception(message)
{
    public static void Require([DoesNotReturnIf(false)] bool condition, string otherwise)
    {
        if (!condition)
            throw new Rejection(otherwise);
    }
}
