using CrProver.Logic;

namespace CrProver.Proofs.Forms;

internal static class CoqWriter
{
    public static void Write(TextWriter writer, Refutation refutation, Problem problem) =>
        throw new NotImplementedException();
}
