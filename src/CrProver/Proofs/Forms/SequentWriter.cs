namespace CrProver.Proofs.Forms;

internal static class SequentWriter
{
    public static void Write(TextWriter writer, Refutation refutation) => throw new NotImplementedException();
}
