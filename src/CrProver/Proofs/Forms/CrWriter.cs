namespace CrProver.Proofs.Forms;

internal static class CrWriter
{
    public static void Write(TextWriter writer, Refutation refutation) => throw new NotImplementedException();
}
