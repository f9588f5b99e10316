using System.Text;
using CrProver.Input.Tptp;

namespace CrProver.Input.SmtLib;

/// <summary>
/// Cuts a script into commands. It never waits for a byte beyond the one that ends a command, so a client may wait for
/// the response before it writes the next.
/// </summary>
internal sealed class CommandReader
{
    private const int End = -1;

    private readonly string name;
    private Stream? stream;
    private byte[] buffer;

    // The buffer holds `used` bytes. Those before `start` are done with, and `line` and `column` are the place there.
    private int start, next, used, line = 1, column = 1;

    public CommandReader(SourceFile whole) => (name, buffer, used) = (whole.Path, whole.Text, whole.Text.Length);

    public CommandReader(Stream stream, string name, CancellationToken stop)
    {
        (this.name, this.stream, buffer) = (name, stream, new byte[1 << 14]);

        // What is packed or wide comes from a file, not from a client that waits.
        if (Peek(0) is 0 or 0x1F or 0xFE or 0xFF || Peek(1) == 0)
        {
            var all = new MemoryStream();
            all.Write(buffer, 0, used);
            stream.CopyTo(all);
            all.Position = 0;
            buffer = SourceLoader.Load(all, name, stop).Text;
            (this.stream, used) = (null, buffer.Length);
        }
        else if (Peek(0) == 0xEF && Peek(1) == 0xBB && Peek(2) == 0xBF)
        {
            start = next = 3;
        }
    }

    public static bool IsBlank(int letter) => letter is ' ' or '\t' or '\n' or '\r';

    /// <summary>The next command, or text that stands where one should. Null at the end.</summary>
    public SourceFile? Read()
    {
        while (Peek() is var letter && (IsBlank(letter) || letter == ';'))
        {
            if (letter == ';')
                SkipUntil("\n\r"u8);
            else
                next += letter == '\r' && Peek(1) == '\n' ? 2 : 1;
            Drop();
        }
        if (Peek() == End)
            return null;
        if (Peek() == '(')
            SkipList();
        else
            SkipUntil("(\n\r"u8);
        var command = new SourceFile(name, SourceLoader.Mended(buffer[start..next])) { Start = (line, column) };
        Drop();
        return command;
    }

    private void SkipList()
    {
        int depth = 0;
        do
        {
            SkipUntil("()\"|;"u8);
            int mark = Take();
            depth += mark switch { '(' => 1, ')' => -1, End => -depth, _ => 0 };
            if (mark is '"' or '|' or ';')
            {
                SkipUntil(mark == ';' ? "\n\r"u8 : [(byte)mark]);
                Take();
            }
        }
        while (depth > 0);
    }

    private void SkipUntil(ReadOnlySpan<byte> marks)
    {
        int distance;
        while ((distance = buffer.AsSpan(next, used - next).IndexOfAny(marks)) < 0)
        {
            next = used;
            if (!Fill())
                return;
        }
        next += distance;
    }

    private int Take() => Peek() == End ? End : buffer[next++];

    private int Peek(int distance = 0)
    {
        while (next + distance >= used)
        {
            if (!Fill())
                return End;
        }
        return buffer[next + distance];
    }

    private void Drop()
    {
        ReadOnlySpan<byte> done = buffer.AsSpan(start, next - start);
        int lastBreak = done.LastIndexOfAny("\r\n"u8);
        if (lastBreak >= 0)
            (line, column) = (line + SourceFile.LineBreaks(done), 1);
        column += Encoding.UTF8.GetCharCount(done[(lastBreak + 1)..]);
        start = next;
    }

    private bool Fill()
    {
        if (stream is null)
            return false;
        if (used == buffer.Length)
        {
            int kept = used - start;
            if (kept >= InputLimits.FileBytes)
                throw new InputException(InputFault.InputError, $"{name}:{line}: a command has a limit of 1 GiB");
            byte[] room = kept > used / 2 && used < InputLimits.FileBytes ? new byte[2 * used] : buffer;
            Array.Copy(buffer, start, room, 0, kept);
            (buffer, next, used, start) = (room, next - start, kept, 0);
        }
        int count = stream.Read(buffer, used, buffer.Length - used);
        used += count;
        if (count == 0)
            stream = null;
        return count > 0;
    }
}
