using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using System.Text.Unicode;

namespace CrProver.Checker.Syntax;

/// <summary>The text of a file, however it was saved.</summary>
internal sealed class SourceFile(string path, string text, CancellationToken stop = default)
{
    private const int MaxBytes = 1_000_000_000;

    public string Path { get; } = path;

    public string Text { get; } = text;

    /// <summary>Where its includes are sought first. Empty for the current directory.</summary>
    public string Folder { get; private init; } = "";

    /// <summary>Ends the reading of its tokens, and with that all work on them.</summary>
    public CancellationToken Stop { get; } = stop;

    /// <summary>Of a piece: its file, and where in that it starts.</summary>
    private (SourceFile File, int Start)? Whole { get; init; }

    public static SourceFile Read(Origin origin, CancellationToken stop)
    {
        (string path, Stream? stream) = origin;
        Rejection.Require(stream is not null || !Directory.Exists(path), $"{path}: this is a directory, not a file");
        try
        {
            using FileStream? file = stream is null ? File.OpenRead(path) : null;
            ArraySegment<byte> bytes = Drain(stream ?? file!, path);
            return new SourceFile(path, Decode(bytes is [0x1F, 0x8B, ..] ? Unpack([.. bytes], path) : bytes), stop)
            {
                Folder = stream is null ? System.IO.Path.GetDirectoryName(path) ?? "" : "",
            };
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or InvalidDataException
            or ArgumentException)
        {
            throw new Rejection($"{path}: cannot be read: {fault.Message}");
        }
    }

    /// <summary><c>file:line:column</c>. A line ends with LF, CRLF or CR.</summary>
    public string Place(int position)
    {
        if (Whole is var (file, start))
            return file.Place(start + position);
        ReadOnlySpan<char> before = Text.AsSpan(0, position);
        int line = 1 + before.Count('\n') + before.Count('\r') - before.Count("\r\n");
        return $"{Path}:{line}:{position - before.LastIndexOfAny('\n', '\r')}";
    }

    public SourceFile Piece(int start, int end) => new(Path, Text[start..end], Stop) { Whole = (this, start) };

    public Rejection Fault(int position, string what) => new($"{Place(position)}: {what}");

    private static ArraySegment<byte> Drain(Stream stream, string path)
    {
        var all = new MemoryStream(stream.CanSeek ? (int)Math.Min(stream.Length, MaxBytes) : 0);
        Span<byte> chunk = stackalloc byte[1 << 16];
        for (int count; (count = stream.Read(chunk)) > 0; all.Write(chunk[..count]))
        {
            if (all.Length + count > MaxBytes)
                throw new Rejection($"{path}: the text is longer than the limit of 1 GB");
        }
        return new ArraySegment<byte>(all.GetBuffer(), 0, (int)all.Length);
    }

    // GZipStream does not notice an archive that is cut short, and a problem must not lose formulas unnoticed.
    // A whole archive ends with the checksum and the length of its last member, as that member packed anew does.
    private static ArraySegment<byte> Unpack(byte[] archive, string path)
    {
        using var unpacker = new GZipStream(new MemoryStream(archive), CompressionMode.Decompress);
        ArraySegment<byte> bytes = Drain(unpacker, path);
        uint length = archive.Length < 18 ? uint.MaxValue : BinaryPrimitives.ReadUInt32LittleEndian(archive.AsSpan(^4));
        var again = new MemoryStream();
        using (var packer = new GZipStream(again, CompressionLevel.NoCompression))
            packer.Write(bytes.AsSpan(^(int)Math.Min(length, bytes.Count)));
        return length <= bytes.Count && (bytes.Count == 0 || again.ToArray().AsSpan().EndsWith(archive.AsSpan(^8)))
            ? bytes
            : throw new InvalidDataException("the archive is cut short");
    }

    // Without a byte-order mark, wide text shows in the zero bytes of its first, ASCII, character.
    private static string Decode(ReadOnlySpan<byte> bytes) => (bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => Encoding.UTF32.GetString(bytes),
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(bigEndian: true, false).GetString(bytes),
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode.GetString(bytes),
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode.GetString(bytes),
        _ => Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : DecodeLegacy(bytes),
    }).TrimStart('\uFEFF');

    /// <summary>A byte that is no part of valid UTF-8 is Latin-1, with the characters that Windows adds.</summary>
    private static string DecodeLegacy(ReadOnlySpan<byte> bytes)
    {
        Encoding legacy = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        char[] letters = new char[bytes.Length];
        for (int count = 0; ; bytes = bytes[1..])
        {
            Utf8.ToUtf16(bytes, letters.AsSpan(count), out int read, out int written, replaceInvalidSequences: false);
            count += written;
            bytes = bytes[read..];
            if (bytes.IsEmpty)
                return new string(letters, 0, count);
            count += legacy.GetChars(bytes[..1], letters.AsSpan(count));
        }
    }
}
