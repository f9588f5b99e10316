using System.IO.Compression;
using System.Text;
using System.Text.Unicode;

namespace CrProver.Input.Tptp;

/// <summary>Turns a file, however it was packed and encoded, into UTF-8.</summary>
internal static class SourceLoader
{
    private static ReadOnlySpan<byte> EndMark => "\0end of archive\0"u8;

    public static SourceFile Load(string path, CancellationToken stop)
    {
        using FileStream stream = Open(path);
        return Load(stream, path, stop);
    }

    public static FileStream Open(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Refusal(path, exception switch
            {
                _ when Directory.Exists(path) =>
                    "this is a directory: name one problem file, or run them all with `crprove batch`",
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => "there is no such file",
                UnauthorizedAccessException => "there is no permission to read this file",
                _ => $"cannot be read: {exception.Message}",
            });
        }
    }

    public static SourceFile Load(Stream stream, string name, CancellationToken stop) => Reading(name, () =>
    {
        byte[] bytes = ReadAll(stream, name, stop);
        return ToUtf8(IsPacked(bytes) ? Unpack(bytes, name, stop) : bytes, isWhole: true);
    });

    /// <summary>The text of so many bytes at most. It may end anywhere, even within a character.</summary>
    public static SourceFile LoadStart(Stream stream, string name, int mostBytes) => Reading(name, () =>
    {
        byte[] bytes = new BinaryReader(stream).ReadBytes(mostBytes);
        if (!IsPacked(bytes))
            return ToUtf8(bytes, isWhole: false);
        using var unpacking = new BinaryReader(new GZipStream(new MemoryStream(bytes), CompressionMode.Decompress));
        return ToUtf8(unpacking.ReadBytes(mostBytes), isWhole: false);
    });

    /// <summary>Text of one byte a unit, as valid UTF-8.</summary>
    public static byte[] Mended(byte[] bytes) => Utf8.IsValid(bytes) ? bytes : MendLegacyBytes(bytes);

    private static bool IsPacked(byte[] bytes) => bytes is [0x1F, 0x8B, ..];

    private static SourceFile Reading(string name, Func<byte[]> read)
    {
        try
        {
            return new SourceFile(name, read());
        }
        catch (InvalidDataException)
        {
            throw Refusal(name, "this gzip file is damaged or cut short: fetch or pack it again");
        }
        catch (DecoderFallbackException)
        {
            throw Refusal(name, "this file starts as UTF-16 or UTF-32 but does not go on so: save it as UTF-8 text");
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw Refusal(name, $"cannot be read: {exception.Message}");
        }
    }

    private static InputException Refusal(string name, string cause) => new(InputFault.InputError, $"{name}: {cause}");

    private static byte[] ReadAll(Stream stream, string name, CancellationToken stop)
    {
        byte[] Allocate(long length) => length <= InputLimits.FileBytes
            ? GC.AllocateUninitializedArray<byte>((int)length)
            : throw Refusal(name, "the text is over the limit of 1 GiB a file: split it, and include the parts");

        byte[] bytes = Allocate(stream.CanSeek ? Math.Max(0, stream.Length - stream.Position) : 0);
        for (int used = 0; ;)
        {
            stop.ThrowIfCancellationRequested();
            if (used == bytes.Length)
            {
                int next = stream.ReadByte();
                if (next < 0)
                    return bytes;
                byte[] larger = Allocate(Math.Max(used + 1, Math.Clamp(2L * used, 1 << 14, InputLimits.FileBytes)));
                bytes.CopyTo(larger, 0);
                bytes = larger;
                bytes[used++] = (byte)next;
                continue;
            }
            int count = stream.Read(bytes, used, Math.Min(bytes.Length - used, 1 << 22));
            if (count == 0)
                return bytes[..used];
            used += count;
        }
    }

    // GZipStream takes an archive that is cut short for a whole one, which would silently drop formulas.
    // So a second member is appended: it comes out only if the first one ended properly.
    private static byte[] Unpack(byte[] archive, string name, CancellationToken stop)
    {
        var marked = new MemoryStream();
        marked.Write(archive);
        using (var mark = new GZipStream(marked, CompressionMode.Compress, leaveOpen: true))
            mark.Write(EndMark);
        marked.Position = 0;

        using var unpacking = new GZipStream(marked, CompressionMode.Decompress);
        byte[] bytes = ReadAll(unpacking, name, stop);
        return bytes.AsSpan().EndsWith(EndMark) ? bytes[..^EndMark.Length] : throw new InvalidDataException();
    }

    private static byte[] ToUtf8(byte[] bytes, bool isWhole)
    {
        // Without a byte-order mark, wide text shows by the zeros of its first character.
        Encoding? wide = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] or [> 0, 0, 0, 0, ..] => new UTF32Encoding(bigEndian: false, true, isWhole),
            [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, > 0, ..] => new UTF32Encoding(bigEndian: true, true, isWhole),
            [0xFF, 0xFE, ..] or [> 0, 0, ..] => new UnicodeEncoding(bigEndian: false, true, isWhole),
            [0xFE, 0xFF, ..] or [0, > 0, ..] => new UnicodeEncoding(bigEndian: true, true, isWhole),
            _ => null,
        };
        bytes = wide is null ? Mended(bytes) : Encoding.Convert(wide, Encoding.UTF8, bytes);
        return bytes is [0xEF, 0xBB, 0xBF, ..] ? bytes[3..] : bytes;
    }

    /// <summary>Keeps what is valid UTF-8, since files get pasted together. The rest is Windows-1252.</summary>
    private static byte[] MendLegacyBytes(ReadOnlySpan<byte> bytes)
    {
        var mended = new MemoryStream(bytes.Length);
        Encoding legacy = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        Span<byte> encoded = stackalloc byte[4];
        for (int ascii; (ascii = bytes.IndexOfAnyExceptInRange((byte)0, (byte)0x7F)) >= 0;)
        {
            mended.Write(bytes[..ascii]);
            bytes = bytes[ascii..];
            if (Rune.DecodeFromUtf8(bytes, out Rune rune, out int length) != System.Buffers.OperationStatus.Done)
                (rune, length) = (new Rune(legacy.GetString(bytes[..1])[0]), 1);
            mended.Write(encoded[..rune.EncodeToUtf8(encoded)]);
            bytes = bytes[length..];
        }
        mended.Write(bytes);
        return mended.ToArray();
    }
}
