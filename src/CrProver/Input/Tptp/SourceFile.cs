using System.Text;

namespace CrProver.Input.Tptp;

/// <summary>A file's text as valid UTF-8. Lines and columns are counted only when a message needs them.</summary>
internal sealed class SourceFile(string path, byte[] text)
{
    /// <summary>How many bytes of a long line a message shows on each side of the caret.</summary>
    private const int Reach = 80;

    public string Path { get; } = path;

    public byte[] Text { get; } = text;

    /// <summary>Where the text starts, if it is only a piece of its file.</summary>
    public (int Line, int Column) Start { get; init; } = (1, 1);

    public static int LineBreaks(ReadOnlySpan<byte> text) =>
        text.Count((byte)'\n') + text.Count((byte)'\r') - text.Count("\r\n"u8);

    /// <summary><c>file:line:column</c>, where a line ends at LF, CRLF or CR.</summary>
    public string Place(int offset)
    {
        ReadOnlySpan<byte> before = Text.AsSpan(0, offset);
        int line = Start.Line + LineBreaks(before), margin = line == Start.Line ? Start.Column : 1;
        return $"{Path}:{line}:{margin + Encoding.UTF8.GetCharCount(before[LineStart(offset)..])}";
    }

    public InputException Error(InputFault fault, int offset, string cause)
    {
        int rest = Text.AsSpan(offset).IndexOfAny("\r\n"u8);
        (int start, int end) = (LineStart(offset), rest < 0 ? Text.Length : offset + rest);
        int from = CharacterStart(Math.Max(start, offset - Reach));
        int to = CharacterStart(Math.Min(end, offset + Reach));
        string left = (from > start ? "..." : "") + Printable(from, offset);
        string right = Printable(offset, to) + (to < end ? "..." : "");
        return new InputException(fault, $"{Place(offset)}: {cause}\n{left}{right}\n{new string(' ', left.Length)}^");
    }

    /// <summary>Text that is safe to quote in a message, however long it is.</summary>
    public string Excerpt(int start, int end) =>
        end - start <= Reach ? Printable(start, end) : Printable(start, CharacterStart(start + Reach)) + "...";

    private int LineStart(int offset) => Text.AsSpan(0, offset).LastIndexOfAny("\r\n"u8) + 1;

    private int CharacterStart(int offset)
    {
        while (offset < Text.Length && (Text[offset] & 0xC0) == 0x80)
            offset--;
        return offset;
    }

    // A tab would move the caret, and other control characters would be commands to the terminal.
    private string Printable(int start, int end) =>
        new([.. Encoding.UTF8.GetString(Text, start, end - start).Select(c => char.IsControl(c) ? ' ' : c)]);
}
