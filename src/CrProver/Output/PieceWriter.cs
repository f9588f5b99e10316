using System.Text;

namespace CrProver.Output;

/// <summary>Joins a few long strings with one copy. A <see cref="StringWriter"/> makes two.</summary>
internal sealed class PieceWriter : TextWriter
{
    private readonly List<string?> pieces = [];

    public override Encoding Encoding => Encoding.Unicode;

    public override void Write(string? value) => pieces.Add(value);

    public override void Write(char value) => pieces.Add(value.ToString());

    public override void Write(char[] buffer, int index, int count) => pieces.Add(new string(buffer, index, count));

    public override string ToString() => string.Concat(CollectionsMarshal.AsSpan(pieces));
}
