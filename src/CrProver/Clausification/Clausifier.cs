using CrProver.Logic;

namespace CrProver.Clausification;

internal static class Clausifier
{
    public static ClauseForm Clausify(Problem problem) => throw new NotImplementedException();
}
