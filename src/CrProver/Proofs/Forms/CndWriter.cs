namespace CrProver.Proofs.Forms;

internal static class CndWriter
{
    public static void Write(TextWriter writer, Refutation refutation) => throw new NotImplementedException();
}
