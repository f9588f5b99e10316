namespace CrProver.Proofs.Forms;

internal static class DotWriter
{
    public static void Write(TextWriter writer, Refutation refutation) => throw new NotImplementedException();
}
